package vertebra.view;

/** A member of a virtual list that has a row now. Lengths are in pixels from the list's start. */
final class Slot<M> {
  final M model;

  /** Its index when the list was last laid out. */
  int index;

  double top;

  /** From its top to that of what follows, so margins count. Negative until it is measured. */
  double height = -1;

  /** The height that stands for the members without rows between the slot before and this. */
  double gap;

  Slot(M model, int index) {
    this.model = model;
    this.index = index;
  }

  double bottom() {
    return top + height;
  }
}
