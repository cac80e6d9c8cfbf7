package vertebra.sync.offline.internal.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import vertebra.json.Json;
import vertebra.json.JsonBuilder;
import vertebra.json.JsonException;
import vertebra.model.Write;
import vertebra.sync.Request;
import vertebra.sync.internal.IdempotencyKeys;

/** One entry of the outbox. Immutable: each {@code with} method returns a variant. */
public final class QueuedWrite {
  /** Spare characters, beyond a copy of the body, for an attempt, a refusal or an alias. */
  private static final int ROOM = 450;

  /** The key in storage. */
  public final String key;

  public final double stamp;
  public final String collection;
  public final Write.Kind kind;
  public final String idName;

  /** The id as it was when the write was queued, which may be temporary. */
  public final String id;

  /** Null in a delete. */
  public final Json record;

  /** Empty in a create and a delete. */
  public final Json base;

  /** Null until the request is fixed. */
  public final Attempt attempt;

  /** The server's last word, as message, status and body; null unless the write is refused. */
  public final Json refusal;

  /** How many tries have failed in a way that other writes need not, as with a 500. */
  public final int setbacks;

  /** When to try again, once the write {@link #isStalled}. */
  public final double retryAt;

  /** For each attribute in conflict, an object with the server's {@code value}; null if none is. */
  public final Json clashes;

  /** Keys of later writes whose changes this one has taken over. They leave when it does. */
  public final List<String> absorbed;

  /** Counts the attempts that were given up. */
  final int round;

  /** What the write sets, where null removes the field. */
  public final Map<String, Json> changes;

  private final Json value;
  private String compactText;

  /** Throws {@link JsonException} if {@code value} is not a whole entry. */
  public QueuedWrite(String key, Json value) {
    this.key = key;
    this.value = value;
    stamp = Format.stamp(value);
    collection = Fields.required(value, "collection").asString();
    kind = kindNamed(Fields.required(value, "kind"));
    idName = Fields.required(value, "idName").asString();
    id = Fields.required(value, "id").asString();
    record = kind == Write.Kind.DELETE ? null : Fields.required(value, "record");
    base = value.get("base") == null ? Fields.empty() : Fields.object(value, "base");
    attempt = value.get("attempt") == null ? null : Attempt.decode(value.get("attempt"));
    refusal = Fields.object(value, "refusal");
    Json setback = Fields.object(value, "setback");
    setbacks = setback == null ? 0 : (int) Fields.number(setback, "count", 0);
    retryAt = setback == null ? 0 : Fields.number(setback, "until", 0);
    clashes = Fields.object(value, "clashes");
    absorbed = Fields.strings(value.get("absorbed"));
    round = (int) Fields.number(value, "round", 0);
    changes =
        record == null
            ? new HashMap<>()
            : kind == Write.Kind.PATCH
                ? Fields.difference(Fields.empty(), body())
                : Fields.difference(base, record);
    changes.remove(idName);
  }

  public static QueuedWrite of(
      String key, JsonBuilder envelope, String collection, String id, Write write) {
    envelope
        .put("collection", collection)
        .put("kind", nameOf(write.kind()))
        .put("idName", write.idName())
        .put("id", id)
        .put("record", write.record())
        .put("base", write.base())
        .put("body", Objects.equals(write.body(), write.record()) ? null : write.body());
    return new QueuedWrite(key, envelope.build());
  }

  /** What the model asked to send. */
  public Json body() {
    return value.get("body") == null ? record : Fields.object(value, "body");
  }

  /** Whether the write waits for the app to retry, discard or resolve it. */
  public boolean isSetAside() {
    return refusal != null || clashes != null;
  }

  /** Whether the write has failed so often that unrelated ones pass it. It is still tried. */
  public boolean isStalled() {
    return setbacks >= Outcomes.FEW && !isSetAside();
  }

  public boolean mayHaveBeenSent() {
    return attempt != null && !attempt.unsent;
  }

  /** Whether the server is known not to have applied the write, so another may take its place. */
  public boolean isReplaceable() {
    return !mayHaveBeenSent() || (refusal != null && Json.of(true).equals(refusal.get("final")));
  }

  /** Whether {@code other} is this write, whatever has become of its tries. */
  public boolean doesTheSameAs(QueuedWrite other) {
    return kind == other.kind && changes.equals(other.changes);
  }

  /** Whether a {@code later} state of this write has the same conflict over the field. */
  public boolean clashesAlike(String name, QueuedWrite later) {
    return later.clashes != null
        && clashes.get(name).equals(later.clashes.get(name))
        && Objects.equals(changes.get(name), later.changes.get(name));
  }

  public boolean isCreate() {
    return kind == Write.Kind.CREATE;
  }

  /** The strings among the changes, any of which may be the id of another record. */
  public Set<String> mentions() {
    Set<String> strings = new LinkedHashSet<>();
    changes.values().forEach(change -> Fields.forEachString(change, strings::add));
    return strings;
  }

  /** Why the write is refused, or else why its last try was a setback; or null. */
  public RuntimeException failure() {
    Json stored = refusal == null ? value.get("setback") : refusal;
    return stored == null
        ? null
        : StoredFailure.restore(stored, Request.of(nameOf(kind), collection + "/" + id));
  }

