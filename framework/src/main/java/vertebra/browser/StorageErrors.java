package vertebra.browser;

import vertebra.sync.StorageException;

/** Turns what the browser's storage throws into a {@link StorageException}. */
final class StorageErrors {
  private StorageErrors() {}

  /** Both compilers give a JavaScript error a message that holds its name. */
  static StorageException caught(Throwable thrown) {
    return ("" + thrown.getMessage()).contains("QuotaExceeded")
        ? StorageException.full()
        : StorageException.unavailable(thrown);
  }
}
