package vertebra.event;

import java.util.ArrayList;
import java.util.function.Predicate;
import vertebra.internal.Throwables;

/**
 * Holds subscriptions and ends them when it is closed. Views, models and collections are owners.
 *
 * <pre>{@code
 * Owner session = new Owner();
 * session.own(bus.on(SIGNED_OUT, user -> drafts.remove(user)));
 * session.close();
 * }</pre>
 *
 * <p>An owner is itself a subscription, so owners nest. The newest subscription ends first, and one
 * that throws does not keep the rest open.
 */
public class Owner extends Subscription {
  Subscription newestOwned;

  /** An owner that holds nothing yet. */
  public Owner() {}

  /**
   * Takes {@code subscription} from any former owner and returns it. If this owner is closed
   * already, the subscription ends at once.
   */
  public final <S extends Subscription> S own(S subscription) {
    Subscription owned = subscription;
    if (isClosed()) {
      owned.close();
    } else if (!owned.isClosed()) {
      owned.leaveOwner();
      owned.owner = this;
      owned.olderSibling = newestOwned;
      if (newestOwned != null) {
        newestOwned.newerSibling = owned;
      }
      newestOwned = owned;
    }
    return subscription;
  }

  /** Closes every event listener that this owner holds. Its other subscriptions go on. */
  public final void stopListening() {
    closeListeners(listener -> true);
  }

  /** Closes this owner's listeners on {@code source}. Null matches none. */
  public final void stopListening(Emitter source) {
    closeListeners(listener -> listener.source == source);
  }

  /** Closes this owner's listeners for {@code type}, on any source. Null matches none. */
  public final void stopListening(EventType<?> type) {
    closeListeners(listener -> type != null && listener.type == type);
  }

  /** Closes everything held so far, and stays open for more. */
  protected final void closeOwned() {
    Throwable failure = null;
    while (newestOwned != null) {
      try {
        newestOwned.close();
      } catch (Throwable e) {
        failure = failure == null ? e : failure;
      }
    }
    Throwables.rethrow(failure);
  }

  @Override
  protected void onClose() {
    closeOwned();
  }

  private void closeListeners(Predicate<Listener> chosen) {
    ArrayList<Subscription> closing = new ArrayList<>();
    for (Subscription each = newestOwned; each != null; each = each.olderSibling) {
      if (each instanceof Listener && chosen.test((Listener) each)) {
        closing.add(each);
      }
    }
    closing.forEach(Subscription::close);
  }
}
