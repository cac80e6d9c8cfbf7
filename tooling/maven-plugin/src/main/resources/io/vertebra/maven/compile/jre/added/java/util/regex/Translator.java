package java.util.regex;

import javaemul.internal.ArrayHelper;
import javaemul.internal.NativeRegExp;

/**
 * Rewrites a Java pattern as a JavaScript one that matches the same text, with the flag u alone.
 * What has no such equivalent is refused.
 */
final class Translator {
  private static final int UNBOUNDED = Integer.MAX_VALUE;
  private static final int DEEPEST_NESTING = 500;

  /** The letters of the inline flags, each at the index of its bit. */
  private static final String FLAG_LETTERS = "dixm su U";

  /** A translated part of the pattern. */
  private static final class Part {
    String js;
    boolean canBeEmpty;

    /** Whether it may try matching nothing before it tries matching something. */
    boolean prefersEmpty;

    Part(String js, boolean canBeEmpty) {
      this.js = js;
      this.canBeEmpty = canBeEmpty;
    }
  }

  /** By number, so the first stands for the whole match. */
  final Group[] groups = {new Group(null)};

  private final Cursor in;
  private int atomicGroups;
  private int depth;
  private boolean inLookbehind;

  Translator(Cursor in) {
    this.in = in;
  }

  String translate() {
    if (in.has(Pattern.CANON_EQ)) {
      throw in.unsupported("with CANON_EQ");
    }
    String js = alternatives().js;
    if (in.peek() != Cursor.END) {
      throw in.malformed("Unmatched closing ')'");
    }
    if (!Engine.accepts(js)) {
      throw in.unsupported("a lookbehind, or a pattern of this size");
    }
    return js;
  }

  private Part alternatives() {
    int firstGroup = groups.length;
    Part all = sequence();
    while (in.take("|")) {
      mayBeSkipped(firstGroup);
      Part next = sequence();
      mayBeSkipped(firstGroup);
      all.js += "|" + next.js;
      all.prefersEmpty = all.canBeEmpty || next.prefersEmpty;
      all.canBeEmpty |= next.canBeEmpty;
    }
    return all;
  }

  private Part sequence() {
    Part all = new Part("", true);
    while (in.peek() != Cursor.END && !Cursor.isOneOf("|)", in.peek())) {
      int firstGroup = groups.length;
      Part next = atom();
      if (next != null) {
        if (Cursor.isOneOf("?*+{", in.peek())) {
          quantify(next, firstGroup);
        }
        all.js += next.js;
        all.canBeEmpty &= next.canBeEmpty;
        all.prefersEmpty = all.canBeEmpty && (all.prefersEmpty || next.prefersEmpty);
      }
    }
    return all;
  }

  /** Returns null for a change of flags. */
  private Part atom() {
    String anchor = Anchors.read(in);
    if (anchor != null) {
      return new Part(anchor, true);
    }
    if (in.peek() == '{' && Cursor.isOneOf("0123456789", in.rawAt(1))) {
      throw in.unsupported("a repetition of nothing, or of another repetition");
    }
    if (Cursor.isOneOf("?*+{", in.peek())) {
      throw in.malformed("Nothing to repeat");
    }
    if (in.take("(")) {
      return parenthesised();
    }
    if (in.take(".")) {
      return new Part("[^" + (in.has(Pattern.DOTALL) ? "" : Anchors.terminators(in)) + "]", false);
    }
    if (in.peek() == '\\' && Cursor.isOneOf("123456789kR", in.rawAt(1))) {
      in.next();
      return in.take("R") ? lineBreak() : backReference();
    }
    return new Part(new Characters(in).read(), false);
  }

  /** Under a quantifier, Java never takes a CR LF as two. */
  private Part lineBreak() {
    String guard = Cursor.isOneOf("?*+{", in.peek()) ? "(?!\\r\\n)" : "";
    return new Part("(?:\\r\\n|" + guard + "[\\n-\\r\\x85\\u2028\\u2029])", false);
  }

  private Part backReference() {
    int number =
        in.take("k<")
            ? Group.numberOf(in.upTo(">"), groups)
            : in.number(10, 0, UNBOUNDED, groups.length - 1);
    // JavaScript lets a reference to a group that took no part match, and Java does not.
    if (!groups[number].isCertain || groups[number].isUnreadable) {
      throw in.unsupported("a reference to a group that may not have matched");
    }
    if (inLookbehind || in.has(Pattern.CASE_INSENSITIVE)) {
      throw in.unsupported("a back reference in a lookbehind, or one that ignores case");
    }
    return new Part("\\k<" + Group.key(number) + ">", groups[number].canBeEmpty);
  }

