package vertebra.view;

import vertebra.route.Match;

/**
 * One change of a {@link Manager}'s active view, as its events describe it.
 *
 * <pre>{@code
 * on(Manager.ACTIVATED, activation -> channel.set(activation.match().param("name")));
 * }</pre>
 */
public final class Activation {
  private final View view;
  private final View previous;
  private final Match match;

  Activation(View view, View previous, Match match) {
    this.view = view;
    this.previous = previous;
    this.match = match;
  }

  /** The view that becomes active, or null if none does. */
  public View view() {
    return view;
  }

  /** The view that was active before, which may be the same one, or null. */
  public View previous() {
    return previous;
  }

  /** The visit to a route that the activation was given, with its parameters, or null. */
  public Match match() {
    return match;
  }
}
