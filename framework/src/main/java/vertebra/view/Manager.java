package vertebra.view;

import static vertebra.internal.BuiltIns.builtIn;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import vertebra.event.Emitter;
import vertebra.event.EventType;
import vertebra.route.Match;
import vertebra.state.Batch;
import vertebra.state.Variable;
import vertebra.state.internal.Graph;

/**
 * Keeps at most one of several views active, wherever they are in the page.
 *
 * <pre>{@code
 * Manager tools = own(new Manager());
 * tools.add(pen);
 * tools.add(eraser);
 * tools.activate(pen); // only the pen has the class "active"
 * }</pre>
 *
 * <p>A manager neither places nor owns its views, and forgets one that closes. {@link Stack} does
 * both, and hides the views that are not active.
 */
public final class Manager extends Emitter {
  /** Fires on each of the other views, before one is activated. */
  public static final EventType<Activation> DEACTIVATED = EventType.named("deactivated");

  /** Fires on a view each time it is activated, even if it was active already. */
  public static final EventType<Activation> ACTIVATED = EventType.named("activated");

  /** Fires on the manager, and on its stack, after the events on the views. */
  public static final EventType<Activation> CHANGE = EventType.named("change");

  static final String ACTIVE_CLASS = "active";

  private final List<View> views = new ArrayList<>();
  private final Variable<View> active = new Variable<>(null);
  private final BiConsumer<View, Boolean> mark;

  /** Counts activations. One that a listener has overtaken goes no further. */
  private int latest;

  /** The view that is active, or is about to be. */
  private View chosen;

  /** A manager whose active view has the class {@code active}. */
  public Manager() {
    this((view, isActive) -> builtIn(view.root).classList.toggle(ACTIVE_CLASS, isActive));
  }

  /** A manager that shows whether a view is active by calling {@code mark}. */
  public Manager(BiConsumer<View, Boolean> mark) {
    this.mark = mark;
  }

  /** Adds {@code view}, not active, and returns it. Adding it again changes nothing. */
  public <V extends View> V add(V view) {
    if (view.isClosed()) {
      throw new IllegalArgumentException("A closed view cannot be managed. Make a new one.");
    }
    if (!views.contains(view)) {
      views.add(view);
      own(view.on(View.CLOSING, this::forget));
      mark.accept(view, false);
    }
    return view;
  }

  /** The active view, or null. Observable. */
  public View active() {
    return active.get();
  }

  /** Deactivates the other views, then activates {@code view}. */
  public void activate(View view) {
    activate(view, null);
  }

  /** Activates {@code view} for a route, whose parameters reach every event. */
  public void activate(View view, Match match) {
    if (!views.contains(view)) {
      throw new IllegalArgumentException(
          "The view to activate is closed or was never added to this manager. Call add first.");
    }
    change(view, match);
  }

  /** Leaves no view active. */
  public void deactivate() {
    change(null, null);
  }

  private void change(View next, Match match) {
    Activation activation = new Activation(next, Batch.untracked(active::get), match);
    int turn = ++latest;
    chosen = next;
    Batch.batch(
        () -> {
          for (View view : new ArrayList<>(views)) {
            if (view != next) {
              step(turn, () -> mark.accept(view, false));
              step(turn, () -> view.fire(DEACTIVATED, activation));
            }
          }
          step(turn, () -> active.set(next));
          if (next != null) {
            step(turn, () -> mark.accept(next, true));
            step(turn, () -> next.fire(ACTIVATED, activation));
          }
          step(turn, () -> fire(CHANGE, activation));
        });
  }

  private void step(int turn, Runnable work) {
    if (latest == turn) {
      Graph.isolate(work);
    }
  }

  private void forget(View view) {
    views.remove(view);
    if (chosen == view) {
      deactivate();
    }
  }
}
