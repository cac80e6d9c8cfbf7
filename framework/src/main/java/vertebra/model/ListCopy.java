package vertebra.model;

import vertebra.json.Json;

/** A collection that takes its hooks from the one that it was copied from. */
final class ListCopy<M extends Model> extends Collection<M> {
  private final Collection<M> original;

  ListCopy(Collection<M> original) {
    super(null);
    this.original = original;
    members.arrange(original.toList(), new Update<>());
    if (original.order != null) {
      useOrder(original.order.comparator);
    }
  }

  @Override
  protected Json parse(Json input) {
    return original.parse(input);
  }

  @Override
  protected M newModel(Json record) {
    return original.newModel(record);
  }

  @Override
  protected String keyOf(M model) {
    return original.keyOf(model);
  }

  @Override
  protected M notFound(String id) {
    return original.notFound(id);
  }
}
