package vertebra.model;

import java.util.ArrayList;
import java.util.List;
import vertebra.event.Owner;
import vertebra.json.Json;
import vertebra.model.internal.Ids;

/** Reads and sets the keys of a relation's children, and has them follow their parent's id. */
final class RelationKeys<P extends Model, C extends Model> extends Owner
    implements ListRelation<P> {
  private final Collection<P> parents;
  private final RelationIndex<C> index;

  RelationKeys(Collection<P> parents, RelationIndex<C> index) {
    this.parents = parents;
    this.index = index;
    own(parents.relate(this));
  }

  @SuppressWarnings(
      "unchecked") // RelationChildren are made to wait for this relation's parents alone.
  P parentOf(C child) {
    Attribute<?> key = index.key(child);
    key.get();
    String id = key.idText();
    return id == null ? (P) index.awaitedParent(child) : parents.get(id, unknown -> null);
  }

  /** A batch must be open, unless {@code parent} is null. */
  void point(C child, P parent) {
    Attribute<?> key = index.key(child);
    if (parent != null && parent.id != null) {
      if (!parent.id.equals(key.idText())) {
        AttributeChange.apply(key.decode(parent.idAttribute().toJson()));
      }
    } else if (parent == null || index.awaitedParent(child) != parent) {
      AttributeChange changes = AttributeChange.begin(key.to(null), Origin.LOCAL);
      index.await(child, parent);
      changes.finish();
    }
  }

  /** A key for validating {@code child} as that of {@code parent}, which may have no id yet. */
  Assignment<?> standIn(C child, P parent) {
    Json id = parent.id == null ? Json.of(parent.clientId()) : parent.idAttribute().toJson();
    return index.key(child).decode(id);
  }

  @Override
  public void rekeyed(P parent, String formerKey) {
    if (formerKey == null || parent.id == null) {
      return;
    }
    Json id = parent.idAttribute().toJson();
    List<Assignment<?>> keys = new ArrayList<>();
    for (C child : index.named(formerKey)) {
      keys.add(index.key(child).decode(id));
    }
    // All keys move before any listener runs, so that none sees the family split.
    List<AttributeChange> begun = new ArrayList<>();
    for (Assignment<?> key : keys) {
      begun.add(follow(key, Json.of(formerKey), parent.origin()));
    }
    begun.forEach(AttributeChange::finish);
  }

  /** An id that a store gave is no edit of the child. One that this page chose is. */
  private static AttributeChange follow(Assignment<?> assignment, Json formerId, Origin origin) {
    Attribute<?> key = assignment.attribute;
    key.model.rekeyWrites(key, formerId, assignment.toJson());
    if (origin != Origin.LOCAL
        && key.isEdited()
        && formerId.asString().equals(Ids.text(key.savedJson()))) {
      key.edit().overtaken(assignment.toJson());
    }
    return AttributeChange.begin(assignment, origin);
  }
}
