package vertebra.browser;

import static elemental2.dom.DomGlobal.history;
import static elemental2.dom.DomGlobal.location;

import vertebra.event.Subscription;

/**
 * Keeps the address in the URL's path, as in {@code /shop/cart/2}, by {@code pushState}. The host
 * must answer every such path with the application's page.
 *
 * <pre>{@code
 * Router router = new Router(PathHistory.under("/shop").interceptLinks());
 * }</pre>
 *
 * <p>Each option changes this history. In a chain, its own come before those that it inherits,
 * which return a {@link BrowserHistory}.
 */
public final class PathHistory extends RootedHistory {
  private boolean upgradesHash = true;

  /** The address to leave from if the current one turns out to be unknown. */
  private String former;

  private PathHistory(String root) {
    super(root);
  }

  /** A history for an application that has the whole site. */
  public static PathHistory create() {
    return under("");
  }

  /** A history for an application at the path {@code root}. Any other path is not found. */
  public static PathHistory under(String root) {
    return new PathHistory(root);
  }

  /** Writes the home address as {@code /shop/} instead of {@code /shop}. */
  public PathHistory useTrailingSlash() {
    trailingSlash = true;
    return this;
  }

  /** Reads {@code /shop#cart} as an anchor, instead of an old hash link to {@code /shop/cart}. */
  public PathHistory skipHashUpgrade() {
    upgradesHash = false;
    return this;
  }

  /**
   * Loads an address that no route matches from the server, for a site that has pages of its own.
   * The address that the page itself was loaded with is not loaded again.
   */
  public PathHistory loadUnknownAddresses() {
    own(arrivals().on(Arrivals.ARRIVED, arrival -> former = arrival.formerAddress));
    on(NOT_FOUND, address -> load());
    return this;
  }

  @Override
  protected Subscription listen() {
    // An entry that this history has seen before holds an anchor, unless it has the hash form.
    boolean hashLink = !isEntryNumbered() || location.hash.startsWith("#/");
    Subscription listening = super.listen();
    if (upgradesHash && hashLink && read().startsWith("#")) {
      write(HashHistory.inHash(location.hash), true);
    }
    return listening;
  }

  private void load() {
    if (former != null) {
      // Asked for the URL that it shows, a browser scrolls or reloads, and Back then stays put.
      String target = url().href;
      write(former, true);
      flush();
      history.replaceState(null, "");
      former = null;
      location.replace(target);
    }
  }
}
