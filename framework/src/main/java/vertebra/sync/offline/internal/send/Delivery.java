package vertebra.sync.offline.internal.send;

import java.util.function.Function;
import java.util.function.Supplier;
import vertebra.json.Json;
import vertebra.json.JsonBuilder;
import vertebra.model.Origin;
import vertebra.model.Reply;
import vertebra.model.Write;
import vertebra.state.Async;
import vertebra.state.CancelledException;
import vertebra.state.Clock;
import vertebra.sync.ConflictException;
import vertebra.sync.NotFoundException;
import vertebra.sync.StatusException;
import vertebra.sync.internal.EntityTags;
import vertebra.sync.offline.internal.cache.Replica;
import vertebra.sync.offline.internal.format.Attempt;
import vertebra.sync.offline.internal.format.Fields;
import vertebra.sync.offline.internal.format.Outcomes;
import vertebra.sync.offline.internal.format.QueuedWrite;
import vertebra.sync.offline.internal.format.Snapshot;
import vertebra.sync.offline.internal.format.Stamps;
import vertebra.sync.offline.internal.format.StoredFailure;
import vertebra.sync.offline.internal.network.Backoff;
import vertebra.sync.offline.internal.network.Network;
import vertebra.sync.offline.internal.outbox.OutboxWriter;
import vertebra.sync.offline.internal.queue.Aliases;
import vertebra.sync.offline.internal.queue.Queue;
import vertebra.sync.offline.internal.tabs.Loop;
import vertebra.sync.offline.internal.tabs.Tab;

/**
 * Takes one write as far as it can go: to the server, or aside. It fails if the queue must wait,
 * and ends quietly if another tab has changed the entry meanwhile.
 */
public final class Delivery {
  /** After this many lost races for one record, the outbox backs off. */
  private static final int MOST_MERGES = 5;

  private final Replica replica;
  private final Tab tab;
  private final Stamps stamps;
  private final Queue queue;
  private final Aliases aliases;
  private final Network network;
  private final OutboxWriter writer;
  private final Receipts receipts;

  private final String id;
  private QueuedWrite write;

  /** Whether the attempt may have been applied by an earlier try, and so must keep its key. */
  private boolean inDoubt;

  private int merges;
  private int repeats;

  public Delivery(
      QueuedWrite write,
      Replica replica,
      Tab tab,
      Stamps stamps,
      Queue queue,
      Aliases aliases,
      Network network,
      OutboxWriter writer,
      Receipts receipts) {
    this.write = write;
    this.replica = replica;
    this.tab = tab;
    this.stamps = stamps;
    this.queue = queue;
    this.aliases = aliases;
    this.network = network;
    this.writer = writer;
    this.receipts = receipts;
    inDoubt = write.mayHaveBeenSent();
    id = aliases.resolveId(write.id);
  }

  public Async<Void> run() {
    return replica
        .stored
        .whenLoaded(Loop::done)
        .then(loaded -> write.attempt == null ? prepare() : send())
        .recover(this::failed);
  }

  /**
   * The write with its request fixed, for a {@link Run} to store and send. Null if that takes more
   * than this tab knows, or if the write has a past.
   */
  QueuedWrite plan() {
    if (inDoubt
        || write.setbacks > 0
        || !replica.stored.isLoaded()
        || (write.isCreate() && !id.equals(write.id))) {
      return null;
    }
    if (write.attempt != null) {
      return write.asSentAt(stamps.next());
    }
    Json body = write.isCreate() ? bodyOfCreate() : null;
    String version = null;
    if (!write.isCreate() && write.kind != Write.Kind.DELETE) {
      Snapshot cached = vouchedCopy();
      if (cached == null) {
        return null;
      }
      body = merge(cached).body;
      version = cached.version;
    }
    boolean orphaned =
        aliases.mentionsUnresolved(body) || (!write.isCreate() && aliases.isUnresolved(id));
    return orphaned ? null : write.withAttempt(stamps.next(), body, version, false);
  }

  /** Goes on from what {@link #plan} gave, which is now stored, and gives the request. */
  Write adopt(QueuedWrite planned) {
    write = planned;
    return request();
  }

