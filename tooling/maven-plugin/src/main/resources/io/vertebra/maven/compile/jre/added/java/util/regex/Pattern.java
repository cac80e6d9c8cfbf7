package java.util.regex;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javaemul.internal.ArrayHelper;
import jsinterop.annotations.JsPackage;
import jsinterop.annotations.JsType;

/** A regular expression in Java's syntax, which the browser's engine runs. */
public final class Pattern implements Serializable {
  public static final int UNIX_LINES = 1;
  public static final int CASE_INSENSITIVE = 1 << 1;
  public static final int COMMENTS = 1 << 2;
  public static final int MULTILINE = 1 << 3;
  public static final int LITERAL = 1 << 4;
  public static final int DOTALL = 1 << 5;
  public static final int UNICODE_CASE = 1 << 6;
  public static final int CANON_EQ = 1 << 7;
  public static final int UNICODE_CHARACTER_CLASS = 1 << 8;

  private static final int MOST_KEPT = 200;

  /** String's methods compile their pattern at each call. */
  private static final Kept KEPT = new Kept();

  @JsType(isNative = true, name = "Map", namespace = JsPackage.GLOBAL)
  private static class Kept {
    int size;

    native Pattern get(String regex);

    native void set(String regex, Pattern pattern);

    native void clear();
  }

  final Group[] groups;
  final Engine anywhere;
  final Engine prefix;
  final Engine whole;

  private final String regex;
  private final int flags;

  private Pattern(String regex, int flags) {
    this.regex = Objects.requireNonNull(regex);
    this.flags = withImplied(flags);
    Translator translator = new Translator(new Cursor(regex, this.flags));
    String js = translator.translate();
    groups = translator.groups;
    anywhere = new Engine(js, false);
    prefix = new Engine(js, true);
    whole = new Engine("(?:" + js + ")$", true);
  }

  static int withImplied(int flags) {
    return (flags & UNICODE_CHARACTER_CLASS) == 0 ? flags : flags | UNICODE_CASE;
  }

  public static Pattern compile(String regex) {
    Pattern pattern = KEPT.get(regex);
    if (pattern == null) {
      if (KEPT.size == MOST_KEPT) {
        KEPT.clear();
      }
      pattern = new Pattern(regex, 0);
      KEPT.set(regex, pattern);
    }
    return pattern;
  }

  public static Pattern compile(String regex, int flags) {
    if (flags < 0 || flags >= UNICODE_CHARACTER_CLASS << 1) {
      throw new IllegalArgumentException("Unknown flag 0x" + Integer.toHexString(flags));
    }
    return new Pattern(regex, flags);
  }

  public static boolean matches(String regex, CharSequence input) {
    return compile(regex).matcher(input).matches();
  }

  public static String quote(String literal) {
    return "\\Q" + literal.replace("\\E", "\\E\\\\E\\Q") + "\\E";
  }

  public Matcher matcher(CharSequence input) {
    return new Matcher(this, input);
  }

  public String pattern() {
    return regex;
  }

  public int flags() {
    return flags;
  }

  public Predicate<String> asPredicate() {
    return text -> matcher(text).find();
  }

  public Predicate<String> asMatchPredicate() {
    return text -> matcher(text).matches();
  }

  public String[] split(CharSequence input) {
    return split(input, 0);
  }

  public String[] split(CharSequence input, int limit) {
    String text = input.toString();
    String[] pieces = new String[0];
    int start = 0;
    for (Matcher found = matcher(text); pieces.length + 1 != limit && found.find(); ) {
      if (found.end() > 0) {
        ArrayHelper.push(pieces, text.substring(start, found.start()));
        start = found.end();
      }
    }
    ArrayHelper.push(pieces, text.substring(start));
    while (limit == 0 && start > 0 && pieces.length > 0 && pieces[pieces.length - 1].isEmpty()) {
      ArrayHelper.setLength(pieces, pieces.length - 1);
    }
    return pieces;
  }

  public Stream<String> splitAsStream(CharSequence input) {
    return Arrays.stream(split(input));
  }

  @Override
  public String toString() {
    return regex;
  }
}
