package jre;

import static jre.Cases.all;
import static jre.Cases.below;
import static jre.Cases.between;
import static jre.Cases.check;
import static jre.Cases.oneOf;
import static jre.Cases.textOf;
import static jre.Cases.wordOf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

public class Patterns {
  /** Patterns as people write them. None may be refused. */
  private static final String[] EVERYDAY = {
    "\\p{L}+",
    "\\s+",
    "\\s*,\\s*",
    ",",
    "",
    "\\.",
    "\\|",
    "[,;]",
    "\\R",
    "\\r?\\n",
    "\\W+",
    "^\\s+|\\s+$",
    "(?<=[a-z])(?=[A-Z])",
    "([a-z])([A-Z])",
    "(?i)zo\u00eb|ab",
    "(?iu)ZO\u00cb",
    "(?m)^(\\w+)$",
    "(?s).*",
    "(?<year>\\d{4})-(?<month>\\d\\d)",
    "[\\w.%+-]+@[\\w.-]+\\.[a-zA-Z]{2,}",
    "(\\w)\\1+",
    "([\"']).*?\\1",
    "^(?=.*\\d)(?=.*\\p{Upper}).{4,}$",
    "\\p{Punct}",
    "[^\\p{Alnum}]+",
    "\\p{IsAlphabetic}++",
    "\\Q.*\\E|\\Q",
    "[\\p{L}&&[^a-f]]+",
    "(\\d{1,3})(?:\\.(\\d{1,3})){3}",
    "(?x) a b  # two letters\n | \\d +",
    "\\p{M}",
    "-?\\d+(\\.\\d*)?",
    "(?:\\w*\\s*)*",
    "(?>a|ab)c?",
    "[]a-]",
    "a]}",
    "\\\\",
    "\\h\\H",
    "\\p{IsLatin}\\pL",
    "\\ud83d\\ude00|\\x{1F600}|\\x41\\0101\\cJ",
    "(?U)\\w+\\b",
    "\\_\\-\\'\\@",
    "(a)(b)(c)?(d)?(e)?(f)?(g)?(h)?(i)?(j)?"
  };

  private static final String[] MALFORMED = {
    "(",
    ")",
    "[a",
    "*",
    "a{2,1}",
    "a{",
    "[z-a]",
    "\\",
    "(?<1>a)",
    "(?<n>a)(?<n>b)",
    "\\x1",
    "\\0",
    "(?z)",
    "a**"
  };

  private static final String[] UNTRANSLATABLE = {
    "\\Ga",
    "\\X",
    "\\p{InGreek}",
    "(a)?\\1",
    "(?i)(a)\\1",
    "(|a)*",
    "(?<=a++)b",
    "\\b{g}",
    "\\N{DIGIT ONE}"
  };

  private static final String[] WORDS = {
    "Zo\u00eb",
    "zo\u00eb",
    "ab",
    "aB",
    "c",
    " ",
    ",",
    ", ",
    "\n",
    "\r\n",
    "2024-03",
    "1.2.3.4",
    "a@b.org",
    "'",
    ".",
    "\u00a0",
    "\ud83d\ude00",
    "e\u0301",
    "|",
    "\\",
    "aa"
  };

  private static final String NAMES =
      "Lower Upper ASCII Alpha Digit Alnum Punct Graph Print Blank Cntrl XDigit Space L Lu Ll Lt LC M N Nd P S Sc Z"
          + " C IsL gc=Lu IsLatin sc=Greek script=cyrillic IsAlphabetic IsLetter IsLowercase IsUppercase IsTitlecase"
          + " IsPunctuation IsControl IsWhite_Space IsDigit IsHex_Digit IsIdeographic IsAlnum IsWord IsAssigned"
          + " javaLowerCase javaUpperCase javaWhitespace javaLetter javaDigit javaLetterOrDigit javaSpaceChar";

