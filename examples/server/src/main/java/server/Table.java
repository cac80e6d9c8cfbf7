package server;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import vertebra.json.Json;
import vertebra.json.JsonBuilder;
import vertebra.json.Timestamp;

/**
 * The records of one resource, each kept as the JSON that clients get. Every change goes through
 * here, inside the caller's transaction, so none is left out of the change feed.
 */
final class Table {
  final Resource resource;
  private final String name;
  private final Database database;
  private final ChangeFeed feed;

  Table(Resource resource, Database database, ChangeFeed feed) {
    this.resource = resource;
    this.name = resource.name();
    this.database = database;
    this.feed = feed;
  }

  /** Makes the table on the first start, and returns the records that it began with. */
  List<Json> createIfMissing(List<Json> firstRecords) {
    if (database.number("SELECT count(*) FROM sqlite_schema WHERE name = ?", name) > 0) {
      return List.of();
    }
    // AUTOINCREMENT never gives an id out twice, so a late write cannot land on another record.
    database.execute(
        "CREATE TABLE "
            + name
            + " (id INTEGER PRIMARY KEY AUTOINCREMENT, parent INTEGER, json TEXT NOT NULL)");
    database.execute("CREATE INDEX " + name + "_by_parent ON " + name + " (parent)");
    return firstRecords.stream().map(fields -> insert(fields, null)).toList();
  }

  Json get(String id) {
    return find(id).orElseThrow(() -> new Refusal(404, "There is no such record in " + name + "."));
  }

  /** Up to {@code limit} records that follow the id {@code after}. A null leaves its limit off. */
  List<Json> list(Long parent, Long after, boolean descending, Long limit) {
    return database.all(
        row -> Json.parse(row.getString(1)),
        ("SELECT json FROM " + name + " WHERE " + childOf(parent))
            + (descending ? " AND id < ?2 ORDER BY id DESC" : " AND id > ?2 ORDER BY id")
            + " LIMIT ?3",
        parent,
        after != null ? after : descending ? Long.MAX_VALUE : 0,
        limit != null ? limit : -1);
  }

  long count(Long parent) {
    return database.number("SELECT count(*) FROM " + name + " WHERE " + childOf(parent), parent);
  }

  /** Adds a record. {@code key} is the request's Idempotency-Key, or null, for the feed. */
  Json insert(Json fields, String key) {
    long id = database.number("INSERT INTO " + name + " (json) VALUES ('') RETURNING id");
    Json stamp = Json.of(Timestamp.ofEpochMillis((double) System.currentTimeMillis()).toString());
    Json record =
        store(
            Json.object()
                .put("id", (double) id)
                .putAll(fields)
                .put("created_at", stamp)
                .put("version", 1));
    feed.changed("create", name, record, key);
    return record;
  }

  Json update(Json former, Json fields, String key) {
    double version = former.get("version").asDouble() + 1;
    Json record = store(Json.object().putAll(former).putAll(fields).put("version", version));
    feed.changed("update", name, record, key);
    return record;
  }

  void delete(Json record, String key) {
    for (Resource other : Resource.ALL) {
      if (other.parent() != null && other.parent().resource().equals(resource)) {
        new Table(other, database, feed).release(idOf(record));
      }
    }
    database.execute("DELETE FROM " + name + " WHERE id = ?", idOf(record));
    feed.destroyed(name, record, key);
  }

  static long idOf(Json record) {
    return (long) record.get("id").asDouble();
  }

  /** The ETag. Lists carry the same number in each record's {@code version}. */
  static String tagOf(Json record) {
    return "\"" + record.get("version") + "\"";
  }

  private Optional<Json> find(String id) {
    return database.first(
        row -> Json.parse(row.getString(1)), "SELECT json FROM " + name + " WHERE id = ?", id);
  }

  private Json store(JsonBuilder fields) {
    Json record = fields.build();
    Resource.Parent parent = resource.parent();
    Json key = parent == null ? null : record.get(parent.key());
    Long parentId = null;
    if (key != null && !key.isNull()) {
      Json parentRecord =
          new Table(parent.resource(), database, feed)
              .find(key.isString() ? key.asString() : key.toString())
              .orElseThrow(
                  () -> Refusal.invalid(Map.of(parent.key(), "Does not exist, or was deleted.")));
      parentId = idOf(parentRecord);
      // A key that came as "7" is kept as 7.
      record = Json.object().putAll(record).put(parent.key(), parentRecord.get("id")).build();
    }
    database.execute(
        "UPDATE " + name + " SET parent = ?, json = ? WHERE id = ?",
        parentId,
        record.toString(),
        idOf(record));
    return record;
  }

  private void release(long parentId) {
    for (Json child : list(parentId, null, false, null)) {
      if (resource.parent().owns()) {
        delete(child, null);
      } else {
        update(child, Json.object().put(resource.parent().key(), Json.ofNull()).build(), null);
      }
    }
  }

  private static String childOf(Long parent) {
    return parent == null ? "?1 IS NULL" : "parent = ?1";
  }
}