  /**
   * Fixes the request. The key follows from the request, so that even two tabs that raced to this
   * point give one request one key, and different requests different keys.
   */
  public QueuedWrite withAttempt(double now, Json body, String version, boolean unsent) {
    String unique =
        IdempotencyKeys.of(key.substring(Format.WRITE.length()), round, body + " " + version);
    return with("attempt", new Attempt(unique, now, body, version, unsent).toJson());
  }

  /** The same request, now that it is about to leave the device. */
  public QueuedWrite asSentAt(double now) {
    return with(
        "attempt", new Attempt(attempt.key, now, attempt.body, attempt.version, false).toJson());
  }

  /** The same request, which has not left the device after all. */
  public QueuedWrite asUnsent() {
    return with(
        "attempt",
        new Attempt(attempt.key, attempt.stamp, attempt.body, attempt.version, true).toJson());
  }

  /** Gives up the attempt, which the server is known not to have applied. */
  public QueuedWrite withoutAttempt() {
    return with("attempt", null).with("round", Json.of(round + 1));
  }

  public QueuedWrite withRefusal(Json reason) {
    return with("refusal", reason).with("setback", null);
  }

  /** Counts one more setback, whose {@code cause} is as {@link StoredFailure} describes it. */
  public QueuedWrite withSetback(JsonBuilder cause, double until) {
    return with("setback", cause.put("count", setbacks + 1).put("until", Math.ceil(until)).build());
  }

  /** {@code found} may be null or empty for none. */
  public QueuedWrite withClashes(Json found) {
    return with("clashes", Fields.empty().equals(found) ? null : found).with("setback", null);
  }

  /** Says that the write changes the field {@code name} from one value to another. */
  public QueuedWrite withChange(String name, Json from, Json to) {
    Json changed = Fields.with(value, "record", Fields.with(record, name, to));
    if (!isCreate()) {
      changed = Fields.with(changed, "base", Fields.with(base, name, from));
    }
    boolean withheld =
        kind != Write.Kind.PATCH && record.get(name) != null && body().get(name) == null;
    if ((value.get("body") != null || kind == Write.Kind.PATCH) && !withheld) {
      // A patch leaves out what it does not change, and so needs null to remove a field.
      Json sent =
          kind != Write.Kind.PATCH
              ? to
              : Objects.equals(from, to) ? null : to == null ? Json.ofNull() : to;
      changed = Fields.with(changed, "body", Fields.with(body(), name, sent));
    }
    return new QueuedWrite(key, changed);
  }

  /** Gives the change of one field another start, which ends a clash with that same value. */
  public QueuedWrite startingFrom(String name, Json from) {
    QueuedWrite rebased = withChange(name, from, changes.get(name));
    Json clash = clashes == null ? null : clashes.get(name);
    return clash != null && Fields.alike(clash.get("value"), from)
        ? rebased.withClashes(Fields.with(clashes, name, null))
        : rebased;
  }

  /** This write and a {@code later} one to the same record, as one write. */
  public QueuedWrite absorbing(QueuedWrite later) {
    List<String> keys = new ArrayList<>(absorbed);
    keys.add(later.key);
    QueuedWrite both = with("absorbed", Fields.array(keys));
    if (later.kind == Write.Kind.DELETE) {
      return both.with("kind", Json.of(nameOf(later.kind)))
          .with("record", null)
          .with("base", null)
          .with("body", null);
    }
    for (String name : later.changes.keySet()) {
      Json from = (changes.containsKey(name) ? base : later.base).get(name);
      both = both.withChange(name, from, later.changes.get(name));
    }
    return both;
  }

  /** The text of a new entry, with spaces after it so that sending it needs no more storage. */
  public String textWithRoom() {
    return text(compactText().length() + String.valueOf(body()).length() + ROOM);
  }

  /** The text, filled with spaces up to {@code length}. */
  public String text(int length) {
    return compactText() + " ".repeat(Math.max(0, length - compactText().length()));
  }

  public boolean isSameAs(QueuedWrite other) {
    return other == this || (other != null && value.equals(other.value));
  }

  /** Spares a rescan the parsing of entries that have not changed. */
  public boolean isStoredAs(String text) {
    return text != null && text.trim().equals(compactText());
  }

  /** The order in which writes were made, which is the same in every tab. */
  public static int compare(QueuedWrite a, QueuedWrite b) {
    return a.stamp == b.stamp ? a.key.compareTo(b.key) : Double.compare(a.stamp, b.stamp);
  }

  private String compactText() {
    if (compactText == null) {
      compactText = value.toString();
    }
    return compactText;
  }

  private QueuedWrite with(String field, Json content) {
    return new QueuedWrite(key, Fields.with(value, field, content));
  }

  private static String nameOf(Write.Kind kind) {
    return kind == Write.Kind.CREATE
        ? "create"
        : kind == Write.Kind.UPDATE ? "update" : kind == Write.Kind.PATCH ? "patch" : "delete";
  }

  private static Write.Kind kindNamed(Json name) {
    for (Write.Kind kind : Write.Kind.values()) {
      if (nameOf(kind).equals(name.asString())) {
        return kind;
      }
    }
    throw JsonException.expected("a kind of write", name);
  }
}
