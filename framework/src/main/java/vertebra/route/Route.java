package vertebra.route;

import java.util.function.Consumer;
import java.util.function.Function;
import vertebra.event.Emitter;
import vertebra.internal.Table;
import vertebra.route.internal.Decoded;

/**
 * A pattern and its handler. The same declaration builds the links that lead to it.
 *
 * <pre>{@code
 * Route contact = router.route("contacts/:id", match -> show(match.param("id")));
 * contact.href("7");     // "#/contacts/7" or "/contacts/7", as the history needs
 * contact.navigate("7");
 * }</pre>
 *
 * <p>It fires {@link Router#ROUTED} after its handler. Closing it takes it out of its router.
 */
public class Route extends Emitter {
  final Router router;
  final String pattern;

  /** Null unless this route is nested. */
  Section<?> section;

  private final Consumer<Match> handler;

  Route(Router router, String pattern, Consumer<Match> handler) {
    this.router = router;
    this.pattern = pattern;
    this.handler = handler;
  }

  /** Whether this is the current route, or a section around it. Observable. */
  public final boolean isActive() {
    Match match = router.current();
    while (match != null && match.route != this) {
      match = match.parent;
    }
    return match != null;
  }

  /**
   * The address of this route with these parameter values, in the pattern's order and encoded here.
   * An optional part is left out if its values are null or missing.
   */
  public String address(String... values) {
    return PathBuilder.build(pattern, values);
  }

  /** The {@link #address} as the {@code href} of a link. */
  public final String href(String... values) {
    return router.history.href(address(values));
  }

  /** Navigates to the {@link #address}, and returns whether a route ran. */
  public final boolean navigate(String... values) {
    return router.navigate(address(values));
  }

  /**
   * Consults {@code guard} before each navigation to this route, or to any route of this section,
   * until this route is closed. Returns this route.
   */
  public Route guard(Function<Match, Verdict> guard) {
    own(Gate.of(router.history).guardEntering(this, guard));
    return this;
  }

  @Override
  public final String toString() {
    return pattern;
  }

  @Override
  protected final void onClose() {
    router.remove(this);
    super.onClose();
  }

  /** The parameters that have a value, or null if {@code path} does not match. */
  Table<String, String> match(Decoded path) {
    return PathMatcher.match(pattern, path);
  }

  boolean hasParameter(String name) {
    return PatternSyntax.names(pattern).contains(name);
  }

  /** Whether {@code open}, a match of this route, lives on when the router goes to {@code next}. */
  boolean keeps(Match open, Match next) {
    return false;
  }

  void enter(Match match) {
    router.open(match);
    handler.accept(match);
  }
}
