package vertebra.sync.offline;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.Test;
import vertebra.json.Json;
import vertebra.state.Async;
import vertebra.state.Deferred;
import vertebra.sync.NetworkException;
import vertebra.sync.Request;
import vertebra.sync.Response;
import vertebra.sync.StatusException;
import vertebra.sync.offline.internal.tabs.Tab;

/** Seeded sessions of tabs that add and replace files while tabs, network and server fail. */
public class FileChaosJvmTest {
  @Test
  public void everySavedRecordArrivesAfterItsFileAndStorageEndsEmpty() {
    for (int seed = 0; seed < Integer.getInteger("vertebra.sessions", 40); seed++) {
      Session session = new Session(seed);
      session.install();
      try {
        session.run();
        session.expectNoOtherFailure();
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("Seed " + seed, e);
      }
    }
  }

  private static final class Session extends OfflineStory {
    private final Random random;
    private final List<Tab> open = new ArrayList<>();
    private final Map<Tab, FileQueue> queues = new HashMap<>();
    private final Set<String> uploaded = new HashSet<>();

    /** The address that each record was last saved with, by its name. */
    private final Map<String, String> promised = new HashMap<>();

    private final Map<Tab, List<Item>> made = new HashMap<>();
    private boolean calm;
    private int count;

    Session(int seed) {
      random = new Random(seed);
    }

    void run() {
      hasWebLocks = random.nextInt(4) > 0;
      server.batchLimit = random.nextBoolean() ? 0 : 5;
      server.onChange =
          change -> {
            if (!uploaded.contains(change.after.get("note").asString())) {
              reported.add(new AssertionError("Arrived ahead of its file: " + change.after));
            }
          };
      openTab(true);
      for (int step = 0; step < 40; step++) {
        act(open.get(random.nextInt(open.size())));
        clock.advance(random.nextInt(3) == 0 ? random.nextInt(3000) : 0);
      }
      calm = true;
      open.forEach(Tab::crash);
      setOnline(true);
      Tab last = openTab(true);
      clock.advance(600_000);

      assertEquals(0, last.outbox.size());
      assertEquals(List.of(), keys("cache//"));
      Map<String, String> arrived = new HashMap<>();
      for (Json record : server.table("contacts").values()) {
        assertNull(arrived.put(record.get("name").asString(), record.get("note").asString()));
      }
      promised.forEach((name, address) -> assertEquals(name, address, arrived.get(name)));
    }

    private void act(Tab tab) {
      int choice = random.nextInt(10);
      if (choice == 0) {
        setOnline(random.nextBoolean());
      } else if (choice == 1 && open.size() < 4) {
        openTab(random.nextInt(3) > 0);
      } else if (choice == 2) {
        tab.store.stepsLeft = Math.min(tab.store.stepsLeft, random.nextInt(8));
      } else if (choice == 3 || tab.store.stepsLeft == 0) {
        tab.crash();
        open.remove(tab);
        openTab(true);
      } else if (queues.containsKey(tab)) {
        saveWithFile(tab, choice < 7);
      }
    }

    private void saveWithFile(Tab tab, boolean again) {
      List<Item> own = made.computeIfAbsent(tab, absent -> new ArrayList<>());
      boolean edits = again && !own.isEmpty();
      String content = "f" + count++;
      Item item = edits ? own.get(random.nextInt(own.size())) : Item.named(content);
      // A save that a crash cuts short may have been stored or not.
      promised.remove(item.name.get());
      queues
          .get(tab)
          .add(Async.succeeded(FileData.of("me.png", "image/png", content)))
          .then(
              id -> {
                item.note.set(id);
                return edits ? item.save() : tab.contacts.create(item).<Void>map(done -> null);
              })
          .onSuccess(
              saved -> {
                own.add(item);
                promised.put(item.name.get(), "/" + content);
              });
    }

    private Tab openTab(boolean withFiles) {
      Tab tab = openBlank();
      if (withFiles) {
        queues.put(tab, tab.outbox.files("photos", (file, key) -> upload(tab, file)));
      }
      tab.contacts.fetch().onFailure(offline -> {});
      open.add(tab);
      return tab;
    }

    private Async<String> upload(Tab tab, FileData file) {
      Request request = Request.of("POST", "/photos");
      int fate = !tab.isOnline() ? 0 : calm ? 9 : random.nextInt(8);
      if (fate > 1) {
        uploaded.add("/" + file.base64());
      }
      Deferred<String> answer = new Deferred<>();
      Runnable ending =
          () -> {
            if (fate == 1) {
              answer.fail(StatusException.of(request, Response.of(500, null)));
            } else if (fate < 3) {
              answer.fail(new NetworkException(request));
            } else {
              answer.succeed("/" + file.base64());
            }
          };
      clock.after(random.nextInt(500), ending);
      return answer;
    }
  }
}
