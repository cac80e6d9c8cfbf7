package vertebra.model.internal;

/** A member, and the index at which it was added or removed. */
public final class Placement<M> {
  public final M model;
  public final int index;

  public Placement(M model, int index) {
    this.model = model;
    this.index = index;
  }
}
