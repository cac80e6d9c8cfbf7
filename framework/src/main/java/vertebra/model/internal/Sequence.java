package vertebra.model.internal;

import java.util.Comparator;
import java.util.List;

/**
 * Entries in order, as a weight-balanced tree. Inserting, removing, and going between an entry and
 * its index each take logarithmic time; with an array, n of them would be quadratic.
 */
public abstract class Sequence<M> {
  private Node<M> root;

  public final int size() {
    return sizeOf(root);
  }

  public final M at(int index) {
    return entryAt(index).model;
  }

  public final int indexOf(Node<M> entry) {
    int index = sizeOf(entry.left);
    for (Node<M> node = entry; node.parent != null; node = node.parent) {
      if (node == node.parent.right) {
        index += node.parent.size - node.size;
      }
    }
    return index;
  }

  /** The index that keeps sorted members sorted, after any that tie with {@code model}. */
  public final int placeFor(M model, Comparator<? super M> order) {
    int index = 0;
    for (Node<M> node = root; node != null; ) {
      if (order.compare(node.model, model) <= 0) {
        index += sizeOf(node.left) + 1;
        node = node.right;
      } else {
        node = node.left;
      }
    }
    return index;
  }

  /** The first entry, or null. */
  public final Node<M> first() {
    return leftmost(root);
  }

  /** The entry that follows {@code entry}, or null. Visiting all in this way takes linear time. */
  public final Node<M> after(Node<M> entry) {
    if (entry.right != null) {
      return leftmost(entry.right);
    }
    Node<M> node = entry;
    while (node.parent != null && node == node.parent.right) {
      node = node.parent;
    }
    return node.parent;
  }

  /** The entry by which {@code model} is here, or null. */
  protected abstract Node<M> nodeOf(M model);

  protected final void attach(int index, Node<M> entry) {
    if (root == null) {
      root = entry;
      return;
    }
    // Of two neighbours, one has room on the side that faces the other.
    Node<M> following = index < size() ? entryAt(index) : null;
    if (following != null && following.left == null) {
      join(entry, following, following.right);
    } else {
      Node<M> preceding = entryAt(index - 1);
      join(preceding.left, preceding, entry);
    }
    rebalance(entry.parent);
  }

  protected final void detach(Node<M> entry) {
    if (entry.left == null || entry.right == null) {
      replace(entry, entry.left == null ? entry.right : entry.left);
      rebalance(entry.parent);
    } else {
      Node<M> successor = after(entry);
      detach(successor);
      replace(entry, successor);
      rebalance(join(entry.left, successor, entry.right));
    }
  }

  /** Makes the sequence exactly the entries of {@code models}, in linear time. */
  protected final void rebuild(List<M> models) {
    root = build(models, 0, models.size());
  }

  private Node<M> entryAt(int index) {
    Node<M> node = root;
    for (int rest = index; rest != sizeOf(node.left); ) {
      if (rest < sizeOf(node.left)) {
        node = node.left;
      } else {
        rest -= sizeOf(node.left) + 1;
        node = node.right;
      }
    }
    return node;
  }

  private Node<M> leftmost(Node<M> top) {
    Node<M> node = top;
    while (node != null && node.left != null) {
      node = node.left;
    }
    return node;
  }

  private Node<M> build(List<M> models, int from, int to) {
    if (from == to) {
      return null;
    }
    int middle = (from + to) >> 1;
    Node<M> top = nodeOf(models.get(middle));
    top.parent = null;
    return join(build(models, from, middle), top, build(models, middle + 1, to));
  }

  // A subtree weighs its size plus one. No side may outweigh the other more than threefold, and an
  // inner grandchild of twice the outer's weight needs two rotations.
  private void rebalance(Node<M> from) {
    for (Node<M> node = from; node != null; node = node.parent) {
      node.size = sizeOf(node.left) + sizeOf(node.right) + 1;
      boolean leansLeft = sizeOf(node.left) > sizeOf(node.right);
      Node<M> heavy = leansLeft ? node.left : node.right;
      if (sizeOf(heavy) + 1 > 3 * (node.size - sizeOf(heavy))) {
        Node<M> inner = leansLeft ? heavy.right : heavy.left;
        boolean twice = sizeOf(inner) + 1 >= 2 * (heavy.size - sizeOf(inner));
        node = lift(twice ? lift(inner) : heavy);
      }
    }
  }

  /** Rotates {@code node} above its parent. */
  private Node<M> lift(Node<M> node) {
    Node<M> parent = node.parent;
    replace(parent, node);
    return node == parent.left
        ? join(node.left, node, join(node.right, parent, parent.right))
        : join(join(parent.left, parent, node.left), node, node.right);
  }

  private void replace(Node<M> node, Node<M> substitute) {
    Node<M> parent = node.parent;
    if (parent == null) {
      root = substitute;
    } else if (parent.left == node) {
      parent.left = substitute;
    } else {
      parent.right = substitute;
    }
    if (substitute != null) {
      substitute.parent = parent;
    }
  }

  private Node<M> join(Node<M> left, Node<M> top, Node<M> right) {
    top.left = left;
    top.right = right;
    top.size = sizeOf(left) + sizeOf(right) + 1;
    if (left != null) {
      left.parent = top;
    }
    if (right != null) {
      right.parent = top;
    }
    return top;
  }

  private static int sizeOf(Node<?> node) {
    return node == null ? 0 : node.size;
  }

  /** One model's place in a sequence. */
  public static class Node<M> {
    public final M model;
    Node<M> parent;
    Node<M> left;
    Node<M> right;

    /** The number of nodes in this subtree. */
    int size = 1;

    protected Node(M model) {
      this.model = model;
      // J2CL leaves a null field unassigned. Set in one order, these give all nodes one shape.
      parent = null;
      left = null;
      right = null;
    }
  }
}
