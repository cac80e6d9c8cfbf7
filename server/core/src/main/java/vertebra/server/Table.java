package vertebra.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vertebra.json.Json;

/** The rows of one resource, each of which holds a record as the JSON that clients get. */
final class Table {
  /** Which rows to list. A null leaves its condition off. */
  record Filter(Long parent, String owner) {}

  /** A record that is not yet parsed. */
  record Row(long id, String json) {}

  private final Database database;
  private final String name;

  /** Safe to join into SQL, since {@link Resource} allows few characters. */
  private final String quoted;

  Table(Database database, String name) {
    this.database = database;
    this.name = name;
    quoted = '"' + name + '"';
  }

  void prepare(boolean migrating) {
    List<String> columns = database.columnsOf(name);
    if (!columns.isEmpty() && !columns.containsAll(List.of("id", "parent", "json"))) {
      throw new IllegalStateException(
          "The table \"%s\" exists, and is not a resource's. Give the resource another name."
              .formatted(name));
    }
    Dialect dialect = database.dialect;
    List<String> steps = new ArrayList<>();
    if (columns.isEmpty()) {
      steps.add(
          "CREATE TABLE %s (id %s, parent BIGINT, json %s NOT NULL)"
              .formatted(quoted, dialect.idColumn, dialect.text));
      steps.add(index("parent"));
    }
    if (!columns.contains("owner")) {
      steps.add("ALTER TABLE " + quoted + " ADD COLUMN owner " + dialect.text);
      steps.add(index("owner"));
    }
    if (!migrating && !steps.isEmpty()) {
      throw new IllegalStateException(
          "The table \"%s\" is missing or old, and migrating is turned off. Run:\n%s;"
              .formatted(name, String.join(";\n", steps)));
    }
    steps.forEach(database::update);
  }

  private String index(String column) {
    return "CREATE INDEX %s_by_%s ON %s (%s, id)".formatted(name, column, quoted, column);
  }

  Optional<Json> find(String id) {
    return select(id, "");
  }

  /** Also keeps other transactions from changing the record until this one ends. */
  Optional<Json> lock(String id) {
    return select(id, database.dialect.forUpdate);
  }

  private Optional<Json> select(String id, String lock) {
    Long number = Texts.wholeNumber(id);
    return number == null
        ? Optional.empty()
        : database.first(
            row -> Json.parse(row.getString(1)),
            "SELECT json FROM " + quoted + " WHERE id = ?" + lock,
            number);
  }

  /** Up to {@code limit} rows that follow the id {@code after}, or for null the first. */
  List<Row> list(Filter filter, Long after, boolean descending, long limit) {
    List<Object> values = new ArrayList<>();
    String where = where(filter, values);
    values.add(after != null ? after : descending ? Long.MAX_VALUE : 0);
    values.add(limit);
    return database.query(
        row -> new Row(row.getLong(1), row.getString(2)),
        ("SELECT id, json FROM " + quoted + where)
            + (descending ? " AND id < ? ORDER BY id DESC" : " AND id > ? ORDER BY id")
            + " LIMIT ?",
        values.toArray());
  }

  long count(Filter filter) {
    List<Object> values = new ArrayList<>();
    String where = where(filter, values);
    return database.number("SELECT count(*) FROM " + quoted + where, values.toArray());
  }

  private static String where(Filter filter, List<Object> values) {
    String where = " WHERE 1 = 1";
    if (filter.parent() != null) {
      where += " AND parent = ?";
      values.add(filter.parent());
    }
    if (filter.owner() != null) {
      where += " AND owner = ?";
      values.add(filter.owner());
    }
    return where;
  }

  List<Json> lockChildrenOf(long parent) {
    return database.query(
        row -> Json.parse(row.getString(1)),
        "SELECT json FROM " + quoted + " WHERE parent = ? ORDER BY id" + database.dialect.forUpdate,
        parent);
  }

  /** Makes an empty row, since a record's JSON has to hold its id. */
  long newId() {
    return database.insert("INSERT INTO " + quoted + " (json) VALUES ('')");
  }

  void store(long id, Long parent, String owner, Json record) {
    database.update(
        "UPDATE " + quoted + " SET parent = ?, owner = ?, json = ? WHERE id = ?",
        parent,
        owner,
        record.toString(),
        id);
  }

  void delete(long id) {
    database.update("DELETE FROM " + quoted + " WHERE id = ?", id);
  }
}
