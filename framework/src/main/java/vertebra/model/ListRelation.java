package vertebra.model;

import vertebra.json.Json;

/** What a relation hears of a collection, so that its index is right before any listener runs. */
interface ListRelation<M extends Model> {
  /** A member has new values. This must run no listener. */
  default void stored(M member) {}

  default void rekeyed(M member, String formerKey) {}

  /** {@code record} is about to be applied to {@code model}. Throw to refuse what it embeds. */
  default void offered(Model model, Json record) {}

  /** A member has joined with undeclared fields, or has been given some. */
  default void received(M member) {}

  /** {@code model} is no member, and is to show what one would send. */
  default void sending(M model) {}
}
