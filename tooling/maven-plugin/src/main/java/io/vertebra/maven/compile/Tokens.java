package io.vertebra.maven.compile;

import com.google.turbine.diag.SourceFile;
import com.google.turbine.diag.TurbineError;
import com.google.turbine.parse.Lexer;
import com.google.turbine.parse.StreamLexer;
import com.google.turbine.parse.Token;
import com.google.turbine.parse.UnicodeEscapePreprocessor;
import java.util.ArrayList;
import java.util.List;

/** The tokens of a Java file, by index, as far as it can be scanned. */
final class Tokens {
  private record Entry(Token kind, String identifier, int position) {}

  private final List<Entry> entries = new ArrayList<>();
  private final Entry end;

  /** Whether the whole text was scanned. If not, the compiler will say why. */
  final boolean complete;

  Tokens(String text) {
    end = new Entry(Token.EOF, "", text.length());
    complete = scan(text);
  }

  private boolean scan(String text) {
    try {
      Lexer lexer = new StreamLexer(new UnicodeEscapePreprocessor(new SourceFile("", text)));
      for (Token token = lexer.next(); token != Token.EOF; token = lexer.next()) {
        String identifier = token == Token.IDENT ? lexer.stringValue() : "";
        entries.add(new Entry(token, identifier, lexer.position()));
      }
      return true;
    } catch (TurbineError e) {
      return false;
    }
  }

  int size() {
    return entries.size();
  }

  /** {@code EOF} for an index before the first token or after the last. */
  Token kind(int index) {
    return entry(index).kind();
  }

  /** Empty for any other kind of token. */
  String identifier(int index) {
    return entry(index).identifier();
  }

  int position(int index) {
    return entry(index).position();
  }

  /** Writes spaces over some tokens and what follows them, up to the next. Lines stay. */
  void blank(char[] text, int start, int after) {
    for (int i = position(start); i < position(after); i++) {
      text[i] = Character.isWhitespace(text[i]) ? text[i] : ' ';
    }
  }

  /** The index after the dotted name that starts at an index. */
  int afterName(int start) {
    int last = start;
    while (kind(last + 1) == Token.DOT && kind(last + 2) == Token.IDENT) {
      last += 2;
    }
    return last + 1;
  }

  /** The dotted name that starts at an index. */
  String name(int start) {
    List<String> parts = new ArrayList<>();
    for (int index = start, after = afterName(start); index < after; index += 2) {
      parts.add(identifier(index));
    }
    return String.join(".", parts);
  }

  private Entry entry(int index) {
    return index >= 0 && index < entries.size() ? entries.get(index) : end;
  }
}
