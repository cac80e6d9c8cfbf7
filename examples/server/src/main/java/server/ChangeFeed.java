package server;

import static java.util.concurrent.TimeUnit.SECONDS;

import io.javalin.websocket.WsConfig;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import org.eclipse.jetty.websocket.api.Callback;
import org.eclipse.jetty.websocket.api.Session;
import vertebra.json.Json;
import vertebra.json.JsonBuilder;

/** Tells WebSockets of each committed change, in order, in the format of docs/live.md. */
final class ChangeFeed {
  /** How many changes a client can miss and still catch up. Past that it fetches again. */
  private static final int KEPT = 1000;

  private static final int HEARTBEAT_SECONDS = 20;
  private static final int MOST_UNSENT = 20_000;

  private final Database database;
  private final Set<Session> listeners = ConcurrentHashMap.newKeySet();

  @SuppressWarnings("FutureReturnValueIgnored") // The heartbeat lasts as long as the process.
  ChangeFeed(Database database) {
    this.database = database;
    database.execute(
        "CREATE TABLE IF NOT EXISTS changes"
            + " (position INTEGER PRIMARY KEY, cursor TEXT UNIQUE, message TEXT)");
    Executors.newSingleThreadScheduledExecutor()
        .scheduleWithFixedDelay(
            () -> broadcast("{\"type\":\"ping\"}"), HEARTBEAT_SECONDS, HEARTBEAT_SECONDS, SECONDS);
  }

  void changed(String type, String channel, Json record, String key) {
    log(message(type, channel, key).put("version", record.get("version")).put("record", record));
  }

  void destroyed(String channel, Json record, String key) {
    log(message("destroy", channel, key).put("id", record.get("id")));
  }

  void serve(WsConfig socket) {
    // In a transaction, so that no change falls between those replayed and those that follow.
    socket.onConnect(
        open -> database.transaction(() -> join(open.session, open.queryParam("since"))));
    socket.onClose(closed -> listeners.remove(closed.session));
  }

  private boolean join(Session listener, String since) {
    long position = database.number("SELECT position FROM changes WHERE cursor = ?", since);
    listener.setMaxOutgoingFrames(MOST_UNSENT);
    if (position > 0) {
      List<String> missed =
          database.all(
              row -> row.getString(1),
              "SELECT message FROM changes WHERE position > ? ORDER BY position",
              position);
      send(listener, "[" + String.join(",", missed) + "]");
    }
    String latest =
        database
            .first(
                row -> row.getString(1),
                "SELECT cursor FROM changes ORDER BY position DESC LIMIT 1")
            .orElse(null);
    send(
        listener,
        Json.object()
            .put("type", since == null || position > 0 ? "ready" : "reset")
            .put("cursor", latest)
            .put("heartbeat", HEARTBEAT_SECONDS)
            .build()
            .toString());
    return listeners.add(listener);
  }

  private static JsonBuilder message(String type, String channel, String key) {
    return Json.object().put("type", type).put("channel", channel).put("key", key);
  }

  private void log(JsonBuilder change) {
    // Random, so that a cursor from a database since replaced or restored is never taken for ours.
    String cursor = UUID.randomUUID().toString();
    String message = change.put("cursor", cursor).build().toString();
    long position =
        database.number(
            "INSERT INTO changes VALUES (NULL, ?, ?) RETURNING position", cursor, message);
    database.execute("DELETE FROM changes WHERE position < ?", position - KEPT);
    database.afterCommit(() -> broadcast(message));
  }

  private void broadcast(String message) {
    listeners.forEach(listener -> send(listener, message));
  }

  /**
   * Does not wait. A listener that falls too far behind is dropped, and catches up on its return.
   */
  private void send(Session listener, String frame) {
    listener.sendText(
        frame,
        Callback.from(
            () -> {},
            failure -> {
              listeners.remove(listener);
              listener.disconnect();
            }));
  }
}
