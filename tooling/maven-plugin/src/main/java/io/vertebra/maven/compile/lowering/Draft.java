package io.vertebra.maven.compile.lowering;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A file's text with the replacements so far. An outer one is built from those inside it. */
final class Draft {
  private record Edit(int end, Code code) {}

  private final String source;
  private final String bare;
  private final CompilationUnitTree unit;
  private final SourcePositions positions;
  private final NavigableMap<Integer, Edit> edits = new TreeMap<>();
  private int names;

  Draft(String source, CompilationUnitTree unit, SourcePositions positions) {
    this.source = source;
    this.unit = unit;
    this.positions = positions;
    bare = Literals.blankedWithComments(source);
  }

  int start(Tree tree) {
    return (int) positions.getStartPosition(unit, tree);
  }

  int end(Tree tree) {
    return (int) positions.getEndPosition(unit, tree);
  }

  /** False for what javac adds to a tree, such as an implicit constructor. */
  boolean isWritten(Tree tree) {
    return start(tree) >= 0 && end(tree) > start(tree);
  }

  /** Finds what has no tree of its own, such as a keyword, outside comments and literals. */
  Optional<MatchResult> find(String regex, int start, int end) {
    return Pattern.compile(regex).matcher(bare).region(start, end).results().findFirst();
  }

  /** A modifier that is written, where the tree also has those that are implied. */
  Optional<MatchResult> findModifier(String regex, ClassTree type) {
    return isWritten(type.getModifiers())
        ? find("\\b" + regex + "\\b", start(type), end(type.getModifiers()))
        : Optional.empty();
  }

  /** A name that nothing else in the file has. */
  String freshName(CharSequence stem) {
    return stem + "$" + ++names;
  }

  /** New code that stands for a tree. */
  Code write(Tree origin, String template, Object... parts) {
    return new Code().write(start(origin), template, parts);
  }

  Code read(Tree tree) {
    return read(start(tree), end(tree));
  }

  Code read(int start, int end) {
    Code code = new Code();
    int copied = start;
    for (Map.Entry<Integer, Edit> edit : edits.subMap(start, end).entrySet()) {
      code.copy(source, copied, edit.getKey()).add(edit.getValue().code());
      copied = edit.getValue().end();
    }
    return code.copy(source, copied, end);
  }

  void replace(Tree tree, Code code) {
    replace(start(tree), end(tree), code);
  }

  void replace(MatchResult found, String text) {
    replace(found.start(), found.end(), new Code().write(found.start(), "%s", text));
  }

  void replace(int start, int end, Code code) {
    Map.Entry<Integer, Edit> before = edits.floorEntry(start);
    // Trees share parts, as a and b do their type in "T a, b", so one can be met a second time.
    if (before == null || before.getValue().end() <= end) {
      edits.subMap(start, end).clear();
      edits.put(start, new Edit(end, code));
    }
  }

  Lowered finish() {
    return new Lowered(source, read(0, source.length()));
  }
}
