package vertebra.view.form;

import elemental2.dom.DomGlobal;
import elemental2.dom.Element;
import elemental2.dom.Event;
import elemental2.dom.MutationObserver;
import elemental2.dom.MutationObserverInit;
import elemental2.dom.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import jsinterop.base.Js;
import vertebra.dom.internal.Listeners;
import vertebra.event.Owner;
import vertebra.event.Subscription;
import vertebra.state.Batch;
import vertebra.state.Clock;
import vertebra.state.Variable;

/** The bindings under one element, and the one set of listeners that serves them all. */
final class Wiring extends Owner {
  final Element root;
  final List<FieldBinding<?>> bindings = new ArrayList<>();

  /** The control in which an input method is at work. Writing to it would end the composition. */
  private Object composing;

  /** Counts additions, so that an observer of all the bindings learns of a new one. */
  private final Variable<Integer> additions = new Variable<>(0);

  Wiring(Element root) {
    this.root = root;
    listen("input", FieldBinding::edit);
    listen("change", FieldBinding::commit);
    listen("focusout", FieldBinding::leave);
    own(Listeners.before(root, "compositionstart", event -> composing = event.target));
    own(Listeners.before(root, "compositionend", this::endComposition));
    own(Listeners.before(root, "reset", this::onReset));
    // The form may be an ancestor, and one that the root has yet to join.
    own(Listeners.before(DomGlobal.document, "reset", this::onOuterReset));
    own(observeMarkup());
  }

  /**
   * Binds {@code field} to the controls that it {@code claims}.
   *
   * @param selector what picks them, for a binding that must have some; null for one by name
   */
  <T> FieldBinding<T> add(Field<T> field, Predicate<Control> claims, String selector) {
    if (selector != null && Control.those(Control.within(root), claims).isEmpty()) {
      if (bindings.isEmpty()) {
        close();
      }
      throw new IllegalArgumentException(
          "No input, select or textarea matches \""
              + selector
              + "\", so there is nothing to bind. Check the selector against the markup.");
    }
    FieldBinding<T> binding = own(new FieldBinding<>(this, field, claims, selector == null));
    bindings.add(binding);
    binding.own(Subscription.of(() -> bindings.remove(binding)));
    binding.start();
    additions.set(Batch.untracked(additions::get) + 1);
    return binding;
  }

  /** The binding that {@code control} belongs to, or null. One by selector beats one by name. */
  FieldBinding<?> bindingOf(Control control) {
    FieldBinding<?> found = null;
    for (FieldBinding<?> binding : bindings) {
      if ((found == null || !binding.byName) && binding.claims.test(control)) {
        found = binding;
      }
    }
    return found;
  }

  /** Whether any control holds unconvertible text. Observable. */
  boolean hasProblem() {
    boolean found = false;
    if (additions.get() > 0) {
      for (FieldBinding<?> binding : bindings) {
        found |= binding.hasProblem();
      }
    }
    return found;
  }

  boolean isComposing(Control control) {
    return composing == control.element;
  }

  /** Brings every control, and every error beside one, up to date with the markup. */
  void refresh() {
    Batch.batch(() -> new ArrayList<>(bindings).forEach(FieldBinding::refresh));
  }

  private void listen(String type, BiConsumer<FieldBinding<?>, Control> handler) {
    own(Listeners.before(root, type, event -> dispatch(event, handler)));
  }

  private void dispatch(Event event, BiConsumer<FieldBinding<?>, Control> handler) {
    for (Control control : Control.within(Js.uncheckedCast(event.target))) {
      FieldBinding<?> binding = control.element == event.target ? bindingOf(control) : null;
      if (binding != null) {
        handler.accept(binding, control);
        // The edit may have satisfied a rule that blames another attribute.
        new ArrayList<>(bindings).forEach(FieldBinding::recheck);
      }
    }
  }

  private void endComposition(Event event) {
    composing = null;
    dispatch(event, FieldBinding::edit);
  }

  private void onOuterReset(Event event) {
    if (event.target != root && Js.<Node>uncheckedCast(event.target).contains(root)) {
      onReset(event);
    }
  }

  // The browser restores the markup's values after this event, so the model's must come later.
  private void onReset(Event event) {
    own(
        Clock.current()
            .after(
                0,
                () -> {
                  if (!event.defaultPrevented) {
                    Batch.batch(() -> reset(Js.uncheckedCast(event.target)));
                  }
                }));
  }

  private void reset(Node form) {
    for (FieldBinding<?> binding : new ArrayList<>(bindings)) {
      if (form.contains(root)
          || !Control.those(binding.controls(), each -> each.element.form == form).isEmpty()) {
        binding.reset();
      }
    }
  }

  /** Controls and options that appear later must show the value too. */
  private Subscription observeMarkup() {
    MutationObserver observer =
        new MutationObserver(
            (records, self) -> {
              refresh();
              // Showing an error changes the markup, which must not start another round.
              self.takeRecords();
              return null;
            });
    MutationObserverInit options = MutationObserverInit.create();
    options.setChildList(true);
    options.setSubtree(true);
    options.setAttributeFilter(new String[] {"name", "value", "disabled", "min", "max"});
    observer.observe(root, options);
    return Subscription.of(observer::disconnect);
  }
}
