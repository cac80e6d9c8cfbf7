package vertebra.sync.offline.internal.send;

import java.util.ArrayList;
import java.util.List;
import vertebra.event.Subscription;
import vertebra.model.Adapter;
import vertebra.model.Reply;
import vertebra.model.Write;
import vertebra.state.Async;
import vertebra.state.Deferred;
import vertebra.sync.offline.internal.format.Outcomes;
import vertebra.sync.offline.internal.format.QueuedWrite;
import vertebra.sync.offline.internal.network.Network;
import vertebra.sync.offline.internal.outbox.OutboxWriter;
import vertebra.sync.offline.internal.queue.Queue;
import vertebra.sync.offline.internal.tabs.Loop;

/**
 * Several writes to different records of one collection, which share their steps at storage. Their
 * requests are stored together, and then go in one batch or else one behind the other. The first
 * that does not succeed ends the run, and its own {@link Delivery} takes it from there.
 */
final class Run {
  /** Without batches, a crash leaves this many writes in doubt that were never sent. */
  static final int MOST_SINGLES = 16;

  private final Adapter remote;
  private final Queue queue;
  private final Network network;
  private final OutboxWriter writer;
  private final Subscription lock;
  private final List<Delivery> deliveries = new ArrayList<>();
  private final List<QueuedWrite> queued = new ArrayList<>();
  private final List<QueuedWrite> planned = new ArrayList<>();

  /** The filing of each success so far, which goes on while the next request is out. */
  private final List<Async<Void>> filings = new ArrayList<>();

  /** How many requests may have left. */
  private int sent;

  /** The outcome that ended the run, or null. */
  private Async<Reply> failed;

  Run(Adapter remote, Queue queue, Network network, OutboxWriter writer, Subscription lock) {
    this.remote = remote;
    this.queue = queue;
    this.network = network;
    this.writer = writer;
    this.lock = lock;
  }

  /** Takes {@code write} along, if it can go without a step of its own, and says so. */
  boolean add(QueuedWrite write, Delivery delivery) {
    QueuedWrite plan;
    try {
      plan = delivery.plan();
    } catch (RuntimeException unfit) {
      // Its own delivery will meet this again, and set it aside.
      plan = null;
    }
    if (plan != null) {
      deliveries.add(delivery);
      queued.add(write);
      planned.add(plan);
    }
    return plan != null;
  }

  int size() {
    return planned.size();
  }

  /** Gives whether every write has arrived. It fails if the queue must wait. */
  Async<Boolean> send() {
    return writer
        .amendAll(queued, planned)
        .then(stored -> remote.batchLimit() > 1 ? sendBatch() : Loop.whileTrue(this::sendNext))
        .then(over -> Loop.all(filings, filing -> filing).map(filed -> (Void) null))
        .then(filed -> recallUnsent())
        .recover(failure -> recallUnsent().then(recalled -> Async.failed(failure)))
        .then(
            recalled ->
                failed == null ? Loop.done() : deliveries.get(filings.size()).conclude(failed))
        .map(concluded -> filings.size() == size());
  }

  private Async<Void> sendBatch() {
    List<Write> requests = new ArrayList<>();
    for (; maySend(sent); sent++) {
      requests.add(deliveries.get(sent).adopt(planned.get(sent)));
    }
    if (requests.isEmpty()) {
      return Loop.done();
    }
    return network
        .request(() -> remote.writeAll(requests))
        .map(
            outcomes -> {
              sent = outcomes.size();
              for (Async<Reply> outcome : outcomes) {
                outcome.onFailure(takenBelow -> {});
                if (failed == null) {
                  take(network.request(() -> outcome).onFailure(takenBelow -> {}));
                }
              }
              return (Void) null;
            })
        // Whatever else has gone wrong, the same requests can go singly under the same keys.
        .recover(failure -> Outcomes.isOutage(failure) ? Async.failed(failure) : Loop.done());
  }

  /** At most one outcome is unfiled as a request leaves, so a crash repeats at most two. */
  private Async<Boolean> sendNext() {
    Async<Void> earlier = sent < 2 ? Loop.done() : filings.get(sent - 2);
    return earlier.then(
        filed -> {
          if (failed != null || !maySend(sent)) {
            return Async.succeeded(false);
          }
          Write request = deliveries.get(sent).adopt(planned.get(sent++));
          Async<Reply> outcome = network.request(() -> remote.write(request));
          Deferred<Boolean> answered = new Deferred<>();
          outcome
              .onFailure(takenBelow -> {})
              .onDone(() -> take(outcome))
              .onDone(() -> answered.succeed(true));
          return answered;
        });
  }

  private void take(Async<Reply> outcome) {
    if (outcome.failure() != null) {
      failed = outcome;
    } else {
      filings.add(deliveries.get(filings.size()).conclude(outcome).onFailure(awaitedLater -> {}));
    }
  }

  /** The app or another tab may have changed a write since, and nothing may pass it then. */
  private boolean maySend(int index) {
    return index < size()
        && !lock.isClosed()
        && planned.get(index).isSameAs(queue.get(planned.get(index).key));
  }

  /** Lifts the doubt from the requests that were stored and never left. */
  private Async<Void> recallUnsent() {
    List<QueuedWrite> stayed = new ArrayList<>(planned.subList(sent, size()));
    List<QueuedWrite> unsent = new ArrayList<>();
    stayed.forEach(write -> unsent.add(write.asUnsent()));
    // A tab that has lost its lease cannot know what the next holder has sent.
    return stayed.isEmpty() || lock.isClosed() ? Loop.done() : writer.amendAll(stayed, unsent);
  }
}
