package vertebra.sync.offline.internal.send;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import vertebra.model.HeldWrite;
import vertebra.state.Async;
import vertebra.state.CancelledException;
import vertebra.state.Deferred;
import vertebra.sync.KeyValue;
import vertebra.sync.offline.internal.format.Fields;
import vertebra.sync.offline.internal.format.Format;
import vertebra.sync.offline.internal.format.QueuedWrite;
import vertebra.sync.offline.internal.format.Stamps;
import vertebra.sync.offline.internal.queue.Queue;
import vertebra.sync.offline.internal.tabs.Loop;
import vertebra.sync.offline.internal.tabs.Tab;
import vertebra.sync.offline.internal.tabs.TabStorage;

/** Tells callers who wait for one write what the server has made of it, whichever tab sent it. */
public final class Verdicts {
  private static final int MOST_REMEMBERED = 20;

  private final Tab tab;
  private final TabStorage storage;
  private final Format format;
  private final Stamps stamps;
  private final Queue queue;
  private final Function<QueuedWrite, Async<Void>> discard;

  private final List<Held> waiting = new ArrayList<>();

  public Verdicts(
      Tab tab,
      TabStorage storage,
      Format format,
      Stamps stamps,
      Queue queue,
      Function<QueuedWrite, Async<Void>> discard) {
    this.tab = tab;
    this.storage = storage;
    this.format = format;
    this.stamps = stamps;
    this.queue = queue;
    this.discard = discard;
  }

  public HeldWrite holding(QueuedWrite write) {
    return new Held(write);
  }

  /** Whether a caller waits for the refusal of {@code write}, and so will report it. */
  public boolean isAwaited(QueuedWrite write) {
    boolean found = false;
    for (Held held : waiting) {
      found |= held.key.equals(write.key) || write.absorbed.contains(held.key);
    }
    return found;
  }

  /** Takes the write that is now under {@code key}, or null. */
  public void update(String key, QueuedWrite next) {
    if (waiting.isEmpty()) {
      return;
    }
    List<String> stopped = new ArrayList<>();
    if (next != null && next.refusal != null) {
      stopped.add(key);
      queue.dependentsOf(next).forEach(dependent -> stopped.add(dependent.key));
    }
    for (Held held : new ArrayList<>(waiting)) {
      if (next != null && next.absorbed.contains(held.key)) {
        held.key = key;
      }
      if (stopped.contains(held.key)) {
        held.verdict.fail(next.failure());
      } else if (next == null && held.key.equals(key)) {
        held.left();
      }
    }
  }

  /**
   * Notes that these writes are about to be discarded. To another tab, their removal would look
   * like a delivery.
   */
  Async<Void> announceDiscard(List<String> keys) {
    waiting.forEach(held -> held.discarded |= keys.contains(held.key));
    UnaryOperator<String> adding =
        text -> {
          List<String> all = new ArrayList<>(keys);
          List<String> earlier = discardedIn(text);
          all.addAll(earlier.subList(0, Math.min(earlier.size(), MOST_REMEMBERED)));
          return Format.envelope(stamps.next()).put("keys", Fields.array(all)).build().toString();
        };
    return storage
        .inTurn(() -> storage.update(Format.DISCARDED, adding))
        .then(stored -> Loop.done())
        .recover(noRoom -> Loop.done());
  }

  private List<String> discardedIn(String text) {
    List<String> keys =
        format.read(
            KeyValue.of(Format.DISCARDED, text), value -> Fields.strings(value.get("keys")));
    return keys == null ? new ArrayList<>() : keys;
  }

  private final class Held implements HeldWrite {
    private final QueuedWrite queued;

    /** The entry that carries the write: its own, or one that has absorbed it. */
    private String key;

    private Deferred<Void> verdict;
    private boolean discarded;

    Held(QueuedWrite queued) {
      this.queued = queued;
      key = queued.key;
    }

    @Override
    public Async<Void> verdict() {
      if (verdict == null) {
        verdict = tab.own(new Deferred<>());
        waiting.add(this);
        verdict.onDone(() -> waiting.remove(this));
        // The retry that a save starts runs first, and may free the write.
        tab.soon(() -> storage.inTurn(this::catchUp));
      }
      return verdict;
    }

    @Override
    public boolean isWithdrawable() {
      QueuedWrite write = queue.get(queued.key);
      return write != null
          && write.refusal != null
          && write.isReplaceable()
          && write.absorbed.isEmpty()
          && queue.dependentsOf(write).isEmpty();
    }

    @Override
    public Async<Void> withdraw() {
      return isWithdrawable() ? discard.apply(queue.get(queued.key)) : Loop.done();
    }

    private Async<Void> catchUp() {
      for (QueuedWrite write : queue.inOrder()) {
        if (write.refusal != null || write.absorbed.contains(key)) {
          update(write.key, write);
        }
      }
      if (queue.get(key) == null) {
        left();
      }
      return Loop.done();
    }

    private void left() {
      storage
          .inTurn(() -> storage.get(Format.DISCARDED))
          .recover(unreadable -> Async.succeeded(null))
          .onSuccess(
              text -> {
                if (discarded || !stamps.counts(queued.stamp) || discardedIn(text).contains(key)) {
                  verdict.fail(new CancelledException());
                } else {
                  verdict.succeed(null);
                }
              });
    }
  }
}
