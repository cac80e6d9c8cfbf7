package vertebra.model;

import java.util.List;
import vertebra.json.Json;
import vertebra.json.JsonBuilder;
import vertebra.model.internal.Lists;

/** A parent's field that holds all of its children, or one. */
final class RelationEmbeddedChildren<P extends Model, C extends Model>
    extends RelationEmbedding<P, C> {
  private final Relation<P, C> relation;

  RelationEmbeddedChildren(Relation<P, C> relation, String field) {
    super(relation.parents, relation.children, field);
    this.relation = relation;
  }

  @Override
  List<Json> recordsIn(Json value) {
    return value.isNull() ? List.of() : value.isArray() ? value.elements() : List.of(value);
  }

  @Override
  void load(P parent, Json value, Origin origin) {
    boolean[] misfit = {false};
    List<C> loaded =
        loadGuests(
            value,
            (record, child) -> addKey(record, child, parent),
            origin,
            () -> misfit[0] = true);
    if (parent.id == null) {
      loaded.forEach(child -> relation.point(child, parent));
    }
    // A record that could not be read may be any of the former children, so then all stay.
    if (value.isArray() && !misfit[0]) {
      relation.children.removeAll(
          Lists.select(
              relation.others(parent, loaded),
              child -> origin == Origin.LOCAL || isGone(child, origin)));
    }
  }

  private void addKey(JsonBuilder record, C child, P parent) {
    if (parent.id != null) {
      record.put(relation.index.key(child).name, parent.idAttribute().toJson());
    }
  }

  /** A store cannot list a child whose creation, move or edit has not reached it. */
  private boolean isGone(C child, Origin origin) {
    return !child.isNew()
        && child.unsaved().isEmpty()
        && child.syncState() == SyncState.SAVED
        && relation.index.awaitedParent(child) == null
        && relation.children.latest(child.id, null, origin) == null;
  }
}
