package vertebra.sync.offline.internal.format;

import vertebra.state.CancelledException;
import vertebra.sync.NetworkException;
import vertebra.sync.SignInException;
import vertebra.sync.StatusException;
import vertebra.sync.StorageException;
import vertebra.sync.TimedOutException;
import vertebra.sync.UnreadableException;
import vertebra.sync.internal.Answers;

/** What a failed request means for the outbox. */
public final class Outcomes {
  /** The tries after which a write that keeps failing lets unrelated ones pass. */
  public static final int FEW = 4;

  /** The tries that a request gets whose first copy may still be running: about three minutes. */
  private static final int MANY = 8;

  private static final int ENDLESS = Integer.MAX_VALUE;

  private Outcomes() {}

  /** The HTTP status, or 0 if the failure has none. */
  public static int status(Throwable failure) {
    return failure instanceof StatusException ? ((StatusException) failure).status() : 0;
  }

  public static boolean needsSignIn(Throwable failure) {
    return status(failure) == 401 || failure instanceof SignInException;
  }

  /** A redirect can end by itself, as by a sign-in in another tab, so it pauses nothing. */
  public static boolean pauses(Throwable failure) {
    return needsSignIn(failure) && !isTransient(failure);
  }

  public static boolean isUnreachable(Throwable failure) {
    return failure instanceof NetworkException || failure instanceof TimedOutException;
  }

  /**
   * Whether waiting is enough. A 409 with {@code Retry-After} says that the key is still in use.
   */
  static boolean isTransient(Throwable failure) {
    return failure instanceof StorageException
        || Answers.isPassing(failure)
        || (status(failure) == 409 && retryAfter(failure) > 0);
  }

  /** Whether the same request may yet succeed, with time or with new credentials. */
  public static boolean mayPass(Throwable failure) {
    return isTransient(failure) || needsSignIn(failure);
  }

  /** Whether a read is worth repeating: also if its answer may not have been the API's own. */
  public static boolean mayHeal(Throwable failure) {
    return mayPass(failure) || failure instanceof UnreadableException || Answers.isPage(failure);
  }

  /** Whether any other write would fare the same, so that the whole queue waits, in order. */
  public static boolean isOutage(Throwable failure) {
    int status = status(failure);
    // 511 is a captive portal's, and 520 to 530 are what CDNs say of a server that is down.
    boolean ofThisWrite =
        status == 409 || status == 500 || (status > 504 && status < 511) || status > 530;
    return failure instanceof CancelledException
        || (mayPass(failure) && !ofThisWrite && !(failure instanceof UnreadableException));
  }

  /** Whether the answer blames what the request holds, and so will meet every copy of it. */
  public static boolean blamesContent(Throwable failure) {
    int status = status(failure);
    return status == 400 || status == 413 || status == 422;
  }

  /**
   * How often a write is tried before this failure, which is no outage, sets it aside. {@code
   * inDoubt} says that an earlier try may have been applied.
   */
  public static int patience(Throwable failure, QueuedWrite write, boolean inDoubt) {
    if (isTransient(failure)) {
      return ENDLESS;
    }
    if (failure instanceof UnreadableException) {
      // Each repeat of a create makes another record on a server that ignores keys.
      return write.isCreate() ? FEW : ENDLESS;
    }
    if (status(failure) == 409 && inDoubt) {
      return MANY;
    }
    // An error page may be a proxy's, as in a deployment, or the only kind that the API has.
    return Answers.isPage(failure) && status(failure) != 413 ? FEW : 1;
  }

  public static double retryAfter(Throwable failure) {
    return failure instanceof StatusException ? ((StatusException) failure).retryAfterMillis() : 0;
  }
}
