package vertebra.view;

import static vertebra.internal.BuiltIns.builtIn;

import elemental2.dom.Element;
import java.util.function.Function;
import java.util.function.Supplier;
import vertebra.event.Owner;
import vertebra.event.Subscription;
import vertebra.state.Batch;
import vertebra.state.Value;
import vertebra.state.Variable;

/**
 * An element that shows one view at a time, and owns it.
 *
 * <pre>{@code
 * Region detail = region(".detail");
 * router.route("contacts/:id", match -> detail.show(new ContactView(match.param("id"))));
 * region(".banner").showWhen(session.expired, SignInView::new);
 * }</pre>
 *
 * <p>What the element held at first stays as a placeholder until a view is shown.
 */
public final class Region extends Owner {
  private final Element container;
  private final Variable<View> current = new Variable<>(null);

  /** Lets go of the current view when it closes. */
  private Subscription tenancy;

  Region(Element container) {
    this.container = container;
  }

  /** A region in the page's first match of {@code selector}, outside any view. */
  public static Region at(String selector) {
    return new Region(Lookup.inPage(selector));
  }

  /** The view on show, or null. This is observable. */
  public View current() {
    return current.get();
  }

  /** Closes the view on show, puts {@code view} in its place and returns it. */
  public <V extends View> V show(V view) {
    Content.requireOpen(view);
    Batch.batch(
        () -> {
          if (shown() != view) {
            replaceWith(view);
          }
        });
    return view;
  }

  /** Closes the view on show, if there is one. */
  public void clear() {
    View view = shown();
    if (view != null) {
      view.close();
    }
  }

  /** Shows a new view each time {@code condition} turns true, and closes it when it turns false. */
  public Subscription showWhen(Value<Boolean> condition, Supplier<? extends View> factory) {
    return showFor(() -> Dom.isTrue(condition.get()) ? factory : null, Supplier::get);
  }

  /** Shows a new view for each value that {@code value} takes, and none while it is null. */
  public <T> Subscription showFor(Value<T> value, Function<? super T, ? extends View> factory) {
    return own(
        value.watch(
            next -> {
              clear();
              if (next != null) {
                show(factory.apply(next));
              }
            }));
  }

  private void replaceWith(View view) {
    // The view may be a child of the one it replaces, and must not close with it.
    own(view);
    try {
      clear();
    } finally {
      if (!view.isClosed()) {
        builtIn(container).textContent = "";
        builtIn(container).appendChild(view.root);
        current.set(view);
        tenancy = view.own(Subscription.of(() -> current.set(null)));
      }
    }
  }

  /** The view on show, forgetting one that has since been moved to another place. */
  private View shown() {
    View view = Batch.untracked(current::get);
    if (view != null && builtIn(view.root).parentNode != container) {
      tenancy.close();
      return null;
    }
    return view;
  }
}
