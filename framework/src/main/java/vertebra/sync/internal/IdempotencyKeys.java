package vertebra.sync.internal;

import vertebra.internal.Platform;

/**
 * The spelling of an outbox's keys. A key is stored as it is sent, so a repeat never respells it.
 */
public final class IdempotencyKeys {
  private static final String FIRST_RELEASE = "[0-9a-z\\-]+-\\d+-[0-9a-f]{1,8}";

  private IdempotencyKeys() {}

  /** The header's value: a string in the sense of RFC 8941, and so in quotes. */
  public static String of(String entryId, int round, String request) {
    return "\"" + entryId + "-" + round + "-" + Integer.toHexString(request.hashCode()) + "\"";
  }

  /** Whether the first release, which left out the quotes, has made this key. It may be null. */
  public static boolean isFromFirstRelease(String key) {
    return key != null && !key.startsWith("\"") && Platform.get().match(FIRST_RELEASE, key) != null;
  }

  /** Whether a server's {@code echo}, which it may have parsed and may be null, is {@code key}. */
  public static boolean isEchoOf(String key, String echo) {
    return echo != null && (key.equals(echo) || key.equals("\"" + echo + "\""));
  }
}
