package vertebra.json;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * An immutable JSON value: null, a boolean, a number, a string, an array or an object.
 *
 * <pre>{@code
 * Json boat = Json.parse("{\"name\": \"Tern\", \"crew\": [\"Ada\"]}");
 * String first = boat.get("crew").elements().get(0).asString();
 * String text = Json.object().put("name", "Tern").put("length", 9).build().toString();
 * }</pre>
 *
 * <p>Numbers keep their value to the last digit, and every key, {@code __proto__} too, is plain
 * data. Keys that are array indexes come first, as in JavaScript; the others keep their order. A
 * method that meets the wrong type throws {@link JsonException}.
 */
public final class Json {
  /** The most characters that {@link #parse} accepts. */
  public static final int MAX_LENGTH = 64_000_000;

  /** The deepest nesting of arrays and objects that {@link #parse} accepts. */
  public static final int MAX_DEPTH = 128;

  /** The most characters in one number that {@link #parse} accepts. */
  public static final int MAX_NUMBER_LENGTH = 1000;

  /** The value in the form that {@link Engine} describes. */
  final Object raw;

  Json(Object raw) {
    this.raw = raw;
  }

  /** Parses strict JSON, which may begin with a byte-order mark. */
  public static Json parse(String text) {
    return new Json(Engine.get().parse(Scanner.check(text)));
  }

  /** JSON's {@code null}. */
  public static Json ofNull() {
    return new Json(null);
  }

  /** A string, or JSON's {@code null} for null. */
  public static Json of(String text) {
    return new Json(text);
  }

  /** A boolean. */
  public static Json of(boolean flag) {
    return new Json(flag);
  }

  /** A number, which must be finite. For more digits than a double holds, use {@link #parse}. */
  public static Json of(double number) {
    if (!Double.isFinite(number)) {
      throw new JsonException("JSON has no number " + number + ". Use null instead.");
    }
    return new Json(number);
  }

  /** An array of {@code elements}. */
  public static Json array(List<Json> elements) {
    Object array = Engine.get().newArray();
    for (int i = 0; i < elements.size(); i++) {
      Engine.get().push(array, elements.get(i).raw);
    }
    return new Json(array);
  }

  /** Starts an object. */
  public static JsonBuilder object() {
    return new JsonBuilder();
  }

  /** Whether this is JSON's {@code null}. */
  public boolean isNull() {
    return raw == null;
  }

  /** Whether this is true or false. */
  public boolean isBoolean() {
    return raw instanceof Boolean;
  }

  /** Whether this is a number. Its exact digits are its {@link #toString}. */
  public boolean isNumber() {
    return raw instanceof Double || isExactNumber();
  }

  /** Whether this is a string. */
  public boolean isString() {
    return raw instanceof String && !isExactNumber();
  }

  /** Whether this is an array. */
  public boolean isArray() {
    return Engine.get().isArray(raw);
  }

  /** Whether this is an object. */
  public boolean isObject() {
    return Engine.get().isObject(raw);
  }

  /** This boolean. */
  public boolean asBoolean() {
    require(isBoolean(), "true or false");
    return (Boolean) raw;
  }

  /** The double nearest to this number. */
  public double asDouble() {
    if (raw instanceof Double) {
      return (Double) raw;
    }
    require(isExactNumber(), "a number");
    return Engine.get().parseNumber(ExactNumbers.digits((String) raw));
  }

  /** This string. */
  public String asString() {
    require(isString(), "text");
    return (String) raw;
  }

  /** A copy of this array's elements. */
  public List<Json> elements() {
    require(isArray(), "an array");
    List<Json> elements = new ArrayList<>();
    for (int i = 0; i < Engine.get().length(raw); i++) {
      elements.add(new Json(Engine.get().element(raw, i)));
    }
    return elements;
  }

  /** How many elements this array has, or how many keys this object has. */
  public int size() {
    require(isArray() || isObject(), "an array or an object");
    return Engine.get().length(isArray() ? raw : Engine.get().keys(raw));
  }

  /** This object's value under {@code key}, or Java's null if it has no such key. */
  public Json get(String key) {
    require(isObject(), "an object");
    return Engine.get().has(raw, key) ? new Json(Engine.get().member(raw, key)) : null;
  }

  /** Hands each of this object's keys and values to {@code action}, in order. */
  public void forEach(BiConsumer<String, Json> action) {
    require(isObject(), "an object");
    Engine engine = Engine.get();
    Object keys = engine.keys(raw);
    for (int i = 0; i < engine.length(keys); i++) {
      String key = (String) engine.element(keys, i);
      action.accept(key, new Json(engine.member(raw, key)));
    }
  }

  /** Whether {@code other} has the same content. The order of an object's keys does not count. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Json && Equality.same(raw, ((Json) other).raw);
  }

  @Override
  public int hashCode() {
    return isNumber() ? (int) asDouble() : raw instanceof String ? raw.hashCode() : 0;
  }

  /** This value as compact JSON text. */
  @Override
  public String toString() {
    return ExactNumbers.unmarkAll(Engine.get().write(raw));
  }

  private boolean isExactNumber() {
    return raw instanceof String && ExactNumbers.isMarked((String) raw);
  }

  private void require(boolean met, String wanted) {
    if (!met) {
      throw JsonException.expected(wanted, this);
    }
  }
}
