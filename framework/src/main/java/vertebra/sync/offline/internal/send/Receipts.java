package vertebra.sync.offline.internal.send;

import vertebra.json.Json;
import vertebra.model.Reply;
import vertebra.model.Write;
import vertebra.model.internal.Ids;
import vertebra.state.Async;
import vertebra.sync.offline.internal.cache.Replicas;
import vertebra.sync.offline.internal.format.Alias;
import vertebra.sync.offline.internal.format.Fields;
import vertebra.sync.offline.internal.format.QueuedWrite;
import vertebra.sync.offline.internal.format.Snapshot;
import vertebra.sync.offline.internal.format.Stamps;
import vertebra.sync.offline.internal.network.Network;
import vertebra.sync.offline.internal.outbox.OutboxWriter;
import vertebra.sync.offline.internal.queue.Aliases;
import vertebra.sync.offline.internal.queue.Chain;
import vertebra.sync.offline.internal.queue.Queue;
import vertebra.sync.offline.internal.tabs.Loop;

/** Works out what a write's success says about the record, and files it. */
public final class Receipts {
  private final Stamps stamps;
  private final Queue queue;
  private final Aliases aliases;
  private final Network network;
  private final Replicas replicas;
  private final OutboxWriter writer;

  public Receipts(
      Stamps stamps,
      Queue queue,
      Aliases aliases,
      Network network,
      Replicas replicas,
      OutboxWriter writer) {
    this.stamps = stamps;
    this.queue = queue;
    this.aliases = aliases;
    this.network = network;
    this.replicas = replicas;
    this.writer = writer;
  }

  Async<Void> file(QueuedWrite write, Write request, Reply reply) {
    double answered = stamps.next();
    network.setLastFailure(null);
    if (write.kind == Write.Kind.DELETE) {
      return writer.finish(write, snapshot(write, request.id(), null, reply, answered), null);
    }
    Json record = Fields.merged(asSent(write, request), reply.record());
    Json id = record.get(write.idName);
    if (request.id() == null && Ids.text(id) == null) {
      throw new IllegalStateException(
          "The server accepted a new record of "
              + write.collection
              + " but its reply has no \""
              + write.idName
              + "\". It must answer a create with the record, or with its URL in Location.");
    }
    Alias alias = request.id() == null ? new Alias(write.id, write.collection, id, answered) : null;
    Snapshot snapshot =
        snapshot(write, alias == null ? request.id() : Ids.text(id), record, reply, answered);
    return rebase(write, request, record).then(rebased -> writer.finish(write, snapshot, alias));
  }

  /**
   * For an update that a read has found applied. What else differs in that record may be another's
   * edit, so later writes do not start from it.
   */
  Async<Void> fileAsFound(QueuedWrite write, Snapshot found) {
    Snapshot outcome =
        new Snapshot(
            found.id,
            found.record,
            found.version,
            Snapshot.WRITE,
            write.attempt.stamp,
            stamps.next());
    network.setLastFailure(null);
    return writer.finish(write, outcome, null);
  }

  /** The record as the server has it if it took the request as it came. A reply may say no more. */
  private Json asSent(QueuedWrite write, Write request) {
    Json cached =
        request.id() == null ? null : replicas.named(write.collection).cache.record(request.id());
    Json before = cached == null ? request.record() : Fields.changed(cached, write.changes);
    return Fields.merged(aliases.resolve(before), request.body());
  }

  private static Snapshot snapshot(
      QueuedWrite write, String id, Json record, Reply reply, double answered) {
    // A version vouches for a whole record, and "OK" says nothing of the fields that a server sets.
    String version = reply.record() != null && reply.record().isObject() ? reply.version() : null;
    return new Snapshot(id, record, version, Snapshot.WRITE, write.attempt.stamp, answered);
  }

  /**
   * Where the server adjusted what we sent, as by trimming it, the next edit of that attribute
   * starts from the adjusted value. It would otherwise seem to clash with someone else's.
   */
  private Async<Void> rebase(QueuedWrite write, Write request, Json record) {
    Chain chain = queue.chain(write);
    Async<Void> rebased = Loop.done();
    if (chain == null || chain.writes.size() == 1) {
      return rebased;
    }
    Json adjusted = replicas.named(write.collection).feeds.asSent(record);
    for (String name : Fields.difference(request.body(), adjusted).keySet()) {
      Json sent = request.body().get(name);
      if (sent != null || write.isCreate()) {
        rebased = rebased.then(done -> writer.rebase(write, name, sent, adjusted.get(name)));
      }
    }
    return rebased;
  }
}
