package vertebra.it;

import static java.util.stream.Collectors.joining;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.vertebra.testing.Browser;
import io.vertebra.testing.SiteServer;
import io.vertebra.testing.Wait;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import vertebra.json.Json;

/** Runs against json-server as it comes, on another origin. Each test leaves its 45 records. */
public class JsonServerIT {
  @ClassRule public static final TemporaryFolder FOLDER = new TemporaryFolder();

  private static Process process;
  private static String host;

  @Rule public final Browser browser = new Browser();
  @Rule public final SiteServer server = new SiteServer(Fixture.site("rest"), "/");

  @BeforeClass
  public static void startJsonServer() throws IOException {
    Path program = Path.of("../node_modules/json-server/lib/cli/bin.js").toAbsolutePath();
    assertTrue("json-server is missing. Run npm ci in the project's root.", Files.exists(program));
    String boats =
        IntStream.rangeClosed(1, 45)
            .mapToObj(id -> "{\"id\":%d,\"name\":\"Boat %d\"}".formatted(id, id))
            .collect(joining(","));
    Files.writeString(FOLDER.getRoot().toPath().resolve("db.json"), "{\"boats\":[" + boats + "]}");
    String port;
    try (ServerSocket free = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
      port = String.valueOf(free.getLocalPort());
    }
    host = "http://127.0.0.1:" + port;
    process =
        new ProcessBuilder(
                "node", program.toString(), "db.json", "-q", "-H", "127.0.0.1", "-p", port)
            .directory(FOLDER.getRoot())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    Wait.until("json-server answers", () -> stored("1").get("id") != null);
  }

  @AfterClass
  public static void stopJsonServer() throws InterruptedException {
    if (process != null) {
      process.destroy();
      process.waitFor();
    }
  }

  private static Json stored(String id) throws IOException, InterruptedException {
    HttpRequest request = HttpRequest.newBuilder(URI.create(host + "/boats/" + id)).build();
    return Json.parse(
        HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString()).body());
  }

  private BoatsPage open(String options) {
    return new BoatsPage(browser.open(server.url("?host=" + host + "&" + options)));
  }

  @Test
  public void aRecordIsCreatedUpdatedPatchedFoundAndDestroyed() throws Exception {
    for (String options : List.of("", "emulate-http")) {
      BoatsPage boats = open(options).type("Tern").press("create-edit").ends("ok").lists("46:Tern");
      boats.type("A&B é").press("rename").ends("ok").press("patch").ends("ok");
      assertEquals(Json.parse("{\"id\":46,\"name\":\"A&B é\",\"length\":11}"), stored("46"));

      BoatsPage other = open(options).type("A&B é").press("search").lists("46:A&B é");
      boats.press("destroy").ends("ok");
      other.press("rename").ends("status 404, retry after 0");
      assertEquals(Json.parse("{}"), stored("46"));
    }
  }

  @Test
  public void pagesOffsetsAndTheLinkHeaderEachReachTheLastRecord() {
    for (String paging : List.of("pages", "offsets", "links")) {
      BoatsPage boats = open(paging).press(paging.equals("links") ? "first-page" : "fetch");
      boats.shows("#paging", "20 of 45, more");
      boats.press("more").shows("#paging", "40 of 45, more");
      boats.press("more").shows("#paging", "45 of 45");
    }
  }

  @Test
  public void oneRecordIsFetchedByItsId() {
    BoatsPage boats = open("").type("7").press("one").lists("7:Boat 7");
    boats.type("99").press("one").ends("status 404, retry after 0");
  }
}
