package vertebra.model;

import java.util.List;
import vertebra.json.Json;

/** A child's field that holds its parent's record. */
final class RelationEmbeddedParent<P extends Model, C extends Model>
    extends RelationEmbedding<C, P> {
  private final Relation<P, C> relation;

  RelationEmbeddedParent(Relation<P, C> relation, String field) {
    super(relation.children, relation.parents, field);
    this.relation = relation;
  }

  @Override
  List<Json> recordsIn(Json value) {
    return value.isNull() ? List.of() : List.of(value);
  }

  @Override
  void load(C child, Json value, Origin origin) {
    List<P> loaded = loadGuests(value, (record, parent) -> {}, origin, () -> {});
    if (loaded.isEmpty() && !value.isNull()) {
      return;
    }
    P parent = loaded.isEmpty() ? null : loaded.get(0);
    if (origin == Origin.LOCAL || (parent != null && parent.id == null)) {
      relation.point(child, parent);
    } else {
      Json id = parent == null ? Json.ofNull() : parent.idAttribute().toJson();
      String name = relation.index.key(child).name;
      // The child may have been moved since the copy of its parent was made.
      Json latest = relation.children.latest(child.id, Json.object().put(name, id).build(), origin);
      Json key = latest == null ? id : latest.get(name);
      AttributeRecord.decode(child, Json.object().put(name, key).build()).apply(origin);
    }
  }
}
