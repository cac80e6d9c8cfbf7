package vertebra.event;

/**
 * Something that goes on until it is closed: a listener, a timer, a request, a view.
 *
 * <pre>{@code
 * Subscription logging = todo.title.onChange(title -> log.add(title));
 * logging.close();
 * }</pre>
 *
 * <p>Closing twice is harmless. A closed subscription leaves its {@link Owner} at once.
 */
public abstract class Subscription {
  // A link in the owner's list, so that leaving it takes constant time and allocates nothing.
  Owner owner;
  Subscription olderSibling;

  /** This itself once it is closed: a page holds thousands of these, and a flag would add up. */
  Subscription newerSibling;

  /** An open subscription with no owner. */
  protected Subscription() {}

  /** A subscription that runs {@code cleanUp} when it is closed. */
  public static Subscription of(Runnable cleanUp) {
    return new Subscription() {
      @Override
      protected void onClose() {
        cleanUp.run();
      }
    };
  }

  /** Ends this subscription. */
  public final void close() {
    if (!isClosed()) {
      leaveOwner();
      newerSibling = this;
      onClose();
    }
  }

  /** Whether this subscription has ended. */
  public final boolean isClosed() {
    // Only an owned subscription has real siblings. J2CL compares with null without a call.
    return owner == null && newerSibling != null;
  }

  /** Runs once, on the first {@link #close}. An override must call its superclass's version. */
  protected abstract void onClose();

  final void leaveOwner() {
    if (owner == null) {
      return;
    }
    if (olderSibling != null) {
      olderSibling.newerSibling = newerSibling;
    }
    if (newerSibling != null) {
      newerSibling.olderSibling = olderSibling;
    } else {
      owner.newestOwned = olderSibling;
    }
    owner = null;
    olderSibling = null;
    newerSibling = null;
  }
}
