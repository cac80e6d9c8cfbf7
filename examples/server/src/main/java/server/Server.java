package server;

import com.zaxxer.hikari.pool.HikariPool.PoolInitializationException;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.util.JavalinBindException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import vertebra.server.DatabaseException;
import vertebra.server.Problem;
import vertebra.server.Topic;

/**
 * Serves an app's site and its API on loopback. It has no login.
 *
 * <pre>{@code
 * PORT=8080 VERTEBRA_DATA=data java -jar server.jar examples/chat/target/site
 * }</pre>
 */
public final class Server {
  private static final String HOST = "127.0.0.1";
  private static final List<HandlerType> METHODS =
      List.of(
          HandlerType.GET,
          HandlerType.HEAD,
          HandlerType.POST,
          HandlerType.PUT,
          HandlerType.PATCH,
          HandlerType.DELETE,
          HandlerType.OPTIONS);

  private final Site site;
  private final Api api;

  private Server(Path site, Path data) throws IOException {
    this.site = new Site(site);
    api = new Api(Files.createDirectories(data).resolve("vertebra.db"));
  }

  /** Runs until the process ends. No shutdown step is needed: what was answered is on disk. */
  public static void main(String[] args) {
    String port = setting("PORT", "8080");
    Path data = Path.of(setting("VERTEBRA_DATA", ".vertebra-data")).toAbsolutePath();
    if (args.length != 1 || !Files.isRegularFile(Path.of(args[0], "index.html"))) {
      exit("Name the folder of a built site, as in: server.jar examples/chat/target/site");
    }
    if (!port.matches("\\d{1,5}") || Integer.parseInt(port) > 65_535) {
      exit("PORT is \"" + port + "\". Use a number up to 65535, or 0 for any free port.");
    }
    try {
      Server server = new Server(Path.of(args[0]), data);
      Javalin app = Javalin.create(server::configure).start(HOST, Integer.parseInt(port));
      System.out.println("Serving http://" + HOST + ":" + app.port() + "/");
      System.out.println("The data is in " + data + ". There is no login. Ctrl+C stops it.");
    } catch (IOException | PoolInitializationException | DatabaseException e) {
      exit("Cannot keep data in " + data + " (" + e + "). Set VERTEBRA_DATA to another folder.");
    } catch (JavalinBindException e) {
      exit("Cannot listen on port " + port + ", which may be in use. Set PORT to another.");
    }
  }

  private void configure(JavalinConfig config) {
    config.startup.showJavalinBanner = false;
    config.http.prefer405over404 = true;
    Exchanges.answerFailuresAsProblems(config);
    RoutesConfig routes = config.routes;
    routes.before(BrowserPolicy::apply);
    routes.wsBeforeUpgrade(BrowserPolicy::apply);

    Handler records = Exchanges.handler(Api.LARGEST_JSON, api::answer);
    for (Topic topic : api.backend.topics()) {
      for (HandlerType method : METHODS) {
        routes.addHttpHandler(method, topic.path(), records);
        routes.addHttpHandler(method, topic.path() + "/{id}", records);
      }
      Handler changes = Exchanges.handler(0, call -> api.backend.changes(topic.name(), call));
      route(routes, "/api/changes/" + topic.name(), Map.of("GET", changes));
    }
    route(routes, "/api/batch", Map.of("POST", Exchanges.handler(Api.LARGEST_BATCH, api::batch)));

    Photos photos = new Photos(api.database);
    route(routes, "/api/photos", Map.of("POST", photos::upload));
    route(routes, "/api/photos/{hash}", Map.of("GET", photos::download));
    routes.ws("/api/changes", socket -> Socket.serve(socket, api.backend));
    route(
        routes,
        "/api/changes",
        Map.of("GET", Exchanges.refusing(426, "Connect with a WebSocket.")));

    // Ahead of the site, whose fallback would answer a mistyped API call with a page.
    for (HandlerType method : METHODS) {
      for (String path : List.of("/api", "/api/*")) {
        routes.addHttpHandler(
            method, path, Exchanges.refusing(404, "The API has no such address."));
      }
    }
    route(routes, "/*", Map.of("GET", site::serve));
  }

  /** Adds the handlers of one path, and refuses its other methods. */
  private static void route(RoutesConfig routes, String path, Map<String, Handler> handlers) {
    String allowed =
        String.join(", ", new TreeSet<>(handlers.keySet())).replace("GET", "GET, HEAD");
    Handler refuse =
        request -> {
          request.header("Allow", allowed);
          throw new Problem(405, "This address takes only " + allowed + ".");
        };
    for (HandlerType method : METHODS) {
      String name = method.equals(HandlerType.HEAD) ? "GET" : method.name();
      routes.addHttpHandler(method, path, handlers.getOrDefault(name, refuse));
    }
  }

  private static String setting(String name, String otherwise) {
    String value = System.getenv(name);
    return value == null || value.isBlank() ? otherwise : value.strip();
  }

  private static void exit(String problem) {
    System.err.println(problem);
    System.exit(2);
  }
}
