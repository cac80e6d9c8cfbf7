package vertebra.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import vertebra.json.Json;
import vertebra.json.JsonException;

/**
 * An HTTP response, apart from any web framework.
 *
 * <pre>{@code
 * return Answer.of(201, record).withHeader("Location", "/api/notes/7");
 * }</pre>
 *
 * <p>Immutable: each {@code with} method returns a variant.
 */
public final class Answer {
  private final int status;
  private final Map<String, String> headers;
  private final byte[] body;

  private Answer(int status, Map<String, String> headers, byte[] body) {
    this.status = status;
    this.headers = headers;
    this.body = body;
  }

  /** An answer with no body. */
  public static Answer of(int status) {
    return new Answer(status, Map.of(), new byte[0]);
  }

  /** An answer with a JSON body. */
  public static Answer of(int status, Json body) {
    return ofJsonText(status, body.toString());
  }

  static Answer ofJsonText(int status, String json) {
    return new Answer(status, Map.of(), json.getBytes(UTF_8))
        .withHeader("Content-Type", "application/json");
  }

  /** Adds a header, or replaces the one with this name. */
  public Answer withHeader(String name, String value) {
    Map<String, String> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    all.putAll(headers);
    all.put(name, value);
    return new Answer(status, Collections.unmodifiableMap(all), body);
  }

  /** Sets the body's bytes. */
  public Answer withBody(byte[] bytes) {
    return new Answer(status, headers, bytes.clone());
  }

  /** The status, such as 201. */
  public int status() {
    return status;
  }

  /** The headers, whose names match in any letter case. */
  public Map<String, String> headers() {
    return headers;
  }

  /** A copy of the body, which is empty if there is none. */
  public byte[] body() {
    return body.clone();
  }

  /** The body if it is JSON and is labelled so, and otherwise null. */
  public Json json() {
    try {
      return Call.isJson(headers.get("Content-Type")) ? Json.parse(new String(body, UTF_8)) : null;
    } catch (JsonException notJson) {
      return null;
    }
  }

  /** This answer to a GET with an ETag of its body; or a 304, if the caller has that body. */
  Answer unlessKnownTo(Call call) {
    String tag = headers.containsKey("ETag") ? headers.get("ETag") : "\"" + Texts.hash(body) + "\"";
    Answer tagged = withHeader("ETag", tag);
    return Versions.isKnown(call.header("If-None-Match"), tag)
        ? new Answer(304, tagged.headers, new byte[0])
        : tagged;
  }
}
