package vertebra.browser;

import static elemental2.dom.DomGlobal.location;

import elemental2.dom.URL;
import vertebra.route.internal.Root;

/** A history whose addresses are the URL's path below a root, with its query and anchor. */
abstract class RootedHistory extends BrowserHistory {
  boolean trailingSlash;

  private final Root root;

  RootedHistory(String root) {
    this.root = new Root(root);
  }

  @Override
  protected final String read() {
    URL url = url();
    return root.address(url.pathname + url.search + url.hash);
  }

  @Override
  protected final String link(String address) {
    return root.url(address, trailingSlash);
  }

  @Override
  final String entryUrl(String address) {
    return location.origin + link(address);
  }

  @Override
  final String addressOf(URL target) {
    String address = root.address(target.pathname + target.search + target.hash);
    // Only the browser can give an anchor its :target style and its place in the tab order.
    return address.startsWith("/") || LinkInterceptor.isWithinPage(target) ? null : address;
  }
}
