package io.vertebra.testing;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import io.vertebra.maven.serve.LocalServer;
import io.vertebra.maven.serve.StaticFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.rules.ExternalResource;

/**
 * A static host on loopback, with a strict Content-Security-Policy and the pushState fallback. As a
 * JUnit rule it runs for the length of each test.
 *
 * <pre>{@code
 * SiteServer server = new SiteServer(SiteServer.builtSite(), "/shop/");
 * }</pre>
 */
public final class SiteServer extends ExternalResource implements AutoCloseable {
  private final String base;
  private final Map<String, HttpHandler> routes = new ConcurrentHashMap<>();
  private volatile Path site;
  private LocalServer server;
  private int port;

  /** The module's target/site, unless the system property "site" names another build of it. */
  public static Path builtSite() {
    return Path.of(System.getProperty("site", "target/site"));
  }

  /** Prepares to serve a folder under a path that starts and ends with a slash. */
  public SiteServer(Path site, String base) {
    this.site = site;
    this.base = base;
  }

  /** Sends requests whose path starts with a prefix, such as /api/, to a handler. */
  public SiteServer route(String prefix, HttpHandler handler) {
    routes.put(prefix, handler);
    return this;
  }

  /** Serves another folder from now on, as after a deployment. */
  public void deploy(Path newSite) {
    site = newSite;
  }

  /** The address of something in the site, such as "" or "#/active". */
  public String url(String relative) {
    return "http://127.0.0.1:" + port + base + relative;
  }

  /** Starts listening; after {@link #stop}, on the same port as before. */
  public SiteServer start() {
    server = new LocalServer(port, this::handle);
    port = server.port();
    return this;
  }

  /** Stops listening, and drops open connections. */
  public void stop() {
    if (server != null) {
      server.close();
      server = null;
    }
  }

  private void handle(HttpExchange exchange) throws IOException {
    exchange.getResponseHeaders().set("Content-Security-Policy", StaticFiles.STRICT_POLICY);
    routes.keySet().stream()
        .filter(exchange.getRequestURI().getPath()::startsWith)
        .max(Comparator.comparingInt(String::length))
        .map(routes::get)
        .orElseGet(() -> new StaticFiles(base, "/api", StaticFiles.in(site)))
        .handle(exchange);
  }

  @Override
  protected void before() {
    start();
  }

  @Override
  protected void after() {
    stop();
  }

  @Override
  public void close() {
    stop();
  }
}
