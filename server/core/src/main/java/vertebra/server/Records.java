package vertebra.server;

import java.time.Clock;
import java.util.Map;
import java.util.function.Consumer;
import vertebra.json.Json;
import vertebra.json.Timestamp;

/**
 * The records of one resource. Every change goes through here, inside the caller's transaction, so
 * none is left out of the log.
 */
final class Records {
  final Resource resource;
  final Topic topic;
  final Table table;

  private final Map<String, Records> all;
  private final Consumer<Change> log;
  private final Clock clock;

  Records(
      Resource resource,
      Topic topic,
      Table table,
      Map<String, Records> all,
      Consumer<Change> log,
      Clock clock) {
    this.resource = resource;
    this.topic = topic;
    this.table = table;
    this.all = all;
    this.log = log;
    this.clock = clock;
  }

  Json read(String id, Caller caller) {
    return table.find(id).filter(record -> topic.shows(caller, record)).orElseThrow(this::missing);
  }

  /** The record that {@code caller} is about to change, locked. */
  Json take(String id, Caller caller) {
    Json record =
        table.lock(id).filter(found -> topic.shows(caller, found)).orElseThrow(this::missing);
    return writable(record, caller);
  }

  Json create(Json fields, Caller caller) {
    if (resource.ownerField != null && caller.isAnonymous()) {
      throw new Problem(401, "Each of these records has an owner. Sign in first.");
    }
    Json record =
        Json.object()
            .put("id", (double) table.newId())
            .putAll(linked(fields, null, caller))
            .put("created_at", Timestamp.ofEpochMillis((double) clock.millis()).toString())
            .put("version", 1)
            .build();
    store(writable(record, caller));
    log.accept(Change.created(resource.name, record));
    return record;
  }

  Json update(Json former, Json fields, Caller caller) {
    return replace(former, writable(next(former, linked(fields, former, caller)), caller));
  }

  void delete(Json record) {
    for (Records other : all.values()) {
      if (other.resource.parent != null && other.resource.parent.name().equals(resource.name)) {
        other.release(idOf(record));
      }
    }
    table.delete(idOf(record));
    log.accept(Change.deleted(resource.name, record));
  }

  static long idOf(Json record) {
    return (long) record.get("id").asDouble();
  }

  static long versionOf(Json record) {
    return (long) record.get("version").asDouble();
  }

  private void release(long parentId) {
    Json orphaned = Json.object().put(resource.parent.key(), Json.ofNull()).build();
    for (Json child : table.lockChildrenOf(parentId)) {
      if (resource.parent.owns()) {
        delete(child);
      } else {
        replace(child, next(child, orphaned));
      }
    }
  }

  private static Json next(Json former, Json fields) {
    double version = (double) versionOf(former) + 1;
    return Json.object().putAll(former).putAll(fields).put("version", version).build();
  }

  private Json replace(Json former, Json record) {
    store(record);
    // Under an owner's rule alone, the same people see a record for all of its life.
    boolean sameReaders = resource.readers == Access.everyone();
    log.accept(Change.updated(resource.name, sameReaders ? null : former, record));
    return record;
  }

  private void store(Json record) {
    Json key = resource.parent == null ? null : record.get(resource.parent.key());
    Json owner = resource.ownerField == null ? null : record.get(resource.ownerField);
    table.store(
        idOf(record),
        key == null ? null : Texts.wholeNumber(Texts.of(key)),
        owner == null ? null : Texts.of(owner),
        record);
  }

  /** Checks a new foreign key, and holds its record so that it is not deleted meanwhile. */
  private Json linked(Json fields, Json former, Caller caller) {
    String name = resource.parent == null ? null : resource.parent.key();
    Json key = name == null ? null : fields.get(name);
    if (key == null || key.isNull() || (former != null && key.equals(former.get(name)))) {
      return fields;
    }
    Records parents = all.get(resource.parent.name());
    Json parent =
        parents
            .table
            .lock(Texts.of(key))
            .filter(found -> parents.topic.shows(caller, found))
            .orElseThrow(() -> Problem.invalid(Map.of(name, "Does not exist, or was deleted.")));
    // A key that came as "7" is kept as 7.
    return Json.object().putAll(fields).put(name, parent.get("id")).build();
  }

  private Json writable(Json record, Caller caller) {
    if (!resource.writers.allows(caller, record)) {
      throw new Problem(403, "You may not make this change to " + resource.name + ".");
    }
    return record;
  }

  private Problem missing() {
    return new Problem(404, "There is no such record in " + resource.name + ".");
  }
}
