package vertebra.sync.internal;

/** The one reader of versions, which come as ETags, as fields of records and in pushes. */
public final class EntityTags {
  /** The {@link #number} of a version that is none. */
  public static final double UNRANKED = -1;

  private static final String WEAK = "W/";
  private static final String CODINGS = " gzip br zstd deflate df gz ";
  private static final String SEPARATORS = "-;:+";
  private static final int MOST_DIGITS = 15;

  private EntityTags() {}

  /** A bare version as an ETag. An ETag, and null, come back as they are. */
  public static String quoted(String version) {
    return version == null || version.endsWith("\"") ? version : "\"" + version + "\"";
  }

  /** The ETag as it was before a compressing proxy marked it: {@code "3-gzip"} is {@code "3"}. */
  public static String withoutCoding(String tag) {
    int start = tag == null ? -1 : startOfSuffix(tag);
    boolean coded = start > 0 && CODINGS.contains(" " + tag.substring(start, end(tag)) + " ");
    return coded ? withoutSuffix(tag, start) : tag;
  }

  /** Servers differ over a weak ETag in {@code If-Match}: they honour, ignore or refuse it. */
  public static boolean isStrong(String tag) {
    return tag != null && !tag.startsWith(WEAK);
  }

  /**
   * What the server may call the version that reached us as {@code tag}, if a proxy has weakened it
   * or added a word. Null if nothing is left to try.
   */
  public static String respelled(String tag) {
    if (!isStrong(tag)) {
      return tag == null ? null : tag.substring(WEAK.length());
    }
    int start = startOfSuffix(tag);
    return start < 0 ? null : withoutSuffix(tag, start);
  }

  /** Whether {@code sent} is {@code received}, as it is or {@link #respelled}. */
  public static boolean isSpellingOf(String sent, String received) {
    return received != null && (received.equals(sent) || isSpellingOf(sent, respelled(received)));
  }

  /** The version as a whole number, by which it tells old from new; or {@link #UNRANKED}. */
  public static double number(String version) {
    if (version == null) {
      return UNRANKED;
    }
    String tag = withoutCoding(isStrong(version) ? version : respelled(version));
    int start = tag.startsWith("\"") ? 1 : 0;
    int end = end(tag);
    double number = 0;
    for (int i = start; i < end; i++) {
      int digit = tag.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return UNRANKED;
      }
      number = number * 10 + digit;
    }
    return end <= start || end - start > MOST_DIGITS ? UNRANKED : number;
  }

  private static int end(String tag) {
    return tag.length() - (tag.endsWith("\"") ? 1 : 0);
  }

  /** Where the word begins that ends the tag after a separator, or -1. */
  private static int startOfSuffix(String tag) {
    int start = end(tag);
    while (start > 0 && tag.charAt(start - 1) >= 'a' && tag.charAt(start - 1) <= 'z') {
      start--;
    }
    return start > 1 && start < end(tag) && isSeparator(tag, start - 1) ? start : -1;
  }

  private static String withoutSuffix(String tag, int start) {
    int kept = start;
    while (kept > 0 && isSeparator(tag, kept - 1)) {
      kept--;
    }
    return tag.substring(0, kept) + tag.substring(end(tag));
  }

  private static boolean isSeparator(String tag, int index) {
    return SEPARATORS.indexOf(tag.charAt(index)) >= 0;
  }
}
