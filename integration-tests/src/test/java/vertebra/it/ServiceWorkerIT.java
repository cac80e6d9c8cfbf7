package vertebra.it;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static vertebra.it.SiteIT.assertWhole;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import io.vertebra.maven.serve.StaticFiles;
import io.vertebra.testing.Browser;
import io.vertebra.testing.SiteServer;
import io.vertebra.testing.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The service worker on hosts that are slow, fail, rewrite files or ask for a login. */
public class ServiceWorkerIT {
  private static final HttpHandler LOGIN = exchange -> send(exchange, "text/html", "<h1>Sign in");
  private static final String READ = "path => fetch(path).then(got => got.text(), () => 'failed')";
  private static final String UPDATE =
      """
      async () => {
        const registration = await navigator.serviceWorker.getRegistration();
        await registration.update();
        const worker = registration.installing ?? registration.waiting ?? registration.active;
        while (!['activated', 'redundant'].includes(worker.state)) {
          await new Promise(changed => worker.addEventListener('statechange', changed));
        }
        return worker.state;
      }""";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();
  @Rule public final Browser browser = new Browser();
  @Rule public final SiteServer server = new SiteServer(Path.of("unused"), "/shop/");

  /** What answers in the site's place, by a pattern of the path within it. */
  private final Map<String, HttpHandler> faults = new ConcurrentHashMap<>();

  private volatile Path site;
  private volatile String policy = StaticFiles.STRICT_POLICY;

  @Before
  public void serve() {
    server.route(
        "/shop/",
        exchange -> {
          exchange.getResponseHeaders().set("Content-Security-Policy", policy);
          String path = exchange.getRequestURI().getPath().substring("/shop/".length());
          faults.entrySet().stream()
              .filter(fault -> path.matches(fault.getKey()))
              .map(Map.Entry::getValue)
              .findAny()
              .orElseGet(this::files)
              .handle(exchange);
        });
  }

  @Test
  public void slowExportsAndOtherPagesArrive() throws IOException {
    Page export = visit(release("One").under("shop").offline());
    Page other = export.context().newPage();
    other.navigate(server.url(""));
    faults.put(
        "export",
        late(
            exchange -> {
              exchange.getResponseHeaders().set("Content-Disposition", "attachment");
              send(exchange, "text/csv", "a,b");
            }));
    faults.put("admin/report", late(exchange -> send(exchange, "text/html", "<h1>Report")));

    other.evaluate("void setTimeout(() => location = 'admin/report')");
    Download download = export.waitForDownload(() -> export.evaluate("location = 'export'"));

    assertEquals("a,b", Files.readString(download.path()));
    assertThat(other.locator("h1")).hasText("Report");
  }

  @Test
  public void aNetworkThatNeverAnswersGivesWayToTheAppOnADeepLink() throws IOException {
    Page page = visit(release("One").under("shop").offline());
    faults.put(".*", exchange -> LockSupport.parkNanos(Duration.ofMinutes(1).toNanos()));

    page.navigate(server.url("contacts/7"));

    assertWhole(page, "One");
    assertEquals("One", page.evaluate(READ, "name.txt"));
  }

  @Test
  public void anotherPagesOwnErrorShowsAndAGatewaysDoesNot() throws IOException {
    Page page = visit(release("One").under("shop").offline());
    faults.put("report", exchange -> send(exchange, 500, "text/html", "<h1>No report"));
    faults.put("contacts/7", exchange -> send(exchange, 502, "text/html", "<h1>Bad gateway"));

    page.navigate(server.url("report"));
    assertThat(page.locator("h1")).hasText("No report");
    page.navigate(server.url("contacts/7"));
    assertWhole(page, "One");
  }

  @Test
  public void withNoBaseThePageStandsInOnlyWhereItCanWork() throws IOException {
    Page page = visit(release("One").with("help/index.html", "<h1>Help").offline());
    server.stop();

    page.navigate(server.url("help/"));
    assertThat(page.locator("h1")).hasText("Help");
    page.navigate(server.url("active"));
    assertWhole(page, "One");
    for (String foreign : List.of("admin/users", "export.csv")) {
      Page tab = page.context().newPage();
      assertThrows(PlaywrightException.class, () -> tab.navigate(server.url(foreign)));
    }
  }

