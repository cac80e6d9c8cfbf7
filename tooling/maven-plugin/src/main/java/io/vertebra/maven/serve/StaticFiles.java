package io.vertebra.maven.serve;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Answers as a well-configured static host does, falling back to index.html for pushState. */
public final class StaticFiles implements HttpHandler {
  /** A policy that allows no inline script, no eval and no script from elsewhere. */
  public static final String STRICT_POLICY =
      "script-src 'self'; object-src 'none'; base-uri 'self'";

  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html; charset=utf-8",
          "css", "text/css; charset=utf-8",
          "js", "text/javascript; charset=utf-8",
          "mjs", "text/javascript; charset=utf-8",
          "json", "application/json",
          "map", "application/json",
          "webmanifest", "application/manifest+json",
          "svg", "image/svg+xml",
          "wasm", "application/wasm");

  private final String base;
  private final ApiPath api;
  private final Function<String, Optional<byte[]>> files;

  /**
   * Serves whatever a function finds.
   *
   * @param base where the site lies, starting and ending with a slash
   * @param apiPath where the API lies, which is never given the page
   * @param files gives the content at a path relative to the base
   */
  public StaticFiles(String base, String apiPath, Function<String, Optional<byte[]>> files) {
    this.base = base;
    api = new ApiPath(apiPath, base);
    this.files = files;
  }

  /** Looks files up in a folder, and nowhere outside it. */
  public static Function<String, Optional<byte[]>> in(Path folder) {
    Path root = folder.toAbsolutePath().normalize();
    return path -> {
      try {
        Path file = root.resolve(path).normalize();
        return file.startsWith(root) ? Optional.of(Files.readAllBytes(file)) : Optional.empty();
      } catch (IOException | InvalidPathException e) {
        return Optional.empty();
      }
    };
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath();
    if (!Set.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
      exchange.getResponseHeaders().set("Allow", "GET, HEAD");
      exchange.sendResponseHeaders(405, -1);
    } else if (path.startsWith(base)) {
      send(exchange, path.substring(base.length()) + (path.endsWith("/") ? "index.html" : ""));
    } else if (path.equals("/") || base.equals(path + "/")) {
      exchange.getResponseHeaders().set("Location", base);
      exchange.sendResponseHeaders(302, -1);
    } else {
      exchange.sendResponseHeaders(404, -1);
    }
  }

  private void send(HttpExchange exchange, String name) throws IOException {
    Optional<byte[]> content = files.apply(name);
    if (content.isEmpty() && !name.equals("index.html") && isNavigation(exchange)) {
      send(exchange, "index.html");
    } else if (content.isEmpty()) {
      exchange.sendResponseHeaders(404, -1);
    } else {
      exchange.getResponseHeaders().set("Content-Type", typeOf(name));
      exchange.getResponseHeaders().set("Cache-Control", "no-cache");
      boolean empty = exchange.getRequestMethod().equals("HEAD") || content.get().length == 0;
      exchange.sendResponseHeaders(200, empty ? -1 : content.get().length);
      if (!empty) {
        exchange.getResponseBody().write(content.get());
      }
    }
  }

  // A missing script or API reply must stay a 404: given a page instead, it fails obscurely.
  private boolean isNavigation(HttpExchange exchange) {
    String path = exchange.getRequestURI().getPath();
    String accept = exchange.getRequestHeaders().getFirst("Accept");
    return !api.covers(path)
        && ((accept != null && accept.contains("text/html")) || !path.matches(".*\\.\\w+"));
  }

  private static String typeOf(String name) {
    String type = TYPES.get(name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT));
    return type != null
        ? type
        : Objects.requireNonNullElse(
            java.net.URLConnection.guessContentTypeFromName(name), "application/octet-stream");
  }
}
