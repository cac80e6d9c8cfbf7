package vertebra.sync.offline;

import vertebra.sync.NetworkException;
import vertebra.sync.StatusException;
import vertebra.sync.StorageException;
import vertebra.sync.SyncException;
import vertebra.sync.TimedOutException;

/** What a failed request means for the outbox. */
final class Outcomes {
  private Outcomes() {}

  /** The HTTP status, or 0 if the failure has none. */
  static int status(Throwable failure) {
    return failure instanceof StatusException ? ((StatusException) failure).status() : 0;
  }

  static boolean isUnauthorized(Throwable failure) {
    return status(failure) == 401;
  }

  static boolean isUnreachable(Throwable failure) {
    return failure instanceof NetworkException || failure instanceof TimedOutException;
  }

  /**
   * Whether waiting is enough. A 409 with {@code Retry-After} says that the key is still in use.
   */
  static boolean isTransient(Throwable failure) {
    return failure instanceof StorageException
        || (failure instanceof SyncException && ((SyncException) failure).isTransient())
        || (status(failure) == 409 && retryAfter(failure) > 0);
  }

  /** Whether the same request may yet succeed, with time or with new credentials. */
  static boolean mayPass(Throwable failure) {
    return isTransient(failure) || isUnauthorized(failure);
  }

  static double retryAfter(Throwable failure) {
    return failure instanceof StatusException ? ((StatusException) failure).retryAfterMillis() : 0;
  }
}
