package vertebra.simulation;

import vertebra.event.Owner;
import vertebra.event.Subscription;
import vertebra.model.Adapter;
import vertebra.model.Collection;
import vertebra.model.LiveList;
import vertebra.model.ModelEvents;
import vertebra.sync.LiveConnection;
import vertebra.sync.RestAdapter;
import vertebra.sync.StorageAdapter;
import vertebra.sync.offline.Environment;
import vertebra.sync.offline.Item;
import vertebra.sync.offline.OfflineAdapter;
import vertebra.sync.offline.Outbox;
import vertebra.sync.offline.PendingWrite;

/** One page of the app: the real collections, outbox, REST adapter and live connection. */
final class Tab extends Owner implements Environment {
  final Device device;
  final TabStore store;
  final Wire wire;
  Outbox outbox;
  Collection<Item> groups;
  Collection<Item> contacts;
  LiveList<PendingWrite> stalled;

  /** Set at the instant of a crash. Nothing that the tab does afterwards has any effect. */
  boolean dead;

  /** Whether no other tab of the device has been open at the same time. */
  boolean alone = true;

  int session;
  private final World world;
  private final String name;
  private Runnable listener = () -> {};

  Tab(World world, Device device, String name) {
    this.world = world;
    this.device = device;
    this.name = name;
    signIn();
    store = new TabStore(world, this);
    wire = new Wire(world, this);
  }

  void start() {
    world.note(this, "open", () -> "");
    Sabotage sabotage = world.sabotage;
    outbox =
        own(Outbox.over(StorageAdapter.over(sabotage.store(store)), sabotage.environment(this)));
    RestAdapter rest = RestAdapter.over(sabotage.transport(wire));
    rest = world.chance(0.5) ? rest.versionedBy("revision") : rest;
    LiveConnection live =
        device.live
            ? own(
                new LiveConnection(
                    (cursor, receiver) -> world.broadcast.connect(this, cursor, receiver)))
            : null;
    groups = collection("groups", rest, live);
    contacts = collection("contacts", rest, live);
    outbox.refused().onAdd((refused, index) -> world.referee.reported(this, refused));
    outbox.conflicts().onAdd((conflict, index) -> world.referee.reported(this, conflict));
    outbox.pending().onAdd((write, index) -> world.referee.queued(this, write));
    stalled = own(outbox.pending().filter(PendingWrite::isStalled));
    stalled.onAdd((write, index) -> world.referee.stalled(this, write));
    fetch();
  }

  void signIn() {
    session = device.session;
    device.cookie = session;
  }

  void fetch() {
    groups.fetch().onFailure(world.referee::expectPassing);
    contacts.fetch().onFailure(world.referee::expectPassing);
  }

  void crash(String when) {
    if (!dead) {
      world.note(this, "crash", () -> when);
      dead = true;
      device.tabs.remove(this);
      world.clock.after(0, this::close);
    }
  }

  void environmentChanged() {
    listener.run();
  }

  @Override
  public Subscription lock(String lock, Runnable granted) {
    return device.hasWebLocks ? own(device.locks.request(lock, granted)) : null;
  }

  @Override
  public boolean isOnline() {
    return device.online;
  }

  @Override
  public Subscription onChange(Runnable next) {
    listener = next;
    return Subscription.of(() -> listener = () -> {});
  }

  @Override
  public String randomId() {
    return new java.util.UUID(world.random.nextLong(), world.random.nextLong()).toString();
  }

  @Override
  public String toString() {
    return name;
  }

  private Collection<Item> collection(String path, RestAdapter rest, LiveConnection live) {
    Adapter plain = world.personality.configure(rest, path);
    Adapter remote = live == null ? plain : live.channel(path, plain);
    OfflineAdapter adapter = outbox.adapter(path, world.sabotage.remote(remote));
    Collection<Item> collection = own(new Collection<>(Item::new, adapter));
    collection.onMember(
        ModelEvents.CHANGE, (item, same) -> world.referee.shown(this, item, adapter));
    collection.onAdd((item, index) -> world.referee.shown(this, item, adapter));
    return collection;
  }
}
