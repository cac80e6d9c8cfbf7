package io.vertebra.maven.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import com.sun.net.httpserver.HttpHandler;
import io.vertebra.maven.support.BuildException;
import io.vertebra.maven.support.FileTrees;
import java.io.IOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.After;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class ServersTest {
  private static final ApiPath API = new ApiPath("/api", "/");

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private final HttpClient client = HttpClient.newHttpClient();
  private LocalServer site;

  @Before
  public void serveAFolder() {
    Path root = folder.getRoot().toPath();
    FileTrees.write(
        root, Map.of("site/index.html", "page".getBytes(UTF_8), "secret.txt", new byte[1]));
    site = new LocalServer(0, new StaticFiles("/", "/api", StaticFiles.in(root.resolve("site"))));
  }

  @After
  public void stop() {
    site.close();
  }

  private static HttpRequest.Builder to(int port, String path) {
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path));
  }

  private String send(HttpRequest.Builder request) throws Exception {
    var response = client.send(request.build(), HttpResponse.BodyHandlers.ofString());
    return response.statusCode() + " " + response.body();
  }

  @Test
  public void aDeepLinkGetsThePageButAMissingFileDoesNot() throws Exception {
    assertEquals("200 page", send(to(site.port(), "/contacts/7")));
    assertEquals("200 page", send(to(site.port(), "/users/ann.lee").header("Accept", "text/html")));
    assertEquals("404 ", send(to(site.port(), "/app.0123456789.js")));
    assertEquals("404 ", send(to(site.port(), "/api/contacts")));
  }

  @Test
  public void onlyTheConfiguredApiPathIsDeniedThePage() throws Exception {
    var files =
        new StaticFiles("/shop/", "/v2", StaticFiles.in(folder.getRoot().toPath().resolve("site")));
    try (LocalServer shop = new LocalServer(0, files)) {
      assertEquals("404 ", send(to(shop.port(), "/shop/v2/orders")));
      assertEquals("404 ", send(to(shop.port(), "/shop/v2").header("Accept", "text/html")));
      assertEquals("200 page", send(to(shop.port(), "/shop/api/keys")));
      assertEquals("200 page", send(to(shop.port(), "/shop/manual/v2")));
    }
  }

  @Test
  public void theProxyForwardsTheApiPathAtTheRootAndUnderTheSite() throws Exception {
    try (LocalServer api = new LocalServer(0, e -> e.sendResponseHeaders(204, -1));
        ApiProxy proxy = new ApiProxy(0, site, new ApiPath("/v2", "/shop/"), api.url(""))) {
      assertEquals("204 ", send(to(proxy.port(), "/v2?page=1")));
      assertEquals("204 ", send(to(proxy.port(), "/shop/v2/orders")));
      assertEquals("200 page", send(to(proxy.port(), "/shop/orders?from=/v2/")));
    }
  }

  /** The whole reply to a request that is sent to this machine with some header lines. */
  private static String replyTo(int port, String path, String headers) throws IOException {
    try (Socket socket = new Socket("127.0.0.1", port)) {
      write(socket, "GET " + path + " HTTP/1.1\r\n" + headers + "Connection: close\r\n\r\n");
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  @Test
  public void aRequestForAnotherHostIsRefusedByTheServerAndTheProxy() throws Exception {
    OwnHosts lenient = new OwnHosts(List.of(".test", "notlocalhost"));
    try (LocalServer api = new LocalServer(0, lenient, e -> e.sendResponseHeaders(204, -1));
        ApiProxy proxy = new ApiProxy(0, site, API, api.url(""))) {
      for (String headers :
          List.of(
              "Host: other.test:" + site.port() + "\r\n",
              "Host: localhost.other.test\r\n",
              "Host: notlocalhost\r\n",
              "Host: other.test/.localhost\r\n",
              "Host: localhost\r\nhost: other.test\r\n",
              "")) {
        for (String reply :
            List.of(replyTo(site.port(), "/", headers), replyTo(proxy.port(), "/api/x", headers))) {
          assertTrue(reply, reply.startsWith("HTTP/1.1 403 ") && reply.contains("allowedHosts"));
        }
      }
    }
  }

  @Test
  public void loopbackNamesAndAllowedHostsAreServed() throws Exception {
    OwnHosts hosts = new OwnHosts(List.of("Shop.test", ".tunnel.test"));
    try (LocalServer server = new LocalServer(0, hosts, e -> e.sendResponseHeaders(204, -1));
        ApiProxy proxy = new ApiProxy(0, server, API, site.url(""))) {
      for (String host :
          List.of("LOCALHOST:9000", "app.localhost", "[::1]:80", "shop.test", "a.tunnel.test")) {
        String reply = replyTo(proxy.port(), "/", "Host: " + host + "\r\n");

        assertTrue(reply, reply.startsWith("HTTP/1.1 204 "));
      }
      assertTrue(replyTo(server.port(), "/", "Host: a.shop.test\r\n").startsWith("HTTP/1.1 403 "));
    }
  }

  @Test
  public void nothingOutsideTheFolderIsServed() throws Exception {
    assertEquals("404 ", send(to(site.port(), "/%2e%2e/secret.txt")));
    assertEquals("404 ", send(to(site.port(), "/%2f" + folder.getRoot() + "/secret.txt")));
  }

  @Test
  public void aPortInUseIsNamedWithTheCure() {
    var failure = assertThrows(BuildException.class, () -> new LocalServer(site.port(), e -> {}));

    assertTrue(failure.getMessage().matches("Cannot listen on port " + site.port() + ".*PORT.*"));
  }

  @Test
  public void theProxySendsOnlyTheApiPathToTheApi() throws Exception {
    HttpHandler echo =
        exchange -> {
          byte[] body = exchange.getRequestBody().readAllBytes();
          exchange.sendResponseHeaders(201, 0);
          exchange
              .getResponseBody()
              .write((exchange.getRequestURI() + " " + body.length).getBytes(UTF_8));
        };
    try (LocalServer api = new LocalServer(0, echo);
        ApiProxy proxy = new ApiProxy(0, site, API, api.url("/"))) {
      var upload = HttpRequest.BodyPublishers.ofByteArray(new byte[1_000_000]);

      assertEquals("201 /api/x?y=%20 1000000", send(to(proxy.port(), "/api/x?y=%20").POST(upload)));
      assertEquals("200 page", send(to(proxy.port(), "/apiary")));
      assertEquals("201 /api 0", send(to(proxy.port(), "/api")));
    }
  }

  @Test(timeout = 30_000)
  public void theProxyCarriesAnUpgradedConnectionBothWays() throws Exception {
    try (ServerSocket api = new ServerSocket(0, 0, LocalServer.loopback(0).getAddress());
        ApiProxy proxy = new ApiProxy(0, site, API, "http://127.0.0.1:" + api.getLocalPort());
        Socket browser = new Socket("127.0.0.1", proxy.port())) {
      String upgrade = "\r\nHost: localhost\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\r\n";
      write(browser, "GET /api/feed HTTP/1.1" + upgrade);
      try (Socket server = api.accept()) {
        expect(server, "GET /api/feed HTTP/1.1" + upgrade);
        write(server, "HTTP/1.1 101 Switching Protocols" + upgrade + "down");
        expect(browser, "HTTP/1.1 101 Switching Protocols" + upgrade + "down");
        write(browser, "up");
        expect(server, "up");
      }
      assertEquals(-1, browser.getInputStream().read());
    }
  }

  private static void write(Socket socket, String text) throws IOException {
    socket.getOutputStream().write(text.getBytes(UTF_8));
  }

  private static void expect(Socket socket, String text) throws IOException {
    assertEquals(text, new String(socket.getInputStream().readNBytes(text.length()), UTF_8));
  }

  @Test
  public void anApiThatIsDownGivesABadGateway() throws Exception {
    LocalServer api = new LocalServer(0, e -> {});
    try (ApiProxy proxy = new ApiProxy(0, site, API, api.url(""))) {
      api.close();

      assertTrue(send(to(proxy.port(), "/api/x")).startsWith("502 Cannot reach " + api.url("")));
    }
  }

  @Test
  public void aProxyAddressWithoutASchemeIsRefused() {
    assertThrows(BuildException.class, () -> new ApiProxy(0, site, API, "localhost:7070"));
  }
}
