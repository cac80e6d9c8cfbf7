package vertebra.route;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import vertebra.internal.Development;

public class PatternTest extends RouterFixture {
  private static final String NONE = "no match";

  /** The parameters in the pattern's order. */
  private static String match(String pattern, String address) {
    Router router = new Router(new MemoryHistory(address));
    router.route(pattern, match -> {});
    if (!router.start()) {
      return NONE;
    }
    List<String> values = new ArrayList<>();
    PatternSyntax.names(pattern).forEach(name -> values.add(router.current().param(name)));
    return values.toString();
  }

  @Test
  public void parameterTakesOneNonEmptySegmentOrItsTail() {
    assertEquals("[2031, 07]", match("log/:year/w:week", "log/2031/w07"));
    assertEquals(NONE, match("port/:name", "port/"));
    assertEquals(NONE, match("port/:name", "port/a/b"));
    assertEquals("[7, my-post]", match(":id-:slug", "7-my-post"));
  }

  @Test
  public void splatTakesTheShortestRunUpToTheQuery() {
    assertEquals("[a/b.txt]", match("files/*path", "files/a/b.txt?raw=1"));
    assertEquals("[null]", match("files/*path", "files/"));
    assertEquals(NONE, match("files/*path", "files"));
    assertEquals("[a, b/x/c]", match("*left/x/*right", "a/x/b/x/c"));
  }

  @Test
  public void parenthesesMarkOptionalParts() {
    assertEquals("[null, null]", match("map(/:zone)(/:level)", "map"));
    assertEquals("[north, null]", match("map(/:zone)(/:level)", "map/north"));
    assertEquals("[north, 3]", match("map(/:zone)(/:level)", "map/north/3"));
    assertEquals("[a, null]", match("doc(/:part(/:page))", "doc/a"));
    assertEquals("[null, b]", match("doc(/:part/x)/:page", "doc/b"));
  }

  @Test
  public void matchingIsWholeCaseSensitiveAndStrictAboutTheTrailingSlash() {
    assertEquals("[]", match("help", "help"));
    assertEquals(NONE, match("help", "help/"));
    assertEquals(NONE, match("help", "Help"));
    assertEquals(NONE, match("help", "helpful"));
    assertEquals("[]", match("help(/)", "help"));
    assertEquals("[]", match("help(/)", "help/"));
  }

  @Test
  public void otherCharactersAreLiteralAndTheEmptyPatternIsHome() {
    assertEquals("[]", match("a.b+[c]$|:/*", "a.b+[c]$|:/*"));
    assertEquals(NONE, match("a.b", "axb"));
    assertEquals("[]", match("", ""));
    assertEquals("[]", match("/", "?n=2"));
    assertEquals(NONE, match("", "a"));
  }

  @Test
  public void regexRoutePassesItsGroupsDecodedOnce() {
    router.routeByRegex(
        "café/(\\d+)/([^/]+)(/x)?",
        match -> log.add(match.param("1") + "|" + match.param("2") + "|" + match.param("3")));
    router.start();

    router.navigate("caf%C3%A9/12/a%2Fb%2525?n=1");

    assertLog("12|a/b%25|null");
    assertTrue(refusalOf(() -> router.current().param("4")).contains("no parameter \"4\""));
    assertTrue(refusalOf(() -> router.current().route().href()).contains("Addresses.join"));
    assertFalse(router.navigate("café/x/y"));
  }

  @Test
  public void parametersAreDecodedOnceAfterMatching() {
    assertEquals("[a/b c+d%25]", match("tag/:t", "tag/a%2Fb%20c+d%2525"));
    assertEquals("[a/b?c/%41]", match("tag/*t", "tag/a%2Fb%3Fc/%2541"));
    assertEquals(NONE, match("tag/:t", "tag%2Fa"));
  }

  @Test
  public void literalsMatchTheDecodedPath() {
    assertEquals("[1]", match("café/:x", "caf%C3%A9/1"));
    assertEquals("[1]", match("a\nb/:x", "a%0Ab/1"));
    assertEquals("[a\nb]", match("*x", "a%0ab"));
    assertEquals("[ada]", match("@:user", "%40ada"));
  }

