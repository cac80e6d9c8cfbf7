package java.util.regex;

import javaemul.internal.JsUtils;
import javaemul.internal.NativeRegExp;
import javaemul.internal.annotations.UncheckedCast;

/** Runs a translated pattern on the browser's engine, in one way. */
final class Engine {
  private final String source;
  private final String flags;
  private NativeRegExp plain;

  /** Also finds where each group is, which takes several times as long. */
  private NativeRegExp locating;

  /** One that is anchored tries only the place where it is told to start. */
  Engine(String source, boolean anchored) {
    this.source = source;
    flags = anchored ? "uy" : "ug";
  }

  static boolean accepts(String source) {
    try {
      return new NativeRegExp(source, "u") != null;
    } catch (RuntimeException syntaxError) {
      return false;
    }
  }

  /** The first match that starts at an index or later, or null. */
  NativeRegExp.Match run(String text, int from) {
    if (plain == null) {
      plain = new NativeRegExp(source, flags);
    }
    return run(plain, text, from);
  }

  /** The start and end of a group in the match that {@link #run} gave, or null. */
  int[] locate(String text, int from, int group) {
    if (locating == null) {
      locating = new NativeRegExp(source, flags + "d");
    }
    return entryOf(JsUtils.getProperty(run(locating, text, from), "indices"), group);
  }

  @UncheckedCast
  static <T> T entryOf(Object matchOrIndices, int group) {
    return JsUtils.getProperty(JsUtils.getProperty(matchOrIndices, "groups"), Group.key(group));
  }

  private static NativeRegExp.Match run(NativeRegExp expression, String text, int from) {
    expression.setLastIndex(from);
    // Java can start between the halves of a pair, where JavaScript would step back to the first.
    boolean insidePair =
        from > 0 && from < text.length() && text.codePointAt(from - 1) > Character.MAX_VALUE;
    return expression.exec(
        insidePair
            ? text.substring(0, from - 1) + Character.MIN_LOW_SURROGATE + text.substring(from)
            : text);
  }
}
