package io.vertebra.maven.compile.passes;

import com.google.javascript.jscomp.AbstractCompiler;
import com.google.javascript.jscomp.CompilerPass;
import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.jscomp.PassFactory;
import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import java.lang.reflect.Method;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Works around a fault in Closure's inliner, which overlooks an assignment to a parameter inside a
 * {@code let} or {@code const} statement. Inlining {@code char c = text.charAt(index++)} then
 * changes the caller's variable. So each such declaration is first split from its value.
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
                      splitDeclarations(new Ast(compiler, root));
                      create(inliner, compiler).process(externs, root);
                    })
        .build();
  }

  private static void splitDeclarations(Ast ast) {
    Set<Node> declarations = new LinkedHashSet<>();
    ast.names.values().stream()
        .filter(uses -> uses.stream().anyMatch(InlinerGuard::isParameter))
        .flatMap(uses -> uses.stream().filter(use -> !isParameter(use) && NodeUtil.isLValue(use)))
        .map(NodeUtil::getEnclosingStatement)
        .filter(statement -> statement.isLet() || statement.isConst())
        .forEach(declarations::add);
    for (Node declaration : declarations) {
      Node name = declaration.getFirstChild();
      if (name.isName() && name.hasChildren()) {
        ast.names
            .get(name.getString())
            .forEach(u -> u.putBooleanProp(Node.IS_CONSTANT_NAME, false));
        declaration.setToken(Token.LET);
        Node value = name.removeFirstChild();
        IR.exprResult(IR.assign(name.cloneNode(), value))
            .srcrefTreeIfMissing(declaration)
            .insertAfter(declaration);
        ast.compiler.reportChangeToEnclosingScope(declaration);
      }
    }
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
