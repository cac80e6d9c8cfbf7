package vertebra.sync.offline.internal.format;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import vertebra.json.Json;
import vertebra.json.JsonBuilder;
import vertebra.state.Failures;
import vertebra.sync.KeyValue;
import vertebra.sync.StorageAdapter;
import vertebra.sync.StorageException;

/** The keys of an outbox's store, and the envelope that each value has. */
public final class Format {
  public static final String OUTBOX = "outbox/";
  public static final String WRITE = "outbox/write/";
  public static final String ALIAS = "outbox/alias/";
  public static final String BACKOFF = "outbox/backoff";
  public static final String SIGN_OUT = "outbox/sign-out";

  public static final String LEASE = "outbox/lease";
  public static final String FENCE = "outbox/fence";
  public static final String DISCARDED = "outbox/discarded";
  public static final String CACHE = "cache/";

  private static final int VERSION = 1;

  private final StorageAdapter storage;
  private final Stamps stamps;

  /** For each entry that could not be read, why. Each is reported once. */
  private final Map<String, StorageException> unreadable = new HashMap<>();

  public Format(StorageAdapter storage, Stamps stamps) {
    this.storage = storage;
    this.stamps = stamps;
  }

  /** Starts a value that holds no record. */
  public static JsonBuilder envelope(double stamp) {
    return Json.object().put("format", VERSION).put("stamp", stamp);
  }

  /** Starts a value that holds records, in the app's present schema. */
  public JsonBuilder recordEnvelope(double stamp) {
    return envelope(stamp).put("schema", storage.schema());
  }

  int schema() {
    return storage.schema();
  }

  /** The text of an entry that names some records. */
  public static String naming(double stamp, Iterable<String> ids) {
    return envelope(stamp).put("ids", Fields.array(ids)).build().toString();
  }

  /** The ids in such an entry, or null if it is deleted or cannot be read. */
  public List<String> idsIn(KeyValue entry) {
    return read(entry, value -> Fields.strings(Fields.required(value, "ids")));
  }

  public static double stamp(Json value) {
    return Fields.required(value, "stamp").asDouble();
  }

  /** What {@code decode} makes of the entry, or null if it is deleted or cannot be read. */
  public <T> T read(KeyValue entry, Function<Json, T> decode) {
    StorageException failure;
    try {
      T decoded = entry.value() == null ? null : decode.apply(open(entry));
      if (!unreadable.isEmpty()) {
        unreadable.remove(entry.key());
      }
      return decoded;
    } catch (StorageException e) {
      failure = e;
    } catch (RuntimeException e) {
      failure = StorageException.damaged(entry.key(), e);
    }
    if (unreadable.put(entry.key(), failure) == null) {
      Failures.report(failure);
    }
    return null;
  }

  /** Whether a later version of the app has written this key, which is then not ours to replace. */
  public boolean isNewer(String key) {
    StorageException failure = unreadable.get(key);
    return failure != null && failure.reason() == StorageException.Reason.NEWER_VERSION;
  }

  private Json open(KeyValue entry) {
    Json value = Json.parse(entry.value());
    if (Fields.required(value, "format").asDouble() > VERSION
        || Fields.number(value, "schema", 1) > storage.schema()) {
      throw StorageException.newerVersion(entry.key());
    }
    stamps.witness(stamp(value));
    int schema = (int) Fields.number(value, "schema", storage.schema());
    return schema < storage.schema() ? upgrade(value, schema) : value;
  }

  /** An attempt is left as it is, since it may have been sent. */
  private Json upgrade(Json value, int schema) {
    Json record = value.get("record");
    Json body = value.get("body");
    JsonBuilder upgraded = Json.object().putAll(value).put("schema", storage.schema());
    if (value.get("base") != null) {
      upgraded.put("base", storage.upgrade(value.get("base"), schema));
    }
    if (record != null) {
      upgraded.put("record", storage.upgrade(record, schema));
    }
    if (body != null) {
      upgraded.put("body", upgradeBody(record, body, schema));
    }
    return upgraded.build();
  }

  /** A body is part of a record, and migrations expect a whole one. */
  private Json upgradeBody(Json record, Json body, int schema) {
    Json[] whole = {storage.upgrade(Fields.merged(record, body), schema)};
    record.forEach(
        (name, value) ->
            whole[0] = body.get(name) == null ? Fields.with(whole[0], name, null) : whole[0]);
    return whole[0];
  }
}
