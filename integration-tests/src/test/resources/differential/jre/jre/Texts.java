package jre;

import static jre.Cases.all;
import static jre.Cases.between;
import static jre.Cases.check;
import static jre.Cases.textOf;

public class Texts {
  private static final String[] PIECES = {
    " ",
    "  ",
    "\t",
    "\n",
    "\r",
    "\r\n",
    "a",
    "Zo\u00eb",
    "\u00a0",
    "\u2003",
    "\u2028",
    "\ufeff",
    "\u001f",
    "\u0000",
    "\ud83d\ude00",
    "$",
    "$&",
    "\\"
  };

  public static void main(String[] args) {
    for (int i = 0; i < 400; i++) {
      String text = textOf(8, PIECES);
      String part = textOf(1, PIECES);
      String other = textOf(2, PIECES);
      int change = between(-3, 3);
      check(
          "strip " + text,
          () -> all(text.isBlank(), text.strip(), text.stripLeading(), text.stripTrailing()));
      check(
          "lines " + text,
          () -> all(text.lines().toList(), text.indent(change), text.stripIndent()));
      check(all("replace", text, part, other), () -> text.replace(part, other));
      for (CharSequence each : new CharSequence[] {text, new StringBuilder(text)}) {
        check(
            "sequence " + text,
            () ->
                all(
                    each.isEmpty(),
                    each.chars().toArray(),
                    each.codePoints().toArray(),
                    CharSequence.compare(each, other)));
      }
      String escaped =
          textOf(5, "\\", "\\", "\\\\", "n", "s", "t", "0", "3", "7", "8", "\"", "\n", "\r");
      check("escapes " + escaped, escaped::translateEscapes);
    }
    check("transform", () -> "four".transform(String::length));
    check("builder", () -> all(new StringBuilder().isEmpty(), new StringBuffer("a").isEmpty()));
    // These blocks are the same in every version of Unicode that a JDK or a browser may have.
    for (int[] block : new int[][] {{0, 0x250}, {0x391, 0x482}, {0x660, 0x66a}, {0x2000, 0x2060}}) {
      for (int point = block[0]; point < block[1]; point++) {
        char each = (char) point;
        check(
            "character " + point,
            () ->
                all(
                    Character.isLetter(each),
                    Character.isDigit(each),
                    Character.isLetterOrDigit(each),
                    Character.isAlphabetic(each),
                    Character.isUpperCase(each),
                    Character.isLowerCase(each),
                    Character.isWhitespace(each)));
      }
    }
  }
}
