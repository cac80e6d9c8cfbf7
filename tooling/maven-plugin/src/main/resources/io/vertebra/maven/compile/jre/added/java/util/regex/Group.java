package java.util.regex;

/** A capturing group, and how far JavaScript agrees with Java on what it has captured. */
final class Group {
  /** Null if it has only a number. */
  final String name;

  boolean canBeEmpty;

  /** While translating: whether every way to the present place passes through the group. */
  boolean isCertain;

  /** A turn of a loop may pass it by. Java then keeps the earlier text, and JavaScript drops it. */
  boolean canBeForgotten;

  /** It is in a lookbehind, or in a loop whose turn can be empty. The engines differ on both. */
  boolean isUnreadable;

  Group(String name) {
    this.name = name;
  }

  /** Every group has a name in JavaScript, since the translation adds groups of its own. */
  static String key(int number) {
    return "g" + number;
  }

  /** The number of the group with a name, or 0. */
  static int numberOf(String name, Group[] groups) {
    for (int number = 1; number < groups.length; number++) {
      if (name.equals(groups[number].name)) {
        return number;
      }
    }
    return 0;
  }
}