  @Test
  public void aLoginPageForAScriptStyleOrPageLeavesTheLastReleaseInPlace() throws IOException {
    Page page = visit(release("One").offline());
    site = release("Two").offline();

    // Each failed attempt keeps what it has checked, so the order matters.
    for (String needed : List.of("app.*|css/.*|index.html", "css/.*|index.html", "index.html")) {
      faults.clear();
      faults.put(needed, LOGIN);
      assertEquals(needed, "redundant", page.evaluate(UPDATE));
    }
    assertUpdateIsReady(page, false);
    assertLoadsOffline(page, "One");

    faults.clear();
    assertEquals("activated", page.evaluate(UPDATE));
    assertLoadsOffline(page, "Two");
  }

  @Test
  public void filesThatAreNotServedCostOnlyThemselvesAndAreStoredLater() throws IOException {
    faults.put("\\..*|web.config", exchange -> exchange.sendResponseHeaders(403, -1));
    faults.put("broken.txt", HttpExchange::close);
    faults.put("extra.js", LOGIN);
    Release release = release("One");
    List.of(".htaccess", ".well-known/a", "web.config", "broken.txt", "extra.js")
        .forEach(path -> release.with(path, "real"));
    Page page = visit(release.offline());

    server.stop();
    page.reload();
    assertWhole(page, "One");
    assertEquals("failed", page.evaluate(READ, "extra.js"));

    faults.clear();
    server.start();
    page.reload();
    Wait.until(
        "it is stored", () -> (Boolean) page.evaluate("caches.match('extra.js').then(Boolean)"));
    server.stop();
    assertEquals("real", page.evaluate(READ, "extra.js"));
  }

  @Test
  public void aStyleSheetThatTheHostLacksDoesNotKeepTheAppFromLoadingOffline() throws IOException {
    faults.put("css/.*", exchange -> exchange.sendResponseHeaders(404, -1));
    Page page = visit(release("One").offline());
    server.stop();

    page.reload();

    assertThat(page.locator("output")).hasText("debug DISABLED");
  }

  @Test
  public void aPageThatTheHostAddsToIsStillStored() throws IOException {
    Path built = release("One").offline();
    Path index = built.resolve("index.html");
    Files.writeString(
        index, Files.readString(index).replace("<head>", "<head><meta name=token content=1>"));

    assertLoadsOffline(visit(built), "One");
  }

  @Test
  public void aNewPageNeverGetsTheOldFileAndTheOldPageKeepsIt() throws IOException {
    // A host may let the browser keep the file too.
    faults.put(
        "name.txt",
        exchange -> {
          exchange.getResponseHeaders().set("Cache-Control", "max-age=3600");
          send(exchange, "text/plain", Files.readString(site.resolve("name.txt")));
        });
    Page old = visit(release("One").offline());
    old.reload();
    site = release("Two").offline();
    faults.put("sw.js", LOGIN);
    Page page = old.context().newPage();

    page.navigate(server.url(""));

    assertWhole(page, "Two");
    assertEquals("Two", page.evaluate(READ, "name.txt"));
    server.stop();
    assertEquals("failed", page.evaluate(READ, "name.txt"));
    assertEquals("One", old.evaluate(READ, "name.txt"));
  }

  @Test
  public void theFirstReleasesWorkerGivesWayToThisOne() throws IOException {
    Page page = visit(release("One").withFirstWorker());
    site = release("Two").offline();

    page.reload();

    assertWhole(page, "Two");
    assertEquals("activated", page.evaluate(UPDATE));
    assertEquals("Two", page.evaluate(READ, "name.txt"));
    assertEquals(1, page.evaluate("caches.keys().then(names => names.length)"));
    assertUpdateIsReady(page, false);
    assertLoadsOffline(page, "Two");
  }

  @Test
  public void switchingOfflineOffRemovesEitherWorkerAndOnlyItsCaches() throws IOException {
    for (Path first : List.of(release("One").offline(), release("One").withFirstWorker())) {
      Page page = visit(first);
      page.evaluate("caches.open('other').then(Boolean)");
      site = release("Two").onlineOnly();

      page.reload();

      assertWhole(page, "Two");
      Wait.until(
          "the worker is gone",
          () ->
              page.evaluate("navigator.serviceWorker.getRegistration().then(Boolean)")
                  .equals(false));
      assertEquals(List.of("other"), page.evaluate("caches.keys()"));
      page.reload();
      assertEquals(null, page.evaluate("navigator.serviceWorker.controller"));
      assertEquals("Two", page.evaluate(READ, "name.txt"));
    }
  }

