package vertebra.sync;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import vertebra.internal.Texts;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.sync.internal.Answers;

/** Finds the errors in a refusal's body, in the shapes that common server frameworks give them. */
final class FieldErrors {
  private static final int LONGEST_EXPLANATION = 300;

  /** Where a body keeps its errors, if they are not the whole of it. */
  private static final String HOLDERS = "errors fieldErrors violations invalid-params";

  /** Keys that hold a word about the refusal as a whole. In a bare object, "title" is a field. */
  private static final String SUMMARIES = "detail message error";

  /** What Django REST framework, Rails and Django call the record as a whole. */
  private static final String NO_FIELD = " non_field_errors base __all__ ";

  private FieldErrors() {}

  /** What the server says is wrong, after a space; or nothing. */
  static String explanation(Response response) {
    StringBuilder said = new StringBuilder();
    if (response.status() == 400 || response.status() == 422) {
      read(
          response,
          (field, message) ->
              said.append(field.isEmpty() ? " " : " " + field + ": ").append(message));
    }
    String summary = said.length() == 0 ? summary(response) : null;
    if (summary != null && !summary.isEmpty()) {
      said.append(' ').append(summary);
    }
    return said.length() > LONGEST_EXPLANATION
        ? said.substring(0, LONGEST_EXPLANATION) + "..."
        : said.toString();
  }

  /** The server's word on the refusal as a whole, or null. */
  static String summary(Response response) {
    Json body = bodyOf(response);
    return body == null ? null : text(body, "detail message title error");
  }

  /** Whether the summary is just the name of status 422, in its old or new spelling. */
  static boolean isOnlyUnprocessable(Response response) {
    String summary = summary(response);
    return "Unprocessable Entity".equals(summary) || "Unprocessable Content".equals(summary);
  }

  static boolean areIn(Response response) {
    boolean[] found = {false};
    read(response, (field, message) -> found[0] = true);
    return found[0];
  }

  static void read(Response response, BiConsumer<String, String> action) {
    Json body = bodyOf(response);
    Json errors = body != null && body.isObject() ? errorsIn(body, response) : body;
    BiConsumer<String, String> named =
        (field, message) ->
            action.accept(NO_FIELD.contains(" " + field + " ") ? "" : field, message);
    if (errors != null && errors.isObject()) {
      errors.forEach((field, messages) -> readMessages(field, messages, named));
    } else if (errors != null && errors.isArray()) {
      errors.elements().forEach(error -> readListed(error, named));
    }
  }

  /** Whether {@code field} is the attribute or a part of it, such as {@code address.city}. */
  static boolean isWithin(String field, String attribute) {
    // Rails blames the association, which a record holds as its key.
    if (attribute.equals(field + "_id")) {
      return true;
    }
    int end = attribute.length();
    // ASP.NET names its errors in PascalCase, whatever its JSON has.
    return field.regionMatches(true, 0, attribute, 0, end)
        && (field.length() == end || "./[".indexOf(field.charAt(end)) >= 0);
  }

  private static Json errorsIn(Json body, Response response) {
    for (String key : Texts.split(HOLDERS, " ")) {
      if (body.get(key) != null) {
        return body.get(key);
      }
    }
    Json detail = body.get("detail");
    boolean located =
        detail != null
            && detail.isArray()
            && detail.size() > 0
            && !detail.elements().get(0).isString();
    return located ? detail : isReport(body, response) ? null : body;
  }

  /** Whether the keys describe the refusal, as those of RFC 9457 do, and so name no field. */
  private static boolean isReport(Json body, Response response) {
    Json status = body.get("status") == null ? body.get("statusCode") : body.get("status");
    String type = text(body, "type");
    return Answers.hasType(response, "problem+json")
        || text(body, SUMMARIES) != null
        || String.valueOf(response.status()).equals(RecordIds.text(status))
        || (type != null && (type.startsWith("/") || type.contains(":")) && !type.contains(" "));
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
    } else if (messages.isString() || text(messages, "message msg") != null) {
      action.accept(
          field, messages.isString() ? messages.asString() : text(messages, "message msg"));
    } else if (messages.isObject()) {
      messages.forEach((part, inner) -> readMessages(field + "." + part, inner, action));
    }
  }

  private static void readListed(Json error, BiConsumer<String, String> action) {
    String message =
        error.isString()
            ? error.asString()
            : text(error, "message defaultMessage msg detail reason");
    if (message != null) {
      action.accept(error.isString() ? "" : fieldOf(error), message);
    }
  }

  private static String fieldOf(Json error) {
    Json steps = error.get("loc") == null ? error.get("path") : error.get("loc");
    if (steps != null && steps.isArray()) {
      List<String> path = new ArrayList<>();
      steps.elements().forEach(step -> path.add(String.valueOf(RecordIds.text(step))));
      return String.join(".", path.subList(path.indexOf("body") == 0 ? 1 : 0, path.size()));
    }
    Json source = error.get("source") == null ? error : error.get("source");
    String field = text(source, "field pointer property propertyPath path param name");
    return field == null ? "" : withoutPointerRoot(field);
  }

  private static String withoutPointerRoot(String pointer) {
    for (String root : new String[] {"/data/attributes/", "#/", "/"}) {
      if (pointer.startsWith(root)) {
        return pointer.substring(root.length());
      }
    }
    return pointer;
  }

  /** The text under the first of {@code keys}, which have spaces between them, that has some. */
  private static String text(Json object, String keys) {
    for (String key : Texts.split(keys, " ")) {
      Json value = object.isObject() ? object.get(key) : null;
      if (value != null && value.isString()) {
        return value.asString();
      }
    }
    return null;
  }
}
