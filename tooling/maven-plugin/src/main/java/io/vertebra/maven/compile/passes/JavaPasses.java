package io.vertebra.maven.compile.passes;

import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.CompilerPass;
import com.google.javascript.jscomp.DefaultPassConfig;
import com.google.javascript.jscomp.PassConfig;
import com.google.javascript.jscomp.PassFactory;
import com.google.javascript.jscomp.PassListBuilder;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Closure's passes, with ours inside its main loop, where each exposes work for the others.
 *
 * <pre>{@code
 * compiler.setPassConfig(new JavaPasses(options, Set.of("vertebra/model/Model.impl.java.js")));
 * }</pre>
 */
public final class JavaPasses extends PassConfig.PassConfigDelegate {
  private final Framework framework;

  /**
   * Passes for one compilation.
   *
   * @param rewritable the names of the only scripts whose code they may change
   */
  public JavaPasses(CompilerOptions options, Set<String> rewritable) {
    super(new DefaultPassConfig(options));
    framework = new Framework(rewritable);
  }

  @Override
  protected PassListBuilder getOptimizations() {
    PassListBuilder passes = new PassListBuilder(options);
    for (PassFactory pass : super.getOptimizations().build()) {
      passes.maybeAdd(pass.getName().equals("inlineFunctions") ? InlinerGuard.around(pass) : pass);
      if (pass.getName().equals("normalize")) {
        passes.maybeAdd(pass("frameworkFields", framework::readFields).build());
      }
      if (pass.isRunInFixedPointLoop() && pass.getName().equals("optimizeCalls")) {
        passes.maybeAdd(
            pass("frameworkPasses", this::rewrite).setRunInFixedPointLoop(true).build());
      }
    }
    return passes;
  }

  @Override
  protected PassListBuilder getFinalizations() {
    PassListBuilder passes = new PassListBuilder(options);
    for (PassFactory pass : super.getFinalizations().build()) {
      if (pass.getName().equals("ambiguateProperties")) {
        passes.maybeAdd(pass("interfaceMarkers", InterfaceMarkers::hideTypes).build());
      }
      passes.maybeAdd(pass);
    }
    return passes;
  }

  private void rewrite(Ast ast) {
    ConstantFields.fold(ast, framework);
    IdleLoops.remove(ast.reindexed(), framework);
    EagerConstants.hoist(ast.reindexed(), framework);
  }

  private static PassFactory.Builder pass(String name, Consumer<Ast> work) {
    return PassFactory.builder()
        .setName(name)
        .setInternalFactory(
            compiler -> (CompilerPass) (externs, root) -> work.accept(new Ast(compiler, root)));
  }
}
