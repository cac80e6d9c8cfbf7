package vertebra.sync;

import java.util.function.BiConsumer;

/** An immutable list of headers, whose names compare without case. Null is the empty list. */
final class Headers {
  private final Headers earlier;
  private final String name;
  private final String value;

  private Headers(Headers earlier, String name, String value) {
    this.earlier = earlier;
    this.name = name;
    this.value = value;
  }

  /** Replaces the header, or with a null value removes it. */
  static Headers with(Headers list, String name, String value) {
    Headers others = without(list, name);
    return value == null ? others : new Headers(others, name, value);
  }

  static String find(Headers list, String name) {
    for (Headers each = list; each != null; each = each.earlier) {
      if (each.name.equalsIgnoreCase(name)) {
        return each.value;
      }
    }
    return null;
  }

  static void forEach(Headers list, BiConsumer<String, String> action) {
    if (list != null) {
      forEach(list.earlier, action);
      action.accept(list.name, list.value);
    }
  }

  /** Refuses a name or method that is not an HTTP token. */
  static String requireToken(String token, String role) {
    boolean valid = token != null && !token.isEmpty();
    for (int i = 0; valid && i < token.length(); i++) {
      char c = token.charAt(i);
      valid = c > ' ' && c < 0x7F && "\"(),/:;<=>?@[\\]{}".indexOf(c) < 0;
    }
    if (!valid) {
      throw new IllegalArgumentException(
          "\"" + token + "\" cannot be " + role + ". Use letters, digits and hyphens.");
    }
    return token;
  }

  /** Trims a value, and refuses one that could end its line. It may be secret, so is not quoted. */
  static String requireValue(String name, String value) {
    String trimmed = value == null ? null : value.trim();
    for (int i = 0; trimmed != null && i < trimmed.length(); i++) {
      char c = trimmed.charAt(i);
      if ((c < ' ' && c != '\t') || c == 0x7F || c > 0xFF) {
        throw new IllegalArgumentException(
            "The value of the header "
                + name
                + " holds a line break, a control character or text outside Latin-1, which HTTP"
                + " cannot carry. Percent-encode it first.");
      }
    }
    return trimmed;
  }

  private static Headers without(Headers list, String name) {
    if (find(list, name) == null) {
      return list;
    }
    return list.name.equalsIgnoreCase(name)
        ? list.earlier
        : new Headers(without(list.earlier, name), list.name, list.value);
  }
}
