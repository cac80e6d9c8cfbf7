package java.util.regex;

/** Finds the characters that match a range when case is ignored. */
final class OtherCases {
  /** No later character has a case. */
  private static final int LAST_CASED = 0x1ffff;

  /** Every character that has another case, found when first needed. */
  private static String allCased;

  private OtherCases() {}

  /** Returns them as members of a JavaScript class. */
  static String of(int low, int high, boolean beyondAscii) {
    String candidates = beyondAscii ? allCased() : casedUpTo('z');
    int foldedLow = low == high && (beyondAscii || low < 128) ? lower(upper(low)) : low;
    String members = "";
    for (int at = 0; at < candidates.length(); ) {
      int candidate = candidates.codePointAt(at);
      int upper = upper(candidate);
      int folded = lower(upper);
      if (folded == foldedLow
          || (upper >= low && upper <= high)
          || (folded >= low && folded <= high)) {
        members += Characters.spelled(candidate, candidate);
      }
      at += Character.charCount(candidate);
    }
    return members;
  }

  private static String allCased() {
    if (allCased == null) {
      allCased = casedUpTo(LAST_CASED);
    }
    return allCased;
  }

  private static String casedUpTo(int last) {
    String cased = "";
    for (int each = 'A'; each <= last; each++) {
      if (upper(each) != each || lower(each) != each) {
        cased += Character.toString(each);
      }
    }
    return cased;
  }

  /** Java maps a character to one character, so the sharp s stays as it is. */
  private static int upper(int character) {
    String upper = Character.toString(character).toUpperCase();
    return upper.length() > Character.charCount(character) ? character : upper.codePointAt(0);
  }

  private static int lower(int character) {
    return Character.toString(character).toLowerCase().codePointAt(0);
  }
}
