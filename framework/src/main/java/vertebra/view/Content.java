package vertebra.view;

import static vertebra.internal.BuiltIns.builtIn;

import elemental2.dom.Node;
import vertebra.event.Owner;
import vertebra.state.Batch;

/** Owns the child views that were put straight into a view's root. */
final class Content extends Owner {
  private final View parent;

  private Content(View parent) {
    this.parent = parent;
  }

  static Content of(View parent) {
    if (parent.content == null) {
      parent.content = parent.own(new Content(parent));
    }
    return parent.content;
  }

  static void requireOpen(View view) {
    if (view.isClosed()) {
      throw new IllegalArgumentException("A closed view cannot be shown. Make a new one.");
    }
  }

  <V extends View> V insert(V child, Node next) {
    requireOpen(child);
    builtIn(parent.root).insertBefore(child.root, next);
    return own(child);
  }

  <V extends View> V replaceWith(V child) {
    requireOpen(child);
    // It may be one of those about to close, or belong to one.
    parent.own(child);
    replaceWith(child.root);
    return own(child);
  }

  void replaceWith(Node node) {
    Batch.batch(
        () -> {
          closeOwned();
          builtIn(parent.root).textContent = "";
          builtIn(parent.root).appendChild(node);
        });
  }
}
