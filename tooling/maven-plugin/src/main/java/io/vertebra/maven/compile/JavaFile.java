package io.vertebra.maven.compile;

import com.google.j2cl.tools.gwtincompatible.GwtIncompatibleStripper;
import com.google.turbine.diag.SourceFile;
import com.google.turbine.diag.TurbineError;
import com.google.turbine.parse.Lexer;
import com.google.turbine.parse.StreamLexer;
import com.google.turbine.parse.Token;
import com.google.turbine.parse.UnicodeEscapePreprocessor;
import io.vertebra.maven.support.FileTrees;
import io.vertebra.maven.support.Hash;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A source file without its {@code GwtIncompatible} members, and the names it declares and uses.
 */
final class JavaFile {
  private static final Memo<JavaFile> SCANNED = new Memo<>();
  private static final Set<Token> DECLARATIONS = Set.of(Token.CLASS, Token.INTERFACE, Token.ENUM);

  final String path;
  final String text;
  final String hash;

  /** The qualified names of the top-level types. */
  final List<String> types = new ArrayList<>();

  /** Every dotted name in the code with all its prefixes, as in a, a.b and a.b.*. */
  final Set<String> names = new HashSet<>();

  private String packageName = "";

  static JavaFile of(String path, byte[] content) {
    String hash = Hash.of(path, Hash.of(content));
    return SCANNED.get(hash, () -> new JavaFile(path, FileTrees.text(content), hash));
  }

  private JavaFile(String path, String original, String hash) {
    this.path = path;
    this.hash = hash;
    this.text = GwtIncompatibleStripper.strip(original, "GwtIncompatible");
    try {
      scan(new StreamLexer(new UnicodeEscapePreprocessor(new SourceFile(path, text))));
    } catch (TurbineError expected) {
      // The compiler reports the mistake if the file turns out to be needed.
    }
    if (types.isEmpty()) {
      // Also for a file too broken to scan, which must still be found in order to be reported.
      types.add(path.substring(0, path.length() - ".java".length()).replace('/', '.'));
    }
  }

  String packageName() {
    return packageName;
  }

  String qualify(String simpleName) {
    return packageName.isEmpty() ? simpleName : packageName + "." + simpleName;
  }

  private void scan(Lexer lexer) {
    int depth = 0;
    String name = "";
    boolean inPackageClause = false;
    Token previous = Token.SEMI;
    for (Token token = lexer.next(); token != Token.EOF; previous = token, token = lexer.next()) {
      switch (token) {
        case IDENT -> {
          name = previous == Token.DOT ? name + "." + lexer.stringValue() : lexer.stringValue();
          names.add(name);
          if (inPackageClause) {
            packageName = name;
          } else if (depth == 0 && DECLARATIONS.contains(previous)) {
            types.add(qualify(name));
          }
        }
        case MULT -> names.add(previous == Token.DOT ? name + ".*" : name);
        case PACKAGE -> inPackageClause = true;
        case SEMI -> inPackageClause = false;
        case LBRACE -> depth++;
        case RBRACE -> depth--;
        default -> {}
      }
    }
  }
}
