package io.vertebra.maven.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import io.vertebra.maven.support.BuildException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** An HTTP server that only this machine can reach. */
public final class LocalServer implements AutoCloseable {
  static {
    // Otherwise each small reply waits 40 ms for an acknowledgement.
    System.setProperty("sun.net.httpserver.nodelay", "true");
  }

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final HttpServer server;
  final OwnHosts hosts;

  /** Starts serving at once. Port 0 takes any free port. */
  public LocalServer(int port, HttpHandler handler) {
    this(port, OwnHosts.LOOPBACK, handler);
  }

  /** The same, for a server that is also reached by other names. */
  public LocalServer(int port, OwnHosts hosts, HttpHandler handler) {
    this.hosts = hosts;
    try {
      server = HttpServer.create(loopback(port), 0);
    } catch (IOException e) {
      throw cannotListen(port, e);
    }
    server.setExecutor(threads);
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            if (hosts.accept(exchange.getRequestHeaders().get("Host"))) {
              handler.handle(exchange);
            } else {
              refuse(exchange);
            }
          }
        });
    server.start();
  }

  private static void refuse(HttpExchange exchange) throws IOException {
    boolean hasBody = !exchange.getRequestMethod().equals("HEAD");
    exchange.getResponseHeaders().set("Content-Type", "text/plain");
    exchange.sendResponseHeaders(403, hasBody ? 0 : -1);
    if (hasBody) {
      exchange.getResponseBody().write(OwnHosts.REFUSAL.getBytes(UTF_8));
    }
  }

  static InetSocketAddress loopback(int port) {
    return new InetSocketAddress("127.0.0.1", port);
  }

  static BuildException cannotListen(int port, IOException cause) {
    return new BuildException(
        "Cannot listen on port %d: %s. Choose another with the PORT environment variable or -Dvertebra.port."
            .formatted(port, cause.getMessage()),
        cause);
  }

  public int port() {
    return server.getAddress().getPort();
  }

  /** The address of a path, which starts with a slash. */
  public String url(String path) {
    return "http://127.0.0.1:" + port() + path;
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
