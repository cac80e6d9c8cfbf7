package vertebra.sync.offline;

import vertebra.event.Subscription;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.model.Adapter;
import vertebra.model.Feed;
import vertebra.model.Model;
import vertebra.model.Origin;
import vertebra.model.Page;
import vertebra.model.Query;
import vertebra.model.Reply;
import vertebra.model.SyncState;
import vertebra.model.Write;
import vertebra.state.Async;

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
  private final Outbox outbox;
  private final Engine engine;
  private final Replica replica;

  OfflineAdapter(Outbox outbox, Engine engine, Replica replica) {
    this.outbox = outbox;
    this.engine = engine;
    this.replica = replica;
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
    if (id != null && engine.aliases.isUnresolved(id)) {
      engine.aliases.track();
    }
    return engine.aliases.resolveId(id);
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
          if (engine.isClosed()) {
            throw new IllegalStateException("This outbox is closed, and takes no more writes.");
          }
          String id = write.id() == null ? temporaryId(write) : write.id();
          Chain chain = engine.queue.chain(replica.name, id);
          QueuedWrite head = chain == null ? null : chain.writes.first();
          return engine
              .journal
              .append(replica, id, write)
              .map(
                  queued -> {
                    if (head != null && head.isSetAside()) {
                      engine.soon(() -> engine.decisions.retry(head));
                    }
                    Json named = Json.object().put(write.idName(), id).build();
                    return Reply.of(write.id() == null ? named : null, Origin.STORAGE)
                        .withHeldWrite(engine.verdicts.holding(queued));
                  });
        });
  }

  @Override
  public Subscription watch(Feed feed) {
    return replica.audience.add(feed);
  }

  @Override
  public SyncState stateOf(String id) {
    return engine.ledger.stateOf(replica, engine.aliases.resolveId(id));
  }

  @Override
  public Json latest(String id, Json seen) {
    return replica.sightings.latest(id, seen);
  }

  private String temporaryId(Write create) {
    String id = Aliases.temporary(engine.environment.randomId());
    try {
      replica.audience.asSent(Fields.with(create.record(), create.idName(), Json.of(id)));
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
