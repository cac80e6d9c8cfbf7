package vertebra.sync.offline.internal.tabs;

import vertebra.event.Owner;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.state.Async;
import vertebra.state.Clock;
import vertebra.sync.KeyValueStore;
import vertebra.sync.offline.internal.format.Format;

/**
 * The right to send, where there are no Web Locks: an entry in storage that names its holder, who
 * renews it. Another tab takes it once it has run out. A holder that was suspended meanwhile may
 * repeat one request, under the same idempotency key, before it finds the lease gone and closes.
 */
public final class Lease extends Owner {
  private static final double TERM_MILLIS = 10_000;
  private static final double RENEW_MILLIS = 3000;
  private static final double POLL_MILLIS = 500;

  private final KeyValueStore store;
  private final String holder;
  private final Runnable granted;
  private boolean held;

  /** Whether the last look found the lease to be ours. */
  private boolean claimed;

  public Lease(KeyValueStore store, String holder, Runnable granted) {
    this.store = store;
    this.holder = holder;
    this.granted = granted;
    own(Clock.current().after(0, this::claim));
  }

  @Override
  protected void onClose() {
    super.onClose();
    store
        .update(Format.LEASE, text -> isMine(text) ? null : text)
        .recover(e -> Async.succeeded(null));
  }

  private void claim() {
    store
        .update(Format.LEASE, text -> isMine(text) || !isCurrent(text) ? renewed() : text)
        .map(this::isMine)
        // Nobody holds a lease that there is no room for, and sending is what makes room.
        .recover(failure -> Async.succeeded(true))
        .onSuccess(this::looked);
  }

  private void looked(boolean mine) {
    if (isClosed() || (held && !mine)) {
      close();
      return;
    }
    // Where changes spread late, two tabs can both take it at first. A second look finds one.
    boolean unsure = mine && !claimed && store.spreadsLate();
    claimed = mine;
    own(Clock.current().after(mine && !unsure ? RENEW_MILLIS : POLL_MILLIS, this::claim));
    if (mine && !unsure && !held) {
      held = true;
      granted.run();
    }
  }

  private String renewed() {
    return Format.envelope(Math.floor(Clock.current().now() * 1000))
        .put("holder", holder)
        .build()
        .toString();
  }

  private boolean isMine(String text) {
    return text != null && text.contains(holder);
  }

  private static boolean isCurrent(String text) {
    try {
      return text != null
          && Math.abs(Clock.current().now() - Format.stamp(Json.parse(text)) / 1000) < TERM_MILLIS;
    } catch (JsonException damaged) {
      return false;
    }
  }
}
