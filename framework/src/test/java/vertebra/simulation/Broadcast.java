package vertebra.simulation;

import java.util.ArrayList;
import java.util.List;
import vertebra.event.Subscription;
import vertebra.json.Json;
import vertebra.json.JsonBuilder;
import vertebra.sync.LiveTransport;
import vertebra.sync.offline.ModelServer;

/** The server's live updates, over connections that lag and drop. What it tells varies by seed. */
final class Broadcast {
  private final World world;
  private final boolean tellsCursors;
  private final boolean tellsVersionsAndKeys;
  private final List<String> log = new ArrayList<>();
  private final List<Connection> following = new ArrayList<>();

  Broadcast(World world) {
    this.world = world;
    tellsCursors = world.chance(0.6);
    tellsVersionsAndKeys = world.chance(0.5);
  }

  void publish(ModelServer.Change change) {
    JsonBuilder message =
        message(
            change.after == null ? "destroy" : change.before == null ? "create" : "update",
            log.size() + 1);
    message
        .put("channel", change.collection)
        .put("id", change.id)
        .put("record", world.personality.withLinks(change.collection, change.after));
    if (tellsVersionsAndKeys) {
      message
          .put("key", change.key)
          .put("version", change.after == null ? null : change.after.get("revision"));
    }
    String text = message.build().toString();
    log.add(text);
    new ArrayList<>(following).forEach(connection -> connection.send(text));
  }

  Subscription connect(Tab tab, String cursor, LiveTransport.Receiver receiver) {
    Connection connection = new Connection(tab, receiver);
    connection.lane.after(world.delay(60, 0.02), () -> connection.accept(cursor));
    return connection;
  }

  private JsonBuilder message(String type, int cursor) {
    return Json.object().put("type", type).put("cursor", tellsCursors ? Json.of(cursor) : null);
  }

  private final class Connection extends Subscription {
    final Lane lane = new Lane(world);
    private final Tab tab;
    private final LiveTransport.Receiver receiver;

    Connection(Tab tab, LiveTransport.Receiver receiver) {
      this.tab = tab;
      this.receiver = receiver;
    }

    void accept(String cursor) {
      if (survives()) {
        receiver.opened();
        following.add(this);
        boolean replays = cursor != null && !world.fault(0.2);
        if (replays) {
          log.subList(Integer.parseInt(cursor), log.size()).forEach(this::send);
        }
        send(message(cursor == null || replays ? "ready" : "reset", log.size()).build().toString());
      }
    }

    void send(String text) {
      lane.after(
          world.delay(40, 0.01),
          () -> {
            if (survives()) {
              world.note(tab, "push", () -> text);
              receiver.received(text);
            }
          });
    }

    private boolean survives() {
      if (!isClosed() && !tab.dead && (!tab.device.online || world.fault(0.04))) {
        world.note(tab, "socket dropped", () -> "");
        close();
        receiver.closed();
      }
      return !isClosed() && !tab.dead;
    }

    @Override
    protected void onClose() {
      following.remove(this);
    }
  }
}
