package io.vertebra.maven.compile.lowering;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.Tree;
import java.util.List;
import java.util.Optional;

/** The trees of Java 21, which the plugin must read without being compiled against them. */
final class Java21 {
  private static final boolean IS_PRESENT = Runtime.version().feature() >= 21;

  private Java21() {}

  static List<Tree> patternsOf(CaseTree group) {
    return labelsOf(group, "PATTERN_CASE_LABEL").stream()
        .map(label -> (Tree) get(label, "PatternCaseLabelTree", "getPattern"))
        .toList();
  }

  static boolean isDefault(CaseTree group) {
    return IS_PRESENT
        ? !labelsOf(group, "DEFAULT_CASE_LABEL").isEmpty()
        : group.getExpressions().isEmpty();
  }

  static Optional<Tree> guardOf(CaseTree group) {
    return Optional.ofNullable(IS_PRESENT ? (Tree) get(group, "CaseTree", "getGuard") : null);
  }

  static boolean isRecordPattern(Tree pattern) {
    return pattern.getKind().name().equals("DECONSTRUCTION_PATTERN");
  }

  static List<Tree> partsOf(Tree recordPattern) {
    return trees(get(recordPattern, "DeconstructionPatternTree", "getNestedPatterns"));
  }

  private static List<Tree> labelsOf(CaseTree group, String kind) {
    List<Tree> labels = IS_PRESENT ? trees(get(group, "CaseTree", "getLabels")) : List.of();
    return labels.stream().filter(label -> label.getKind().name().equals(kind)).toList();
  }

  private static List<Tree> trees(Object list) {
    return ((List<?>) list).stream().map(Tree.class::cast).toList();
  }

  private static Object get(Tree tree, String type, String getter) {
    try {
      return Class.forName(Tree.class.getPackageName() + "." + type).getMethod(getter).invoke(tree);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("This JDK's trees are not those of Java 21.", e);
    }
  }
}
