package vertebra.route;

import java.util.function.Supplier;
import vertebra.event.Owner;
import vertebra.internal.Table;
import vertebra.state.Value;
import vertebra.state.Variable;

/**
 * One visit to a route: its parameters, and the owner of whatever should end when it is left.
 *
 * <pre>{@code
 * router.route("contacts/:id", match -> {
 *   Contact contact = contacts.get(match.param("id"));
 *   match.setTitle(contact.name);
 *   match.own(contact.fetch()); // cancelled if the user moves on first
 * });
 * }</pre>
 */
public final class Match extends Owner {
  final Route route;
  final String address;
  final Table<String, String> params;

  /** The visit to the enclosing section, if there is one. */
  Match parent;

  /** False in the match that a guard inspects. */
  boolean entered;

  private Variable<Value<String>> title;

  Match(Route route, String address, Table<String, String> params) {
    this.route = route;
    this.address = address;
    this.params = params;
  }

  /** The route that matched. */
  public Route route() {
    return route;
  }

  /**
   * The decoded value of {@code :name} or {@code *name}; null for a skipped optional part or an
   * empty splat. The groups of a regular expression are named {@code "1"}, {@code "2"} and so on.
   */
  public String param(String name) {
    if (!route.hasParameter(name)) {
      throw PatternSyntax.invalid(
          route.pattern, "has no parameter \"" + name + "\". Use a name from the pattern.");
    }
    return params.get(name);
  }

  /**
   * The whole address, still encoded. While this match is open it follows the history, as under a
   * {@link Section} or after a silent navigation. Observable.
   */
  public String address() {
    String now = entered && !isClosed() ? route.router.history.address() : null;
    return now == null ? address : now;
  }

  /** The parsed query of {@link #address}. Observable. */
  public QueryString query() {
    return QueryString.parse(rawQuery());
  }

  /** The query as written, without its {@code ?}; null if there is none. Observable. */
  public String rawQuery() {
    return Addresses.query(address());
  }

  /** Names the page while this match is open. See {@link History#title}. */
  public void setTitle(Value<String> text) {
    titleSource().set(text);
  }

  /**
   * Consults {@code ask} before any navigation that would close this match while {@code unsaved} is
   * true, Back and Forward included. A browser also shows its own prompt before the page unloads.
   */
  public void guardLeaving(Value<Boolean> unsaved, Supplier<Verdict> ask) {
    History history = route.router.history;
    own(Gate.of(history).guardLeaving(this, unsaved, ask));
    own(history.guardUnloading(unsaved));
  }

  String title() {
    Value<String> source = titleSource().get();
    String text = source == null ? null : source.get();
    return text == null && parent != null ? parent.title() : text;
  }

  private Variable<Value<String>> titleSource() {
    if (title == null) {
      title = new Variable<>(null);
    }
    return title;
  }
}
