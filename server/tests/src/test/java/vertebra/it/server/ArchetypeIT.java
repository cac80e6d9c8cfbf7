package vertebra.it.server;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertTrue;
import static vertebra.it.server.GeneratedApp.PASSWORD;
import static vertebra.it.server.GeneratedApp.USER;

import com.microsoft.playwright.Page;
import io.vertebra.testing.Accessibility;
import io.vertebra.testing.Browser;
import io.vertebra.testing.Nginx;
import io.vertebra.testing.Wait;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.BeforeClass;
import org.junit.Rule;
import org.junit.Test;

/** Runs what vertebra-spring-archetype generates, in Chromium. */
public class ArchetypeIT {
  private static final String STARTED = "Started Server";
  private static final List<String> NOTES =
      List.of("Water the ferns", "Oil the gate", "Mend the fence", "Stack the logs");
  private static final String NGINX =
      """
      daemon off;
      master_process off;
      pid nginx.pid;
      error_log stderr crit;
      events {}
      http {
          access_log off;
          client_body_temp_path tmp; proxy_temp_path tmp; fastcgi_temp_path tmp;
          uwsgi_temp_path tmp; scgi_temp_path tmp;
          upstream instances {
              server 127.0.0.1:%d max_fails=0;
              server 127.0.0.1:%d max_fails=0;
          }
          server {
              listen 127.0.0.1:@PORT@;
              location / {
                  proxy_pass http://instances;
                  proxy_http_version 1.1;
                  proxy_set_header Host $http_host;
                  proxy_set_header Upgrade $http_upgrade;
                  proxy_set_header Connection $http_connection;
              }
          }
      }
      """;

  private static GeneratedApp app;

  @Rule public final Browser browser = new Browser();

  @BeforeClass
  public static void generate() throws IOException {
    app = new GeneratedApp();
  }

  @Test
  public void notesWrittenOfflineArriveOnceAfterTheLoginHasExpired() throws Exception {
    int port = Program.freePort();
    Path home = Scratch.folder();
    Page page;
    try (Program server = app.server(home, port, "--server.servlet.session.timeout=12s")) {
      server.until(STARTED);
      page = signIn(browser.open(address(port)));
      write(page, "Water the ferns");
      assertThat(page.locator(".status")).hasText("All saved");
      Wait.untilAvailableOffline(page);

      // Listening does not keep a login alive, and the channel's end tells that it has expired.
      try (Listener sameLogin = withCookiesOf(page, port).listen(null)) {
        page.context().setOffline(true);
        for (String note : NOTES.subList(1, NOTES.size())) {
          write(page, note);
        }
        assertThat(page.locator(".status")).hasText("Offline, 3 unsent");
        sameLogin.skipTo("closed");
      }
      List<String> answered = new ArrayList<>();
      page.onResponse(each -> answered.add(each.status() + " " + URI.create(each.url()).getPath()));
      page.context().setOffline(false);
      assertThat(page.locator(".status")).hasText("Signed out, 3 unsent");
      Accessibility.assertNoSeriousFindings(page);
      page.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target/signed-out.png")));
      Page second = signIn(browser.open(address(port)));
      assertShows(second, List.of("Water the ferns"));
      page.locator(".sign-in").click();
      signIn(page);

      assertThat(page.locator(".status")).hasText("All saved");
      assertShows(second, NOTES);
      assertTrue(
          answered.toString(),
          answered.containsAll(List.of("200 /api/batch", "200 /api/changes/notes")));
    }

    page.reload();
    assertShows(page, NOTES);
    try (Program server = app.server(home, port)) {
      server.until(STARTED);
      Visitor visitor = new Visitor(URI.create(address(port))).signIn(USER, PASSWORD);
      assertEquals("They outlast a kill", NOTES.size(), visitor.get("/api/notes").json(200).size());
      assertNotNull(
          visitor.send("POST", "/api/notes", "{}").problem(422).get("errors").get("text"));
      assertTrue(Files.exists(home.resolve("vertebra.db")));
      editAgainst(port);
    }
  }

  /** The edit loop of the app's README. */
  private void editAgainst(int port) throws IOException {
    int devPort = Program.freePort();
    String command = "-pl client -am compile vertebra:dev -Dserver.url=%s -Dvertebra.port=%d";
    try (Program dev = app.maven(app.folder, command.formatted(address(port), devPort))) {
      dev.until("Ctrl+C");
      Page page = browser.open(address(devPort));
      page.locator(".sign-in").click();
      signIn(page).navigate(address(devPort));
      write(page, "Sweep the yard");
      assertThat(page.locator(".status")).hasText("All saved");

      Path source = app.folder.resolve("client/src/main/java/com/example/client/App.java");
      Files.writeString(source, Files.readString(source).replace("All saved", "Up to date"));

      assertThat(page.locator(".status")).hasText("Up to date");
      assertThat(page.locator(".notes .text")).hasCount(NOTES.size() + 1);
      page.locator(".sign-out").click();
      page.locator("button[type=submit]").click();
      assertThat(page.locator("#username")).isVisible();
    }
  }

