package vertebra.sync.offline.internal.cache;

import java.util.function.Supplier;
import vertebra.event.Subscription;
import vertebra.json.Json;
import vertebra.model.Adapter;
import vertebra.model.Origin;
import vertebra.state.Async;
import vertebra.sync.offline.internal.format.Format;
import vertebra.sync.offline.internal.format.Stamps;
import vertebra.sync.offline.internal.network.Network;
import vertebra.sync.offline.internal.queue.Aliases;
import vertebra.sync.offline.internal.queue.Queue;
import vertebra.sync.offline.internal.tabs.Tab;
import vertebra.sync.offline.internal.tabs.TabStorage;

/** The parts that keep one collection, for those who find it by its name in the outbox. */
public final class Replica {
  public final String name;
  public final Adapter remote;
  public final Cache cache;
  public final Feeds feeds;
  public final ShownRecords shown;
  public final StoredCache stored;
  public final ServerReads server;
  public final CachedReads reader;
  public final EmbeddedCopies embedded;
  public final FirstScreen firstScreen;
  private final CacheWriter writer;
  private final Pushes pushes;

  public Replica(
      String name,
      Adapter remote,
      Tab tab,
      TabStorage storage,
      Format format,
      Stamps stamps,
      Queue queue,
      Aliases aliases,
      Network network,
      Supplier<Async<Void>> openOutbox) {
    this.name = name;
    this.remote = remote;
    cache = new Cache(name, format, stamps, aliases, this::recheck);
    feeds = new Feeds(name, () -> tab.own(watchRemote()));
    shown = new ShownRecords(name, cache, queue, aliases, feeds, this::embeddedCopy, tab);
    firstScreen = new FirstScreen(tab, storage, stamps, cache);
    Notes notes = new Notes(cache.prefix, tab, storage, format, stamps);
    writer = new CacheWriter(name, storage, format, queue, cache, notes);
    stored =
        new StoredCache(
            tab,
            storage,
            stamps,
            cache,
            feeds,
            shown,
            writer,
            openOutbox,
            () -> new CacheLoader(storage, format, stamps, cache, notes, writer, shown));
    ServerLists lists =
        new ServerLists(
            name,
            remote,
            tab,
            network,
            stamps,
            format,
            cache,
            feeds,
            shown,
            stored,
            notes,
            writer,
            firstScreen,
            this::noteListed);
    server = new ServerReads(name, remote, network, stamps, cache, shown, stored, lists);
    reader = new CachedReads(name, tab, queue, aliases, cache, shown, stored, server, lists);
    embedded = new EmbeddedCopies(tab, cache, shown, stored);
    pushes = new Pushes(network, stamps, cache, feeds, shown, stored, reader);
  }

  /** Empties the collection of all that was learned up to a sign-out. */
  public void forgetUpTo(double stamp) {
    reader.giveUp();
    writer.setCheckpoint(null);
    embedded.forget();
    cache.forgetUpTo(stamp).forEach(id -> shown.show(id, Origin.STORAGE, false));
  }

  public void recheck(String id) {
    reader.recheck(id);
  }

  private void noteListed() {
    reader.noteListed();
  }

  private Json embeddedCopy(String id) {
    return embedded.get(id);
  }

  private Subscription watchRemote() {
    return remote.watch(pushes);
  }
}
