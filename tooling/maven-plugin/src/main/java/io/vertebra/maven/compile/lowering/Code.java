package io.vertebra.maven.compile.lowering;

import java.util.Arrays;

/**
 * A growing text in which each character knows the offset in the user's file that it stands for.
 */
final class Code {
  private final StringBuilder text = new StringBuilder();
  private int[] origins = new int[16];

  /** Adds a part of the user's file. */
  Code copy(String source, int start, int end) {
    for (int offset = start; offset < end; offset++) {
      add(source.charAt(offset), offset);
    }
    return this;
  }

  /**
   * Adds a template, with a part in place of each {@code %s}. A part that is code keeps its own
   * origins, and all else stands for the given one.
   */
  Code write(int origin, String template, Object... parts) {
    String[] between = template.split("%s", -1);
    for (int i = 0; i < between.length; i++) {
      add(between[i], origin);
      if (i < parts.length && parts[i] instanceof Code code) {
        add(code);
      } else if (i < parts.length) {
        add(parts[i].toString(), origin);
      }
    }
    return this;
  }

  Code add(Code other) {
    for (int i = 0; i < other.text.length(); i++) {
      add(other.text.charAt(i), other.origins[i]);
    }
    return this;
  }

  private void add(String generated, int origin) {
    generated.chars().forEach(c -> add((char) c, origin));
  }

  private void add(char c, int origin) {
    if (text.length() == origins.length) {
      origins = Arrays.copyOf(origins, origins.length * 2);
    }
    origins[text.length()] = origin;
    text.append(c);
  }

  boolean isEmpty() {
    return text.isEmpty();
  }

  int originOf(int offset) {
    return origins[Math.max(0, Math.min(offset, text.length() - 1))];
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
