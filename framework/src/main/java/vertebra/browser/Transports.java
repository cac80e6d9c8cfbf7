package vertebra.browser;

import static elemental2.dom.DomGlobal.window;
import static vertebra.internal.BuiltIns.document;

import elemental2.dom.URL;
import vertebra.dom.internal.Listeners;
import vertebra.event.Owner;
import vertebra.event.Subscription;

/** What the two live transports share. */
final class Transports {
  private Transports() {}

  /** The absolute address, with the cursor as its parameter {@code since}. */
  static String resolve(String url, String cursor) {
    URL address = new URL(url, document().baseURI);
    address.hash = "";
    if (cursor != null) {
      address.searchParams.set("since", cursor);
    }
    return address.href;
  }

  /** A connection can outlive its network by minutes without a sign, so both events count. */
  static Subscription onNetworkChange(Runnable listener) {
    Owner both = new Owner();
    both.own(Listeners.on(window, "online", event -> listener.run()));
    both.own(Listeners.on(window, "offline", event -> listener.run()));
    return both;
  }
}
