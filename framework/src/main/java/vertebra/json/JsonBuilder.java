package vertebra.json;

import vertebra.internal.Development;

/**
 * Builds one JSON object. Putting a key again replaces its value.
 *
 * <pre>{@code
 * Json renamed = Json.object().putAll(boat).put("name", "Petrel").build();
 * }</pre>
 */
public final class JsonBuilder {
  private Object object = Engine.get().newObject();

  JsonBuilder() {}

  /**
   * Adds {@code value}. Java's null stands for absent, as in {@link Json#get}, and adds nothing.
   */
  public JsonBuilder put(String key, Json value) {
    if (value != null) {
      Engine.get().put(unbuilt(), key, value.raw);
    }
    return this;
  }

  /** Adds a string, or JSON's {@code null} for null. */
  public JsonBuilder put(String key, String value) {
    return put(key, Json.of(value));
  }

  /** Adds a number. */
  public JsonBuilder put(String key, double value) {
    return put(key, Json.of(value));
  }

  /** Adds a boolean. */
  public JsonBuilder put(String key, boolean value) {
    return put(key, Json.of(value));
  }

  /** Adds every member of the object {@code members}. */
  public JsonBuilder putAll(Json members) {
    members.forEach(this::put);
    return this;
  }

  /** The object. The builder takes nothing more after this. */
  public Json build() {
    Json built = new Json(unbuilt());
    object = null;
    return built;
  }

  private Object unbuilt() {
    if (Development.enabled() && object == null) {
      throw new IllegalStateException("This object is built. Start another with Json.object().");
    }
    return object;
  }
}
