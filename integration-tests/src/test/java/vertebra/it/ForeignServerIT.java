package vertebra.it;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;

import com.sun.net.httpserver.HttpHandler;
import io.vertebra.maven.serve.LocalServer;
import io.vertebra.testing.Browser;
import io.vertebra.testing.SiteServer;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;

/** What only a real browser does with redirects, its cache, charsets and cookies. */
public class ForeignServerIT {
  private final ScriptedApi api = new ScriptedApi();

  @Rule public final Browser browser = new Browser();

  @Rule
  public final SiteServer server = new SiteServer(Fixture.site("rest"), "/").route("/api/", api);

  private BoatsPage open(String options) {
    return new BoatsPage(browser.open(server.url("?" + options)));
  }

  private static HttpHandler redirectTo(String location) {
    return exchange -> {
      exchange.getResponseHeaders().set("Location", location);
      ScriptedApi.send(exchange, 302, "");
    };
  }

  private void list(String name, Charset charset, String contentType) {
    byte[] body = ("[{\"id\":1,\"name\":\"" + name + "\"}]").getBytes(charset);
    api.answer(
        exchange -> {
          exchange.getResponseHeaders().set("Content-Type", contentType);
          exchange.sendResponseHeaders(200, body.length);
          exchange.getResponseBody().write(body);
        });
  }

  @Test
  public void aLoginPagesAnswerIsNotTheApisWhateverTheMethod() {
    server.route("/api/boats", redirectTo("/login"));
    server.route(
        "/login",
        exchange ->
            ScriptedApi.send(
                exchange, exchange.getRequestMethod().equals("GET") ? 200 : 404, "<h1>Hi</h1>"));

    for (String action : List.of("fetch", "create", "rename", "destroy")) {
      open("").press("inlined").ends("ok").type("Tern").press(action).ends("sign in");
    }
  }

  @Test
  public void aLoginThatTheBrowserCannotFollowIsNotTakenForBeingOffline() {
    try (LocalServer provider =
        new LocalServer(0, exchange -> ScriptedApi.send(exchange, 200, "<p>"))) {
      server.route("/api/boats/3", redirectTo(provider.url("/authorize")));
      open("").press("inlined").press("destroy").ends("sign in");
    }

    // Spring Security's form login sends a DELETE of its own page back to that page.
    server.route("/api/boats/4", redirectTo("/login"));
    server.route(
        "/login",
        exchange -> {
          if (exchange.getRequestMethod().equals("GET")) {
            ScriptedApi.send(exchange, 200, "<form>");
          } else {
            redirectTo("/login").handle(exchange);
          }
        });
    api.answer(200, "[{'id':4}]");
    open("").press("fetch").ends("ok").press("destroy").ends("sign in");
  }

  @Test
  public void honestRedirectsAreFollowed() {
    api.answer(308, "", "Location", "/api/v2/ships").answer(201, "{'id':1}");
    api.answer(303, "", "Location", "/api/boats/2").answer(200, "{'id':2,'name':'GULL'}");
    api.answer(307, "", "Location", "/api/v2/ships/2").answer(204, "");

    BoatsPage boats = open("").type("Tern").press("create").ends("ok");
    boats
        .type("Gull")
        .press("create")
        .ends("ok")
        .lists("1:Tern, 2:GULL")
        .press("destroy")
        .ends("ok");

    assertEquals("POST /api/v2/ships {'name':'Tern'}", api.requests().get(1));
    assertEquals("DELETE /api/v2/ships/2", api.last().line());
  }

  @Test
  public void aReadRevalidatesWhatTheBrowserHasCached() {
    String longAgo = "Mon, 01 Jan 2001 00:00:00 GMT";
    api.answer(200, "[{'id':1,'name':'Tern'}]", "Last-Modified", longAgo).answer(304, "");
    api.answer(200, "[{'id':1,'name':'Gull'}]");

    BoatsPage boats = open("").press("fetch").lists("1:Tern");
    boats.page().reload();
    boats.press("fetch").lists("1:Tern");
    assertEquals(longAgo, api.last().header("If-Modified-Since"));
    boats.press("fetch").lists("1:Gull");
  }

  @Test
  public void textIsReadInItsCharsetAndNeverDamaged() {
    list("Zoë 1", ISO_8859_1, "application/json;charset=ISO-8859-1");
    list("Zoë 2", UTF_8, "application/json; charset=ISO-8859-1");
    list("Zoë 3", UTF_16, "application/json");
    list("Zoë 4", UTF_16LE, "application/json; Charset=\"UTF-16LE\"");
    list("Zoë 5", UTF_8, "application/json; charset=unheard-of");
    list("Зоя", Charset.forName("windows-1251"), "application/json; charset=windows-1251");
    list("Zoë", ISO_8859_1, "application/json");

    BoatsPage boats = open("");
    for (String name : List.of("Zoë 1", "Zoë 2", "Zoë 3", "Zoë 4", "Zoë 5", "Зоя")) {
      boats.press("fetch").lists("1:" + name);
    }
    boats.press("fetch").ends("unreadable").lists("1:Зоя");
  }

  @Test
  public void theDjangoPresetSendsItsCookieAndKnowsAnEndedSession() {
    api.answer(200, "{'count':1,'results':[{'id':1}]}", "Set-Cookie", "csrftoken=t1; Path=/");
    api.answer(400, "{'name':['Taken']}").answer(403, "{'detail':'CSRF Failed: token missing.'}");

    BoatsPage boats = open("django").press("fetch").shows("#paging", "1 of 1");
    boats.type("Tern").press("rename").lists("1:Tern (Taken)").press("destroy").ends("sign in");

    assertEquals(
        "DELETE /api/boats/1/ t1", api.last().line() + " " + api.last().header("X-CSRFToken"));
  }

  @Test
  public void theRailsPresetSendsTheMetaTagsToken() {
    api.answer(422, "{'status':422,'error':'Unprocessable Entity'}");

    open("rails").type("Tern").press("create").ends("sign in");

    assertEquals("from-meta", api.last().header("X-CSRF-Token"));
  }

  @Test
  public void theSpringPresetReadsHalAndTellsAStaleCookieFromALackOfRights() {
    api.answer(
        200,
        "{'_embedded':{'boats':[{'name':'Tern','_links':{'self':{'href':'http://api/boats/7'}}}]}}",
        "Set-Cookie",
        "XSRF-TOKEN=t1; Path=/");
    api.answer(403, "", "Set-Cookie", "XSRF-TOKEN=t2; Path=/").answer(403, "");

    BoatsPage boats = open("spring").press("fetch").lists("7:Tern").press("patch").ends("sign in");
    boats.press("patch").ends("status 403, retry after 0");

    assertEquals("t2", api.last().header("X-XSRF-TOKEN"));
  }
}
