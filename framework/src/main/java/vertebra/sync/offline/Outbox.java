package vertebra.sync.offline;

import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import vertebra.event.Subscription;
import vertebra.model.Adapter;
import vertebra.model.LiveList;
import vertebra.model.SyncState;
import vertebra.state.Async;
import vertebra.sync.StorageAdapter;
import vertebra.sync.offline.internal.cache.Replica;
import vertebra.sync.offline.internal.cache.Replicas;
import vertebra.sync.offline.internal.format.Format;
import vertebra.sync.offline.internal.format.QueuedWrite;
import vertebra.sync.offline.internal.format.Stamps;
import vertebra.sync.offline.internal.network.Backoff;
import vertebra.sync.offline.internal.network.Network;
import vertebra.sync.offline.internal.outbox.OutboxReader;
import vertebra.sync.offline.internal.outbox.OutboxWriter;
import vertebra.sync.offline.internal.outbox.QueueChanges;
import vertebra.sync.offline.internal.outbox.SignOut;
import vertebra.sync.offline.internal.outbox.StoredFiles;
import vertebra.sync.offline.internal.outbox.WriteStates;
import vertebra.sync.offline.internal.queue.Aliases;
import vertebra.sync.offline.internal.queue.Queue;
import vertebra.sync.offline.internal.send.Decisions;
import vertebra.sync.offline.internal.send.Delivery;
import vertebra.sync.offline.internal.send.FileRemote;
import vertebra.sync.offline.internal.send.Receipts;
import vertebra.sync.offline.internal.send.Sender;
import vertebra.sync.offline.internal.send.Verdicts;
import vertebra.sync.offline.internal.send.WaitingFiles;
import vertebra.sync.offline.internal.tabs.Tab;
import vertebra.sync.offline.internal.tabs.TabStorage;

/**
 * One durable queue of writes, and the cached records, for collections that work offline.
 *
 * <pre>{@code
 * Outbox outbox = Offline.outbox(IndexedDb.named("crm-" + userId));
 * var groups = new Collection<>(Group::new, outbox.adapter("groups", Rest.at("/api/groups")));
 * var people = new Collection<>(Person::new, outbox.adapter("people", Rest.at("/api/people")));
 * text(".status", () -> outbox.state() == SyncState.SAVED ? "Saved" : outbox.size() + " to send");
 * }</pre>
 *
 * <p>Writes are applied one at a time, in the order made, and sent from one tab at a time. Each is
 * applied exactly once if the server honours {@code Idempotency-Key}, and otherwise at least once,
 * unless it is set aside in {@link #refused} or {@link #conflicts}. Closing the outbox stops this
 * tab's work and leaves the queue in storage.
 */
public final class Outbox extends Subscription {
  private final Tab tab;
  private final TabStorage storage;
  private final Stamps stamps = new Stamps();
  private final Format format;
  private final Aliases aliases = new Aliases();
  private final Queue queue = new Queue(aliases);
  private final Replicas replicas = new Replicas();
  private final Network network;
  private final Backoff backoff;
  private final SignOut signOut;
  private final OutboxReader loader;
  private final OutboxWriter writer;
  private final WriteStates states;
  private final Verdicts verdicts;
  private final Decisions decisions;
  private final Sender sender;
  private final OutboxLists lists;

  /** Null unless the app queues files. */
  private BiConsumer<QueuedWrite, QueuedWrite> fileListener;

  // Each part gets those made before it. What it has to tell a later one comes back through here.
  private Outbox(StorageAdapter disk, Environment environment) {
    tab = new Tab(environment::lock, environment::isOnline, environment::randomId);
    storage = new TabStorage(disk.store(), tab);
    format = new Format(disk, stamps);
    network = new Network(tab, queue, this::proceed);
    backoff = new Backoff(storage, stamps, network, this::wake);
    QueueChanges changes =
        new QueueChanges(tab, stamps, queue, aliases, replicas, this::writeChanged, this::wake);
    signOut = new SignOut(storage, format, stamps, queue, aliases, network, replicas, changes);
    loader =
        new OutboxReader(
            tab,
            storage,
            format,
            stamps,
            queue,
            aliases,
            backoff,
            replicas,
            changes,
            signOut,
            this::opened);
    writer =
        new OutboxWriter(tab, storage, format, stamps, queue, aliases, replicas, changes, loader);
    states = new WriteStates(queue, aliases, network, replicas);
    verdicts = new Verdicts(tab, storage, format, stamps, queue, this::discard);
    decisions =
        new Decisions(storage, queue, aliases, replicas, loader, writer, verdicts, this::sendNow);
    Receipts receipts = new Receipts(stamps, queue, aliases, network, replicas, writer);
    sender =
        new Sender(
            tab,
            storage,
            stamps,
            queue,
            network,
            backoff,
            replicas,
            loader,
            write ->
                new Delivery(
                    write,
                    replicas.named(write.collection),
                    tab,
                    stamps,
                    queue,
                    aliases,
                    network,
                    writer,
                    receipts),
            writer);
    lists = new OutboxLists(tab, queue, states, decisions);
    tab.own(storage.watch(loader::notice));
    tab.own(environment.onChange(this::environmentChanged));
    tab.soon(this::rescan);
  }

