package vertebra.it;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;

import com.sun.net.httpserver.HttpHandler;
import io.vertebra.maven.serve.LocalServer;
import io.vertebra.testing.Browser;
import io.vertebra.testing.SiteServer;
import io.vertebra.testing.Wait;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.Rule;
import org.junit.Test;

public class RestIT {
  private final ScriptedApi api = new ScriptedApi();
  private final AtomicBoolean dropped = new AtomicBoolean();

  @Rule public final Browser browser = new Browser();

  @Rule
  public final SiteServer server = new SiteServer(Fixture.site("rest"), "/").route("/api/", api);

  private BoatsPage open(String options) {
    return new BoatsPage(browser.open(server.url("?" + options)));
  }

  /** Begins an answer that never ends, and notes when the browser hangs up. */
  private HttpHandler endless() {
    return exchange -> {
      api.take(exchange);
      exchange.sendResponseHeaders(200, 0);
      Wait.until(
          "the browser hangs up",
          () -> {
            try {
              exchange.getResponseBody().write(' ');
              exchange.getResponseBody().flush();
            } catch (IOException hungUp) {
              dropped.set(true);
            }
            return dropped.get();
          });
    };
  }

  @Test
  public void recordsGoOutAndComeBackWithTheirKeysTextAndDigits() {
    api.answer(201, "\uFEFF{'id':9007199254740993,'rig':'gaff'}").answer(204, "");
    api.answer(200, "").answer(202, "");
    BoatsPage boats = open("").type("Sjøfugl 🚤").press("create-edit").ends("ok");
    boats.lists("9007199254740993:Sjøfugl 🚤").press("patch").ends("ok");
    boats.press("destroy").ends("ok").lists("");

    assertEquals(
        List.of(
            "POST /api/boats {'name':'Sjøfugl 🚤'}",
            "PUT /api/boats/9007199254740993"
                + " {'name':'Sjøfugl 🚤','length':4,'id':9007199254740993,'rig':'gaff'}",
            "PATCH /api/boats/9007199254740993 {'length':11}",
            "DELETE /api/boats/9007199254740993"),
        api.requests());
    assertEquals("application/json", api.received.get(0).header("Content-Type"));
    assertEquals("application/json", api.last().header("Accept"));
  }

  @Test
  public void anIdStaysInItsSegmentOnTheWire() {
    api.answer(404, "");
    BoatsPage boats = open("").type("../a b/é+?").press("one").ends("status 404, retry after 0");
    boats
        .type("..")
        .press("one")
        .ends(
            "The id \"..\" cannot be part of a URL, where it would name another resource."
                + " Use another id.");
    assertEquals(List.of("GET /api/boats/..%2Fa%20b%2F%C3%A9%2B%3F"), api.requests());
  }

  @Test
  public void inlinedRecordsCostNoRequestAndAServersErrorLandsOnItsField() {
    api.answer(422, "{'errors':{'name':['Taken']}}").answer(503, "", "Retry-After", "2");
    BoatsPage boats = open("").press("inlined").ends("ok").lists("3:</script> Auk");
    assertEquals(List.of(), api.requests());
    boats.type("Tern").press("rename").lists("3:Tern (Taken)");
    boats.press("undoable").ends("status 503, retry after 2000").lists("3:Tern (Taken)");
  }

  @Test
  public void anEnvelopeWithACursorIsPagedThrough() {
    api.answer(200, "{'items':[{'id':1}],'total':2,'next':'c 1'}");
    api.answer(200, "{'items':[{'id':2}],'total':2,'next':null}");
    BoatsPage boats = open("envelope").press("fetch").shows("#paging", "1 of 2, more");
    boats.press("more").shows("#paging", "2 of 2");
    assertEquals("GET /api/boats?after=c%201", api.last().line());
  }

  @Test
  public void tokensComeFromTheAppTheMetaTagAndTheCookie() {
    api.answer(200, "[]", "Set-Cookie", "XSRF-TOKEN=a%3Db; Path=/").answer(200, "[]");
    open("tokens").press("fetch").ends("ok").press("fetch").ends("ok");
    assertNull(api.received.get(0).header("X-XSRF-Token"));
    assertEquals("Bearer t0ken", api.last().header("Authorization"));
    assertEquals("from-meta", api.last().header("X-CSRF-Token"));
    assertEquals("a=b", api.last().header("X-XSRF-Token"));
    assertEquals("XSRF-TOKEN=a%3Db", api.last().header("Cookie"));
  }

  @Test
  public void anotherOriginMustAllowTheRequestAndGetsCookiesOnlyWhenAsked() {
    try (LocalServer other = new LocalServer(0, api)) {
      api.answer(200, "[]");
      BoatsPage boats = open("host=" + other.url("/")).press("fetch").ends("network");

      api.allowOtherOrigins();
      boats.page().evaluate("document.cookie = 'session=s1'");
      api.answer(201, "{'id':1}").answer(201, "{'id':2}");
      boats.type("Tern").press("create").ends("ok");
      assertNull(api.last().header("Cookie"));
      boats.page().navigate(server.url("?credentials&tokens&host=" + other.url("/")));
      boats.type("Gull").press("create").ends("ok").lists("2:Gull");
      assertEquals("session=s1", api.last().header("Cookie"));
      assertEquals("Bearer t0ken", api.last().header("Authorization"));
    }
  }

  @Test
  public void anEmulatedDeleteIsAForm() {
    api.answer(204, "");
    open("emulate-http&emulate-json").press("inlined").press("destroy").ends("ok");
    assertEquals(List.of("POST /api/boats/3 _method=DELETE"), api.requests());
    assertEquals("application/x-www-form-urlencoded", api.last().header("Content-Type"));
  }

  @Test
  public void aBodyThatNeverEndsTimesOutAndIsAborted() {
    api.answer(endless());
    open("impatient").press("fetch").ends("timed out");
    Wait.until("the server loses the connection", () -> api.received.isEmpty() || dropped.get());
  }

  @Test
  public void cancellingAbortsTheConnectionAndFreesTheQueue() {
    api.answer(endless()).answer(201, "{'id':2}");
    BoatsPage boats = open("").type("Tern").press("create");
    Wait.until("the request arrives", () -> !api.received.isEmpty());
    boats.press("cancel").ends("cancelled");
    Wait.until("the server loses the connection", dropped::get);
    boats.type("Gull").press("create").ends("ok").lists("null:Tern, 2:Gull");
  }

  @Test
  public void aBrokenBodyAPageOfHtmlAndNoServerAreToldApart() {
    api.answer(200, "<!doctype html>");
    api.answer(
        exchange -> {
          exchange.sendResponseHeaders(200, 100);
          exchange.getResponseBody().write('[');
          exchange.getResponseBody().flush();
          throw new IOException("The test breaks this connection.");
        });
    BoatsPage boats = open("").press("fetch").ends("unreadable").press("fetch").ends("network");
    server.stop();
    boats.type("Tern").press("create").ends("network").lists("null:Tern");
  }
}
