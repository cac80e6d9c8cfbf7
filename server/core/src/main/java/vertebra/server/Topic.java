package vertebra.server;

import vertebra.json.Json;

/**
 * A collection whose changes are logged: its name, the address of its list, and who may see which
 * of its records. The name is also that of its live channel.
 *
 * <pre>{@code
 * Topic tasks = Topic.of("tasks", "/api/tasks", Access.namedIn("owner")).versionedBy("version");
 * }</pre>
 *
 * <p>Immutable: each option returns a variant.
 */
public final class Topic {
  private final String name;
  private final String path;
  private final Access readers;
  private final String idField;
  private final String versionField;

  private Topic(String name, String path, Access readers, String idField, String versionField) {
    this.name = name;
    this.path = path;
    this.readers = readers;
    this.idField = idField;
    this.versionField = versionField;
  }

  /** The collection that is listed at {@code path}, whose changes {@code readers} get. */
  public static Topic of(String name, String path, Access readers) {
    if (!name.matches("[A-Za-z][\\w-]*")) {
      throw new IllegalArgumentException(
          "The topic \"" + name + "\" goes into URLs. Name it with letters, digits, _ and -.");
    }
    if (!path.matches("(/[\\w.~-]+)+")) {
      throw new IllegalArgumentException(
          "The path \"" + path + "\" must be that of one list, such as /api/" + name + ".");
    }
    return new Topic(name, path, readers, "id", null);
  }

  /** Names the field that holds a record's id, if that is not {@code id}. */
  public Topic identifiedBy(String field) {
    return new Topic(name, path, readers, field, versionField);
  }

  /** Names the field whose value, in quotes, is a record's ETag. Changes then carry it. */
  public Topic versionedBy(String field) {
    return new Topic(name, path, readers, idField, field);
  }

  /** The name that changes are published under. */
  public String name() {
    return name;
  }

  /** The address of the list. */
  public String path() {
    return path;
  }

  boolean shows(Caller caller, Json record) {
    return record != null && readers.allows(caller, record);
  }

  boolean covers(String requestPath) {
    return (requestPath + "/").startsWith(path + "/");
  }

  Json idOf(Json record) {
    Json id = record.isObject() ? record.get(idField) : null;
    if (id == null || !(id.isString() || id.isNumber())) {
      throw new IllegalArgumentException(
          "A record of \"%s\" has no id in its field \"%s\". Publish it after saving, or see Topic.identifiedBy."
              .formatted(name, idField));
    }
    return id;
  }

  String tagOf(Json record) {
    Json version = versionField == null ? null : record.get(versionField);
    return version == null || version.isNull() ? null : "\"" + Texts.of(version) + "\"";
  }
}
