package vertebra.sync.rest;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import vertebra.json.Json;
import vertebra.json.JsonBuilder;
import vertebra.model.Collection;
import vertebra.model.SyncState;
import vertebra.state.Async;
import vertebra.sync.Request;
import vertebra.sync.Response;
import vertebra.sync.RestAdapter;

/** Edits, saves, fetches and destroys boats at random, against a server that answers when told. */
final class RandomSession {
  private final String label;
  private final Random random;
  private final Wire wire = new Wire();
  private final Collection<Boat> boats =
      new Collection<>(Boat::new, RestAdapter.over(wire).at("/boats").withTimeout(0));
  private final Map<String, Json> records = new TreeMap<>();
  private final List<Response> responses = new ArrayList<>();
  private final List<Async<?>> saves = new ArrayList<>();
  private int made;

  RandomSession(int seed) {
    label = "seed " + seed;
    random = new Random(seed);
  }

  void play() {
    for (int step = 0; step < 60; step++) {
      act(boats.isEmpty() ? null : boats.at(random.nextInt(boats.size())), step);
      serve(true);
    }
    drain();
    for (Boat boat : boats) {
      if (boat.syncState() == SyncState.FAILED) {
        boat.save();
      }
    }
    drain();
    assertEquals(label + " " + wire.sent(), records.size(), boats.size());
    for (Boat boat : boats) {
      assertEquals(label, SyncState.SAVED, boat.syncState());
      assertEquals(label + " " + wire.sent(), records.get(boat.id()), boat.toJson());
    }
  }

  private void act(Boat boat, int step) {
    int choice = boat == null ? 0 : random.nextInt(12);
    if (choice == 0) {
      boats.create(Boat.named("b" + step));
    } else if (choice <= 2) {
      boat.len.set(random.nextInt(3));
      saves.add(boat.save());
    } else if (choice == 3) {
      boat.request().patching().save(boat.name.to("n" + random.nextInt(3)));
    } else if (choice == 4) {
      boat.request().waiting().save(boat.len.to(random.nextInt(3)));
    } else if (choice == 5 && random.nextInt(3) == 0) {
      boat.destroy();
    } else if (choice == 6) {
      boats.fetch();
    } else if (choice == 7 && !boat.isNew()) {
      boat.fetch();
    } else if (choice == 8 && !saves.isEmpty() && openWrites() == 1 && lastWriteIsDelete()) {
      // With a delete in flight, any save that is still pending is in the queue.
      saves.get(random.nextInt(saves.size())).close();
    } else if (!wire.answers.isEmpty()) {
      int index = Math.max(0, wire.answers.size() - 1 - random.nextInt(4));
      wire.answers.get(index).succeed(responses.get(index));
    }
    assertTrue(label, openWrites() <= 1);
  }

  private boolean lastWriteIsDelete() {
    int last = wire.requests.size() - 1;
    while ("GET".equals(wire.requests.get(last).method())) {
      last--;
    }
    return "DELETE".equals(wire.requests.get(last).method());
  }

  private int openWrites() {
    int open = 0;
    for (int i = 0; i < wire.requests.size(); i++) {
      boolean writes = !"GET".equals(wire.requests.get(i).method());
      open += writes && wire.answers.get(i).isPending() ? 1 : 0;
    }
    return open;
  }

  private void drain() {
    for (int i = 0; i < wire.answers.size(); i++) {
      serve(false);
      wire.answers.get(i).succeed(responses.get(i));
    }
  }

  /** Carries out each new request at once. Its response waits. */
  private void serve(boolean faulty) {
    while (responses.size() < wire.requests.size()) {
      Request request = wire.requests.get(responses.size());
      boolean refused = faulty && request.body() != null && random.nextInt(5) == 0;
      responses.add(refused ? Response.of(503, "") : carryOut(request));
    }
  }

  private Response carryOut(Request request) {
    String method = request.method();
    if ("/boats".equals(request.url()) && "GET".equals(method)) {
      return Response.of(200, Json.array(new ArrayList<>(records.values())).toString());
    }
    String id = "POST".equals(method) ? "r" + ++made : request.url().substring("/boats/".length());
    assertEquals(label + " " + wire.sent(), !"POST".equals(method), records.containsKey(id));
    if ("DELETE".equals(method)) {
      records.remove(id);
      return Response.of(204, "");
    }
    if (request.body() != null) {
      JsonBuilder record = Json.object();
      if ("PATCH".equals(method)) {
        record.putAll(records.get(id));
      }
      records.put(id, record.putAll(Json.parse(request.body())).put("id", id).build());
    }
    return Response.of(200, records.get(id).toString());
  }
}
