package java.util.regex;

import javaemul.internal.NativeRegExp;

/** One successful match, which never changes. */
final class Match implements MatchResult {
  private final Pattern pattern;
  private final Engine engine;
  private final String region;
  private final int regionStart;
  private final NativeRegExp.Match found;

  Match(Pattern pattern, Engine engine, String region, int regionStart, NativeRegExp.Match found) {
    this.pattern = pattern;
    this.engine = engine;
    this.region = region;
    this.regionStart = regionStart;
    this.found = found;
  }

  @Override
  public int start() {
    return regionStart + found.getIndex();
  }

  @Override
  public int start(int group) {
    return group == 0 ? start() : edge(group, 0);
  }

  @Override
  public int end() {
    return start() + group().length();
  }

  @Override
  public int end(int group) {
    return group == 0 ? end() : edge(group, 1);
  }

  @Override
  public String group() {
    return found.getAt(0);
  }

  @Override
  public String group(int group) {
    if (group < 0 || group > groupCount()) {
      throw new IndexOutOfBoundsException("No group " + group);
    }
    String text = group == 0 ? group() : Engine.entryOf(found, group);
    Group declared = pattern.groups[group];
    if (declared.isUnreadable || (text == null && declared.canBeForgotten)) {
      throw new UnsupportedOperationException(
          ("The browser cannot tell what Java captures in group " + group + " of " + pattern)
              + ". Move the group out of its lookbehind or repetition.");
    }
    return text == null ? null : text;
  }

  @Override
  public int groupCount() {
    return pattern.groups.length - 1;
  }

  int numberOf(String name) {
    int number = Group.numberOf(name, pattern.groups);
    if (number == 0) {
      throw new IllegalArgumentException("No group with name <" + name + ">");
    }
    return number;
  }

  /** A replacement, with its escapes and its references to groups filled in. */
  String expand(String replacement) {
    String result = "";
    for (int at = 0; at < replacement.length(); ) {
      char next = replacement.charAt(at++);
      if (next != '\\' && next != '$') {
        result += next;
      } else if (next == '\\' && at < replacement.length()) {
        result += replacement.charAt(at++);
      } else if (replacement.startsWith("{", at) && replacement.indexOf('}', at) > 0) {
        int closing = replacement.indexOf('}', at);
        result += textOf(numberOf(replacement.substring(at + 1, closing)));
        at = closing + 1;
      } else {
        int group = digitAt(replacement, at++);
        if (group < 0) {
          throw new IllegalArgumentException(
              "Illegal " + next + " in \"" + replacement + "\". Use Matcher.quoteReplacement.");
        }
        while (digitAt(replacement, at) >= 0
            && group * 10 + digitAt(replacement, at) <= groupCount()) {
          group = group * 10 + digitAt(replacement, at++);
        }
        result += textOf(group);
      }
    }
    return result;
  }

  private static int digitAt(String text, int index) {
    return index < text.length() ? Character.digit(text.charAt(index), 10) : -1;
  }

  private String textOf(int group) {
    String text = group(group);
    return text == null ? "" : text;
  }

  private int edge(int group, int side) {
    return group(group) == null
        ? -1
        : regionStart + engine.locate(region, found.getIndex(), group)[side];
  }
}
