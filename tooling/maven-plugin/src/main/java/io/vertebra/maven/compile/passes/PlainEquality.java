package io.vertebra.maven.compile.passes;

import com.google.javascript.jscomp.colors.StandardColors;
import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import java.util.List;
import java.util.Set;

/**
 * Turns J2CL's call for Java's {@code ==} into JavaScript's {@code ==} where the two agree: between
 * two objects, or two strings, either of which may be null or undefined.
 */
final class PlainEquality {
  private static final String SAME = "module$exports$nativebootstrap$Equality$impl$$0same";
  private static final String STRING_EQUALS =
      "module$exports$java$lang$String$impl$m_equals__java_lang_String__java_lang_Object__boolean";

  private PlainEquality() {}

  static void rewrite(Ast ast) {
    for (String function : List.of(SAME, STRING_EQUALS)) {
      for (Node use : ast.names.getOrDefault(function, List.of())) {
        Node call = use.getParent();
        if (call.isCall() && Ast.isFirst(use) && call.hasXChildren(3)) {
          Node left = use.getNext();
          Node right = left.getNext();
          if ((isString(left) && isString(right)) || (isObject(left) && isObject(right))) {
            ast.replace(call, IR.eq(left.detach(), right.detach()));
          }
        }
      }
    }
  }

  private static boolean isString(Node value) {
    return value.isStringLit() || Ast.typesOf(value).equals(Set.of(StandardColors.STRING));
  }

  private static boolean isObject(Node value) {
    return Ast.typesOf(value).stream()
        .noneMatch(type -> type.isPrimitive() || type.equals(StandardColors.UNKNOWN));
  }
}
