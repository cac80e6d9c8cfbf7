package vertebra.model;

/** A member, and the index at which it was added or removed. */
final class Placement<M> {
  final M model;
  final int index;

  Placement(M model, int index) {
    this.model = model;
    this.index = index;
  }
}
