package vertebra.view.form;

import static vertebra.internal.BuiltIns.builtIn;
import static vertebra.internal.BuiltIns.document;

import elemental2.dom.Element;
import elemental2.dom.Event;
import elemental2.dom.EventTarget;
import elemental2.dom.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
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

  /** How many resets have yet to be followed. Meanwhile the controls show the markup's values. */
  private int resets;

  private final MarkupWatch markup;

  /** What stands before "input" and "change" in the names of the events that are heard. */
  private final List<String> prefixes = new ArrayList<>();

  Wiring(Element root) {
    this.root = root;
    markup = own(new MarkupWatch(root, this::refresh));
    listenForEdits("");
    listenToLibraries();
    listen("focusout", FieldBinding::leave);
    own(Listeners.before(root, "compositionstart", event -> composing = event.target));
    own(Listeners.before(root, "compositionend", this::endComposition));
    listenToForms("reset", this::onReset);
    listenToForms("submit", event -> refresh());
  }

  /**
   * Binds {@code field} to the controls that it {@code claims}.
   *
   * @param selector what picks them, for a binding that must have some; null for one by name
   */
  <T> FieldBinding<T> add(Field<T> field, Predicate<Control> claims, String selector) {
    if (selector != null
        && Control.those(Control.within(root), claims).isEmpty()
        && !markup.awaits(selector)) {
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

  boolean isResetting() {
    return resets > 0;
  }

  /** Takes in what was filled with no event, and brings every control and error up to date. */
  void refresh() {
    markup.catchUp();
    listenToLibraries();
    Batch.batch(() -> new ArrayList<>(bindings).forEach(FieldBinding::refresh));
  }

  private void listenToLibraries() {
    for (Control control : Control.within(root)) {
      if (control instanceof CustomControl) {
        listenForEdits(((CustomControl) control).prefix());
      }
    }
  }

  private void listenForEdits(String prefix) {
    if (!prefixes.contains(prefix)) {
      prefixes.add(prefix);
      listen(prefix + "input", FieldBinding::edit);
      listen(prefix + "change", FieldBinding::commit);
    }
  }

  private void listen(String type, BiConsumer<FieldBinding<?>, Control> handler) {
    own(Listeners.before(root, type, event -> dispatch(event, handler)));
  }

  private void listenToForms(String type, Consumer<Event> handler) {
    own(Listeners.before(root, type, handler));
    // The form may be an ancestor, and one that the root has yet to join.
    own(
        Listeners.before(
            document(),
            type,
            event -> {
              if (event.target != root && contains(event.target, root)) {
                handler.accept(event);
              }
            }));
  }

  private void dispatch(Event event, BiConsumer<FieldBinding<?>, Control> handler) {
    Control control = boundControlAround(Js.uncheckedCast(event.target));
    if (control instanceof CustomControl) {
      own(((CustomControl) control).afterItHandles(event, () -> handle(control, handler)));
    } else if (control != null) {
      handle(control, handler);
    }
  }

  private void handle(Control control, BiConsumer<FieldBinding<?>, Control> handler) {
    FieldBinding<?> binding = bindingOf(control);
    if (binding != null) {
      handler.accept(binding, control);
      // The edit may have satisfied a rule that blames another attribute.
      new ArrayList<>(bindings).forEach(FieldBinding::recheck);
    }
  }

  /** A custom element's events may come from the elements in it. */
  private Control boundControlAround(Element target) {
    for (Element each = target; contains(root, each); each = builtIn(each).parentElement) {
      Control control = Control.of(each);
      if (control != null && bindingOf(control) != null) {
        return control;
      }
    }
    return null;
  }

  private static boolean contains(EventTarget outer, Node inner) {
    return Js.<Node>uncheckedCast(builtIn(outer)).contains(inner);
  }

  private void endComposition(Event event) {
    composing = null;
    dispatch(event, FieldBinding::edit);
  }

  // The browser restores the markup's values after this event, so the model's must come later.
  private void onReset(Event event) {
    resets++;
    own(
        Clock.current()
            .after(
                0,
                () -> {
                  resets--;
                  if (!event.defaultPrevented) {
                    Batch.batch(() -> reset(Js.uncheckedCast(event.target)));
                  }
                }));
  }

  private void reset(Node form) {
    for (FieldBinding<?> binding : new ArrayList<>(bindings)) {
      if (contains(form, root)
          || !Control.those(binding.controls(), each -> each.belongsTo(form)).isEmpty()) {
        binding.reset();
      }
    }
  }
}
