package vertebra.sync.offline.internal.network;

import java.util.List;
import vertebra.internal.Jitter;
import vertebra.json.Json;
import vertebra.state.Async;
import vertebra.state.Clock;
import vertebra.sync.KeyValue;
import vertebra.sync.offline.internal.format.Fields;
import vertebra.sync.offline.internal.format.Format;
import vertebra.sync.offline.internal.format.Outcomes;
import vertebra.sync.offline.internal.format.QueuedWrite;
import vertebra.sync.offline.internal.format.Stamps;
import vertebra.sync.offline.internal.tabs.Loop;
import vertebra.sync.offline.internal.tabs.TabStorage;

/** When to send next. Tabs share it through storage, so more tabs do not mean more retries. */
public final class Backoff {
  private static final double FIRST_MILLIS = 1000;
  private static final double LONGEST_MILLIS = 60_000;
  private static final double LONGEST_ASKED_MILLIS = 86_400_000;

  private final TabStorage storage;
  private final Stamps stamps;
  private final Network network;
  private final Runnable wake;

  private double stamp;
  private int failures;

  /** The times that we chose, and that the server asked for. Only the first can be cut short. */
  private double until;

  private double askedUntil;

  public Backoff(TabStorage storage, Stamps stamps, Network network, Runnable wake) {
    this.storage = storage;
    this.stamps = stamps;
    this.network = network;
    this.wake = wake;
  }

  /** Between half and all of a span that doubles with each failure in a row. */
  public static double delay(int failuresInRow) {
    return Jitter.spread(Math.min(LONGEST_MILLIS, FIRST_MILLIS * Math.pow(2, failuresInRow - 1)));
  }

  /** How long a stalled write waits. However many there are, they get about one try a second. */
  public static double whileStalled(int stalled, Throwable failure) {
    double chosen = Math.max(Jitter.spread(LONGEST_MILLIS), stalled * FIRST_MILLIS);
    return Math.min(LONGEST_ASKED_MILLIS, Math.max(chosen, Outcomes.retryAfter(failure)));
  }

  /** The time until {@code stalled} is due. A wait begun before the clock was set back is over. */
  public static double untilDue(QueuedWrite stalled) {
    double wait = stalled.retryAt - Clock.current().now();
    return wait > LONGEST_ASKED_MILLIS + FIRST_MILLIS ? 0 : Math.max(0, wait);
  }

  public double remainingMillis() {
    double now = Clock.current().now();
    // The limits also end a wait that was begun before the clock was set back.
    until = Math.min(until, now + LONGEST_MILLIS);
    askedUntil = Math.min(askedUntil, now + LONGEST_ASKED_MILLIS);
    return Math.max(0, Math.max(until, askedUntil) - now);
  }

  public void hurry() {
    until = 0;
  }

  public Async<Void> failed(Throwable failure) {
    double now = Clock.current().now();
    until = now + delay(++failures);
    askedUntil = Outcomes.retryAfter(failure) > 0 ? now + Outcomes.retryAfter(failure) : 0;
    return share(Outcomes.isUnreachable(failure));
  }

  public Async<Void> succeeded() {
    if (failures == 0) {
      return Loop.done();
    }
    failures = 0;
    until = 0;
    askedUntil = 0;
    return share(false);
  }

  /** Takes what another tab has stored, if it is news. */
  public Void follow(Json value) {
    if (Format.stamp(value) > stamp) {
      stamp = Format.stamp(value);
      failures = (int) Fields.number(value, "failures", 0);
      until = Fields.number(value, "until", 0);
      askedUntil = Fields.number(value, "askedUntil", 0);
      network.reached(!Json.of(true).equals(value.get("offline")));
      if (failures == 0) {
        network.accepted();
      }
      wake.run();
    }
    return null;
  }

  private Async<Void> share(boolean offline) {
    stamp = stamps.next();
    Json value =
        Format.envelope(stamp)
            .put("failures", failures)
            .put("until", Math.ceil(until))
            .put("askedUntil", Math.ceil(askedUntil))
            .put("offline", offline)
            .build();
    // Without storage each tab backs off by itself, which costs only requests.
    return storage
        .write(List.of(KeyValue.of(Format.BACKOFF, value.toString())))
        .recover(failure -> Loop.done());
  }
}
