package vertebra.sync.offline;

import vertebra.event.Subscription;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.model.Adapter;
import vertebra.model.Feed;
import vertebra.model.LiveList;
import vertebra.model.Model;
import vertebra.model.Origin;
import vertebra.model.Page;
import vertebra.model.Query;
import vertebra.model.Reply;
import vertebra.model.SyncState;
import vertebra.model.Write;
import vertebra.state.Async;
import vertebra.sync.offline.internal.cache.Replica;
import vertebra.sync.offline.internal.format.Fields;
import vertebra.sync.offline.internal.format.QueuedWrite;
import vertebra.sync.offline.internal.outbox.OutboxWriter;
import vertebra.sync.offline.internal.outbox.WriteStates;
import vertebra.sync.offline.internal.queue.Aliases;
import vertebra.sync.offline.internal.queue.Chain;
import vertebra.sync.offline.internal.queue.Queue;
import vertebra.sync.offline.internal.send.Decisions;
import vertebra.sync.offline.internal.send.Verdicts;
import vertebra.sync.offline.internal.tabs.Loop;
import vertebra.sync.offline.internal.tabs.Tab;

/**
 * Answers reads from storage and refreshes them from a remote adapter, and queues writes in an
 * {@link Outbox}.
 *
 * <pre>{@code
 * OfflineAdapter adapter = Offline.over(Rest.at("/api/contacts"), IndexedDb.named("contacts"));
 * Collection<Contact> contacts = new Collection<>(Contact::new, adapter);
 * text(".unsent", adapter.outbox()::size);
 * }</pre>
 *
 * <p>A write succeeds once it is stored; {@link Model#syncState} tells when the server has it. A
 * new record has a temporary id until then. A query that was never answered waits for the server,
 * and fails without one, so an empty result always means an empty collection.
 */
public final class OfflineAdapter implements Adapter {
  private final Replica replica;
  private final Tab tab;
  private final Queue queue;
  private final Aliases aliases;
  private final OutboxWriter writer;
  private final WriteStates states;
  private final Decisions decisions;
  private final Verdicts verdicts;
  private final Outbox outbox;

  OfflineAdapter(
      Outbox outbox,
      Replica replica,
      Tab tab,
      Queue queue,
      Aliases aliases,
      OutboxWriter writer,
      WriteStates states,
      Decisions decisions,
      Verdicts verdicts) {
    this.outbox = outbox;
    this.replica = replica;
    this.tab = tab;
    this.queue = queue;
    this.aliases = aliases;
    this.writer = writer;
    this.states = states;
    this.decisions = decisions;
    this.verdicts = verdicts;
  }

  /** The outbox that holds this adapter's writes. */
  public Outbox outbox() {
    return outbox;
  }

  /**
   * The id that a record has now, given one that it once had, as in an old address. Any other id,
   * and null, come back as they are. Observable.
   */
  public String currentId(String id) {
    if (id != null && aliases.isUnresolved(id)) {
      aliases.track();
    }
    return aliases.resolveId(id);
  }

  /**
   * Has the next visit show the first members of {@code list} ahead of the rest, until the result
   * is closed. Pass the list that the app opens with, if its order is not the server's. It bears
   * only on a collection that is fetched whole and has more than 500 records.
   *
   * <pre>{@code
   * own(adapter.loadFirst(contacts.sorted(Sort.by(contact -> contact.name))));
   * }</pre>
   */
  public Subscription loadFirst(LiveList<?> list) {
    return replica.firstScreen.follow(list);
  }

  @Override
  public Async<Page> list(Query query) {
    return replica.reader.list(query);
  }

  @Override
  public Async<Reply> read(String id) {
    return replica.reader.read(id);
  }

  @Override
  public Async<Reply> write(Write write) {
    return Loop.attempt(
        () -> {
          if (tab.isClosed()) {
            throw new IllegalStateException("This outbox is closed, and takes no more writes.");
          }
          String id = write.id() == null ? temporaryId(write) : write.id();
          Chain chain = queue.chain(replica.name, id);
          QueuedWrite head = chain == null ? null : chain.writes.first();
          return writer
              .append(replica, id, write)
              .map(
                  queued -> {
                    if (head != null && head.isSetAside()) {
                      tab.soon(() -> decisions.retry(head));
                    }
                    Json named = Json.object().put(write.idName(), id).build();
                    return Reply.of(write.id() == null ? named : null, Origin.STORAGE)
                        .withHeldWrite(verdicts.holding(queued));
                  });
        });
  }

  @Override
  public Subscription watch(Feed feed) {
    return replica.feeds.add(feed);
  }

  @Override
  public SyncState stateOf(String id) {
    return states.stateOf(replica, aliases.resolveId(id));
  }

  @Override
  public Json latest(String id, Json seen) {
    return replica.embedded.latest(id, seen);
  }

  private String temporaryId(Write create) {
    String id = Aliases.temporary(tab.randomId());
    try {
      replica.feeds.asSent(Fields.with(create.record(), create.idName(), Json.of(id)));
    } catch (JsonException e) {
      throw new IllegalStateException(
          "A record of "
              + replica.name
              + " cannot hold a temporary id, which is text. Leave its id undeclared, or declare it as a string.",
          e);
    }
    return id;
  }
}
