package vertebra.sync;

import java.util.function.BiConsumer;
import vertebra.json.Json;
import vertebra.json.JsonException;

/** Finds the errors in a 422's body, in the shapes that common server frameworks give them. */
final class FieldErrors {
  private static final int LONGEST_EXPLANATION = 300;

  private FieldErrors() {}

  /** What the server says is wrong, after a space; or nothing. */
  static String explanation(Response response) {
    Json body = bodyOf(response);
    String summary = body == null ? null : text(body, "detail", "message", "title", "error");
    StringBuilder said = new StringBuilder();
    if (response.status() == 422 && (summary == null || body.get("errors") != null)) {
      read(
          response,
          (field, message) ->
              said.append(field.isEmpty() ? " " : " " + field + ": ").append(message));
    }
    if (said.length() == 0 && summary != null && !summary.isEmpty()) {
      said.append(' ').append(summary);
    }
    return said.length() > LONGEST_EXPLANATION
        ? said.substring(0, LONGEST_EXPLANATION) + "..."
        : said.toString();
  }

  static void read(Response response, BiConsumer<String, String> action) {
    Json body = bodyOf(response);
    Json errors = body != null && body.isObject() ? body.get("errors") : null;
    errors = errors == null ? body : errors;
    if (errors != null && errors.isObject()) {
      errors.forEach((field, messages) -> readMessages(field, messages, action));
    } else if (errors != null && errors.isArray()) {
      errors.elements().forEach(error -> readListed(error, action));
    }
  }

  /** Whether {@code field} is the attribute or a part of it, such as {@code address.city}. */
  static boolean isWithin(String field, String attribute) {
    return field.startsWith(attribute)
        && (field.length() == attribute.length()
            || "./[".indexOf(field.charAt(attribute.length())) >= 0);
  }

  private static Json bodyOf(Response response) {
    try {
      return response.json();
    } catch (JsonException notJson) {
      return null;
    }
  }

  private static void readMessages(String field, Json messages, BiConsumer<String, String> action) {
    if (messages.isArray()) {
      messages.elements().forEach(message -> readMessages(field, message, action));
    } else if (messages.isString() || text(messages, "message") != null) {
      action.accept(field, messages.isString() ? messages.asString() : text(messages, "message"));
    } else if (messages.isObject()) {
      messages.forEach((part, inner) -> readMessages(field + "." + part, inner, action));
    }
  }

  private static void readListed(Json error, BiConsumer<String, String> action) {
    String message =
        error.isString() ? error.asString() : text(error, "message", "defaultMessage", "detail");
    if (message == null) {
      return;
    }
    Json source = error.isObject() && error.get("source") != null ? error.get("source") : error;
    String field = text(source, "field", "pointer");
    action.accept(field == null ? "" : withoutPointerRoot(field), message);
  }

  private static String withoutPointerRoot(String pointer) {
    for (String root : new String[] {"/data/attributes/", "#/", "/"}) {
      if (pointer.startsWith(root)) {
        return pointer.substring(root.length());
      }
    }
    return pointer;
  }

  private static String text(Json object, String... keys) {
    for (String key : keys) {
      Json value = object.isObject() ? object.get(key) : null;
      if (value != null && value.isString()) {
        return value.asString();
      }
    }
    return null;
  }
}
