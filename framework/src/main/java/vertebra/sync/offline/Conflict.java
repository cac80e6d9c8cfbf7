package vertebra.sync.offline;

import java.util.Objects;
import vertebra.json.Json;
import vertebra.model.Model;
import vertebra.state.Async;

/**
 * One attribute that was changed both here and elsewhere. Both values are stored, and the write
 * waits, until the app chooses.
 *
 * <pre>{@code
 * list(".conflicts", outbox.conflicts(), ConflictView::new);
 * own(outbox.conflicts().onAdd((conflict, index) -> conflict.keepMine()));
 * }</pre>
 *
 * <p>Values are JSON, and Java's null stands for absent. This is a model only so that views can
 * list it.
 */
public final class Conflict extends Model {
  private final Engine engine;
  private final QueuedWrite write;
  private final String attribute;

  Conflict(Engine engine, QueuedWrite write, String attribute) {
    this.engine = engine;
    this.write = write;
    this.attribute = attribute;
  }

  /** The name that the record's collection has in the outbox. */
  public String collectionName() {
    return write.collection;
  }

  /** The record's id. */
  public String recordId() {
    return engine.aliases.resolveId(write.id);
  }

  /** The attribute's key in JSON. */
  public String attributeName() {
    return attribute;
  }

  /** The value that both sides started from. */
  public Json base() {
    return engine.aliases.resolve(write.base.get(attribute));
  }

  /** The value that was saved here, which the record shows meanwhile. */
  public Json mine() {
    return engine.aliases.resolve(write.changes.get(attribute));
  }

  /** The value on the server. */
  public Json theirs() {
    return write.clashes.get(attribute).get("value");
  }

  /** Settles on {@link #mine}. */
  public Async<Void> keepMine() {
    return resolve(mine());
  }

  /** Settles on {@link #theirs}. The write's other changes are still sent. */
  public Async<Void> keepTheirs() {
    return resolve(theirs());
  }

  /** Settles on {@code value}, such as a blend of the two. */
  public Async<Void> resolve(Json value) {
    return engine.decisions.resolve(write.key, this, value);
  }

  boolean standsIn(QueuedWrite later) {
    return later.clashes != null
        && write.clashes.get(attribute).equals(later.clashes.get(attribute))
        && Objects.equals(write.changes.get(attribute), later.changes.get(attribute));
  }
}
