package vertebra.server;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import vertebra.json.Json;
import vertebra.json.JsonException;

/**
 * An HTTP request, apart from any web framework.
 *
 * <pre>{@code
 * Call call =
 *     Call.of("POST", "/api/notes").withCaller(user).withHeaders(headers).withBody(in, 100_000);
 * }</pre>
 *
 * <p>Immutable: each {@code with} method returns a variant.
 */
public final class Call {
  private static final Pattern JSON_TYPE =
      Pattern.compile("(?i)\\s*application/([\\w.-]+\\+)?json\\s*(;.*)?");

  private final String method;
  private final String url;
  private final String root;
  private final Caller caller;
  private final Map<String, String> headers;
  private final byte[] body;

  /** The body, once it has been parsed. */
  private Json parsed;

  private Call(
      String method,
      String url,
      String root,
      Caller caller,
      Map<String, String> headers,
      byte[] body) {
    this.method = method;
    this.url = url;
    this.root = root;
    this.caller = caller;
    this.headers = headers;
    this.body = body;
  }

  /** An anonymous request with no body. {@code url} is its path and query, still encoded. */
  public static Call of(String method, String url) {
    return new Call(method, url, "", Caller.anonymous(), Map.of(), new byte[0]);
  }

  /**
   * Says that the application lies under a path such as {@code /shop}. The URL begins with it, as
   * do those in the answer; the paths of topics and resources do not.
   */
  public Call withRoot(String newRoot) {
    return new Call(method, url, newRoot, caller, headers, body);
  }

  /** Says who sent the request. */
  public Call withCaller(Caller newCaller) {
    return new Call(method, url, root, newCaller, headers, body);
  }

  /** Adds headers, or replaces those with these names. */
  public Call withHeaders(Map<String, String> added) {
    Map<String, String> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    all.putAll(headers);
    all.putAll(added);
    return new Call(method, url, root, caller, all, body);
  }

  /** Sets the body's bytes. */
  public Call withBody(byte[] bytes) {
    return new Call(method, url, root, caller, headers, bytes.clone());
  }

  /** Sets a JSON body, and labels it so if it has no {@code Content-Type}. */
  public Call withBody(Json json) {
    Call labelled =
        header("Content-Type") == null
            ? withHeaders(Map.of("Content-Type", "application/json"))
            : this;
    Call call = labelled.withBody(json.toString().getBytes(UTF_8));
    call.parsed = json;
    return call;
  }

  /** Reads the body. One of more than {@code largest} bytes gets a 413, and is not read on. */
  public Call withBody(InputStream stream, int largest) {
    try {
      byte[] bytes = stream.readNBytes(Math.max(largest, largest + 1));
      return new Call(method, url, root, caller, headers, bytes).within(largest);
    } catch (IOException e) {
      // Unlike most of the 4xx, this status tells an outbox to send the write again.
      throw new Problem(408, "The body did not arrive whole. Send it again.");
    }
  }

  /** The method, such as {@code POST}. */
  public String method() {
    return method;
  }

  /** The path and query, as they were sent. */
  public String url() {
    return url;
  }

  /** The path beneath the root, still encoded. */
  public String path() {
    int end = url.indexOf('?');
    return url.substring(url.startsWith(root) ? root.length() : 0, end < 0 ? url.length() : end);
  }

  /** The query without its question mark, still encoded, or null. */
  public String query() {
    int start = url.indexOf('?');
    return start < 0 ? null : url.substring(start + 1);
  }

  /** A parameter of the query, decoded, or null. The values of a repeated one join by commas. */
  public String parameter(String name) {
    List<String> values = new ArrayList<>();
    for (String pair : query() == null ? new String[0] : query().split("&")) {
      String[] parts = pair.split("=", 2);
      if (Texts.decodedParameter(parts[0]).equals(name)) {
        values.add(parts.length == 1 ? "" : Texts.decodedParameter(parts[1]));
      }
    }
    return values.isEmpty() ? null : String.join(",", values);
  }

  /** Who sent the request. */
  public Caller caller() {
    return caller;
  }

  /** The header with this name in any letter case, or null. */
  public String header(String name) {
    return headers.get(name);
  }

  /** A copy of the body, which is empty if there is none. */
  public byte[] body() {
    return body.clone();
  }

  /** The body, which must be a JSON object: anything else gets a 400 or a 415. */
  public Json json() {
    if (!isJson(header("Content-Type"))) {
      throw new Problem(415, "Send JSON, with the header Content-Type: application/json.");
    }
    Json json = anyJson();
    if (!json.isObject()) {
      throw malformed(JsonException.expected("one record, as an object,", json));
    }
    return json;
  }

  Json anyJson() {
    if (parsed == null) {
      // Every byte-order mark of UTF-16 begins with a byte that UTF-8 never uses.
      boolean wide = body.length > 0 && (body[0] == (byte) 0xFE || body[0] == (byte) 0xFF);
      try {
        var decoder = (wide ? UTF_16 : UTF_8).newDecoder();
        parsed = Json.parse(decoder.decode(ByteBuffer.wrap(body)).toString());
      } catch (CharacterCodingException e) {
        throw new Problem(400, "The body is in an unknown encoding. Send it as UTF-8.");
      } catch (JsonException e) {
        throw malformed(e);
      }
    }
    return parsed;
  }

  String root() {
    return root;
  }

  Call within(int largest) {
    if (body.length > largest) {
      throw new Problem(413, "The body is too large. The most is " + largest + " bytes.");
    }
    return this;
  }

  static boolean isJson(String contentType) {
    return contentType != null && JSON_TYPE.matcher(contentType).matches();
  }

  private static Problem malformed(JsonException cause) {
    return new Problem(400, cause.about("The body").getMessage());
  }
}
