package vertebra.route;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import org.junit.Test;
import vertebra.internal.Development;
import vertebra.state.Value;
import vertebra.state.Variable;

public class RouterTest extends RouterFixture {
  @Test
  public void firstDeclaredMatchWins() {
    router.route("boats/new", match -> log.add("new"));
    router.route("boats/:id", match -> log.add("boat"));
    router.route("*rest", match -> log.add("rest"));
    router.startSilently();

    router.navigate("boats/new");
    router.navigate("boats/7");
    router.navigate("boats/7/crew");

    assertLog("new", "boat", "rest");
  }

  @Test
  public void newestRouterWinsUntilItIsClosed() {
    router.route("*rest", visit("old"));
    Router newer = new Router(history);
    newer.route("a", visit("new"));
    router.start();

    router.navigate("a");
    assertLog("old", "-old", "new");
    newer.close();
    router.reload();
    assertLog("-new", "old");
  }

  @Test
  public void independentRouterGetsItsOwnMatchToo() {
    Router.independent(history).route("admin/*rest", visit("outer"));
    Router.independent(history).route("admin/crew", visit("inner"));
    router.route("admin/:page", visit("plain"));
    router.start();

    router.navigate("admin/crew");
    assertLog("plain", "outer", "inner");
    router.navigate("elsewhere");
    assertLog("-inner", "-outer", "-plain");
  }

  @Test
  public void independentRouterMadeByAHandlerCatchesUpAlone() {
    router.route(
        "admin/*rest",
        match -> {
          Router inner = match.own(Router.independent(history));
          inner.route("admin/:page", visit("inner"));
          inner.reload();
        });
    router.on(Router.ROUTED, match -> log.add("outer"));
    router.start();

    router.navigate("admin/crew");
    router.navigate("admin/boats");

    assertLog("inner", "outer", "-inner", "inner", "outer");
  }

  @Test
  public void guardThenHandlerThenRouteRouterAndHistoryEvents() {
    history.on(Router.ROUTED, match -> log.add("history"));
    router.on(Router.ROUTED, match -> log.add("router"));
    route("boats/:id").on(Router.ROUTED, match -> log.add("route " + match.param("id")));
    router.guard(
        match -> {
          log.add("guard " + match.route() + " " + match.param("id"));
          return Verdict.allow();
        });
    router.start();

    router.navigate("boats/7");

    assertLog("guard boats/:id 7", "boats/7", "route 7", "router", "history");
  }

  @Test
  public void unknownAddressLeavesTheRouteAndFiresNotFound() {
    Route home = router.route("", visit("home"));
    logNotFound();
    router.start();

    assertFalse(router.navigate("nowhere?n=1"));

    assertLog("home", "-home", "not found: nowhere?n=1");
    assertFalse(home.isActive());
    assertNull(router.current());
  }

  @Test
  public void startRoutesOnceAndStopAllowsARestart() {
    router.route("", visit("home"));
    route("a");
    assertFalse(router.navigate("a"));
    assertFalse(router.reload());
    assertEntries("");

    assertTrue(router.start());
    assertTrue(refusalOf(router::start).contains("started already"));
    router.stop();
    assertFalse(router.navigate("a"));
    assertNull(history.address());
    assertTrue(router.start());

    assertLog("home", "-home", "home");
  }

  @Test
  public void startReportsAMissAndCanBeSilent() {
    assertFalse(router.start());
    router.stop();
    route("");

    router.startSilently();

    assertLog();
    assertEquals("", history.address());
  }

  @Test
  public void closingTheLastRouterStopsTheHistory() {
    router.route("", visit("home"));
    router.start();

    router.close();

    assertLog("home", "-home");
    assertNull(history.address());
  }

  @Test
  public void closedRouteIsLeftAndNoLongerMatches() {
    Route home = router.route("", visit("home"));
    router.start();

    home.close();

    assertLog("home", "-home");
    assertFalse(router.reload());
  }

  @Test
  public void leadingSlashOrHashAndTrailingSpacesAreDropped() {
    route("/dock");
    router.start();
    for (String address : new String[] {"/dock", "#dock", "#/dock", "dock  "}) {
      router.replace(address);
      assertEntries("dock");
      router.replace("");
    }
    assertLog("dock", "dock", "dock", "dock");
  }

