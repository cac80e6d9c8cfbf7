package java.lang;

import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javaemul.internal.Formatting;
import javaemul.internal.Strings;

class String {
  public static String format(String format, Object... arguments) {
    return Formatting.format(format, arguments);
  }

  /** Every locale that the browser's JRE has writes numbers as the root locale does. */
  public static String format(Locale locale, String format, Object... arguments) {
    return Formatting.format(format, arguments);
  }

  public String formatted(Object... arguments) {
    return Formatting.format(this, arguments);
  }

  public boolean isBlank() {
    return Strings.leadingSpace(this) == length();
  }

  public String strip() {
    return stripLeading().stripTrailing();
  }

  public String stripLeading() {
    return substring(Strings.leadingSpace(this));
  }

  public String stripTrailing() {
    return Strings.stripTrailing(this);
  }

  public String stripIndent() {
    return Strings.stripIndent(this);
  }

  public String indent(int change) {
    return Strings.indent(this, change);
  }

  public String translateEscapes() {
    return Strings.translateEscapes(this);
  }

  public Stream<String> lines() {
    return Strings.lines(this).stream();
  }

  public <R> R transform(Function<? super String, ? extends R> function) {
    return function.apply(this);
  }

  @Override
  public IntStream chars() {
    return CharSequence.super.chars();
  }

  @Override
  public IntStream codePoints() {
    return IntStream.iterate(
            0, index -> index < length(), index -> index + Character.charCount(codePointAt(index)))
        .map(index -> codePointAt(index));
  }

  public boolean matches(String regex) {
    return Pattern.matches(regex, this);
  }

  public String replaceAll(String regex, String replacement) {
    return Pattern.compile(regex).matcher(this).replaceAll(replacement);
  }

  public String replaceFirst(String regex, String replacement) {
    return Pattern.compile(regex).matcher(this).replaceFirst(replacement);
  }

  public String[] split(String regex, int limit) {
    return Pattern.compile(regex).split(this, limit);
  }

  /** Without a regular expression, so that it does not bring their translator into a bundle. */
  public String replace(CharSequence target, CharSequence replacement) {
    String literal = replacement.toString().asNativeString().replaceAll("$", "$$$$");
    return asNativeString().replaceAll(target.toString(), literal);
  }

  class NativeString {
    public native String replaceAll(String target, String replacement);
  }
}
