package vertebra.sync.offline;

import java.util.function.Supplier;
import vertebra.json.Json;
import vertebra.model.Origin;
import vertebra.model.Reply;
import vertebra.model.Write;
import vertebra.state.Async;
import vertebra.state.CancelledException;
import vertebra.sync.ConflictException;
import vertebra.sync.NotFoundException;
import vertebra.sync.StatusException;

/**
 * Takes one write as far as it can go: to the server, or aside. It fails if the write must be tried
 * again later, and ends quietly if another tab has changed the entry meanwhile.
 */
final class Delivery {
  /** After this many lost races for one record, the outbox backs off. */
  private static final int MOST_MERGES = 5;

  private static final int LONGEST_KEPT_BODY = 16_000;

  private final Engine engine;
  private final Replica replica;
  private final String id;

  /** Whether the request may have been sent before, so that its reply may be an old one. */
  private final boolean repeated;

  private QueuedWrite write;
  private int merges;

  Delivery(Engine engine, QueuedWrite write) {
    this.engine = engine;
    this.write = write;
    repeated = write.attempt != null;
    replica = engine.replica(write.collection);
    id = engine.aliases.resolveId(write.id);
  }

  Async<Void> run() {
    return replica
        .whenLoaded(Loop::done)
        .then(loaded -> write.attempt == null ? prepare() : send())
        .recover(this::failed);
  }

  private Async<Void> prepare() {
    if (write.isCreate()) {
      Json body = engine.aliases.resolve(write.body());
      return attempt(
          Aliases.isTemporary(write.id) ? Fields.with(body, write.idName, null) : body, null);
    }
    if (engine.aliases.isUnresolved(id)) {
      throw orphaned();
    }
    if (write.kind == Write.Kind.DELETE) {
      return attempt(null, null);
    }
    Snapshot cached = replica.cache.get(id);
    if (cached != null
        && cached.record != null
        && isStrong(cached.version)
        && merge(cached).isClean()) {
      return mergeInto(cached);
    }
    // A server that will not show the record may still take the write, so it has the last word.
    return replica
        .reader
        .fetch(id)
        .recover(
            e ->
                Outcomes.mayPass(e) || e instanceof CancelledException
                    ? Async.failed(e)
                    : Async.succeeded(null))
        .then(
            fresh ->
                fresh != null
                    ? mergeInto(fresh)
                    : attempt(merge(null).body, cached == null ? null : cached.version));
  }

  private ThreeWay merge(Snapshot theirs) {
    Json record = theirs == null ? engine.aliases.resolve(write.base) : theirs.record;
    return new ThreeWay(write, replica.audience.asSent(record), engine.aliases);
  }

  private Async<Void> mergeInto(Snapshot theirs) {
    ThreeWay merge = merge(theirs);
    return merge.isClean()
        ? attempt(merge.body, theirs.version)
        : store(write.withoutAttempt().withClashes(merge.clashes), Loop::done);
  }

  private Async<Void> attempt(Json body, String version) {
    if (engine.aliases.mentionsUnresolved(body)) {
      throw orphaned();
    }
    QueuedWrite fresh = write.attempt == null ? write : write.withoutAttempt();
    return store(fresh.withAttempt(engine.stamps.next(), body, version), this::send);
  }

  private Async<Void> send() {
    if (write.isCreate() && !id.equals(write.id)) {
      // The reply was stored, and the tab closed before it could remove the entry.
      return engine.journal.finish(write, null, null);
    }
    Attempt attempt = write.attempt;
    boolean unnamed = Aliases.isTemporary(id);
    Json record =
        attempt.body == null
            ? null
            : Fields.merged(engine.aliases.resolve(write.record), attempt.body);
    Write request =
        Write.of(
                write.kind,
                write.idName,
                unnamed ? null : id,
                unnamed ? Fields.with(record, write.idName, null) : record)
            .withBody(attempt.body)
            .withIdempotencyKey(attempt.key)
            .withVersion(attempt.version);
    return engine
        .request(() -> replica.remote.write(request))
        .recover(
            e ->
                e instanceof NotFoundException && write.kind == Write.Kind.DELETE
                    ? Async.succeeded(Reply.of(null, Origin.SERVER))
                    : Async.failed(e))
        .then(reply -> new Receipt(engine, write, request, reply).file())
        .onSuccess(filed -> recheckIfRepeated())
        .recover(this::mergeAgain);
  }

  private void recheckIfRepeated() {
    String current = engine.aliases.resolveId(id);
    if (repeated && replica.cache.record(current) != null) {
      replica.reader.recheck(current);
    }
  }

  private Async<Void> mergeAgain(Throwable failure) {
    String refused = write.attempt.version;
    if (!(failure instanceof ConflictException) || Outcomes.mayPass(failure) || refused == null) {
      return Async.failed(failure);
    }
    if (++merges > MOST_MERGES) {
      return store(write.withoutAttempt(), () -> Async.failed(new CancelledException()));
    }
    return replica
        .reader
        .fetch(id)
        .then(
            fresh -> {
              if (!refused.equals(fresh.version)) {
                return mergeInto(fresh);
              }
              // The version has not moved, so the server objects to something that no merge will
              // mend.
              return Outcomes.status(failure) == 412 && !isStrong(refused)
                  ? attempt(write.attempt.body, null)
                  : Async.failed(failure);
            });
  }

  private Async<Void> failed(Throwable failure) {
    if (Outcomes.mayPass(failure) || failure instanceof CancelledException) {
      return Async.failed(failure);
    }
    if (failure instanceof NotFoundException && !write.isCreate()) {
      replica.reader.recheck(id);
    }
    int status = Outcomes.status(failure);
    Json brief =
        Json.object()
            .put("status", status)
            .put("message", status == 0 ? String.valueOf(failure.getMessage()) : null)
            .build();
    String body = status == 0 ? "" : ((StatusException) failure).response().body();
    Json full =
        body.isEmpty() || body.length() > LONGEST_KEPT_BODY
            ? brief
            : Fields.with(brief, "body", Json.of(body));
    // With no status the request may have been applied, so a retry must be the same request.
    QueuedWrite refused = status == 0 ? write : write.withoutAttempt();
    return store(refused.withRefusal(full), Loop::done)
        .recover(noRoom -> store(refused.withRefusal(brief), Loop::done));
  }

  private Async<Void> store(QueuedWrite next, Supplier<Async<Void>> then) {
    QueuedWrite expected = write;
    return engine
        .journal
        .amend(write.key, stored -> stored.isSameAs(expected) ? next : stored)
        .then(
            stored -> {
              if (!next.isSameAs(stored)) {
                return Loop.done();
              }
              write = next;
              return then.get();
            });
  }

  /**
   * Servers differ over a weak ETag in {@code If-Match}: they honour, ignore or always refuse it.
   */
  private static boolean isStrong(String version) {
    return version != null && !version.startsWith("W/");
  }

  private static IllegalStateException orphaned() {
    return new IllegalStateException(
        "This change refers to a record that was discarded before it reached the server. Save it"
            + " without that reference, or discard it too.");
  }
}