  @Test
  public void rangesOfStoredMediaAreServedOffline() throws IOException {
    // Two seconds of 8-bit sound at 8 kHz, in a WAV file whose bytes are all ASCII.
    String header = "RIFF$@\0\0WAVEfmt \20\0\0\0\1\0\1\0@\37\0\0@\37\0\0\1\0\10\0data\0@\0\0";
    Page page =
        visit(
            release("One")
                .with("digits.mp4", "0123456789")
                .with("tone.wav", header + "x".repeat(0x4000))
                .offline());
    server.stop();
    page.reload();

    String read =
        """
        Range => fetch('digits.mp4', {headers: {Range}}).then(async got =>
          [got.status, got.headers.get('Content-Range'), await got.text()].join())""";
    Map.of(
            "bytes=0-1", "206,bytes 0-1/10,01",
            "bytes=7-", "206,bytes 7-9/10,789",
            "bytes=-2", "206,bytes 8-9/10,89",
            "bytes=-20", "206,bytes 0-9/10,0123456789",
            "bytes=8-99", "206,bytes 8-9/10,89",
            "bytes=10-", "416,bytes */10,",
            "bytes=0-1,4-5", "200,,0123456789")
        .forEach((range, answer) -> assertEquals(range, answer, page.evaluate(read, range)));
    String seek =
        """
        () => new Promise((seeked, failed) => {
          const sound = Object.assign(new Audio('tone.wav'), {onerror: failed});
          sound.onloadedmetadata = () => sound.currentTime = 1;
          sound.onseeked = () => seeked(sound.currentTime);
        })""";
    assertEquals(1, page.evaluate(seek));
  }

  @Test
  public void itInstallsUnderTrustedTypes() throws IOException {
    Path built = release("One").offline();
    for (String names : List.of("", "; trusted-types vertebra-worker")) {
      policy = StaticFiles.STRICT_POLICY + "; require-trusted-types-for 'script'" + names;

      assertLoadsOffline(visit(built), "One");
    }
  }

  @Test
  public void anOpenPageLearnsOfANewVersionAndAPageOfThatVersionDoesNot() throws IOException {
    Page old = visit(release("One").offline());
    assertUpdateIsReady(old, false);
    site = release("Two").offline();
    faults.put("sw.js", LOGIN);
    Page current = old.context().newPage();
    current.navigate(server.url(""));
    faults.clear();

    Wait.until(
        "the old page has looked",
        () -> {
          old.evaluate("dispatchEvent(new Event('online'))");
          return "true".equals(old.getAttribute("body", "data-update"));
        });

    assertEquals("activated", current.evaluate(UPDATE));
    assertUpdateIsReady(current, false);
    assertLoadsOffline(old, "Two");
    assertUpdateIsReady(old, false);
  }

  private Release release(String name) throws IOException {
    return new Release(name, folder.newFolder().toPath());
  }

  private HttpHandler files() {
    return new StaticFiles("/shop/", "/api", StaticFiles.in(site));
  }

  private Page visit(Path built) {
    site = built;
    Page page = browser.open(server.url(""));
    Wait.untilAvailableOffline(page);
    return page;
  }

  private void assertLoadsOffline(Page page, String name) {
    server.stop();
    page.reload();
    assertWhole(page, name);
    assertEquals(name, page.evaluate(READ, "name.txt"));
    server.start();
  }

  private static void assertUpdateIsReady(Page page, boolean ready) {
    // This is answered after any such question of the page's own.
    page.evaluate("caches.has('')");
    assertThat(page.locator("body")).hasAttribute("data-update", String.valueOf(ready));
  }

  /** Answers after the worker's patience has run out. */
  private static HttpHandler late(HttpHandler handler) {
    return exchange -> {
      LockSupport.parkNanos(Duration.ofSeconds(4).toNanos());
      handler.handle(exchange);
    };
  }

  private static void send(HttpExchange exchange, String type, String body) throws IOException {
    send(exchange, 200, type, body);
  }

  private static void send(HttpExchange exchange, int status, String type, String body)
      throws IOException {
    exchange.getResponseHeaders().set("Content-Type", type);
    exchange.sendResponseHeaders(status, 0);
    exchange.getResponseBody().write(body.getBytes(UTF_8));
  }
}
