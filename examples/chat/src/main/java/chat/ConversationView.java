package chat;

import static vertebra.view.Events.CLICK;
import static vertebra.view.Events.SCROLL;

import elemental2.dom.Element;
import java.util.Comparator;
import models.Message;
import vertebra.json.Json;
import vertebra.model.Collection;
import vertebra.model.Query;
import vertebra.state.Async;
import vertebra.view.Manager;
import vertebra.view.Template;
import vertebra.view.View;

/** One channel's messages, with the composer below them. */
final class ConversationView extends View {
  private static final String PAGE_SIZE = "50";

  private final Room room;
  private final Collection<Message> messages;
  private final Element scroller = find(".scroller");
  private final Scrollback scrollback = own(new Scrollback(scroller));
  private boolean active;

  ConversationView(Room room, Store store) {
    super(Template.byId("conversation"));
    this.room = room;
    messages = own(store.newMessageList());
    text("h2", room.name);
    text(".topic", room.topic);
    attribute(scroller, "aria-label", () -> "Messages in " + room.name.get());
    // Keeps a screen reader from reading out a page of history as news.
    attribute(scroller, "aria-busy", messages::isLoading);
    list(
        ".messages",
        messages.sorted(Comparator.comparingDouble(ConversationView::place)),
        MessageView::new);

    visible(".loading", messages::isLoading);
    visible(".failed", () -> messages.loadFailure() != null);
    visible(".earlier", () -> isSettled() && messages.hasMore());
    visible(".beginning", () -> isSettled() && !messages.hasMore() && !messages.isEmpty());
    visible(".empty", () -> isSettled() && messages.isEmpty());
    on(CLICK, ".earlier, .retry", e -> loadByButton());
    on(SCROLL, scroller, e -> loadIfNearTop());

    Composer composer = append(new Composer(room, message -> send(message, store.profile)));
    on(Manager.DEACTIVATED, activation -> active = false);
    on(
        Manager.ACTIVATED,
        activation -> {
          active = true;
          room.unread.set(0);
          scrollback.restore();
          composer.offerFocus();
        });
    messages.onAdd((message, index) -> countIfUnread());
    load();
  }

  /**
   * The server's ids rise with time. What it has yet to confirm goes last, in the order written.
   */
  private static double place(Message message) {
    return message.createdAt.hasValue() ? Double.parseDouble(message.id()) : Double.MAX_VALUE;
  }

  private boolean isSettled() {
    return !messages.isLoading() && messages.loadFailure() == null;
  }

  private void load() {
    Query newest =
        Query.all().where("channel_id", room.id()).where("order", "desc").where("limit", PAGE_SIZE);
    Async<Void> loading = messages.hasMore() ? messages.fetchMore() : messages.fetch(newest);
    loading.onFailure(shownByBinding -> {});
  }

  private void loadByButton() {
    // The button is about to be hidden, and the focus would be lost with it.
    focus(scroller);
    load();
  }

  private void loadIfNearTop() {
    if (scrollback.isNearTop() && isSettled() && messages.hasMore()) {
      load();
    }
  }

  private Async<Message> send(Message message, Profile profile) {
    message.set(message.channelId.to(Json.of(room.id())), message.author.to(profile.signature()));
    scrollback.toBottom();
    return messages.create(message).onFailure(notStored -> messages.remove(message));
  }

  private void countIfUnread() {
    if (!active && !messages.isLoading()) {
      room.unread.set(room.unread.get() + 1);
    }
  }
}
