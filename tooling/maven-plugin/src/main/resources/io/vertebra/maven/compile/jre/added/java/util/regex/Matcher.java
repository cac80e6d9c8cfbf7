package java.util.regex;

import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import javaemul.internal.NativeRegExp;

/** Finds a {@link Pattern} in a text. */
public final class Matcher implements MatchResult {
  private final Pattern pattern;
  private String text;
  private String region;
  private int regionStart;
  private int searchFrom;
  private int appendFrom;

  /** Null unless the last attempt succeeded. */
  private Match match;

  Matcher(Pattern pattern, CharSequence text) {
    this.pattern = pattern;
    reset(text);
  }

  public static String quoteReplacement(String literal) {
    return literal.replace("\\", "\\\\").replace("$", "\\$");
  }

  public Pattern pattern() {
    return pattern;
  }

  public Matcher reset() {
    return region(0, text.length());
  }

  public Matcher reset(CharSequence input) {
    text = Objects.requireNonNull(input).toString();
    return reset();
  }

  public Matcher region(int start, int end) {
    Objects.checkFromToIndex(start, end, text.length());
    region = text.substring(start, end);
    regionStart = start;
    searchFrom = start;
    appendFrom = 0;
    match = null;
    return this;
  }

  public int regionStart() {
    return regionStart;
  }

  public int regionEnd() {
    return regionStart + region.length();
  }

  public boolean matches() {
    return attempt(pattern.whole, regionStart);
  }

  public boolean lookingAt() {
    return attempt(pattern.prefix, regionStart);
  }

  public boolean find() {
    return attempt(pattern.anywhere, searchFrom);
  }

  public boolean find(int from) {
    Objects.checkIndex(from, text.length() + 1);
    reset();
    return attempt(pattern.anywhere, from);
  }

  private boolean attempt(Engine engine, int from) {
    NativeRegExp.Match found = engine.run(region, from - regionStart);
    match = found == null ? null : new Match(pattern, engine, region, regionStart, found);
    if (match != null) {
      searchFrom = Math.max(match.end(), match.start() + 1);
    }
    return match != null;
  }

  private Match current() {
    if (match == null) {
      throw new IllegalStateException("No match found");
    }
    return match;
  }

  public MatchResult toMatchResult() {
    return match != null ? match : new Matcher(pattern, text);
  }

  public Stream<MatchResult> results() {
    return Stream.iterate(nextResult(), Objects::nonNull, previous -> nextResult());
  }

  private MatchResult nextResult() {
    return find() ? match : null;
  }

  @Override
  public int start() {
    return current().start();
  }

  @Override
  public int start(int group) {
    return current().start(group);
  }

  public int start(String name) {
    return start(current().numberOf(name));
  }

  @Override
  public int end() {
    return current().end();
  }

  @Override
  public int end(int group) {
    return current().end(group);
  }

  public int end(String name) {
    return end(current().numberOf(name));
  }

  @Override
  public String group() {
    return current().group();
  }

  @Override
  public String group(int group) {
    return current().group(group);
  }

  public String group(String name) {
    return group(current().numberOf(name));
  }

  @Override
  public int groupCount() {
    return pattern.groups.length - 1;
  }

  public String replaceAll(String replacement) {
    return replaceAll(found -> replacement);
  }

  public String replaceAll(Function<MatchResult, String> replacer) {
    String result = "";
    for (reset(); find(); ) {
      result += through(replacer.apply(this));
    }
    return result + tail();
  }

  public String replaceFirst(String replacement) {
    return replaceFirst(found -> replacement);
  }

  public String replaceFirst(Function<MatchResult, String> replacer) {
    return reset().find() ? through(replacer.apply(this)) + tail() : text;
  }

  public Matcher appendReplacement(StringBuilder target, String replacement) {
    target.append(through(replacement));
    return this;
  }

  public Matcher appendReplacement(StringBuffer target, String replacement) {
    target.append(through(replacement));
    return this;
  }

  public StringBuilder appendTail(StringBuilder target) {
    return target.append(tail());
  }

  public StringBuffer appendTail(StringBuffer target) {
    return target.append(tail());
  }

  /** The text since the last replacement, then this one. */
  private String through(String replacement) {
    String passed = text.substring(appendFrom, start()) + match.expand(replacement);
    appendFrom = end();
    return passed;
  }

  private String tail() {
    return text.substring(appendFrom);
  }
}
