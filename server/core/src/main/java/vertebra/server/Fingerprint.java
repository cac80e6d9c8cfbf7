package vertebra.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import java.util.TreeMap;
import vertebra.json.Json;

/**
 * What binds a key to its request: the method, the URL and the body. It goes by meaning, since a
 * write may come first in a batch and then alone, with its JSON spelled in another way and an id as
 * a number or as text. Fingerprints are stored, so a change here turns repeats into refusals.
 */
final class Fingerprint {
  private Fingerprint() {}

  static String of(Call call) {
    StringBuilder text = new StringBuilder(call.method()).append(' ');
    for (String segment : call.path().split("/", -1)) {
      appendText(Texts.decodedSegment(segment), text);
    }
    text.append('?');
    appendText(call.query() == null ? "" : call.query(), text);
    Json json = jsonOf(call);
    if (json == null) {
      return Texts.hash(text.append('!').toString().getBytes(UTF_8), call.body());
    }
    append(json, text);
    return Texts.hash(text.toString().getBytes(UTF_8));
  }

  private static Json jsonOf(Call call) {
    try {
      return Call.isJson(call.header("Content-Type")) ? call.anyJson() : null;
    } catch (Problem malformed) {
      return null;
    }
  }

  private static void append(Json value, StringBuilder text) {
    if (value.isObject()) {
      Map<String, Json> sorted = new TreeMap<>();
      value.forEach(sorted::put);
      text.append('{');
      sorted.forEach(
          (name, member) -> {
            appendText(name, text);
            append(member, text);
          });
      text.append('}');
    } else if (value.isArray()) {
      text.append('[');
      value.elements().forEach(element -> append(element, text));
      text.append(']');
    } else if (value.isString() || value.isNumber()) {
      appendText(Texts.of(value), text);
    } else {
      text.append(value);
    }
  }

  private static void appendText(String value, StringBuilder text) {
    text.append(value.length()).append(':').append(value);
  }
}
