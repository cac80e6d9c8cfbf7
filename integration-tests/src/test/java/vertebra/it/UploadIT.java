package vertebra.it;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;

import com.microsoft.playwright.options.FilePayload;
import io.vertebra.maven.serve.LocalServer;
import io.vertebra.testing.Browser;
import io.vertebra.testing.SiteServer;
import io.vertebra.testing.Wait;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class UploadIT {
  /** More than the sockets between browser and server can buffer. */
  private static final int LARGE = 48 << 20;

  private final ScriptedApi api = new ScriptedApi();
  private final CompletableFuture<Void> resume = new CompletableFuture<>();
  private final CompletableFuture<Boolean> arrivedWhole = new CompletableFuture<>();

  @Rule public final TemporaryFolder folder = new TemporaryFolder();
  @Rule public final Browser browser = new Browser();

  @Rule
  public final SiteServer server = new SiteServer(Fixture.site("rest"), "/").route("/api/", api);

  private BoatsPage withSmallFile() {
    BoatsPage boats = new BoatsPage(browser.open(server.url("?tokens")));
    boats
        .page()
        .setInputFiles("#photo", new FilePayload("é.png", "image/png", "hull".getBytes(UTF_8)));
    return boats;
  }

  /** Starts an upload of which the server reads a quarter, and the rest after {@link #resume}. */
  private BoatsPage stalledPartWay() throws IOException {
    api.answer(
        exchange -> {
          try {
            long read = exchange.getRequestBody().readNBytes(LARGE / 4).length;
            Wait.until("the test resumes", resume::isDone);
            read += exchange.getRequestBody().transferTo(OutputStream.nullOutputStream());
            arrivedWhole.complete(read == LARGE);
            ScriptedApi.send(exchange, 200, "stored");
          } finally {
            arrivedWhole.complete(false);
          }
        });
    Path large = Files.write(folder.getRoot().toPath().resolve("large.bin"), new byte[LARGE]);
    BoatsPage boats = new BoatsPage(browser.open(server.url("")));
    boats.page().setInputFiles("#photo", large);
    boats.type("/api/large").press("put-photo");
    assertThat(boats.page().locator("#progress")).hasText(Pattern.compile("^[1-9]\\d$"));
    return boats;
  }

  @Test
  public void aMultipartUploadCarriesTheFileAndTheAdaptersHeaders() {
    api.answer(201, "stored", "ETag", "v1");
    withSmallFile().press("post-photo").ends("ok v1 stored").shows("#progress", "100");

    assertEquals("POST /api/boats/7/photo", api.last().line());
    assertEquals("Bearer t0ken", api.last().header("Authorization"));
    assertTrue(api.last().header("Content-Type").startsWith("multipart/form-data; boundary="));
    String part = "name=\"photo\"; filename=\"é.png\"\r\nContent-Type: image/png\r\n\r\nhull\r\n";
    assertTrue(api.last().body(), api.last().body().contains(part));
  }

  @Test
  public void aRawUploadGoesToASignedUrlOfAnotherOriginWithNoToken() {
    try (LocalServer bucket = new LocalServer(0, api)) {
      api.allowOtherOrigins();
      api.answer(200, "stored", "ETag", "v2");
      withSmallFile().type(bucket.url("/k?sig=a%2Fb")).press("put-photo").ends("ok v2 stored");
    }
    assertEquals("PUT /k?sig=a%2Fb hull", api.requests().get(0));
    assertEquals("image/png", api.last().header("Content-Type"));
    assertNull(api.last().header("Authorization"));
  }

  @Test
  public void progressShowsPartWayAndThenCompletes() throws IOException {
    BoatsPage boats = stalledPartWay();
    resume.complete(null);
    boats.ends("ok null stored").shows("#progress", "100");
    assertEquals(true, arrivedWhole.join());
  }

  @Test
  public void cancellingStopsTheTransfer() throws IOException {
    stalledPartWay().press("cancel").ends("cancelled");
    resume.complete(null);
    assertEquals(false, arrivedWhole.join());
  }

  @Test
  public void aRefusalAndALostServerAreTypedFailures() {
    api.answer(413, "");
    BoatsPage boats = withSmallFile().press("post-photo").ends("status 413, retry after 0");
    server.stop();
    boats.press("post-photo").ends("network");
  }
}