  private Part parenthesised() {
    if (!in.take("?")) {
      return capturing(null);
    }
    for (String kind : new String[] {"=", "!", "<=", "<!"}) {
      if (in.take(kind)) {
        return lookaround(kind);
      }
    }
    if (in.take("<")) {
      String name = in.upTo(">");
      if (!new NativeRegExp("^[a-z][a-z\\d]*$", "i").test(name)
          || Group.numberOf(name, groups) > 0) {
        throw in.malformed("Illegal or repeated group name");
      }
      return capturing(name);
    }
    if (in.take(">")) {
      return atomic(body("(?:", in.flags()));
    }
    int flags = (in.flags() | flagLetters()) & ~(in.take("-") ? flagLetters() : 0);
    if (in.take(":")) {
      return body("(?:", flags);
    }
    in.expect(")");
    in.setFlags(flags);
    return null;
  }

  private int flagLetters() {
    int flags = 0;
    while (Cursor.isOneOf("dixmsuU", in.peek())) {
      flags |= 1 << FLAG_LETTERS.indexOf(in.next());
    }
    return Pattern.withImplied(flags);
  }

  /** Reads to the closing parenthesis, with some flags in force as far as that. */
  private Part body(String opening, int flags) {
    if (++depth > DEEPEST_NESTING) {
      throw in.unsupported("groups nested more than " + DEEPEST_NESTING + " deep");
    }
    int outerFlags = in.flags();
    in.setFlags(flags);
    Part body = alternatives();
    in.expect(")");
    in.setFlags(outerFlags);
    depth--;
    body.js = opening + body.js + ")";
    return body;
  }

  private Part capturing(String name) {
    Group group = new Group(name);
    ArrayHelper.push(groups, group);
    Part body = body("(?<" + Group.key(groups.length - 1) + ">", in.flags());
    group.canBeEmpty = body.canBeEmpty;
    group.isCertain = true;
    group.isUnreadable = inLookbehind;
    return body;
  }

  private Part lookaround(String kind) {
    int firstGroup = groups.length;
    boolean wasInLookbehind = inLookbehind;
    inLookbehind = kind.startsWith("<");
    String js = body("(?" + kind, in.flags()).js;
    inLookbehind = wasInLookbehind;
    if (kind.endsWith("!")) {
      mayBeSkipped(firstGroup);
    }
    return new Part(js, true);
  }

  /** A lookahead is never tried again, so what it captures stands for an atomic match. */
  private Part atomic(Part part) {
    if (inLookbehind) {
      throw in.unsupported("an atomic group or a possessive quantifier in a lookbehind");
    }
    String key = "a" + atomicGroups++;
    part.js = "(?=(?<" + key + ">" + part.js + "))\\k<" + key + ">";
    part.prefersEmpty = false;
    return part;
  }

  private void quantify(Part part, int firstGroup) {
    int sign = in.next();
    int min = sign == '+' ? 1 : 0;
    int max = sign == '?' ? 1 : UNBOUNDED;
    if (sign == '{') {
      min = in.number(10, 1, UNBOUNDED, UNBOUNDED);
      if (!in.take(",")) {
        max = min;
      } else if (in.peek() != '}') {
        max = in.number(10, 1, UNBOUNDED, UNBOUNDED);
      }
      in.expect("}");
      if (max < min) {
        throw in.malformed("Illegal repetition range");
      }
    }
    boolean lazy = in.take("?");
    boolean possessive = !lazy && in.take("+");
    if (possessive && min > 1) {
      atomic(part);
    }
    if (max > 1) {
      checkLoop(part, min, firstGroup);
    }
    if (min == 0 && max == 1 && part.canBeEmpty) {
      // JavaScript's own question mark would turn down an empty match.
      part.js = lazy ? "(?:|" + part.js + ")" : "(?:" + part.js + "|)";
    } else {
      String range = "{" + min + "," + (max == UNBOUNDED ? "" : "" + max) + "}";
      part.js = "(?:" + part.js + ")" + range + (lazy ? "?" : "");
    }
    if (min == 0) {
      mayBeSkipped(firstGroup);
      part.canBeEmpty = true;
    }
    part.prefersEmpty |= lazy && part.canBeEmpty;
    if (possessive) {
      atomic(part);
    }
  }

  /** An empty turn ends a loop in Java. JavaScript rejects it, and looks for a longer one. */
  private void checkLoop(Part turn, int min, int firstGroup) {
    if (turn.prefersEmpty || (turn.canBeEmpty && min > 1)) {
      throw in.unsupported("this repetition of something that can be empty");
    }
    for (int number = firstGroup; number < groups.length; number++) {
      groups[number].canBeForgotten |= !groups[number].isCertain;
      groups[number].isUnreadable |= turn.canBeEmpty;
    }
  }

  private void mayBeSkipped(int firstGroup) {
    for (int number = firstGroup; number < groups.length; number++) {
      groups[number].isCertain = false;
    }
  }
}
