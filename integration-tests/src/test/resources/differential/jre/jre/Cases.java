package jre;

import java.time.DateTimeException;
import java.time.format.DateTimeParseException;
import java.time.temporal.UnsupportedTemporalTypeException;
import java.util.Arrays;
import java.util.IllegalFormatException;
import java.util.function.Supplier;
import java.util.regex.PatternSyntaxException;
import support.Out;
import vertebra.json.JsonException;

/** Draws seeded inputs, and prints each case as one line: what was asked, and the outcome. */
final class Cases {
  private static long state = Setting.SEED;

  /** J2CL's Random strays from a JVM's for large bounds. */
  private static long nextBits() {
    state = state * 6364136223846793005L + 1442695040888963407L;
    return state ^ state >>> 32;
  }

  static int below(int limit) {
    return (int) (nextBits() >>> 33) % limit;
  }

  static int between(int min, int max) {
    return min + below(max - min + 1);
  }

  @SafeVarargs
  static <T> T oneOf(T... choices) {
    return choices[below(choices.length)];
  }

  /** One of some words, which have spaces between them. */
  static String wordOf(String words) {
    return oneOf(words.split(" "));
  }

  static String textOf(int mostPieces, String... pieces) {
    String text = "";
    for (int left = below(mostPieces + 1); left > 0; left--) {
      text += oneOf(pieces);
    }
    return text;
  }

  /** Of any size, with the small ones as likely as the large. */
  static long anyLong() {
    return below(30) == 0 ? oneOf(Long.MIN_VALUE, Long.MAX_VALUE) : nextBits() >> below(64);
  }

  /** The text as it is, or with a slip of the kind that a parser must notice. */
  static String perhapsDamaged(String text, String characters) {
    int at = below(text.length());
    String stray = "" + characters.charAt(below(characters.length()));
    return below(2) == 0
        ? text
        : text.substring(0, at) + oneOf("", stray, stray) + text.substring(at + below(2));
  }

  static String all(Object... values) {
    return Arrays.deepToString(values);
  }

  static void check(String question, Supplier<Object> answer) {
    String outcome;
    try {
      outcome = all(answer.get());
    } catch (RuntimeException e) {
      outcome = kindOf(e);
    }
    StringBuilder line = new StringBuilder();
    for (char each : (question + " => " + outcome).toCharArray()) {
      line.append(each < ' ' || each > '~' ? "<" + Integer.toHexString(each) + ">" : "" + each);
    }
    Out.print(line);
  }

  private static String kindOf(RuntimeException e) {
    if (("" + e.getMessage()).contains("browser")) {
      return "refused";
    } else if (e instanceof PatternSyntaxException) {
      return "bad pattern";
    } else if (e instanceof IllegalFormatException) {
      return "bad format";
    } else if (e instanceof DateTimeParseException) {
      return "bad text";
    } else if (e instanceof UnsupportedTemporalTypeException) {
      return "bad unit";
    } else if (e instanceof DateTimeException || e instanceof ArithmeticException) {
      return "out of range";
    } else if (e instanceof JsonException) {
      return "bad JSON: " + e.getMessage();
    } else if (e instanceof IndexOutOfBoundsException) {
      return "out of bounds";
    } else if (e instanceof IllegalArgumentException) {
      return "bad argument";
    } else if (e instanceof IllegalStateException) {
      return "bad state";
    } else if (e instanceof UnsupportedOperationException) {
      return "unsupported";
    } else if (e instanceof NullPointerException) {
      return "null";
    }
    throw e;
  }
}
