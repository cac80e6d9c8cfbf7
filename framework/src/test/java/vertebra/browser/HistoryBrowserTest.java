package vertebra.browser;

import static elemental2.dom.DomGlobal.document;
import static elemental2.dom.DomGlobal.history;
import static elemental2.dom.DomGlobal.location;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import elemental2.dom.Element;
import elemental2.dom.URL;
import java.util.ArrayList;
import java.util.List;
import org.junit.After;
import org.junit.Test;
import vertebra.event.Owner;
import vertebra.route.History;
import vertebra.route.MemoryHistory;
import vertebra.route.RoundTrip;
import vertebra.route.Router;
import vertebra.route.Verdict;

/**
 * How each history reads and writes the URL. Chromium ignores a page's 201st write in ten seconds.
 */
public class HistoryBrowserTest {
  private final String testPage = location.href;
  private final Owner owner = new Owner();
  private final List<String> log = new ArrayList<>();

  @After
  public void returnToTheTestPage() {
    owner.close();
    history.replaceState(null, "", testPage);
  }

  private Router routerAt(String url, History chosen) {
    history.replaceState(null, "", location.origin + url);
    owner.own(chosen).on(History.NOT_FOUND, address -> log.add("not found: " + address));
    return owner.own(new Router(chosen));
  }

  private Router startAt(String url, History chosen) {
    Router router = routerAt(url, chosen);
    router.route("*any", match -> log.add(match.param("any") + " " + match.rawQuery()));
    router.start();
    return router;
  }

  private static String url() {
    return location.pathname + location.search + location.hash;
  }

  @Test
  public void hashIsReadWithOrWithoutItsSlashAndWrittenAsGiven() {
    Router router = startAt("/app?k=1#find?q=a%26b%20c", HashHistory.create());

    router.replace("tag/a%2Fb%20c+d%2525");

    assertEquals("/app?k=1#/tag/a%2Fb%20c+d%2525", url());
    assertEquals(List.of("find q=a%26b%20c", "tag/a/b c+d%25 null"), log);
  }

  @Test
  public void hashIsWrittenToThisPageWhateverItsBase() {
    Element base = document.createElement("base");
    base.setAttribute("href", "/elsewhere/");
    document.head.appendChild(base);
    try {
      startAt("/app", HashHistory.create()).replace("a");
    } finally {
      base.remove();
    }
    assertEquals("/app#/a", url());
  }

  @Test
  public void pathIsWrittenUnderTheRoot() {
    Router router = startAt("/shop/find?q=a%26b%20c#top", PathHistory.under("shop"));
    assertEquals(List.of("find q=a%26b%20c"), log);

    router.replace("/cart");
    assertEquals("/shop/cart", url());
    router.replace("");
    assertEquals("/shop", url());
    router.replace("?n=2");
    assertEquals("/shop?n=2", url());
  }

  @Test
  public void trailingSlashIsWrittenIfAskedFor() {
    startAt("/shop/a", PathHistory.under("shop").useTrailingSlash()).replace("?n=2");

    assertEquals("/shop/?n=2", url());
  }

  @Test
  public void nonAsciiRootMatchesItsEncodedForm() {
    startAt("/caf%C3%A9/menu", PathHistory.under("café"));

    assertEquals(List.of("menu null"), log);
  }

  @Test
  public void pathOutsideTheRootIsNotFoundInEitherMode() {
    startAt("/shopping/cart", PathHistory.under("shop")).close();
    startAt("/shopping#/cart", HashHistory.under("shop")).replace("till");
    startAt("/shop/#/cart", HashHistory.under("shop"));

    assertEquals(
        List.of(
            "not found: /shopping/cart",
            "not found: /shopping#/cart",
            "not found: /shopping#/till",
            "cart null"),
        log);
  }

  @Test
  public void hashRouteAtTheBareRootIsUpgradedInPlace() {
    int entries = history.length;

    startAt("/shop#port/oslo?n=2", PathHistory.under("shop"));

    assertEquals("/shop/port/oslo?n=2", url());
    assertEquals(List.of("port/oslo n=2"), log);
    assertEquals(entries, history.length);
  }

  @Test
  public void hashIsAnAnchorAfterAQueryOrWithTheUpgradeOff() {
    startAt("/shop?k=1#port/oslo", PathHistory.under("shop")).close();
    assertEquals("/shop?k=1#port/oslo", url());
    startAt("/shop#port/oslo", PathHistory.under("shop").skipHashUpgrade());

    assertEquals("/shop#port/oslo", url());
    assertEquals(List.of("null k=1", "null null"), log);
  }

  @Test
  public void noHrefLeadsToAnotherHost() {
    History path = owner.own(PathHistory.create());
    for (String address : List.of("//example.test", "\\example.test", "/\t/example.test")) {
      assertEquals(location.host, new URL(path.href(address), location.href).host);
    }
  }

  @Test
  public void lineBreakThatTheBrowserDropsDoesNotGetPastAGuard() {
    Router router = routerAt("/app", HashHistory.create());
    router.route("admin", match -> log.add("admin")).guard(match -> Verdict.redirect("login"));
    router.route("login", match -> log.add("login"));
    router.startSilently();

    router.replace("ad\nmin");

    assertEquals(List.of("login"), log);
  }

  @Test
  public void memoryHistoryLeavesTheUrlAlone() {
    Router router = startAt("/app#/a", new MemoryHistory());

    assertTrue(router.navigate("b"));

    assertEquals("/app#/a", url());
    assertFalse(log.contains("a null"));
  }

  @Test
  public void hrefLeadsBackToItsValuesInHashMode() {
    checkRoundTrip(HashHistory.create());
  }

  @Test
  public void hrefLeadsBackToItsValuesInPathMode() {
    checkRoundTrip(PathHistory.create());
  }

  private void checkRoundTrip(BrowserHistory chosen) {
    Router router = routerAt("/", chosen);
    router.start();
    RoundTrip.check(
        router, 28, href -> router.replace(chosen.addressOf(new URL(href, location.href))));
  }
}
