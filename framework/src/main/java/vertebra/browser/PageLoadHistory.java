package vertebra.browser;

import static elemental2.dom.DomGlobal.location;

/**
 * Routes the URL's path when the page starts, and navigates by loading a whole new page. It suits a
 * site whose server renders each page, where routes only add behaviour.
 *
 * <pre>{@code
 * Router router = new Router(PageLoadHistory.under("/shop"));
 * }</pre>
 */
public final class PageLoadHistory extends RootedHistory {
  private PageLoadHistory(String root) {
    super(root);
  }

  /** A history for an application that has the whole site. */
  public static PageLoadHistory create() {
    return under("");
  }

  /** A history for an application at the path {@code root}. Any other path is not found. */
  public static PageLoadHistory under(String root) {
    return new PageLoadHistory(root);
  }

  /** Writes the home address as {@code /shop/} instead of {@code /shop}. */
  public PageLoadHistory useTrailingSlash() {
    trailingSlash = true;
    return this;
  }

  @Override
  protected void write(String address, boolean replace) {
    if (replace) {
      location.replace(entryUrl(address));
    } else {
      location.assign(entryUrl(address));
    }
  }
}