  /** An outbox kept in {@code storage}, which it needs to itself. */
  public static Outbox over(StorageAdapter storage, Environment environment) {
    return new Outbox(storage, environment);
  }

  /**
   * An adapter that caches {@code remote} and queues its writes here. The data is stored under
   * {@code name}, which must stay the same from one release of the app to the next.
   */
  public OfflineAdapter adapter(String name, Adapter remote) {
    Replica replica =
        new Replica(
            name, remote, tab, storage, format, stamps, queue, aliases, network, loader::open);
    replicas.add(replica);
    wake();
    return new OfflineAdapter(
        this, replica, tab, queue, aliases, writer, states, decisions, verdicts);
  }

  /**
   * A queue of files, which go ahead of the writes that refer to them. It takes {@code name} as a
   * collection would. {@code uploader} sends one file under an idempotency key, and gives the text
   * that records are to hold for it, such as its URL. It fails as a REST request does.
   *
   * @throws IllegalStateException if this outbox is kept in localStorage
   */
  public FileQueue files(String name, BiFunction<FileData, String, Async<String>> uploader) {
    StoredFiles stored = new StoredFiles(name, tab, storage, format, stamps, queue, loader);
    WaitingFiles waiting = new WaitingFiles(name, tab, storage, queue, loader, stored, decisions);
    adapter(
        name,
        new FileRemote(
            stored, waiting, replicas, (file, key) -> uploader.apply(FileQueue.decode(file), key)));
    fileListener = fileListener == null ? waiting::update : fileListener.andThen(waiting::update);
    waiting.start();
    return new FileQueue(stored, waiting, aliases);
  }

  /** How far all the writes have come: failed if any is set aside. Observable. */
  public SyncState state() {
    if (queue.setAside() > 0) {
      return SyncState.FAILED;
    } else if (queue.ahead() > 0) {
      return SyncState.PENDING;
    }
    return size() == 0 ? SyncState.SAVED : network.waitingState();
  }

  /**
   * How many writes the server does not have yet, from all tabs. One made in this tab counts from
   * the call, before storage has it. Observable.
   */
  public int size() {
    return queue.size() + queue.ahead();
  }

  /**
   * False from a request with no answer, or the loss of the network, until its return. Observable.
   */
  public boolean isOnline() {
    return network.isReachable();
  }

  /** Why this tab's last try to send must be repeated, or null. Observable. */
  public Throwable lastFailure() {
    return network.lastFailure();
  }

  /**
   * The writes that will be sent without the app's help, oldest first: all that are stored, but for
   * those in {@link #refused} and {@link #conflicts}.
   */
  public LiveList<PendingWrite> pending() {
    return lists.pending();
  }

  /** The writes that were refused for good, oldest first. */
  public LiveList<RefusedWrite> refused() {
    return lists.refused();
  }

  /** The attributes that were changed both here and elsewhere, oldest first. */
  public LiveList<Conflict> conflicts() {
    return lists.conflicts();
  }

  /**
   * Whether the user must sign in again. After a 401, or an answer that the adapter is told means
   * the same, this tab sends no write until {@link #resume}. After a redirect to a login page it
   * goes on trying, and this also ends once it gets through. Observable.
   */
  public boolean needsCredentials() {
    return network.needsCredentials();
  }

  /**
   * Tries again now, stalled writes too: after the credentials are renewed, or for a "retry now"
   * button. It does not cut short a wait that the server asked of the queue with {@code
   * Retry-After}.
   */
  public void resume() {
    network.renewCredentials();
    sender.hurryStalled();
    proceed();
  }

  /**
   * Deletes the cached records and every queued write, sent or not, and empties the collections in
   * every tab. Check {@link #size} first. The outbox can then serve the next user.
   */
  public Async<Void> signOut() {
    return signOut.perform();
  }

  @Override
  protected void onClose() {
    tab.close();
  }

  private void opened() {
    network.reached(tab.isOnline());
    sendNow();
  }

  private void environmentChanged() {
    if (network.followDevice()) {
      replicas.all().forEach(replica -> replica.reader.refreshAll());
    }
    rescan();
  }

  private void rescan() {
    storage.inTurn(loader::rescan).recover(storage::reportCacheFailure).onDone(this::proceed);
  }

  /** Tries again now whatever has failed. */
  private void proceed() {
    sendNow();
    replicas.all().forEach(replica -> replica.reader.catchUp());
  }

  private void sendNow() {
    backoff.hurry();
    wake();
  }

  private void wake() {
    sender.wake();
  }

  private void writeChanged(QueuedWrite write, QueuedWrite next) {
    lists.update(write.key, next, verdicts.isAwaited(write));
    verdicts.update(write.key, next);
    if (fileListener != null) {
      fileListener.accept(write, next);
    }
  }

  private Async<Void> discard(QueuedWrite write) {
    return decisions.discard(write);
  }
}