  @Test
  public void navigateChangesTheAddressBeforeTheHandlerRuns() {
    router.route("boats/:id/crew", match -> log.add(history.entries() + history.address()));
    router.start();

    assertTrue(router.navigate(Addresses.join("boats", 7, "crew")));

    assertLog("[, boats/7/crew]boats/7/crew");
    assertEquals("tag/a%2Fb", Addresses.join("tag", "a/b"));
  }

  @Test
  public void silentNavigationRunsNothingButTheOpenMatchSeesIt() {
    route("*any");
    router.start();
    Match match = router.current();

    router.navigateSilently("?q=a");
    router.replaceSilently("?q=ab");

    assertLog("");
    assertEntries("", "?q=ab");
    assertEquals("ab", match.query().get("q"));
  }

  @Test
  public void sameAddressComparedDecodedDoesNothingButReloadRunsIt() {
    route("find");
    router.start();
    router.navigate("find?q=red sail");

    assertFalse(router.navigate("find?q=red%20sail"));
    assertEntries("", "find?q=red sail");
    assertTrue(router.reload());
    router.navigate("find?q=a&b");
    router.navigate("find?q=a%26b");

    assertLog("find?q=red sail", "find?q=red sail", "find?q=a&b", "find?q=a%26b");
  }

  @Test
  public void changeOfAnchorAloneAddsAnEntryButRunsNothing() {
    router.route("faq", match -> log.add(match.rawQuery()));
    router.start();

    router.navigate("faq?n=2#top");
    router.navigate("faq?n=2#end");

    assertLog("n=2");
    assertEntries("", "faq?n=2#top", "faq?n=2#end");
  }

  @Test
  public void navigateAddsAnEntryReplaceOverwritesAndBackRunsTheRoute() {
    route("*any");
    router.startSilently();
    router.navigate("a");
    router.navigate("b");
    router.replace("tag/a%20b");
    assertEntries("", "a", "tag/a%20b");

    history.back();
    history.forward();
    history.forward();
    history.back();
    router.navigate("c");

    assertLog("a", "b", "tag/a%20b", "a", "tag/a%20b", "a", "c");
    assertEntries("", "a", "c");
  }

  @Test
  public void watchersSeeOnlyTheFinalRouteOfARedirect() {
    router.route("old", match -> router.replace("new"));
    Route target = router.route("new", match -> {});
    history.on(Router.ROUTED, match -> log.add("routed " + match.address()));
    router.start();
    Value<String> state = () -> history.address() + " " + target.isActive();
    state.watch(log::add);

    router.navigate("old");

    assertLog(" false", "routed new", "new true");
    assertEntries("", "new");
  }

  @Test
  public void handlerThatThrowsLeavesTheRouterUsable() {
    router.route(
        "bad",
        match -> {
          throw new IllegalStateException("broken");
        });
    route("good");
    router.start();

    assertEquals("broken", refusalOf(() -> router.navigate("bad")));

    assertTrue(router.navigate("good"));
    assertLog("good");
  }

  @Test
  public void handlersThatRedirectInACircleAreStoppedInDevelopment() {
    assumeTrue(Development.enabled());
    router.route("a", match -> router.replace("b"));
    router.route("b", match -> router.replace("a"));
    route("c");
    router.start();

    assertTrue(refusalOf(() -> router.navigate("a")).contains("keep redirecting"));

    assertTrue(router.navigate("c"));
  }

  @Test
  public void navigatingFromAWatcherDoesNotMakeItFollowTheRouter() {
    route("*any");
    router.startSilently();
    Value<Boolean> navigates = () -> router.navigate("a");
    navigates.watch(ran -> {});

    router.navigate("b");

    assertLog("a", "b");
  }

  @Test
  public void titleFollowsTheInnermostMatchThatHasOne() {
    Variable<String> name = new Variable<>("Ada");
    Section<String> people =
        router.section(
            "people",
            match -> {
              match.setTitle(() -> "People");
              return "";
            });
    people.route(":id", (page, match) -> match.setTitle(name));
    Value<String> title = history::title;
    title.watch(text -> log.add("" + text));
    router.start();

    router.navigate("people/7");
    name.set("Grace");
    router.navigate("people");
    router.navigate("");

    assertLog("null", "Ada", "Grace", "People", "null");
  }
}