  /** Takes the outcome of the request, and goes as far from there as {@link #run} does. */
  Async<Void> conclude(Async<Reply> outcome) {
    return outcome.then(this::file).recover(this::turnedDown).recover(this::failed);
  }

  private Async<Void> prepare() {
    if (write.isCreate()) {
      return attempt(bodyOfCreate(), null);
    }
    if (aliases.isUnresolved(id)) {
      throw StoredFailure.orphaned();
    }
    if (write.kind == Write.Kind.DELETE) {
      return attempt(null, null);
    }
    Snapshot cached = vouchedCopy();
    return cached != null
        ? mergeInto(cached, cached.version)
        : replica.server.current(id).then(this::mergeInto);
  }

  private Json bodyOfCreate() {
    Json body = aliases.resolve(write.body());
    return Aliases.isTemporary(write.id) ? Fields.with(body, write.idName, null) : body;
  }

  /** The cached record, if its version will guard the edit and the two do not clash; or null. */
  private Snapshot vouchedCopy() {
    Snapshot cached = replica.cache.get(id);
    return cached != null
            && cached.record != null
            && EntityTags.isStrong(cached.version)
            && merge(cached).isClean()
        ? cached
        : null;
  }

  private ThreeWay merge(Snapshot theirs) {
    return new ThreeWay(write, replica.feeds.asSent(theirs.record), aliases);
  }

  private Async<Void> mergeInto(Snapshot fresh) {
    boolean respell = replica.server.refusesWeakTags() && !EntityTags.isStrong(fresh.version);
    return mergeInto(fresh, respell ? EntityTags.respelled(fresh.version) : fresh.version);
  }

  private Async<Void> mergeInto(Snapshot theirs, String version) {
    ThreeWay merge = merge(theirs);
    return merge.isClean()
        ? attempt(merge.body, version)
        : store(write.withoutAttempt().withClashes(merge.clashes), Loop::done);
  }

  private Async<Void> attempt(Json body, String version) {
    if (aliases.mentionsUnresolved(body)) {
      throw StoredFailure.orphaned();
    }
    QueuedWrite fresh = write.attempt == null ? write : write.withoutAttempt();
    return store(
        fresh.withAttempt(stamps.next(), body, version, network.seemsOffline()),
        () -> {
          inDoubt = false;
          return send();
        });
  }

  private Async<Void> send() {
    if (queue.get(write.key) == null) {
      // It was discarded while this delivery waited.
      return Loop.done();
    }
    if (write.isCreate() && !id.equals(write.id)) {
      // The reply was stored, and the tab closed before it could remove the entry.
      return writer.finish(write, null, null);
    }
    if (write.attempt.unsent) {
      // A read finds out whether the device is right, where a write would be left in doubt.
      return replica
          .server
          .probe()
          .then(online -> store(write.asSentAt(stamps.next()), this::send));
    }
    return network
        .request(() -> replica.remote.write(request()))
        .then(this::file)
        .recover(this::turnedDown);
  }

  private Write request() {
    Attempt attempt = write.attempt;
    boolean unnamed = Aliases.isTemporary(id);
    Json record =
        attempt.body == null ? null : Fields.merged(aliases.resolve(write.record), attempt.body);
    return Write.of(
            write.kind,
            write.idName,
            unnamed ? null : id,
            unnamed ? Fields.with(record, write.idName, null) : record)
        .withBody(attempt.body)
        .withIdempotencyKey(attempt.key)
        .withVersion(attempt.version);
  }

  private Async<Void> file(Reply reply) {
    return recheckAfter(receipts.file(write, request(), reply));
  }

  /** The answer to a repeat may be an old one. */
  private Async<Void> recheckAfter(Async<Void> filing) {
    return filing.onSuccess(
        filed -> {
          String current = aliases.resolveId(id);
          if ((inDoubt || repeats > 0) && replica.cache.record(current) != null) {
            replica.recheck(current);
          }
        });
  }

