package io.vertebra.maven.compile;

import com.google.turbine.parse.Token;
import io.vertebra.maven.compile.lowering.Literals;
import io.vertebra.maven.support.FileTrees;
import io.vertebra.maven.support.Hash;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * A source file without its {@code GwtIncompatible} members, and the names it declares and uses.
 */
final class JavaFile {
  private static final Memo<JavaFile> SCANNED = new Memo<>();
  private static final Set<Token> DECLARATIONS = Set.of(Token.CLASS, Token.INTERFACE, Token.ENUM);

  static final String RECORD = "java.lang.Record";

  final String path;
  final String hash;

  /** What a debugger or an error shows. */
  final String text;

  /** What the compilers read: the text without its {@link IdleDeclarations} and text blocks. */
  final String code;

  /** The qualified names of the top-level types. */
  final List<String> types = new ArrayList<>();

  /** Whether stripping has left no type at all. */
  final boolean isForJvmAlone;

  /** Every dotted name in the code with all its prefixes, as in a and a.b. */
  private final Set<String> names = new TreeSet<>();

  /** The packages and types that are imported with a star. */
  final Set<String> starImports = new TreeSet<>();

  private String packageName = "";

  static JavaFile of(String path, byte[] content) {
    String hash = Hash.of(path, Hash.of(content));
    return SCANNED.get(hash, () -> stripped(path, FileTrees.text(content), hash));
  }

  private static JavaFile stripped(String path, String original, String hash) {
    String text = JvmOnlyMembers.blankedIn(JreRepairs.unmarked(original));
    String code = IdleDeclarations.blankedIn(Literals.asJava11(text));
    return new JavaFile(path, hash, text, code, !text.equals(original));
  }

  private JavaFile(String path, String hash, String text, String code, boolean wasStripped) {
    this.path = path;
    this.hash = hash;
    this.text = text;
    this.code = code;
    scan(new Tokens(code));
    isForJvmAlone = wasStripped && types.isEmpty();
    if (types.isEmpty()) {
      // Also for a file too broken to scan, which must still be found in order to be reported.
      types.add(className());
    }
  }

  /** This file without its {@link RuledOutChoices}. */
  JavaFile given(Map<String, String> properties) {
    String left = RuledOutChoices.droppedFrom(code, properties);
    return left.equals(code)
        ? this
        : new JavaFile(path, Hash.of(hash, left), text, IdleDeclarations.blankedIn(left), false);
  }

  /** The name that the path stands for. */
  String className() {
    return path.substring(0, path.length() - ".java".length()).replace('/', '.');
  }

  /** Where the JavaScript for its native methods lies, if it has any. */
  String nativeScriptPath() {
    return path.replaceFirst("\\.java$", ".native.js");
  }

  /** Every qualified name that something in this file may stand for. Few of them are types. */
  Stream<String> possibleTypes() {
    List<String> prefixes = new ArrayList<>(List.of("", qualify(""), "java.lang."));
    starImports.forEach(name -> prefixes.add(name + "."));
    return Stream.concat(
        Stream.of(qualify("package-info")),
        prefixes.stream().flatMap(prefix -> names.stream().map(name -> prefix + name)));
  }

  /** Whether it declares a record, or names their superclass in full. */
  boolean needsJavasRecord() {
    return names.contains(RECORD);
  }

  private String qualify(String simpleName) {
    return packageName.isEmpty() ? simpleName : packageName + "." + simpleName;
  }

  private static boolean isRecordName(Tokens tokens, int index) {
    return tokens.identifier(index - 1).equals("record")
        && (tokens.kind(index + 1) == Token.LPAREN || tokens.kind(index + 1) == Token.LT);
  }

  private void scan(Tokens tokens) {
    int depth = 0;
    String name = "";
    for (int index = 0; index < tokens.size(); index++) {
      Token previous = tokens.kind(index - 1);
      switch (tokens.kind(index)) {
        case IDENT -> {
          name = (previous == Token.DOT ? name + "." : "") + tokens.identifier(index);
          names.add(name);
          boolean isRecord = isRecordName(tokens, index);
          if (isRecord) {
            names.add(RECORD);
          }
          if (depth == 0 && (isRecord || DECLARATIONS.contains(previous))) {
            types.add(qualify(name));
          }
        }
        case MULT -> {
          if (previous == Token.DOT) {
            starImports.add(name);
          }
        }
        case PACKAGE -> packageName = tokens.name(index + 1);
        case LBRACE -> depth++;
        case RBRACE -> depth--;
        default -> {}
      }
    }
  }
}
