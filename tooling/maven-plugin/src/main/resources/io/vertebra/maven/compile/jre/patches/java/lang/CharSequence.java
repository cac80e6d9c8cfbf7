package java.lang;

import java.util.stream.IntStream;

interface CharSequence {
  default boolean isEmpty() {
    return length() == 0;
  }

  default IntStream codePoints() {
    return toString().codePoints();
  }

  static int compare(CharSequence first, CharSequence second) {
    int shared = Math.min(first.length(), second.length());
    for (int i = 0; i < shared; i++) {
      if (first.charAt(i) != second.charAt(i)) {
        return first.charAt(i) - second.charAt(i);
      }
    }
    return first.length() - second.length();
  }
}
