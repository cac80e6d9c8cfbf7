package io.vertebra.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.rules.ExternalResource;
import org.junit.rules.TemporaryFolder;

/**
 * A JUnit rule that runs examples/server, which must be on the class path, as a child process on
 * loopback with a data folder of its own.
 *
 * <pre>{@code
 * Page page = browser.open(server.url("contacts"));
 * server.killDuringNextWrite(Moment.COMMITTED, () -> page.click("text=Save"));
 * server.start();
 * String all = server.send("GET", "/api/contacts", null).body();
 * }</pre>
 */
public final class ExampleServer extends ExternalResource {
  /** When to kill the server. Either way the browser hears nothing of the write, nor its echo. */
  public enum Moment {
    /** As the request arrives, so that the write may or may not be stored. */
    IN_FLIGHT,
    /** Once the write is stored and the answer has begun. */
    COMMITTED
  }

  private static final Pattern ADDRESS = Pattern.compile("http://127\\.0\\.0\\.1:(\\d+)/");
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final Path site;
  private final TemporaryFolder folder = new TemporaryFolder();
  private final List<Relay> relays = new ArrayList<>();
  private volatile Process process;
  private int port;
  private Nginx nginx;

  /** A server for the built site in this folder. */
  public ExampleServer(Path site) {
    this.site = site;
  }

  /** The address for a browser of a path, given without a leading slash. It leads by a relay. */
  public String url(String path) {
    return relays.get(0).url(path);
  }

  /** Another way to the server, which can be cut without disturbing other browsers. */
  public Relay newRelay() {
    relays.add(new Relay(nginx == null ? port : nginx.port()));
    return relays.get(relays.size() - 1);
  }

  /**
   * Has browsers reach the server through nginx from now on. The configuration names the server's
   * port as {@code @SERVER_PORT@}.
   */
  public void putBehindNginx(String configuration) {
    nginx = new Nginx(folder.getRoot().toPath(), configuration.replace("@SERVER_PORT@", "" + port));
    relays.forEach(Relay::close);
    relays.clear();
    newRelay();
  }

  /** The server's own address for a path, given with its leading slash. */
  public URI uri(String path) {
    return URI.create("http://127.0.0.1:" + port + path);
  }

  /** Sends JSON, or null for no body, straight to the server. Headers are names and values. */
  public HttpResponse<String> send(String method, String path, String json, String... headers) {
    return sendBytes(method, path, json == null ? null : json.getBytes(UTF_8), headers);
  }

  /** The same, for a body that is not UTF-8 text. */
  public HttpResponse<String> sendBytes(
      String method, String path, byte[] body, String... headers) {
    HttpRequest.Builder request = HttpRequest.newBuilder(uri(path)).timeout(Duration.ofMinutes(1));
    if (body == null) {
      request.method(method, HttpRequest.BodyPublishers.noBody());
    } else {
      request.method(method, HttpRequest.BodyPublishers.ofByteArray(body));
      request.header("Content-Type", "application/json");
    }
    for (int i = 0; i < headers.length; i += 2) {
      request.setHeader(headers[i], headers[i + 1]);
    }
    return HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString()).join();
  }

  /** The folder of the server's database. */
  public Path data() {
    return folder.getRoot().toPath().resolve("data");
  }

  /** Starts the server again after a kill, on the same port and with the same data. */
  public void start() {
    Path home = folder.getRoot().toPath();
    Path log = home.resolve("output.txt");
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "--enable-native-access=ALL-UNNAMED",
            // A killed server cannot delete the library that SQLite's driver unpacks.
            "-Djava.io.tmpdir=" + home,
            "-cp",
            System.getProperty("java.class.path"),
            "server.Server",
            site.toString());
    builder.environment().put("PORT", String.valueOf(port));
    builder.environment().put("VERTEBRA_DATA", data().toString());
    try {
      process =
          builder
              .redirectOutput(log.toFile())
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      Wait.until(
          "the server has started",
          Duration.ofMinutes(2),
          () -> !process.isAlive() || ADDRESS.matcher(Files.readString(log)).find());
      Matcher address = ADDRESS.matcher(Files.readString(log));
      if (!address.find()) {
        throw new AssertionError("The server ended with status " + process.exitValue());
      }
      port = Integer.parseInt(address.group(1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Ends the server's process as a crash would, with SIGKILL. */
  public void kill() {
    process.destroyForcibly().onExit().join();
  }

  /** Runs {@code action}, kills the server during the next write to {@link #url}, and returns. */
  public void killDuringNextWrite(Moment moment, Runnable action) {
    relays.get(0).ambushNextWrite(moment == Moment.COMMITTED, this::kill);
    action.run();
    Wait.until("a write is sent", () -> !process.isAlive());
  }

  @Override
  protected void before() throws IOException {
    folder.create();
    try {
      start();
    } catch (RuntimeException | AssertionError e) {
      after();
      throw e;
    }
    newRelay();
  }

  @Override
  protected void after() {
    relays.forEach(Relay::close);
    if (nginx != null) {
      nginx.close();
    }
    if (process != null) {
      kill();
    }
    folder.delete();
  }
}