  @Test
  public void twoInstancesKeepEachWriteOnceThoughOneIsKilledInTheMiddleOfIt() throws Exception {
    String database = Postgres.newDatabase();
    int[] ports = {Program.freePort(), Program.freePort()};
    Map<Integer, Program> instances = new HashMap<>();
    for (int port : ports) {
      instances.put(port, instance(database, port));
    }
    try (Connection connection = DriverManager.getConnection(database);
        Statement sql = connection.createStatement();
        Nginx nginx = new Nginx(Scratch.folder(), NGINX.formatted(ports[0], ports[1]))) {
      instances.values().forEach(instance -> instance.until(STARTED));
      List<Page> pages =
          List.of(
              signIn(browser.open(address(nginx.port()))),
              signIn(browser.open(address(nginx.port()))));
      sql.execute(
          "CREATE FUNCTION pause() RETURNS trigger LANGUAGE plpgsql"
              + " AS 'BEGIN PERFORM pg_advisory_xact_lock_shared(1); RETURN NULL; END'");
      List<String> written = new ArrayList<>();

      // Killed amid its statements, the write is rolled back. Killed in its commit, it stays.
      for (String moment : List.of("IMMEDIATE", "DEFERRED")) {
        instances.replaceAll(
            (port, old) -> old.isAlive() ? old : instance(database, port).until(STARTED));
        sql.execute(
            "CREATE CONSTRAINT TRIGGER pause AFTER INSERT ON notes DEFERRABLE INITIALLY "
                + moment
                + " FOR EACH ROW EXECUTE FUNCTION pause()");
        sql.execute("SELECT pg_advisory_lock(1)");
        writeSome(pages.get(0), written);
        Wait.until("a write is under way", () -> !pausedInstances(sql).isEmpty());
        instances.get(Integer.valueOf(pausedInstances(sql).get(0))).close();
        writeSome(pages.get(1), written);
        sql.execute("SELECT pg_advisory_unlock(1)");

        for (Page page : pages) {
          assertThat(page.locator(".status")).hasText("All saved");
          Wait.until(
              "both show all",
              () -> sorted(page.locator(".notes .text").allTextContents()).equals(sorted(written)));
        }
        assertEquals(
            sorted(written), sorted(column(sql, "SELECT json::json ->> 'text' FROM notes")));
        sql.execute("DROP TRIGGER pause ON notes");
      }
    } finally {
      instances.values().forEach(Program::close);
    }
  }

  private static Program instance(String database, int port) {
    return app.server(
        Scratch.folder(), port, "--spring.datasource.url=" + database + "&ApplicationName=" + port);
  }

  private static List<String> pausedInstances(Statement sql) throws SQLException {
    return column(
        sql, "SELECT application_name FROM pg_stat_activity WHERE wait_event = 'advisory'");
  }

  private static List<String> column(Statement sql, String query) throws SQLException {
    List<String> values = new ArrayList<>();
    try (ResultSet rows = sql.executeQuery(query)) {
      while (rows.next()) {
        values.add(rows.getString(1));
      }
    }
    return values;
  }

  private static List<String> sorted(List<String> texts) {
    return texts.stream().sorted().toList();
  }

  private static String address(int port) {
    return "http://127.0.0.1:" + port;
  }

  private static Page signIn(Page page) {
    page.locator("#username").fill(USER);
    page.locator("#password").fill(PASSWORD);
    page.locator("button[type=submit]").click();
    assertThat(page.locator(".status")).not().isEmpty();
    return page;
  }

  private static Visitor withCookiesOf(Page page, int port) {
    Visitor visitor = new Visitor(URI.create(address(port)));
    page.context().cookies().forEach(cookie -> visitor.cookies.put(cookie.name, cookie.value));
    return visitor;
  }

  private static void write(Page page, String text) {
    page.locator(".draft").fill(text);
    page.locator(".draft").press("Enter");
    assertThat(page.locator(".notes")).containsText(text);
  }

  private static void writeSome(Page page, List<String> written) {
    for (int i = 0; i < 3; i++) {
      written.add("Note " + (char) ('A' + written.size()));
      write(page, written.get(written.size() - 1));
    }
  }

  private static void assertShows(Page page, List<String> notes) {
    assertThat(page.locator(".notes .text")).hasText(notes.toArray(String[]::new));
  }
}
