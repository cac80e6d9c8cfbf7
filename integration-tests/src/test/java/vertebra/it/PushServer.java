package vertebra.it;

import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.sse.SseClient;
import io.javalin.http.staticfiles.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.rules.ExternalResource;
import vertebra.json.Json;

/** Serves a site and its memos on loopback, and pushes each change over both transports. */
public final class PushServer extends ExternalResource {
  final AtomicInteger listings = new AtomicInteger();
  final List<String> greetings = new CopyOnWriteArrayList<>();

  /** A create is stored and pushed at once, and answered when this completes. */
  volatile CompletableFuture<Void> answer = CompletableFuture.completedFuture(null);

  private final Path site;
  private final Map<Integer, Json> memos = new LinkedHashMap<>();
  private final List<String> history = new ArrayList<>();
  private final Map<Object, Client> clients = new LinkedHashMap<>();
  private int lastId;
  private boolean accepting = true;
  private boolean replays = true;
  private Javalin app;

  PushServer(Path site) {
    this.site = site;
  }

  @Override
  protected void before() {
    app = Javalin.create(this::configure).start("127.0.0.1", 0);
  }

  @Override
  protected void after() {
    answer.complete(null);
    cutOff();
    app.stop();
  }

  String url(String query) {
    return "http://127.0.0.1:" + app.port() + "/?" + query;
  }

  /** Drops every connection, and each new one until {@link #accept}. */
  void cutOff() {
    List<Client> dropped;
    synchronized (this) {
      accepting = false;
      dropped = List.copyOf(clients.values());
      clients.clear();
    }
    dropped.forEach(client -> client.close().run());
  }

  synchronized void accept(boolean replaying) {
    accepting = true;
    replays = replaying;
  }

  synchronized Json create(String text) {
    return put(++lastId, "create", Json.object().put("text", text).build());
  }

  synchronized Json put(int id, String type, Json fields) {
    Json memo = Json.object().putAll(fields).put("id", id).build();
    memos.put(id, memo);
    publish(type, "record", memo);
    return memo;
  }

  synchronized void destroy(int id) {
    memos.remove(id);
    publish("destroy", "id", Json.of(id));
  }

  synchronized void broadcast(String frame) {
    List.copyOf(clients.values()).forEach(client -> client.send().accept(frame));
  }

  private void publish(String type, String name, Json value) {
    String message =
        Json.object()
            .put("type", type)
            .put("channel", "memos")
            .put("cursor", history.size() + 1)
            .put(name, value)
            .build()
            .toString();
    history.add(message);
    broadcast(message);
  }

  private void configure(JavalinConfig config) {
    config.startup.showJavalinBanner = false;
    config.staticFiles.add(site.toAbsolutePath().toString(), Location.EXTERNAL);
    config.routes.get("/memos", this::list);
    config.routes.post("/memos", this::post);
    config.routes.put(
        "/memos/{id}",
        request ->
            request.json(put(idIn(request), "update", Json.parse(request.body())).toString()));
    config.routes.delete("/memos/{id}", request -> destroy(idIn(request)));
    config.routes.sse("/events", this::stream);
    config.routes.ws(
        "/socket",
        socket -> {
          socket.onConnect(
              open ->
                  join(
                      open.sessionId(),
                      open.queryParam("since"),
                      new Client(open::send, open::closeSession)));
          socket.onMessage(frame -> greetings.add(frame.message()));
          socket.onClose(closed -> leave(closed.sessionId()));
        });
  }

  private void stream(SseClient events) {
    events.keepAlive();
    events.onClose(() -> leave(events));
    String name = Objects.requireNonNullElse(events.ctx().queryParam("name"), "message");
    join(
        events,
        events.ctx().queryParam("since"),
        new Client(text -> events.sendEvent(name, text), events::close));
  }

  private synchronized void list(Context request) {
    listings.incrementAndGet();
    request.json(Json.array(List.copyOf(memos.values())).toString());
  }

  private void post(Context request) {
    Json memo = create(Json.parse(request.body()).get("text").asString());
    answer.join();
    request.status(201).json(memo.toString());
  }

  private synchronized void join(Object key, String since, Client client) {
    if (!accepting) {
      client.close().run();
      return;
    }
    clients.put(key, client);
    if (since != null && replays) {
      history.subList(Integer.parseInt(since), history.size()).forEach(client.send());
    }
    String type = since == null || replays ? "ready" : "reset";
    client
        .send()
        .accept(Json.object().put("type", type).put("cursor", history.size()).build().toString());
  }

  private synchronized void leave(Object key) {
    clients.remove(key);
  }

  private static int idIn(Context request) {
    return Integer.parseInt(request.pathParam("id"));
  }

  private record Client(Consumer<String> send, Runnable close) {}
}