  public static void main(String[] args) {
    check("a name", () -> "Zo\u00eb".matches("\\p{L}+"));
    for (String regex : EVERYDAY) {
      for (int i = 0; i < 15; i++) {
        useEveryWay(regex, textOf(5, WORDS));
      }
    }
    for (String regex : MALFORMED) {
      check(regex, () -> Pattern.compile(regex));
    }
    for (String regex : UNTRANSLATABLE) {
      check("must refuse " + regex, () -> Pattern.compile(regex));
    }
    check("must refuse a forgotten group", () -> "ab".replaceAll("(?:(a)|b)+", "$1"));
    check("must refuse deep nesting", () -> "a".matches("(".repeat(600) + "a" + ")".repeat(600)));
    compareNamedClasses();
    for (int i = 0; i < 1000; i++) {
      compareRandomPattern();
    }
    Matcher dates =
        Pattern.compile("(?<year>\\d{4})-(?<month>\\d\\d)").matcher("in 2024-03, 2025-11");
    check("before a match", dates::group);
    check(
        "names",
        () -> all(dates.find(), dates.group("month"), dates.start("year"), dates.end("month")));
    check("no such name", () -> dates.group("day"));
    check("a function", () -> dates.replaceAll(found -> found.group(2) + "/${year}"));
  }

  private static void useEveryWay(String regex, String text) {
    String question = all(regex, text);
    Pattern pattern = Pattern.compile(regex);
    int limit = between(-1, 3);
    int from = below(text.length() + 1);
    String replacement =
        textOf(3, "-", "$0", "\\$", "\\\\", "$&", "$1", "$10", "${year}", "$", "\\");
    check(
        "matches " + question,
        () ->
            all(
                text.matches(regex),
                pattern.asPredicate().test(text),
                pattern.asMatchPredicate().test(text)));
    check(
        "split " + question + limit,
        () ->
            all(text.split(regex), text.split(regex, limit), pattern.splitAsStream(text).toList()));
    check(
        "replace " + question + replacement,
        () -> all(text.replaceAll(regex, replacement), text.replaceFirst(regex, replacement)));
    check(
        "groups " + question,
        () -> pattern.matcher(text).results().map(Patterns::groupsOf).toList());
    check(
        "quote " + text,
        () ->
            text.replaceAll(
                Pattern.quote(text + "\\E") + "?", Matcher.quoteReplacement(replacement)));
    Matcher matcher = pattern.matcher(new StringBuilder(text));
    check("from " + question + from, () -> matcher.find(from) ? matcher.start() : -1);
    check(
        "region " + question + from,
        () -> matcher.region(from, text.length()).lookingAt() ? matcher.end() : -1);
    check(
        "append " + question,
        () -> {
          StringBuilder result = new StringBuilder();
          for (matcher.reset(); matcher.find(); ) {
            matcher.appendReplacement(result, "<$0>");
          }
          return matcher.appendTail(result);
        });
  }

  private static void compareNamedClasses() {
    StringBuilder sample =
        new StringBuilder(
            "\u01c5\u0130\u0131\u017f\u03a3\u03c2\u0416\u0663\u180e\u2003\u2028\u200d\u20ac\u212a\u2167\u4e2d\uff21\u0301\ud835\udc00");
    for (char each = 0; each < 0x100; each++) {
      sample.append(each);
    }
    List<String> classes =
        new ArrayList<>(
            List.of(
                "\\d \\s \\w \\h \\v \\S \\W . k \u03c3 i \u00e9 [a-s] [^K-\u00cb]".split(" ")));
    for (String name : NAMES.split(" ")) {
      classes.add("\\p{" + name + "}");
    }
    for (String each : classes) {
      for (String flags : new String[] {"", "(?i)", "(?U)", "(?iu)", "(?iU)"}) {
        check(flags + each, () -> sample.toString().replaceAll(flags + each, ""));
      }
    }
  }

