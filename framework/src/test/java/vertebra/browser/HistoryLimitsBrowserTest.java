package vertebra.browser;

import static elemental2.dom.DomGlobal.document;
import static elemental2.dom.DomGlobal.history;
import static elemental2.dom.DomGlobal.location;
import static elemental2.dom.DomGlobal.window;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import elemental2.core.Function;
import elemental2.dom.Event;
import elemental2.promise.Promise;
import java.util.ArrayList;
import java.util.List;
import jsinterop.annotations.JsFunction;
import jsinterop.base.Js;
import jsinterop.base.JsPropertyMap;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import vertebra.event.Owner;
import vertebra.route.Router;
import vertebra.route.Verdict;
import vertebra.state.ManualClock;

/** The test browser has no limit on writes, so these tests put Chromium's and Safari's in place. */
public class HistoryLimitsBrowserTest {
  private static final List<String> METHODS = List.of("pushState", "replaceState");

  private final String testPage = location.href;
  private final Owner owner = new Owner();
  private final ManualClock clock = new ManualClock();
  private final List<String> routed = new ArrayList<>();
  private final List<String> written = new ArrayList<>();
  private boolean refusing;
  private boolean throwing;
  private boolean guarded;

  @JsFunction
  private interface Write {
    @SuppressWarnings("UnusedMethod") // The history under test calls it.
    void call(Object state, String title, String url);
  }

  @Before
  public void limitWrites() {
    owner.own(clock.install());
    JsPropertyMap<Object> methods = Js.asPropertyMap(history);
    for (String name : METHODS) {
      Function real = Js.uncheckedCast(methods.get(name));
      Write limited =
          (state, title, url) -> {
            if (!refusing) {
              real.call(history, state, title, url);
              written.add(name + " " + location.hash);
            } else if (throwing) {
              throw new IllegalStateException("SecurityError");
            }
          };
      methods.set(name, limited);
    }
  }

  @After
  public void returnToTheTestPage() {
    owner.close();
    METHODS.forEach(Js.asPropertyMap(history)::delete);
    history.replaceState(null, "", testPage);
  }

  private Router start(BrowserHistory chosen) {
    history.replaceState(null, "", location.origin + "/");
    Router router = chosen.own(new Router(owner.own(chosen)));
    router.route(
        "*any",
        match -> {
          routed.add(match.param("any"));
          match.guardLeaving(() -> guarded, Verdict::deny);
        });
    router.start();
    routed.clear();
    written.clear();
    return router;
  }

  private void burst(BrowserHistory chosen, boolean replace, String end) {
    Router router = start(chosen);
    for (int i = 1; i <= 300; i++) {
      if (replace) {
        router.replace("q" + i);
      } else {
        router.navigate("q" + i);
      }
      assertEquals("q" + i, chosen.address());
      clock.advance(16);
    }
    clock.advance(500);

    assertEquals(end, location.pathname + location.hash);
    assertEquals(300, routed.size());
    assertTrue(written.size() + " writes", written.size() <= 90);
    chosen.close();
  }

  @Test
  public void aBurstStaysUnderEveryLimitAndEndsRight() {
    burst(HashHistory.create(), true, "/#/q300");
    burst(HashHistory.create(), false, "/#/q300");
    burst(PathHistory.create(), true, "/q300");
    burst(PathHistory.create(), false, "/q300");
  }

  @Test
  public void writesThatAreIgnoredOrThrowAreMadeOnceTheBrowserAllows() {
    for (boolean throwsError : List.of(false, true)) {
      BrowserHistory chosen = HashHistory.create();
      Router router = start(chosen);
      throwing = throwsError;
      refusing = true;

      router.replace("s");
      router.replace("sail");
      router.navigate("result");
      router.replace("result/tab");
      clock.advance(30_000);
      assertEquals(List.of("s", "sail", "result", "result/tab"), routed);
      assertEquals("", location.hash);
      refusing = false;
      clock.advance(500);

      assertEquals(List.of("replaceState #/sail", "pushState #/result/tab"), written);
      chosen.close();
    }
  }

  @Test
  public Promise<Void> aWaitingWriteLeavesTheEntryAloneThatTheUserWentBackTo() {
    return afterBackWithAWriteWaiting(1, "#/a");
  }

  @Test
  public Promise<Void> aGuardThatRefusesBackReturnsToTheWaitingAddress() {
    return afterBackWithAWriteWaiting(2, "#/c");
  }

  private Promise<Void> afterBackWithAWriteWaiting(int moves, String expected) {
    BrowserHistory chosen = HashHistory.create();
    Router router = start(chosen);
    router.navigate("a");
    router.navigate("b");
    refusing = true;
    router.navigate("c");
    refusing = false;
    guarded = moves == 2;
    int[] heard = {0};
    return new Promise<Void>(
            (resolve, reject) -> {
              owner.own(
                  BrowserHistory.onWindow(
                      "popstate",
                      event -> {
                        if (++heard[0] == moves) {
                          resolve.onInvoke((Void) null);
                        }
                      }));
              history.back();
            })
        .then(
            done -> {
              clock.advance(1000);
              assertEquals(expected, location.hash);
              assertEquals(expected, "#/" + chosen.address());
              return null;
            });
  }

  @Test
  public void theGuardOnUnloadingAlsoSetsWhatOlderChromeHeeds() {
    guarded = true;
    start(HashHistory.create());
    Function create = Js.uncheckedCast(Js.asPropertyMap(document).get("createEvent"));
    Event unloading = Js.uncheckedCast(create.call(document, "BeforeUnloadEvent"));
    unloading.initEvent("beforeunload", false, true);

    window.dispatchEvent(unloading);

    assertTrue(unloading.defaultPrevented);
    assertEquals("true", Js.asPropertyMap(unloading).get("returnValue"));
  }
}
