package vertebra.browser;

import static elemental2.dom.DomGlobal.history;
import static elemental2.dom.DomGlobal.location;
import static elemental2.dom.DomGlobal.window;
import static vertebra.internal.BuiltIns.document;

import elemental2.core.JsDate;
import elemental2.dom.Event;
import elemental2.dom.EventListener;
import elemental2.dom.URL;
import java.util.function.Supplier;
import jsinterop.base.Js;
import vertebra.event.Subscription;
import vertebra.route.History;
import vertebra.state.Value;

/**
 * A history kept in the browser's address bar. A page has one, which all its routers share.
 *
 * <pre>{@code
 * History history =
 *     PathHistory.create().interceptLinks().restoreScroll().showTitles().moveFocusTo("main h1");
 * Router router = new Router(history);
 * }</pre>
 *
 * <p>Turn features on before the router starts. Each adds to the bundle only if it is used. This
 * class owns {@code history.state}: it numbers the entries there, to tell Back from Forward.
 */
public abstract class BrowserHistory extends History {
  /** Whether the current entry was just written, as opposed to returned to. */
  boolean fresh;

  /** Starts at the time, so that the entries of different visits in one tab do not collide. */
  private double position = JsDate.now();

  /** The URL that the browser's current entry had when it was given its number. */
  private String noted;

  private Arrivals arrivals;

  /** Null until the first write, so that an app which only follows links ships none of it. */
  private EntryWriter writer;

  BrowserHistory() {}

  /**
   * Turns plain clicks on links into the application into navigations, with no page load. The
   * browser keeps clicks with a modifier key or another button, and links that lead outside the
   * root or have {@code download}, {@code rel="external"} or another {@code target}.
   */
  public final BrowserHistory interceptLinks() {
    whileRouting(() -> onWindow("click", new LinkInterceptor(this)));
    return this;
  }

  /**
   * Opens each new page at its top, or at its anchor, and returns to the earlier position after
   * Back, Forward and reload, once the content is long enough. This covers the window, and the
   * scrolling elements that the selectors in {@code panes} find.
   */
  public final BrowserHistory restoreScroll(String... panes) {
    ScrollKeeper keeper = new ScrollKeeper(this, panes);
    own(arrivals().on(Arrivals.ARRIVED, keeper::arrived));
    whileRouting(keeper::start);
    return this;
  }

  /** Keeps the document's title equal to {@link #title}, or as it is now when that is null. */
  public final BrowserHistory showTitles() {
    String original = document().title;
    Value<String> title = this::title;
    own(title.watch(text -> document().title = text == null ? original : text));
    return this;
  }

  /**
   * Focuses the element that {@code selector} finds after each change of path, so that a screen
   * reader announces the new page and Tab starts there. It leaves focus alone on the first load,
   * while the user is typing, and if the route has moved focus itself.
   */
  public final BrowserHistory moveFocusTo(String selector) {
    FocusMover mover = own(new FocusMover(selector));
    own(arrivals().on(Arrivals.ARRIVED, mover::arrived));
    return this;
  }

  @Override
  protected void write(String address, boolean replace) {
    if (writer == null) {
      writer = own(new EntryWriter(() -> position, this::noteEntry));
    }
    writer.write(entryUrl(address), replace);
    fresh = true;
  }

  @Override
  protected final double position() {
    return writer == null ? position : writer.position();
  }

  @Override
  protected final void move(int steps) {
    history.go(writer == null ? steps : writer.amongWritten(steps));
  }

  @Override
  protected Subscription listen() {
    identifyEntry();
    // A changed hash fires popstate too, so hashchange would only repeat it.
    return onWindow(
        "popstate",
        event -> {
          identifyEntry();
          moved();
        });
  }

  @Override
  protected final Subscription guardUnloading(Value<Boolean> unsaved) {
    // A standing beforeunload listener can keep the page out of the back-forward cache.
    return new Conditional(unsaved, () -> onWindow("beforeunload", BrowserHistory::prompt));
  }

  @Override
  protected final void onArrival(boolean silent) {
    if (writer != null) {
      writer.dropIfLeft();
    }
    if (arrivals != null) {
      arrivals.announce(read(), position(), fresh, silent);
    }
    fresh = false;
  }

  /** The URL to write for {@code address}, which must not depend on the page's base. */
  abstract String entryUrl(String address);

  /** The address that a link to {@code target}, on this origin, stands for; null for none. */
  abstract String addressOf(URL target);

  /** The current entry's URL, which the address bar may have yet to show. */
  final URL url() {
    return writer == null ? Js.uncheckedCast(location) : writer.url();
  }

  /** Brings the address bar up to date now, if the browser allows. */
  final void flush() {
    if (writer != null) {
      writer.flush();
    }
  }

  final void follow(String address) {
    // The slash keeps an anchor on the home address from being read as a hash route.
    navigate("/" + address);
  }

  final Arrivals arrivals() {
    if (arrivals == null) {
      arrivals = own(new Arrivals(address(), position()));
      whileRouting(() -> Subscription.of(arrivals::forget));
    }
    return arrivals;
  }

  static Subscription onWindow(String type, EventListener listener) {
    window.addEventListener(type, listener);
    return Subscription.of(() -> window.removeEventListener(type, listener));
  }

  static boolean isEntryNumbered() {
    return "number".equals(Js.typeof(history.state));
  }

  private static void prompt(Event unloading) {
    unloading.preventDefault();
    // Chrome before 119 heeds only this.
    Js.asPropertyMap(unloading).set("returnValue", true);
  }

  private void whileRouting(Supplier<Subscription> start) {
    own(new Conditional(() -> address() != null, start));
  }

  /** Reads the current entry's number, or gives it one if the browser made the entry. */
  private void identifyEntry() {
    fresh = !isEntryNumbered();
    if (fresh) {
      // A link to the URL that is showing replaces its entry. Any other adds one.
      noteEntry(position + (location.href.equals(noted) ? 0 : 1));
      try {
        history.replaceState(position, "");
      } catch (RuntimeException expected) {
        // Past the browser's limit on writes. Routing goes on without the number.
      }
    } else {
      noteEntry(Js.asDouble(history.state));
    }
  }

  private void noteEntry(double number) {
    position = number;
    noted = location.href;
  }
}
