package vertebra.model;

/** A model's latest outermost set, together with the sets that its listeners made. */
final class AttributeRound {
  private int number;
  private int setsOpen;
  private boolean unannounced;
  private Replaced<?> newest;

  /** Tells this round from the model's earlier ones. */
  int number() {
    return number;
  }

  boolean isOpen() {
    return setsOpen > 0;
  }

  /** Begins a set, and says whether it is the outermost, which begins another round. */
  boolean enter() {
    if (setsOpen == 0) {
      number++;
      for (; newest != null; newest = newest.older) {
        newest.attribute.forgetPrevious();
      }
    }
    return setsOpen++ == 0;
  }

  void leave() {
    setsOpen--;
  }

  <T> Replaced<T> noteReplaced(Attribute<T> attribute) {
    Replaced<T> replaced = new Replaced<>(attribute, newest);
    newest = replaced;
    return replaced;
  }

  void noteChange() {
    unannounced = true;
  }

  /** Whether something has changed since this was last asked. */
  boolean takeChange() {
    boolean changed = unannounced;
    unannounced = false;
    return changed;
  }

  /** What one attribute held before the round. */
  static final class Replaced<T> {
    final T value;
    final boolean present;
    private final Attribute<T> attribute;
    private final Replaced<?> older;

    private Replaced(Attribute<T> attribute, Replaced<?> older) {
      this.attribute = attribute;
      this.older = older;
      value = attribute.value;
      present = attribute.present;
    }
  }
}
