package vertebra.browser;

import static elemental2.dom.DomGlobal.location;

import elemental2.dom.URL;
import vertebra.route.internal.Root;

/**
 * Keeps the address after the URL's {@code #}, as in {@code index.html#/contacts/7}. This is the
 * one to start with: it works on any host and under any path, with no configuration.
 *
 * <pre>{@code
 * Router router = new Router(HashHistory.create());
 * }</pre>
 */
public class HashHistory extends BrowserHistory {
  private HashHistory() {}

  /** A history for this page, wherever it is served. */
  public static HashHistory create() {
    return new HashHistory();
  }

  /** A history that finds no route unless the page's path is {@code root} or below it. */
  public static HashHistory under(String root) {
    Root required = new Root(root);
    return new HashHistory() {
      @Override
      protected String read() {
        boolean outside = required.address(location.pathname).startsWith("/");
        return outside ? location.pathname + url().hash : super.read();
      }
    };
  }

  @Override
  protected String read() {
    return inHash(url().hash);
  }

  @Override
  protected final String link(String address) {
    return "#/" + address;
  }

  @Override
  final String entryUrl(String address) {
    // A bare hash would be resolved against the page's <base>, which may be another path.
    String page = location.href + "#";
    return page.substring(0, page.indexOf("#")) + link(address);
  }

  @Override
  final String addressOf(URL target) {
    return LinkInterceptor.isWithinPage(target) ? inHash(target.hash) : null;
  }

  static String inHash(String hash) {
    return hash.isEmpty() ? "" : hash.substring(hash.startsWith("#/") ? 2 : 1);
  }
}
