package vertebra.model;

import java.util.ArrayList;
import java.util.List;
import vertebra.event.Owner;
import vertebra.json.Json;

/** Reads and sets the keys of a relation's children, and has them follow their parent's id. */
final class ForeignKeys<P extends Model, C extends Model> extends Owner {
  private final Collection<P> parents;
  private final Families<C> families;

  ForeignKeys(Collection<P> parents, Families<C> families) {
    this.parents = parents;
    this.families = families;
    own(parents.relations().on(ListEvents.KEY_CHANGE, this::follow));
  }

  @SuppressWarnings("unchecked") // Children are made to wait for this relation's parents alone.
  P parentOf(C child) {
    Attribute<?> key = families.key(child);
    key.get();
    String id = key.idText();
    return id == null ? (P) families.awaitedParent(child) : parents.get(id, unknown -> null);
  }

  /** A batch must be open, unless {@code parent} is null. */
  void point(C child, P parent) {
    Attribute<?> key = families.key(child);
    if (parent != null && parent.id != null) {
      if (!parent.id.equals(key.idText())) {
        Changes.apply(key.decode(parent.idAttribute().toJson()));
      }
    } else if (parent == null || families.awaitedParent(child) != parent) {
      Changes changes = Changes.begin(key.to(null), Origin.LOCAL);
      families.await(child, parent);
      changes.finish();
    }
  }

  /** A key for validating {@code child} as that of {@code parent}, which may have no id yet. */
  Assignment<?> standIn(C child, P parent) {
    Json id = parent.id == null ? Json.of(parent.clientId()) : parent.idAttribute().toJson();
    return families.key(child).decode(id);
  }

  private void follow(KeyChange change) {
    Model parent = change.member;
    if (change.formerKey == null || parent.id == null) {
      return;
    }
    Json id = parent.idAttribute().toJson();
    List<Assignment<?>> keys = new ArrayList<>();
    for (C child : families.named(change.formerKey)) {
      keys.add(families.key(child).decode(id));
    }
    // All keys move before any listener runs, so that none sees the family split.
    List<Changes> begun = new ArrayList<>();
    for (Assignment<?> key : keys) {
      begun.add(follow(key, Json.of(change.formerKey), parent.origin()));
    }
    begun.forEach(Changes::finish);
  }

  /** An id that a store gave is no edit of the child. One that this page chose is. */
  private static Changes follow(Assignment<?> assignment, Json formerId, Origin origin) {
    Attribute<?> key = assignment.attribute;
    if (key.model.sync != null) {
      key.model.sync.rekey(key, formerId, assignment.toJson());
    }
    if (origin != Origin.LOCAL && key.edited && formerId.asString().equals(Ids.text(key.saved))) {
      key.saved = assignment.toJson();
    }
    return Changes.begin(assignment, origin);
  }
}
