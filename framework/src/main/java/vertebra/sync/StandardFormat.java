package vertebra.sync;

import java.util.List;
import java.util.function.Consumer;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.state.Failures;

/** Reads the messages that docs/live.md describes. */
final class StandardFormat implements LiveFormat {
  @Override
  public void read(String text, Consumer<LiveMessage> out) {
    if (text.trim().isEmpty()) {
      return;
    }
    Json frame;
    try {
      frame = Json.parse(text);
    } catch (JsonException e) {
      throw e.about(LiveMessage.SUBJECT);
    }
    for (Json each : frame.isArray() ? frame.elements() : List.of(frame)) {
      try {
        out.accept(message(each));
      } catch (JsonException e) {
        Failures.report(e.about(LiveMessage.SUBJECT));
      }
    }
  }

  private static LiveMessage message(Json json) {
    String heartbeat = optional(json, "heartbeat");
    return bare(json)
        .withCursor(optional(json, "cursor"))
        .withVersion(optional(json, "version"))
        .withIdempotencyKey(optional(json, "key"))
        .withHeartbeatSeconds(heartbeat == null ? 0 : Json.parse(heartbeat).asDouble());
  }

  private static LiveMessage bare(Json json) {
    switch (required(json, "type")) {
      case "create":
      case "update":
        return LiveMessage.changed(required(json, "channel"), json.get("record"))
            .withId(optional(json, "id"));
      case "destroy":
        return LiveMessage.destroyed(required(json, "channel"), required(json, "id"));
      case "ready":
        return LiveMessage.ready();
      case "reset":
        return LiveMessage.reset();
      default:
        return LiveMessage.ping();
    }
  }

  private static String optional(Json json, String name) {
    return RecordIds.text(json.get(name));
  }

  private static String required(Json json, String name) {
    String text = optional(json, name);
    if (text == null) {
      throw JsonException.expected("a message with \"" + name + "\"", json);
    }
    return text;
  }
}
