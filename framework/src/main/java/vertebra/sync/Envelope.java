package vertebra.sync;

import java.util.function.Function;
import java.util.function.UnaryOperator;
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
  /** Finds a list's records in a reply that is not empty. */
  private final UnaryOperator<Json> list;

  /** Finds the total in a reply. Null where a header has it. */
  private final Function<Json, String> total;

  private final String record;
  private final String body;

  private Envelope(
      UnaryOperator<Json> list, Function<Json, String> total, String record, String body) {
    this.list = list;
    this.total = total;
    this.record = record;
    this.body = body;
  }

  /** Bare arrays and records, with the total in the header {@code X-Total-Count}, if anywhere. */
  public static Envelope none() {
    return new Envelope(reply -> reply, null, null, null);
  }

  /** Finds a list's array of records at {@code path}. */
  public Envelope listIn(String path) {
    return new Envelope(reply -> path == null ? reply : arrayAt(reply, path), total, record, body);
  }

  /** Finds the number of records on all pages at {@code path}. */
  public Envelope totalIn(String path) {
    return new Envelope(list, path == null ? null : reply -> text(reply, path), record, body);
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

  /** For a framework that has several shapes of list. */
  Envelope withLists(UnaryOperator<Json> findRecords, Function<Json, String> findTotal) {
    return new Envelope(findRecords, findTotal, record, body);
  }

  /** The records, or JSON's null if the reply is empty. */
  Json records(Json reply) {
    return reply == null || reply.isNull() ? Json.ofNull() : list.apply(reply);
  }

  static Json arrayAt(Json reply, String path) {
    Json records = find(reply, path);
    if (records == null || !records.isArray()) {
      throw JsonException.expected("an array under \"" + path + "\"", reply);
    }
    return records;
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
    String text = total == null ? response.header("X-Total-Count") : total.apply(reply);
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

  static Json find(Json json, String path) {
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