  /** Deals with the answers that have a remedy. The rest go on to {@link #failed}. */
  private Async<Void> turnedDown(Throwable failure) {
    int status = Outcomes.status(failure);
    if (Outcomes.mayPass(failure)) {
      return Async.failed(failure);
    }
    if (failure instanceof NotFoundException && write.kind == Write.Kind.DELETE) {
      return replica
          .server
          .confirmGone(id, failure)
          .then(gone -> file(Reply.of(null, Origin.SERVER)));
    }
    if (failure instanceof ConflictException && write.attempt.version != null) {
      return mergeAgain(failure);
    }
    if (status == 409 && write.isCreate() && !inDoubt && repeats < 2) {
      // A browser repeats a request unasked when a kept connection breaks.
      return tab.own(Loop.after(Backoff.delay(++repeats))).then(later -> send());
    }
    if (Outcomes.blamesContent(failure) && inDoubt && repeats++ == 0) {
      // Only an answer that comes twice shows that the earlier try met the same.
      return send();
    }
    return Async.failed(failure);
  }

  private Async<Void> mergeAgain(Throwable failure) {
    if (++merges > MOST_MERGES) {
      return store(write.withoutAttempt(), () -> Async.failed(new CancelledException()));
    }
    String refused = write.attempt.version;
    return replica
        .server
        .current(id)
        .then(
            fresh -> {
              if (!EntityTags.isSpellingOf(refused, fresh.version)) {
                return overtaken(fresh, failure);
              }
              // The version has not moved, so the server objects to its spelling, or to something
              // that no merge will mend.
              String respelled = EntityTags.respelled(refused);
              boolean weak = !EntityTags.isStrong(fresh.version);
              if (Outcomes.status(failure) != 412 || (respelled == null && !weak)) {
                return Async.failed(failure);
              }
              replica.server.setRefusesWeakTags(weak && respelled != null);
              return mergeInto(fresh, respelled);
            });
  }

  /** The attempt can never apply to this later version, though it may be what made it. */
  private Async<Void> overtaken(Snapshot fresh, Throwable failure) {
    if (inDoubt && merge(fresh).addsNothing) {
      return recheckAfter(receipts.fileAsFound(write, fresh));
    }
    // What looks like a clash may be an edit made after ours, which a stored reply would show.
    boolean mayBeRunning =
        inDoubt && Outcomes.status(failure) == 409 && write.setbacks + 1 < Outcomes.FEW;
    return mayBeRunning && !merge(fresh).isClean() ? Async.failed(failure) : mergeInto(fresh);
  }

  private Async<Void> failed(Throwable failure) {
    if (Outcomes.isOutage(failure)) {
      return Async.failed(failure);
    }
    boolean patient = write.setbacks + 1 < Outcomes.patience(failure, write, inDoubt);
    if (!patient && failure instanceof NotFoundException && !write.isCreate()) {
      replica.recheck(id);
    }
    Function<Boolean, QueuedWrite> next =
        whole -> patient ? setBack(failure, whole) : refuse(failure, whole);
    return store(next.apply(true), Loop::done)
        .recover(noRoom -> store(next.apply(false), Loop::done))
        .then(
            stored -> {
              if (patient) {
                network.setLastFailure(failure);
              }
              return patient && !write.isStalled() ? Async.failed(failure) : Loop.done();
            });
  }

  private QueuedWrite setBack(Throwable failure, boolean whole) {
    double wait = Backoff.whileStalled(queue.stalled(), failure);
    return write.withSetback(StoredFailure.describe(failure, whole), Clock.current().now() + wait);
  }

  /**
   * The key goes only if this answer was the first, and plainly the API's. Otherwise a retry is the
   * same request, and a correction may replace it only if the refusal is marked as final.
   */
  private QueuedWrite refuse(Throwable failure, boolean whole) {
    int status = Outcomes.status(failure);
    boolean redirected = status > 0 && ((StatusException) failure).response().redirectUrl() != null;
    JsonBuilder refusal = StoredFailure.describe(failure, whole);
    if (status > 0 && status != 409 && !inDoubt && !redirected) {
      return write.withoutAttempt().withRefusal(refusal.build());
    }
    boolean unapplied = Outcomes.blamesContent(failure) || (status == 409 && !inDoubt);
    return write.withRefusal(refusal.put("final", unapplied).build());
  }

  private Async<Void> store(QueuedWrite next, Supplier<Async<Void>> then) {
    QueuedWrite expected = write;
    return writer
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
}
