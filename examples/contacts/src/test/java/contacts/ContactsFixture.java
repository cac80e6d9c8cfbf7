package contacts;

import static org.junit.Assert.assertEquals;

import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Cookie;
import io.vertebra.testing.Browser;
import io.vertebra.testing.ExampleServer;
import io.vertebra.testing.SiteServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.Rule;
import vertebra.json.Json;

/** A browser and the real server, whose records the tests set and read directly. */
public abstract class ContactsFixture {
  @Rule(order = 1)
  public final ExampleServer server = new ExampleServer(SiteServer.builtSite());

  @Rule(order = 2)
  public final Browser browser = new Browser();

  Tab visit(String url) {
    return visit(url, new NewContextOptions());
  }

  Tab visit(String url, NewContextOptions options) {
    Page page = browser.newContext(options).newPage();
    page.navigate(url);
    return new Tab(page).synced();
  }

  /** Puts the proxy of "bin/demo contacts nginx" in front, with every profile signed in. */
  void goBehindNginx() throws IOException {
    server.putBehindNginx(Files.readString(Path.of("../proxy/nginx.conf")));
    Cookie session = new Cookie("signed_in", "yes").setUrl(server.url(""));
    browser.prepareProfiles(profile -> profile.addCookies(List.of(session)));
  }

  /** Makes records, written with single quotes. */
  void post(String resource, String... records) {
    for (String record : records) {
      assertEquals(
          201, server.send("POST", "/api/" + resource, record.replace('\'', '"')).statusCode());
    }
  }

  /** For each contact on the server, these fields with a bar between them. */
  List<String> stored(String... fields) {
    return Json.parse(server.send("GET", "/api/contacts", null).body()).elements().stream()
        .map(
            record ->
                Arrays.stream(fields)
                    .map(field -> textOf(record.get(field)))
                    .collect(Collectors.joining("|")))
        .toList();
  }

  private static String textOf(Json value) {
    return value == null || value.isNull() ? "" : value.isString() ? value.asString() : "" + value;
  }
}
