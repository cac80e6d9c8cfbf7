package vertebra.server;

import java.util.function.Consumer;
import java.util.function.Supplier;
import vertebra.model.Model;

/**
 * A REST collection that is made from a model class: its table, routes, validation, versions and
 * changes.
 *
 * <pre>{@code
 * Resource notes = Resource.of("notes", Note::new).ownedBy("owner");
 * }</pre>
 *
 * <p>The server sets each record's {@code id}, which is a number, its {@code created_at} and its
 * {@code version}. Whoever can reach the API reads and writes every record, unless an option says
 * otherwise. Immutable: each option returns a variant.
 */
public final class Resource {
  /**
   * A foreign key.
   *
   * @param owns whether the children are deleted with their parent, or only lose the key
   */
  record Parent(String name, String key, boolean owns) {}

  final String name;
  final Supplier<? extends Model> model;

  // Set on a fresh copy alone.
  String path;
  Parent parent;
  String ownerField;
  Access readers = Access.everyone();
  Access writers = Access.everyone();

  private Resource(String name, Supplier<? extends Model> model) {
    this.name = name;
    this.model = model;
  }

  /** The records of {@code model}. The name is that of their table, topic and address. */
  public static Resource of(String name, Supplier<? extends Model> model) {
    if (!name.matches("(?!vertebra_)[a-z][a-z0-9_]{0,49}")) {
      throw new IllegalArgumentException(
          "The resource \"%s\" names a table. Use up to 50 lower-case letters, digits and _."
              .formatted(name));
    }
    Model probe = model.get();
    probe.setId("1");
    if (probe.toJson().get("id") == null) {
      throw new IllegalArgumentException(
          "The model of \"%s\" keeps its id under another name. A resource needs it under \"id\"."
              .formatted(name));
    }
    return new Resource(name, model);
  }

  /** Serves it at this path, and not at its name under the API's. */
  public Resource at(String newPath) {
    return with(copy -> copy.path = newPath);
  }

  /**
   * Makes each record private to the user who created it, whose name the server keeps in this
   * field.
   */
  public Resource ownedBy(String field) {
    return with(copy -> copy.ownerField = field);
  }

  /** Hides the records that {@code rule} does not allow. A list then reads the whole table. */
  public Resource readableBy(Access rule) {
    return with(copy -> copy.readers = rule);
  }

  /** Refuses a write with 403 unless {@code rule} allows the record, both before and after. */
  public Resource writableBy(Access rule) {
    return with(copy -> copy.writers = rule);
  }

  /** Makes {@code key} a foreign key, and deletes these records with their parent. */
  public Resource belongingTo(Resource owner, String key) {
    return with(copy -> copy.parent = new Parent(owner.name, key, true));
  }

  /** Makes {@code key} a foreign key, which is set to null when its record is deleted. */
  public Resource referringTo(Resource target, String key) {
    return with(copy -> copy.parent = new Parent(target.name, key, false));
  }

  /** The name of its table and topic. */
  public String name() {
    return name;
  }

  Topic topicUnder(String apiPath) {
    Access owner = ownerField == null ? Access.everyone() : Access.namedIn(ownerField);
    return Topic.of(
            name,
            path == null ? apiPath + "/" + name : path,
            (caller, record) -> owner.allows(caller, record) && readers.allows(caller, record))
        .versionedBy("version");
  }

  private Resource with(Consumer<Resource> option) {
    Resource copy = new Resource(name, model);
    copy.path = path;
    copy.parent = parent;
    copy.ownerField = ownerField;
    copy.readers = readers;
    copy.writers = writers;
    option.accept(copy);
    return copy;
  }
}
