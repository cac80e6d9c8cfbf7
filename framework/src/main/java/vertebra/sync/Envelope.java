package vertebra.sync;

import vertebra.json.Json;
import vertebra.json.JsonException;

/**
 * Where a server wraps its records. Immutable: each method returns a variant.
 *
 * <pre>{@code
 * // {"data": [...], "meta": {"total": 45}}
 * rest.withEnvelope(Envelope.none().listIn("data").totalIn("meta.total"));
 * }</pre>
 *
 * <p>A path is keys joined by dots. A key that holds a dot itself, such as {@code @odata.count}, is
 * found too.
 */
public final class Envelope {
  private final String list;
  private final String total;
  private final String record;
  private final String body;

  private Envelope(String list, String total, String record, String body) {
    this.list = list;
    this.total = total;
    this.record = record;
    this.body = body;
  }

  /** Bare arrays and records, with the total in the header {@code X-Total-Count}, if anywhere. */
  public static Envelope none() {
    return new Envelope(null, null, null, null);
  }

  /** Finds a list's array of records at {@code path}. */
  public Envelope listIn(String path) {
    return new Envelope(path, total, record, body);
  }

  /** Finds the number of records on all pages at {@code path}. */
  public Envelope totalIn(String path) {
    return new Envelope(list, path, record, body);
  }

  /** Finds the record at {@code path} in the reply to a read or write of one. */
  public Envelope recordIn(String path) {
    return new Envelope(list, total, path, body);
  }

  /** Sends each record under {@code key}, as in {@code {"boat": {...}}}. */
  public Envelope bodyIn(String key) {
    return new Envelope(list, total, record, key);
  }

  Json wrap(Json fields) {
    return body == null ? fields : Json.object().put(body, fields).build();
  }

  /** The records, or JSON's null if the reply is empty. */
  Json records(Json reply) {
    Json records = find(reply, list);
    if (list != null
        && reply != null
        && !reply.isNull()
        && !(records != null && records.isArray())) {
      throw JsonException.expected("an array under \"" + list + "\"", reply);
    }
    return records == null ? Json.ofNull() : records;
  }

  /** The record, or null. Only the reply to a write may lack it. */
  Json record(Json reply, boolean required) {
    Json found = find(reply, record);
    if (required && found == null && reply != null && !reply.isNull()) {
      throw JsonException.expected("a record under \"" + record + "\"", reply);
    }
    return found;
  }

  /** The total, or -1. */
  int total(Json reply, Response response) {
    String text = total == null ? response.header("X-Total-Count") : text(reply, total);
    try {
      return text == null ? -1 : Math.max(-1, Integer.parseInt(text.trim()));
    } catch (NumberFormatException notACount) {
      return -1;
    }
  }

  /** The text or number at {@code path}, or null if there is none or it is empty. */
  static String text(Json json, String path) {
    Json found = find(json, path);
    if (found == null || !(found.isString() || found.isNumber())) {
      return null;
    }
    String text = found.isString() ? found.asString() : found.toString();
    return text.isEmpty() ? null : text;
  }

  private static Json find(Json json, String path) {
    if (path == null || json == null) {
      return json;
    }
    Json whole = json.isObject() ? json.get(path) : null;
    int dot = path.indexOf('.');
    return whole != null || dot < 0 || !json.isObject()
        ? whole
        : find(json.get(path.substring(0, dot)), path.substring(dot + 1));
  }
}
