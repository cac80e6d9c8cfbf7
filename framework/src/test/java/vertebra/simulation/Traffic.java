package vertebra.simulation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import vertebra.sync.Request;
import vertebra.sync.Response;

/** Holds the requests that leave each tab to their rules, and remembers how they were answered. */
final class Traffic {
  private final World world;

  /** For each key, the request that it first named. */
  private final Map<String, String> requests = new HashMap<>();

  /** For each key, the device that sent it. */
  private final Map<String, Device> senders = new HashMap<>();

  /** For each device, the answers that may be one write's own fault, as an outage is not. */
  private final Map<Device, Integer> setbacks = new HashMap<>();

  /**
   * Each tab with an entry that the server said yes to, and the entries which such a tab removed.
   */
  private final Set<String> acknowledged = new HashSet<>();

  private final Set<String> finished = new HashSet<>();

  Traffic(World world) {
    this.world = world;
  }

  Device senderOf(String key) {
    return senders.get(key);
  }

  int setbacksOf(Device device) {
    return setbacks.getOrDefault(device, 0);
  }

  /** Notes that a tab has taken the write under {@code key} out of storage. */
  void removed(Tab tab, String key) {
    String entry = key.substring(key.lastIndexOf('/') + 1);
    if (acknowledged.contains(tab + entry)) {
      finished.add(entry);
    }
  }

  void answered(Tab tab, Request request, Response response) {
    if (response.isSuccess()
        && !response.body().startsWith("<")
        && !request.method().equals("GET")) {
      acknowledged.add(tab + entryOf(request));
    }
    int status = response.status();
    boolean garbled = response.body().startsWith("<") || response.body().endsWith(":");
    if (status == 500 || status == 409 || (garbled && response.redirectUrl() == null)) {
      setbacks.merge(tab.device, 1, Integer::sum);
    }
  }

  void sent(Tab tab, Request request) {
    String described = Wire.describe(request);
    world.referee.require(
        !described.contains("tmp-"), () -> "A temporary id was sent: " + described);
    if (request.method().equals("GET")) {
      return;
    }
    world.referee.require(
        !tab.device.hasWebLocks || !finished.contains(entryOf(request)),
        () -> "Sent again after it was done: " + described);
    senders.put(request.header("Idempotency-Key"), tab.device);
    String first = requests.computeIfAbsent(request.header("Idempotency-Key"), key -> described);
    // Two tabs with no lock between them can each follow their own copy of a doubled record.
    world.referee.require(
        first.equals(described) || (world.referee.hasDoubles() && !tab.device.hasWebLocks),
        () -> "One key named two requests: " + first + " and " + described);
    for (Tab other : tab.device.tabs) {
      world.referee.require(
          !tab.device.hasWebLocks || !other.wire.isWriting(),
          () -> "Two writes were out at once from " + tab.device.name);
    }
  }

  /** A key begins with a quote and its entry's UUID. */
  private static String entryOf(Request write) {
    String key = write.header("Idempotency-Key");
    return key.substring(1, Math.min(37, key.length()));
  }
}
