package vertebra.it;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.microsoft.playwright.Page;
import io.vertebra.maven.site.Site;
import io.vertebra.maven.support.FileTrees;
import io.vertebra.testing.Browser;
import io.vertebra.testing.Nginx;
import io.vertebra.testing.SiteServer;
import io.vertebra.testing.Wait;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.After;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Puts a site behind a real nginx, configured by the block in docs/deploying.md. */
public class NginxIT {
  private static final String AROUND =
      """
      daemon off; master_process off; pid nginx.pid; error_log stderr;
      events {}
      http {
        access_log off;
        client_body_temp_path tmp; proxy_temp_path tmp; fastcgi_temp_path tmp;
        uwsgi_temp_path tmp; scgi_temp_path tmp;
        types { text/html html; text/css css; text/javascript js; image/svg+xml svg; }
        %s
      }
      """;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();
  @Rule public final Browser browser = new Browser();
  @Rule public final SiteServer api = new SiteServer(Path.of("none"), "/");

  private Nginx nginx;
  private String origin;
  private Path site;

  @Before
  public void startNginx() throws IOException {
    Path root = folder.getRoot().toPath();
    site = root.resolve("shop");
    new Site(Fixture.shell("hello"), "/shop/", true, "/api", false)
        .write(Fixture.bundle("hello"), site);
    String manual =
        Files.readString(Path.of("../docs/deploying.md")).split("```nginx\n")[1].split("```")[0];
    manual = replace(manual, "listen 80;", "listen 127.0.0.1:@PORT@;");
    manual = replace(manual, "/var/www", root.toString());
    manual = replace(manual, "127.0.0.1:7070", URI.create(api.url("")).getAuthority());
    nginx = new Nginx(root, AROUND.formatted(manual));
    origin = "http://127.0.0.1:" + nginx.port();
  }

  private static String replace(String text, String old, String replacement) {
    assertTrue("The manual no longer says " + old, text.contains(old));
    return text.replace(old, replacement);
  }

  @After
  public void stopNginx() {
    nginx.close();
  }

  private HttpResponse<byte[]> get(String path) throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(origin + path)).header("Accept-Encoding", "gzip").build();
    return HttpClient.newBuilder()
        .version(HttpClient.Version.HTTP_1_1)
        .build()
        .send(request, HttpResponse.BodyHandlers.ofByteArray());
  }

  private String header(String path, String name) throws IOException, InterruptedException {
    return get(path).headers().firstValue(name).orElse("");
  }

  @Test
  public void aDeepLinkLoadsAndThenWorksWithNginxGone() {
    Page page = browser.open(origin + "/shop/contacts/7");
    SiteIT.assertWhole(page, "First build");
    Wait.untilAvailableOffline(page);
    stopNginx();

    page.reload();

    SiteIT.assertWhole(page, "First build");
  }

  @Test
  public void hashedFilesAreKeptForEverAndTheRestAreChecked() throws Exception {
    String bundle = FileTrees.list(site).firstKey();

    assertEquals("max-age=315360000", header("/shop/" + bundle, "Cache-Control"));
    assertArrayEquals(
        Files.readAllBytes(site.resolve(bundle + ".gz")), get("/shop/" + bundle).body());
    for (String path : List.of("/shop/", "/shop/sw.js", "/shop/contacts/7")) {
      assertEquals(path, "no-cache", header(path, "Cache-Control"));
      assertTrue(path, header(path, "Content-Security-Policy").contains("script-src 'self'"));
    }
    assertEquals(404, get("/shop/app.0123456789.js").statusCode());
    assertEquals("/shop/", header("/shop", "Location"));
  }

  @Test
  public void theApiIsForwarded() throws Exception {
    api.route("/api/contacts", exchange -> exchange.sendResponseHeaders(204, -1));

    assertEquals(204, get("/api/contacts/7").statusCode());
  }
}
