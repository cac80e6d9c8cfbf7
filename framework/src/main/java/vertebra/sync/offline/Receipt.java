package vertebra.sync.offline;

import vertebra.json.Json;
import vertebra.model.Reply;
import vertebra.model.Write;
import vertebra.state.Async;

/** Works out what a write's success says about the record, and files it. */
final class Receipt {
  private final Engine engine;
  private final QueuedWrite write;
  private final Write request;
  private final Reply reply;
  private final Replica replica;
  private final double answered;

  Receipt(Engine engine, QueuedWrite write, Write request, Reply reply) {
    this.engine = engine;
    this.write = write;
    this.request = request;
    this.reply = reply;
    replica = engine.replica(write.collection);
    answered = engine.stamps.next();
  }

  Async<Void> file() {
    engine.lastFailure.set(null);
    if (write.kind == Write.Kind.DELETE) {
      return engine.journal.finish(write, snapshot(request.id(), null), null);
    }
    Json record = Fields.merged(asSent(), reply.record());
    Json id = record.get(write.idName);
    if (request.id() == null && Fields.text(id) == null) {
      throw new IllegalStateException(
          "The server accepted a new record of "
              + write.collection
              + " but its reply has no \""
              + write.idName
              + "\". It must answer a create with the record, or with its URL in Location.");
    }
    Alias alias = request.id() == null ? new Alias(write.id, write.collection, id, answered) : null;
    Snapshot snapshot = snapshot(alias == null ? request.id() : Fields.text(id), record);
    return rebase(record).then(rebased -> engine.journal.finish(write, snapshot, alias));
  }

  /**
   * For an update that a read has found applied. What else differs in that record may be another's
   * edit, so later writes do not start from it.
   */
  Async<Void> fileAsFound() {
    engine.lastFailure.set(null);
    return engine.journal.finish(write, snapshot(request.id(), reply.record()), null);
  }

  /** The record as the server has it if it took the request as it came. A reply may say no more. */
  private Json asSent() {
    Json cached = request.id() == null ? null : replica.cache.record(request.id());
    Json before = cached == null ? request.record() : Fields.changed(cached, write.changes);
    return Fields.merged(engine.aliases.resolve(before), request.body());
  }

  private Snapshot snapshot(String id, Json record) {
    // A version vouches for a whole record, and "OK" says nothing of the fields that a server sets.
    String version = reply.record() != null && reply.record().isObject() ? reply.version() : null;
    return new Snapshot(id, record, version, Snapshot.WRITE, write.attempt.stamp, answered);
  }

  /**
   * Where the server adjusted what we sent, as by trimming it, the next edit of that attribute
   * starts from the adjusted value. It would otherwise seem to clash with someone else's.
   */
  private Async<Void> rebase(Json record) {
    Chain chain = engine.queue.chain(write);
    Async<Void> rebased = Loop.done();
    if (chain == null || chain.writes.size() == 1) {
      return rebased;
    }
    Json adjusted = replica.audience.asSent(record);
    for (String name : Fields.difference(request.body(), adjusted).keySet()) {
      Json sent = request.body().get(name);
      if (sent != null || write.isCreate()) {
        rebased =
            rebased.then(done -> engine.journal.rebase(write, name, sent, adjusted.get(name)));
      }
    }
    return rebased;
  }
}
