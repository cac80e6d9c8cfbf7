package vertebra.browser;

import elemental2.dom.BroadcastChannel;
import elemental2.dom.MessageEvent;
import jsinterop.base.Js;
import vertebra.dom.internal.Listeners;
import vertebra.event.Owner;
import vertebra.event.Subscription;
import vertebra.state.Timer;

/**
 * A Web Lock that a frozen tab does not keep from the others. It closes when it is lost.
 *
 * <p>A page that is told of a freeze lets go, or leaves the line until it resumes. For one that is
 * not told, those in line call the holder, and take the lock after some calls with no answer.
 */
final class WebLock extends Owner {
  private static final double CALL_MILLIS = 1000;

  /** Counted, not timed, so that a caller's own freeze does not count against the holder. */
  private static final int MOST_UNANSWERED = 5;

  private static final String CALL = "call";
  private static final String ANSWER = "answer";

  private final String name;
  private final Runnable granted;
  private final Runnable refused;

  /** The time in line and with the lock, which a freeze ends. */
  private Turn turn;

  WebLock(String name, Runnable granted, Runnable refused) {
    this.name = name;
    this.granted = granted;
    this.refused = refused;
    own(PageLife.watch(this::follow));
  }

  private void follow(boolean frozen) {
    if (!frozen) {
      turn = own(new Turn());
    } else if (turn != null) {
      (turn.held ? this : turn).close();
    }
  }

  private final class Turn extends Owner {
    /** Shown by a page that answers calls. Tabs of the first release do not, and are waited for. */
    private final String sign = name + " answers";

    private final Owner calling = own(new Owner());
    private BroadcastChannel channel;
    private Subscription request;
    private int unanswered;
    boolean held;

    Turn() {
      if (listen()) {
        own(LockRequest.sign(sign));
        // Tabs that call at different rates do not all take the lock in the same moment.
        calling.own(Timer.every(CALL_MILLIS * (1 + Math.random() / 4), this::call));
      }
      request = own(LockRequest.waiting(name, () -> hold(granted), this::fail));
    }

    private boolean listen() {
      try {
        channel = new BroadcastChannel(name);
      } catch (RuntimeException missingOrBlocked) {
        return false;
      }
      own(Subscription.of(() -> channel.close()));
      Listeners.on(
          channel, "message", event -> hear(Js.<MessageEvent<String>>uncheckedCast(event).data));
      return true;
    }

    private void call() {
      if (unanswered < MOST_UNANSWERED) {
        unanswered++;
        channel.postMessage(CALL);
      } else {
        unanswered = 0;
        LockRequest.ifHolderShows(name, sign, this::steal);
      }
    }

    private void hear(String message) {
      if (ANSWER.equals(message)) {
        unanswered = 0;
      } else if (held) {
        answer();
      }
    }

    private void answer() {
      if (channel != null && !isClosed()) {
        channel.postMessage(ANSWER);
      }
    }

    private void steal() {
      if (!calling.isClosed()) {
        calling.close();
        answer();
        request.close();
        request = own(LockRequest.stealing(name, () -> hold(granted), this::fail));
      }
    }

    private void hold(Runnable then) {
      held = true;
      calling.close();
      // The silence of the last holder must not count against this one.
      answer();
      then.run();
    }

    private void fail() {
      if (held) {
        WebLock.this.close();
      } else {
        hold(refused);
      }
    }
  }
}
