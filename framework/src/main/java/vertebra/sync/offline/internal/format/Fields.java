package vertebra.sync.offline.internal.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import vertebra.json.Json;
import vertebra.json.JsonBuilder;
import vertebra.json.JsonException;

/** Operations on JSON objects. As in {@link Json#get}, Java's null stands for absent. */
public final class Fields {
  private Fields() {}

  public static Json empty() {
    return Json.object().build();
  }

  public static Json with(Json object, String name, Json value) {
    Map<String, Json> change = new HashMap<>();
    change.put(name, value);
    return changed(object, change);
  }

  public static Json changed(Json object, Map<String, Json> changes) {
    JsonBuilder result = Json.object();
    object.forEach(
        (name, old) -> result.put(name, changes.containsKey(name) ? changes.get(name) : old));
    changes.forEach(result::put);
    return result.build();
  }

  /** {@code object} with the fields of {@code over}, which may be null. */
  public static Json merged(Json object, Json over) {
    return over == null || !over.isObject()
        ? object
        : Json.object().putAll(object).putAll(over).build();
  }

  /** The changes that turn {@code from} into {@code to}. */
  public static Map<String, Json> difference(Json from, Json to) {
    Map<String, Json> changes = new LinkedHashMap<>();
    to.forEach(
        (name, value) -> {
          if (!value.equals(from.get(name))) {
            changes.put(name, value);
          }
        });
    from.forEach(
        (name, value) -> {
          if (to.get(name) == null) {
            changes.put(name, null);
          }
        });
    return changes;
  }

  /** Equality that takes null and absent for the same, as most servers do. */
  public static boolean alike(Json a, Json b) {
    return Objects.equals(a == null ? Json.ofNull() : a, b == null ? Json.ofNull() : b);
  }

  /** A string, or absent for null. */
  public static Json optional(String text) {
    return text == null ? null : Json.of(text);
  }

  /** The value under {@code name}. Throws {@link JsonException} if there is none. */
  static Json required(Json object, String name) {
    Json value = object.get(name);
    if (value == null) {
      throw new JsonException("The field \"" + name + "\" is missing.");
    }
    return value;
  }

  /** The object under {@code name}, or null. Throws {@link JsonException} for another type. */
  public static Json object(Json parent, String name) {
    Json value = parent.get(name);
    if (value != null && !value.isObject()) {
      throw JsonException.expected("an object", value);
    }
    return value;
  }

  public static double number(Json object, String name, double otherwise) {
    return object.get(name) == null ? otherwise : object.get(name).asDouble();
  }

  public static List<String> strings(Json array) {
    List<String> strings = new ArrayList<>();
    if (array != null) {
      array.elements().forEach(element -> strings.add(element.asString()));
    }
    return strings;
  }

  public static Json array(Iterable<String> strings) {
    List<Json> elements = new ArrayList<>();
    strings.forEach(string -> elements.add(Json.of(string)));
    return Json.array(elements);
  }

  /** Hands every string in {@code value}, however deep, to {@code action}. */
  public static void forEachString(Json value, Consumer<String> action) {
    if (value == null) {
      return;
    }
    if (value.isString()) {
      action.accept(value.asString());
    } else if (value.isArray()) {
      value.elements().forEach(element -> forEachString(element, action));
    } else if (value.isObject()) {
      value.forEach((name, member) -> forEachString(member, action));
    }
  }
}
