package vertebra.simulation;

import java.util.ArrayList;
import java.util.List;
import vertebra.sync.KeyValueStore;
import vertebra.sync.MemoryStorage;
import vertebra.sync.offline.LateView;
import vertebra.sync.offline.TabLocks;

/** One browser profile: its tabs share storage, locks, a network and a session. */
final class Device {
  final String name;
  final List<Tab> tabs = new ArrayList<>();
  final MemoryStorage storage = new MemoryStorage();
  final KeyValueStore disk = storage.named("app").store();
  final TabLocks locks = new TabLocks();
  final boolean hasWebLocks;

  /** Web storage answers at once, and a crash can split a write. IndexedDB is the opposite. */
  final boolean hasWebStorage;

  /** Whether a change to web storage takes a moment to reach the other tabs. */
  final boolean spreadsLate;

  final List<LateView> views = new ArrayList<>();
  final Gateway gateway;
  final boolean live;
  boolean online = true;

  /** The credential that the server now accepts. */
  int session;

  /** The credential that the browser sends, where that is a cookie. */
  int cookie;

  private final World world;
  private int opened;

  Device(World world, String name) {
    this.world = world;
    this.name = name;
    hasWebLocks = world.chance(0.7);
    hasWebStorage = world.chance(0.4);
    live = world.chance(0.5);
    spreadsLate = hasWebStorage && hasWebLocks && world.quirk(0.6);
    gateway = new Gateway(world, this);
    world.note(
        name,
        "device",
        () -> "Web Locks " + hasWebLocks + ", web storage " + hasWebStorage + ", live " + live);
    if (spreadsLate) {
      world.note(name, "late storage", () -> "");
    }
  }

  Tab open() {
    Tab tab = new Tab(world, this, name + ++opened);
    tabs.add(tab);
    tabs.forEach(each -> each.alone &= tabs.size() == 1);
    tab.start();
    return tab;
  }

  void setOnline(boolean up) {
    world.note(name, up ? "online" : "offline", () -> "");
    online = up;
    new ArrayList<>(tabs).forEach(Tab::environmentChanged);
  }

  void fillStorage() {
    world.note(name, "storage full", () -> "");
    storage.setQuota(storage.used() + world.random.nextInt(300));
  }

  void freeStorage() {
    storage.setQuota(Integer.MAX_VALUE);
  }
}
