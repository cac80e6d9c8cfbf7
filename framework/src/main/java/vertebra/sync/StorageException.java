package vertebra.sync;

/**
 * A failure of the browser's storage. Its message is fit to show to a person.
 *
 * <pre>{@code
 * todo.save().onFailure(e -> {
 *   if (e instanceof StorageException) {
 *     alert.set(e.getMessage());
 *   }
 * });
 * }</pre>
 */
public final class StorageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Reason reason;
  private final String key;

  private StorageException(Reason reason, String key, String message, Throwable cause) {
    super(message, cause);
    this.reason = reason;
    this.key = key;
  }

  /** There was no room for a write. */
  public static StorageException full() {
    return new StorageException(
        Reason.FULL, null, "Not saved: this browser's storage is full. Free some space.", null);
  }

  /** Storage cannot be used at all. {@code cause} may be null. */
  public static StorageException unavailable(Throwable cause) {
    return new StorageException(
        Reason.UNAVAILABLE,
        null,
        "Nothing can be saved: this browser's storage is blocked. Allow this site to store data.",
        cause);
  }

  /** The entry under {@code key} cannot be read. {@code cause} may be null. */
  public static StorageException damaged(String key, Throwable cause) {
    return new StorageException(
        Reason.DAMAGED, key, "A saved item is damaged and was left out (" + key + ").", cause);
  }

  /** The entry under {@code key}, or the database of that name, is from a later version. */
  public static StorageException newerVersion(String key) {
    return new StorageException(
        Reason.NEWER_VERSION,
        key,
        "A saved item needs a newer version of this app (" + key + "). Reload the page.",
        null);
  }

  /** What went wrong. */
  public Reason reason() {
    return reason;
  }

  /** The key of the entry at fault, or null if the whole store is. */
  public String key() {
    return key;
  }

  /**
   * The ways in which storage fails.
   *
   * <pre>{@code
   * boolean offerCleanUp = failure.reason() == StorageException.Reason.FULL;
   * }</pre>
   */
  public enum Reason {
    /** The quota is used up. */
    FULL,
    /** The browser refuses access, or has no such storage. */
    UNAVAILABLE,
    /** An entry is not in the form that was written. It is left in place. */
    DAMAGED,
    /** An entry has a later format or schema than this code knows. It is left in place. */
    NEWER_VERSION
  }
}
