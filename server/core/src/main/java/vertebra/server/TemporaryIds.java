package vertebra.server;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import vertebra.json.Json;
import vertebra.json.JsonBuilder;

/** The real ids of the records that one batch has created so far. */
final class TemporaryIds {
  private final Map<String, Json> real = new HashMap<>();

  /** Takes the id from a create's answer, as the client would. False if it has none. */
  boolean learn(String temporary, Json body, String location) {
    Json id = body != null && body.isObject() ? body.get("id") : null;
    if (id == null || !(id.isString() || id.isNumber())) {
      id = location == null ? null : idAt(location, body);
    }
    if (id != null) {
      real.put(temporary, id);
    }
    return id != null;
  }

  /** The last segment. It is a number unless it cannot be, or the body has it as a string. */
  private static Json idAt(String location, Json body) {
    String[] segments = location.split("[?#]", 2)[0].split("/");
    if (segments.length == 0) {
      return null;
    }
    Json text = Json.of(Texts.decodedSegment(segments[segments.length - 1]));
    boolean[] quoted = {false};
    if (body != null && body.isObject()) {
      body.forEach((name, value) -> quoted[0] |= value.equals(text));
    }
    return !quoted[0] && text.asString().matches("0|[1-9]\\d{0,18}")
        ? Json.parse(text.asString())
        : text;
  }

  String replacedIn(String url) {
    String[] parts = url.split("\\?", 2);
    String path =
        Arrays.stream(parts[0].split("/", -1)).map(this::segment).collect(Collectors.joining("/"));
    return parts.length == 1 ? path : path + "?" + parts[1];
  }

  private String segment(String segment) {
    Json id = real.get(Texts.decodedSegment(segment));
    return id == null ? segment : Texts.encoded(Texts.of(id));
  }

  Json replacedIn(Json value) {
    if (real.isEmpty()) {
      return value;
    } else if (value.isString()) {
      return real.getOrDefault(value.asString(), value);
    } else if (value.isArray()) {
      List<Json> elements = value.elements().stream().map(this::replacedIn).toList();
      return Json.array(elements);
    } else if (value.isObject()) {
      JsonBuilder object = Json.object();
      value.forEach((name, member) -> object.put(name, replacedIn(member)));
      return object.build();
    }
    return value;
  }
}
