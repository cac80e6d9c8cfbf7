package vertebra.browser;

import static elemental2.dom.DomGlobal.location;

/** Keeps the address after the URL's {@code #}, as in {@code new Router(HashHistory.create())}. */
public final class HashHistory extends BrowserHistory {
  private HashHistory() {}

  /** The history of this page. */
  public static HashHistory create() {
    return new HashHistory();
  }

  @Override
  protected String read() {
    String hash = location.hash;
    return hash.isEmpty() ? "" : hash.substring(hash.startsWith("#/") ? 2 : 1);
  }

  @Override
  protected String link(String address) {
    return "#/" + address;
  }
}