  @Test
  public void malformedEscapeIsNotFound() {
    route("*anything");
    logNotFound();
    router.startSilently();
    for (String bad : List.of("tag/%E0%A4", "%E2%", "%", "100%x", "%+1", "%ED%A0%80", "%C0%AF")) {
      assertFalse(router.navigate(bad));
      assertLog("not found: " + bad);
    }
  }

  @Test
  public void pathPastTheLimitMatchesNothingButTheQueryMayBeLong() {
    String longest = "a";
    while (longest.length() < 8192) {
      longest += longest;
    }

    assertEquals("[" + longest + "]", match("*any", longest + "?" + longest));
    assertEquals(NONE, match("*any", longest + "a"));
  }

  @Test
  public void queryTakesNoPartInMatchingAndArrivesUndecoded() {
    router.route("find", match -> log.add("" + match.rawQuery()));
    router.start();

    router.navigate("find?q=a%26b%20c");
    router.navigate("find");
    router.navigate("find?q=100%");
    router.navigate("find?");

    assertLog("q=a%26b%20c", "null", "q=100%", "null");
  }

  @Test
  public void queryIsParsedAsAFormWritesIt() {
    route("find");
    router.start();
    router.navigate("find?q=a%26b+c%2B&tag=x&&tag=y=z&flag&bad=100%&__proto__=1#top");

    QueryString query = router.current().query();

    assertEquals("a&b c+", query.get("q"));
    assertEquals(List.of("x", "y=z"), query.getAll("tag"));
    assertEquals("", query.get("flag"));
    assertEquals("100%", query.get("bad"));
    assertEquals("1", query.get("__proto__"));
    assertNull(query.get("absent"));
  }

  @Test
  public void queryIsBuiltEncodedAndKeepsItsOrder() {
    QueryString query =
        QueryString.of("q", "a&b é").withAll("tag", List.of("x", "y")).with("page", "1");

    assertEquals("?q=a%26b%20%C3%A9&tag=x&tag=y&page=1", query.toString());
    assertEquals("?tag=z&page=1", query.with("tag", "z").with("q", null).toString());
    assertEquals("", QueryString.of("q", null).toString());
  }

  @Test
  public void addressLeavesOutOptionalPartsWithNoValue() {
    Route map = route("map(/:zone(/:level))(/)");

    assertEquals("map", map.address());
    assertEquals("map/north", map.address("north", null));
    assertEquals("#/map/30%25%20off%2Fd%C3%ADa/3", map.href("30% off/día", "3"));
    assertEquals("files/a/b%20c", route("files/*path").address("a/b c"));
  }

  @Test
  public void addressRefusesValuesThatCannotBeReadBack() {
    assertEquals(
        "The route \"a/:id\" needs a value for \"id\". Pass one that is neither null nor empty.",
        refusalOf(() -> route("a/:id").address("")));
    assertEquals(
        "The route \"a\" takes 0 value(s), but was given 1.",
        refusalOf(() -> route("a").address("7")));
    assertTrue(
        refusalOf(() -> route("map(/:zone)(/:level)").address(null, "3"))
            .contains("would read other values from \"map/3\""));
  }

  @Test
  public void misspeltParameterNamesTheRoute() {
    router.route(":id", match -> match.param("ID"));
    router.start();

    assertEquals(
        "The route \":id\" has no parameter \"ID\". Use a name from the pattern.",
        refusalOf(() -> router.navigate("7")));
  }

  @Test
  public void faultyPatternIsRefusedInDevelopment() {
    if (Development.enabled()) {
      assertTrue(refusalOf(() -> route("a(/b")).contains("unbalanced"));
      assertTrue(refusalOf(() -> route("a)(")).contains("unbalanced"));
      assertTrue(refusalOf(() -> route(":id/:id")).contains("two parameters named \"id\""));
      assertTrue(refusalOf(() -> route("a/:id?")).contains("the query takes no part"));
    } else {
      assertEquals(NONE, match("a(/b", "b"));
    }
  }
}
