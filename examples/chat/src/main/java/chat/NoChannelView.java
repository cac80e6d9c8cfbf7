package chat;

import static vertebra.view.Events.CLICK;

import vertebra.model.Collection;
import vertebra.view.Template;
import vertebra.view.View;

/** Loads the channels, and says why there is none to show. */
final class NoChannelView extends View {
  NoChannelView(Collection<Room> rooms) {
    super(Template.byId("no-channel"));
    visible(".loading", rooms::isLoading);
    visible(".failed", () -> rooms.loadFailure() != null);
    visible(".missing", () -> !rooms.isLoading() && rooms.loadFailure() == null);
    on(CLICK, ".retry", e -> load(rooms));
    load(rooms);
  }

  private static void load(Collection<Room> rooms) {
    rooms.fetch().onFailure(shownAbove -> {});
  }
}
