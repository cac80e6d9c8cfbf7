package io.vertebra.maven.compile;

import com.google.turbine.parse.Token;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Blanks the annotations that J2CL does not act on, and then the imports that nothing uses.
 *
 * <p>A browser has no reflection, so these cannot change what a program does. Yet the compiler
 * would need the types that they name, which are often missing: from the emulated JRE, as with
 * {@code Generated} and what {@code NullMarked} targets, or from a library's optional dependencies.
 */
final class IdleDeclarations {
  private static final Pattern READ_BY_J2CL =
      Pattern.compile(
          "(jsinterop|javaemul\\.internal)\\.annotations\\..*|Js[A-Z]\\w*"
              + "|DoNotAutobox|HasNoSideEffects|UncheckedCast"
              + "|(java\\.lang\\.)?(Deprecated|FunctionalInterface|Override|SuppressWarnings)");

  private record Import(String name, int start, int after) {}

  private final Tokens tokens;
  private final char[] text;
  private final Map<String, String> importedAs = new HashMap<>();
  private final Set<Import> imports = new HashSet<>();
  private final Set<String> used = new HashSet<>();

  private IdleDeclarations(Tokens tokens, String text) {
    this.tokens = tokens;
    this.text = text.toCharArray();
  }

  /** The same text with spaces in their place, so that every line and column stays. */
  static String blankedIn(String java) {
    Tokens tokens = new Tokens(java);
    return tokens.complete ? new IdleDeclarations(tokens, java).blanked() : java;
  }

  private String blanked() {
    int index = 0;
    while (index < tokens.size()) {
      index =
          switch (tokens.kind(index)) {
            case IMPORT -> noteImport(index);
            case AT -> blankAnnotation(index);
            case DEFAULT -> keepDefaultValue(index);
            default -> use(index);
          };
    }
    for (Import each : imports) {
      if (!used.contains(lastPartOf(each.name()))) {
        tokens.blank(text, each.start(), each.after());
      }
    }
    return new String(text);
  }

  private int use(int index) {
    if (tokens.kind(index - 1) != Token.DOT) {
      used.add(tokens.identifier(index));
    }
    return index + 1;
  }

  private int noteImport(int start) {
    int first = start + (tokens.kind(start + 1) == Token.STATIC ? 2 : 1);
    int after = tokens.afterName(first);
    if (tokens.kind(after) == Token.SEMI) {
      String name = tokens.name(first);
      imports.add(new Import(name, start, after + 1));
      importedAs.put(lastPartOf(name), name);
    }
    return after;
  }

  private int blankAnnotation(int at) {
    String name = tokens.name(at + 1);
    if (name.isEmpty() || READ_BY_J2CL.matcher(importedAs.getOrDefault(name, name)).matches()) {
      return at + 1;
    }
    int after = tokens.afterName(at + 1);
    if (tokens.kind(after) == Token.LPAREN) {
      for (int depth = 1; depth > 0; ) {
        switch (tokens.kind(++after)) {
          case LPAREN -> depth++;
          case RPAREN -> depth--;
          case EOF -> {
            return at + 1;
          }
          default -> {}
        }
      }
      after++;
    }
    tokens.blank(text, at, after);
    return after;
  }

  /** In {@code Tag[] tags() default @Tag("a");} the annotation is a value. */
  private int keepDefaultValue(int start) {
    int index = start + 1;
    if (tokens.kind(start - 1) == Token.RPAREN && tokens.kind(start - 2) == Token.LPAREN) {
      while (index < tokens.size() && tokens.kind(index) != Token.SEMI) {
        index = use(index);
      }
    }
    return index;
  }

  private static String lastPartOf(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }
}
