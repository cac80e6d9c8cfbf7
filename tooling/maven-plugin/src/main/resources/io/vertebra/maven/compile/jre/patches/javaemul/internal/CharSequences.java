package javaemul.internal;

import java.util.stream.IntStream;

/** J2CL sends each call of a CharSequence method here, since a JavaScript string has none. */
class CharSequences {
  static IntStream chars(CharSequence text) {
    return text instanceof String ? ((String) text).chars() : text.chars();
  }

  static IntStream codePoints(CharSequence text) {
    return text instanceof String ? ((String) text).codePoints() : text.codePoints();
  }

  static boolean isEmpty(CharSequence text) {
    return text instanceof String ? ((String) text).isEmpty() : text.isEmpty();
  }
}
