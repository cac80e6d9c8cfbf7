package java.lang;

import javaemul.internal.Strings;

/** J2CL's own tests know ASCII alone. */
class Character {
  public static boolean isLetter(char character) {
    return isLetter((int) character);
  }

  public static boolean isLetter(int codePoint) {
    return isIn(Categories.LETTER, codePoint);
  }

  public static boolean isDigit(char character) {
    return isDigit((int) character);
  }

  public static boolean isDigit(int codePoint) {
    return isIn(Categories.DIGIT, codePoint);
  }

  public static boolean isLetterOrDigit(char character) {
    return isLetterOrDigit((int) character);
  }

  public static boolean isLetterOrDigit(int codePoint) {
    return isLetter(codePoint) || isDigit(codePoint);
  }

  public static boolean isAlphabetic(int codePoint) {
    return isIn(Categories.ALPHABETIC, codePoint);
  }

  public static boolean isLowerCase(char character) {
    return isLowerCase((int) character);
  }

  public static boolean isLowerCase(int codePoint) {
    return isIn(Categories.LOWER_CASE, codePoint);
  }

  public static boolean isUpperCase(char character) {
    return isUpperCase((int) character);
  }

  public static boolean isUpperCase(int codePoint) {
    return isIn(Categories.UPPER_CASE, codePoint);
  }

  public static boolean isWhitespace(char character) {
    return Strings.isWhitespace(character);
  }

  public static boolean isWhitespace(int codePoint) {
    return isBmpCodePoint(codePoint) && Strings.isWhitespace((char) codePoint);
  }

  private static boolean isIn(NativeRegExp category, int codePoint) {
    return isValidCodePoint(codePoint) && category.test(String.fromCodePoint(codePoint));
  }

  private static final class Categories {
    static final NativeRegExp LETTER = new NativeRegExp("\\p{L}", "u");
    static final NativeRegExp DIGIT = new NativeRegExp("\\p{Nd}", "u");
    static final NativeRegExp ALPHABETIC = new NativeRegExp("\\p{Alpha}", "u");
    static final NativeRegExp LOWER_CASE = new NativeRegExp("\\p{Lower}", "u");
    static final NativeRegExp UPPER_CASE = new NativeRegExp("\\p{Upper}", "u");
  }
}
