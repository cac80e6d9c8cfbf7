package io.vertebra.maven.compile.passes;

import com.google.javascript.jscomp.AbstractCompiler;
import com.google.javascript.jscomp.CompilerPass;
import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.jscomp.PassFactory;
import com.google.javascript.rhino.JSDocInfo;
import com.google.javascript.rhino.Node;
import java.lang.reflect.Method;
import java.util.List;

/**
 * Works around a fault in Closure's inliner, which overlooks an assignment to a parameter inside a
 * {@code let} or {@code const} statement. Inlining {@code char c = text.charAt(index++)} then
 * changes the caller's variable. So such a function is marked as not to be inlined.
 *
 * <p>This is sound for anyone's code because it rewrites none: it only withholds an optimisation.
 */
final class InlinerGuard {
  private InlinerGuard() {}

  /** The inliner with the guard in front. As two passes, Closure's loop could skip the first. */
  static PassFactory around(PassFactory inliner) {
    return inliner.toBuilder()
        .setInternalFactory(
            compiler ->
                (CompilerPass)
                    (externs, root) -> {
                      markUnsafeFunctions(new Ast(compiler, root));
                      create(inliner, compiler).process(externs, root);
                    })
        .build();
  }

  private static void markUnsafeFunctions(Ast ast) {
    for (List<Node> uses : ast.names.values()) {
      if (uses.stream().anyMatch(InlinerGuard::isOverlookedWrite)) {
        uses.stream()
            .filter(InlinerGuard::isParameter)
            .forEach(parameter -> forbidInlining(NodeUtil.getEnclosingFunction(parameter)));
      }
    }
  }

  private static boolean isOverlookedWrite(Node name) {
    if (isParameter(name) || !NodeUtil.isLValue(name)) {
      return false;
    }
    Node statement = NodeUtil.getEnclosingStatement(name);
    return statement.isLet() || statement.isConst();
  }

  private static void forbidInlining(Node function) {
    JSDocInfo.Builder info = JSDocInfo.Builder.maybeCopyFrom(NodeUtil.getBestJSDocInfo(function));
    info.recordNoInline();
    function.setJSDocInfo(info.build());
  }

  private static boolean isParameter(Node name) {
    return name.getParent().isParamList();
  }

  private static CompilerPass create(PassFactory factory, AbstractCompiler compiler) {
    try {
      Method create = PassFactory.class.getDeclaredMethod("create", AbstractCompiler.class);
      create.setAccessible(true);
      return (CompilerPass) create.invoke(factory, compiler);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("This Closure Compiler makes its passes in another way.", e);
    }
  }
}
