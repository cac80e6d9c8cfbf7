package vertebra.model.internal;

/** Looks inside a sequence's tree. */
public final class Balance {
  private Balance() {}

  /** Whether each node knows its size, and no side outweighs the other more than threefold. */
  public static <M> boolean holdsIn(Sequence<M> sequence) {
    boolean holds = true;
    for (Sequence.Node<M> node = sequence.first(); node != null; node = sequence.after(node)) {
      int left = node.left == null ? 1 : node.left.size + 1;
      int right = node.right == null ? 1 : node.right.size + 1;
      holds &= node.size == left + right - 1 && left <= 3 * right && right <= 3 * left;
    }
    return holds;
  }
}
