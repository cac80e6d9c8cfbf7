package io.vertebra.maven.compile.passes;

import com.google.javascript.jscomp.AbstractCompiler;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.CompilerPass;
import com.google.javascript.jscomp.DefaultPassConfig;
import com.google.javascript.jscomp.PassConfig;
import com.google.javascript.jscomp.PassFactory;
import com.google.javascript.jscomp.PassListBuilder;
import com.google.javascript.rhino.Node;
import java.util.List;
import java.util.function.Consumer;

/** Closure's passes, with ours inside its main loop, where each exposes work for the others. */
public final class JavaPasses extends PassConfig.PassConfigDelegate {
  private final PrototypeUsers prototypeUsers = new PrototypeUsers();
  private final boolean classNames;

  /**
   * Passes for one compilation.
   *
   * @param classNames whether the bundle keeps the names of classes, and so must keep the classes
   */
  public JavaPasses(CompilerOptions options, boolean classNames) {
    super(new DefaultPassConfig(options));
    this.classNames = classNames;
  }

  @Override
  protected PassListBuilder getOptimizations() {
    PassListBuilder passes = new PassListBuilder(options);
    for (PassFactory pass : super.getOptimizations().build()) {
      passes.maybeAdd(pass.getName().equals("inlineFunctions") ? InlinerGuard.around(pass) : pass);
      if (pass.getName().equals("normalize")) {
        passes.maybeAdd(once("prototypeUsers", prototypeUsers::scan));
      }
      if (pass.isRunInFixedPointLoop() && pass.getName().equals("optimizeCalls")) {
        passes.maybeAdd(
            PassFactory.builder()
                .setName("javaPasses")
                .setRunInFixedPointLoop(true)
                .setInternalFactory(JavaPasses::all)
                .build());
      }
    }
    return passes;
  }

  @Override
  protected PassListBuilder getFinalizations() {
    PassListBuilder passes = new PassListBuilder(options);
    passes.maybeAdd(once("shapes", this::settleShapes));
    for (PassFactory pass : super.getFinalizations().build()) {
      if (pass.getName().equals("ambiguateProperties")) {
        passes.maybeAdd(once("interfaceMarkers", InterfaceMarkers::hideTypes));
      }
      passes.maybeAdd(pass);
    }
    return passes;
  }

  private void settleShapes(Ast ast) {
    Shapes.complete(ast);
    List<Node> literals = classNames ? List.of() : PlainObjects.rewrite(ast, prototypeUsers);
    Shapes.keep(new Ast(ast.compiler, ast.root), literals);
  }

  private static PassFactory once(String name, Consumer<Ast> pass) {
    return PassFactory.builder()
        .setName(name)
        .setInternalFactory(
            compiler -> (CompilerPass) (externs, root) -> pass.accept(new Ast(compiler, root)))
        .build();
  }

  private static CompilerPass all(AbstractCompiler compiler) {
    return (externs, root) -> {
      ConstantFields.fold(new Ast(compiler, root));
      PlainEquality.rewrite(new Ast(compiler, root));
      FrameworkArithmetic.relax(new Ast(compiler, root));
      InlinerAliases.remove(new Ast(compiler, root));
      IdleLoops.remove(new Ast(compiler, root));
      EagerConstants.hoist(new Ast(compiler, root));
      ShadowedMethods.remove(new Ast(compiler, root));
      BareLambdas.unwrap(new Ast(compiler, root));
    };
  }
}
