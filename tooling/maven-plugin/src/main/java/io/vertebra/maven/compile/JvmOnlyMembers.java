package io.vertebra.maven.compile;

import com.google.turbine.parse.Token;
import java.util.Set;

/** Blanks each type, member or enum constant that has an annotation named GwtIncompatible. */
final class JvmOnlyMembers {
  private static final String MARK = "GwtIncompatible";
  private static final Set<Token> BEFORE_A_DECLARATION =
      Set.of(Token.SEMI, Token.LBRACE, Token.RBRACE, Token.COMMA, Token.LPAREN, Token.EOF);
  private static final Set<Token> AFTER_A_CONSTANTS_NAME =
      Set.of(Token.LPAREN, Token.LBRACE, Token.COMMA, Token.SEMI, Token.RBRACE);

  private final Tokens tokens;

  private JvmOnlyMembers(Tokens tokens) {
    this.tokens = tokens;
  }

  /** The same text with spaces in their place, so that every line and column stays. */
  static String blankedIn(String java) {
    if (!java.contains(MARK)) {
      return java;
    }
    Tokens tokens = new Tokens(java);
    char[] text = java.toCharArray();
    JvmOnlyMembers file = new JvmOnlyMembers(tokens);
    int start = 0;
    int index = 0;
    while (tokens.complete && index < tokens.size()) {
      if (!file.isAnnotation(index)) {
        start = BEFORE_A_DECLARATION.contains(tokens.kind(index++)) ? index : start;
      } else if (("." + tokens.name(index + 1)).endsWith("." + MARK) && file.isMember(start)) {
        index = file.afterDeclaration(index);
        tokens.blank(text, start, index);
        start = index;
      } else {
        index = file.afterAnnotation(index);
      }
    }
    return new String(text);
  }

  private boolean isAnnotation(int index) {
    return tokens.kind(index) == Token.AT && tokens.kind(index + 1) == Token.IDENT;
  }

  private int afterAnnotation(int at) {
    return after(Token.LPAREN, tokens.afterName(at + 1));
  }

  /** A parameter and a package can have the annotation too, and are left alone. */
  private boolean isMember(int start) {
    int index = start;
    while (isAnnotation(index)) {
      index = afterAnnotation(index);
    }
    return tokens.kind(index) != Token.PACKAGE && !isInParentheses(start);
  }

  private boolean isInParentheses(int start) {
    int depth = 0;
    for (int index = start - 1; index >= 0; index--) {
      depth -= nesting(tokens.kind(index));
      if (depth < 0) {
        return tokens.kind(index) == Token.LPAREN;
      }
    }
    return false;
  }

  private int afterDeclaration(int at) {
    int index = at;
    while (isAnnotation(index)) {
      index = afterAnnotation(index);
    }
    // An enum's constant leaves the semicolon. A constructor without modifiers has the same form.
    if (tokens.kind(index) == Token.IDENT
        && AFTER_A_CONSTANTS_NAME.contains(tokens.kind(index + 1))) {
      index = after(Token.LPAREN, index + 1);
      if (tokens.kind(index) != Token.THROWS) {
        index = after(Token.LBRACE, index);
        return tokens.kind(index) == Token.COMMA ? index + 1 : index;
      }
    }
    boolean hasValue = false;
    while (index < tokens.size()) {
      Token token = tokens.kind(index);
      hasValue |=
          token == Token.ASSIGN
              || (token == Token.DEFAULT && tokens.kind(index - 1) == Token.RPAREN);
      index = nesting(token) > 0 ? after(token, index) : index + 1;
      if (token == Token.SEMI || (token == Token.LBRACE && !hasValue)) {
        break;
      }
    }
    return index;
  }

  /** The index after the brackets that open at an index, or the same one if none do. */
  private int after(Token opening, int start) {
    int index = start;
    if (tokens.kind(index) == opening) {
      for (int depth = nesting(tokens.kind(index++)); depth > 0 && index < tokens.size(); ) {
        depth += nesting(tokens.kind(index++));
      }
    }
    return index;
  }

  private static int nesting(Token token) {
    return switch (token) {
      case LPAREN, LBRACE -> 1;
      case RPAREN, RBRACE -> -1;
      default -> 0;
    };
  }
}
