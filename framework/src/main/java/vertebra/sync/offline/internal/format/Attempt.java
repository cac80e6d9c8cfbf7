package vertebra.sync.offline.internal.format;

import vertebra.json.Json;
import vertebra.model.internal.Ids;

/**
 * A request as it goes out. It is stored before it is first sent and is sent unchanged from then
 * on, so one idempotency key never names two requests.
 */
public final class Attempt {
  public final String key;

  /** When the request can first have reached the server. */
  public final double stamp;

  /** Null in a delete. */
  public final Json body;

  /** For {@code If-Match}, or null. */
  public final String version;

  /** Whether it was fixed while the device was offline, and has not left it. */
  public final boolean unsent;

  Attempt(String key, double stamp, Json body, String version, boolean unsent) {
    this.unsent = unsent;
    this.key = key;
    this.stamp = stamp;
    this.body = body;
    this.version = version;
  }

  public static Attempt decode(Json value) {
    return new Attempt(
        Fields.required(value, "key").asString(),
        Format.stamp(value),
        Fields.object(value, "body"),
        Ids.text(value.get("version")),
        value.get("unsent") != null);
  }

  public Json toJson() {
    return Json.object()
        .put("key", key)
        .put("stamp", stamp)
        .put("body", body)
        .put("version", Fields.optional(version))
        .put("unsent", unsent ? Json.of(true) : null)
        .build();
  }
}
