package chat;

import vertebra.state.Value;
import vertebra.view.Template;
import vertebra.view.View;

/** A channel in the sidebar. */
final class RoomLink extends View {
  RoomLink(Room room, String href, Value<Room> current) {
    super(Template.byId("room-link"));
    attribute("a", "href", () -> href);
    attribute("a", "aria-current", () -> current.get() == room ? "page" : null);
    text(".name", room.name);
    text(".count", room.unread);
    visible(".unread", () -> room.unread.get() > 0);
  }
}