  private static void compareRandomPattern() {
    String regex = alternatives(2, true);
    int flags =
        below(3) > 0
            ? 0
            : below(512) & ~Pattern.CANON_EQ & ~oneOf(0, Pattern.LITERAL, Pattern.LITERAL);
    Map<String, Pattern> compiled = new HashMap<>();
    Supplier<Pattern> pattern =
        () -> compiled.computeIfAbsent(regex, key -> Pattern.compile(key, flags));
    // What a word is, beyond ASCII, changed in Java 19.
    String accented = Setting.JDK < 19 ? oneOf("\u00e9", "\u00c9", "e\u0301") : "e";
    for (int i = 0; i < 4; i++) {
      String text =
          textOf(
              7, "a", "a", "a", "b", "b", "A", "c", "1", "_", " ", "-", "\n", "\r\n", "\r",
              accented);
      String question = "may refuse " + all(regex, flags, text);
      check(
          question,
          () -> {
            Matcher matcher = pattern.get().matcher(text);
            return all(matcher.matches(), matcher.replaceAll("<$0>"));
          });
      check(
          question + " groups",
          () -> pattern.get().matcher(text).results().map(Patterns::groupsOf).toList());
    }
  }

  private static String groupsOf(MatchResult found) {
    String groups = "";
    for (int group = 0; group <= found.groupCount(); group++) {
      groups += all(found.group(group), found.start(group), found.end(group));
    }
    return groups;
  }

  private static String alternatives(int depth, boolean captures) {
    String regex = "";
    for (int left = between(1, 3); left > 0; left--) {
      regex += term(depth, captures);
    }
    return below(5) == 0 ? regex + "|" + alternatives(depth, captures) : regex;
  }

  /**
   * A JVM keeps what a group captured in a lookaround, an atomic group or a loop that it has backed
   * out of, against its own documentation. So those have no groups inside them here.
   */
  private static String term(int depth, boolean captures) {
    String quantifier =
        below(5) < 3 ? "" : wordOf("? ? * + + {2} {1,2} {2,}") + oneOf("", "", "", "?", "+");
    boolean possessive = quantifier.length() > 1 && quantifier.endsWith("+");
    boolean once = quantifier.isEmpty() || (quantifier.startsWith("?") && !possessive);
    switch (below(depth > 0 ? 14 : 9)) {
      case 0:
        return wordOf("^ $ \\b \\B \\A \\z \\Z (?i) (?-i) (?m) (?s) (?d) (?x) \\R");
      case 1:
      case 2:
        return bracketed(1) + quantifier;
      case 3:
        return wordOf(". \\w \\W \\d \\s \\S \\p{L} \\P{Lu} \\n \\r \\- \\Qa-\\E \u00e9")
            + quantifier;
      case 9:
      case 10:
        String opening = captures && !possessive ? "(" : "(?:";
        String group = opening + alternatives(depth - 1, captures && once) + ")" + quantifier;
        return group + (opening.equals("(") && below(6) == 0 ? "\\1" : "");
      case 11:
        return wordOf("(?: (?i: (?-i:")
            + alternatives(depth - 1, captures && once)
            + ")"
            + quantifier;
      case 12:
        return wordOf("(?= (?! (?>") + alternatives(depth - 1, false) + ")" + quantifier;
      case 13:
        return wordOf("(?<= (?<!") + wordOf("a ab a|b \\w{1,2} ^ \\s? [^a] \\ba") + ")";
      default:
        return oneOf("a", "a", "b", "A", " ") + quantifier;
    }
  }

  private static String bracketed(int depth) {
    String members = "";
    for (int left = between(1, 3); left > 0; left--) {
      members +=
          depth > 0 && below(5) == 0
              ? bracketed(0)
              : wordOf("a b a-c A-Z \\d \\w \\S \\p{Ll} \\n \\- _ \u00e9 .");
    }
    return oneOf("[", "[", "[^")
        + members
        + (depth > 0 && below(5) == 0 ? "&&" + bracketed(0) : oneOf("", "", "-"))
        + "]";
  }
}
