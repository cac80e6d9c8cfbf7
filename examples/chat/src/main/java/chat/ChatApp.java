package chat;

import static vertebra.view.Events.CHANGE;
import static vertebra.view.Events.CLICK;

import vertebra.browser.HashHistory;
import vertebra.route.Match;
import vertebra.route.Route;
import vertebra.route.Router;
import vertebra.state.Failures;
import vertebra.state.Value;
import vertebra.state.Variable;
import vertebra.view.Stack;
import vertebra.view.View;

/** The page: the list of channels, a stack of their conversations, and the banners above it. */
public final class ChatApp extends View {
  private static final String NO_CHANNEL = "none";

  private final Store store = own(new Store());
  private final Router router = own(new Router(HashHistory.create().showTitles()));
  private final Route home = router.route("", this::setTitle);
  private final Route channel = router.route("channels/:id", this::setTitle);
  private final Value<Room> current = this::roomInAddress;

  private ChatApp() {
    super(".app");
    showBanners();
    bind("#name", store.profile.name);
    on(CHANGE, "#name", e -> store.profile.save());
    list(".channels", store.rooms, room -> new RoomLink(room, channel.href(room.id()), current));

    router.start();
    store.profile.load();
    stackConversations();
  }

  /** Starts the app. */
  public static void main(String[] args) {
    new ChatApp();
  }

  private void showBanners() {
    Variable<String> problem = new Variable<>(null);
    own(Failures.onUnhandled(failure -> problem.set(failure.getMessage())));
    text(".problem p", problem);
    visible(".problem", () -> problem.get() != null);
    on(CLICK, ".dismiss", e -> problem.set(null));

    visible(".offline", store::isOffline);
    list(".refusals", store.outbox.refused(), RefusalView::new);
  }

  /** Each conversation stays alive while hidden, and so keeps its draft and its scroll position. */
  private void stackConversations() {
    Stack stack = own(new Stack(find(".stack")));
    stack.add(NO_CHANNEL, parent -> new NoChannelView(store.rooms));
    own(
        store.rooms.onAdd(
            (room, index) -> stack.add(room.id(), parent -> new ConversationView(room, store))));
    own(store.rooms.onRemove((room, index) -> stack.child(room.id()).close()));
    own(current.watch(room -> stack.activate(room == null ? NO_CHANNEL : room.id())));
  }

  private Room roomInAddress() {
    if (channel.isActive()) {
      return store.rooms.get(router.current().param("id"));
    }
    return home.isActive() ? store.rooms.at(0) : null;
  }

  private void setTitle(Match match) {
    match.setTitle(() -> current.get() == null ? null : "#" + current.get().name.get() + " · Chat");
  }
}
