package io.vertebra.maven.compile.passes;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Replaces the framework's reads of a field of its own that never leaves its default of null, false
 * or zero. An option that no code turns on then takes its branches with it.
 *
 * <p>This is sound because every write is in view. JavaScript outside the bundle cannot name a
 * field that externs do not have, and the writes inside count whoever made them, an app's subclass
 * included. Like Closure, it takes a read to have no effect, so a read through null may not throw.
 */
final class ConstantFields {
  private ConstantFields() {}

  static void fold(Ast ast, Framework framework) {
    Map<String, List<Node>> fields = new LinkedHashMap<>();
    Set<String> reachedOtherwise = new HashSet<>();
    ast.properties.forEach(
        (name, uses) -> {
          if (framework.defaultOf(name) != null) {
            String field = Framework.declaredName(name);
            fields.computeIfAbsent(field, absent -> new ArrayList<>()).addAll(uses);
            if (!ast.isPlainStorage(name)) {
              reachedOtherwise.add(field);
            }
          }
        });
    fields.keySet().removeAll(reachedOtherwise);
    fields.forEach(
        (field, uses) -> {
          Node initial = framework.defaultOf(field);
          if (uses.stream().allMatch(use -> !NodeUtil.isLValue(use) || keeps(initial, use))) {
            for (Node use : uses) {
              if (framework.wrote(use) && use.isGetProp() && !NodeUtil.isLValue(use)) {
                replaceRead(ast, use, initial);
              }
            }
          }
        });
  }

  /** Whether a write stores the default again, or the same field of another object. */
  private static boolean keeps(Node initial, Node target) {
    Node value = target.getParent();
    while (value.isAssign()) {
      value = value.getLastChild();
    }
    return target.getParent().isAssign()
        && (value.isEquivalentTo(initial)
            || (initial.isNull() && NodeUtil.isNullOrUndefined(value))
            || (value.isGetProp() && value.getString().equals(target.getString())));
  }

  private static void replaceRead(Ast ast, Node read, Node initial) {
    if (read.getParent().isCall() && Ast.isFirst(read)) {
      read.getParent().putBooleanProp(Node.FREE_CALL, true);
    }
    ast.replace(read, IR.comma(read.removeFirstChild(), initial.cloneNode().srcref(read)));
  }
}
