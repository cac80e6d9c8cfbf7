package chat;

import elemental2.core.JsArray;
import elemental2.core.JsDate;
import jsinterop.base.JsPropertyMap;
import models.Message;
import vertebra.json.Timestamp;
import vertebra.model.SyncState;
import vertebra.view.Template;
import vertebra.view.View;

/** One message, which is marked until the server has confirmed it. */
final class MessageView extends View {
  MessageView(Message message) {
    super(Template.byId("message"));
    text(".avatar", () -> initial(message.author.get()));
    style(".avatar", "--hue", () -> (message.author.get().hashCode() & 0xFFFF) * 47 % 360);
    text(".author", message.author);
    text(".text", message.text);
    text("time", () -> localTime(message.createdAt.get()));
    attribute("time", "datetime", message.createdAt);
    text(".state", () -> describe(message.syncState()));
    toggleClass("unsent", () -> message.syncState() != SyncState.SAVED);
    toggleClass("refused", () -> message.syncState() == SyncState.FAILED);
  }

  private static String initial(String name) {
    return name.substring(0, name.offsetByCodePoints(0, 1));
  }

  private static String localTime(Timestamp time) {
    var format = JsPropertyMap.of("dateStyle", "medium", "timeStyle", "short");
    return time == null
        ? null
        : new JsDate(time.epochMillis()).toLocaleString(new JsArray<String>(), format);
  }

  private static String describe(SyncState state) {
    switch (state) {
      case PENDING:
        return "Sending…";
      case OFFLINE:
        return "Waiting for a connection";
      case FAILED:
        return "Not sent";
      default:
        return null;
    }
  }
}
