package io.vertebra.maven.compile.passes;

import com.google.javascript.jscomp.AbstractCompiler;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.CompilerPass;
import com.google.javascript.jscomp.DefaultPassConfig;
import com.google.javascript.jscomp.PassConfig;
import com.google.javascript.jscomp.PassFactory;
import com.google.javascript.jscomp.PassListBuilder;
import java.util.List;

/** Closure's passes, with ours inside its main loop, where each exposes work for the others. */
public final class JavaPasses extends PassConfig.PassConfigDelegate {
  /** The classes whose code decides the output, for a cache key. */
  public static final List<Class<?>> CLASSES =
      List.of(
          JavaPasses.class,
          JreShortcuts.class,
          Ast.class,
          InlinerGuard.class,
          InterfaceMarkers.class,
          ConstantFields.class,
          PlainEquality.class,
          ShadowedMethods.class,
          BareLambdas.class,
          EagerConstants.class,
          FrameworkArithmetic.class);

  public JavaPasses(CompilerOptions options) {
    super(new DefaultPassConfig(options));
  }

  @Override
  protected PassListBuilder getOptimizations() {
    PassListBuilder passes = new PassListBuilder(options);
    for (PassFactory pass : super.getOptimizations().build()) {
      passes.maybeAdd(pass.getName().equals("inlineFunctions") ? InlinerGuard.around(pass) : pass);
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
    for (PassFactory pass : super.getFinalizations().build()) {
      if (pass.getName().equals("ambiguateProperties")) {
        passes.maybeAdd(InterfaceMarkers.hideTypes());
      }
      passes.maybeAdd(pass);
    }
    return passes;
  }

  private static CompilerPass all(AbstractCompiler compiler) {
    return (externs, root) -> {
      ConstantFields.fold(new Ast(compiler, root));
      PlainEquality.rewrite(new Ast(compiler, root));
      FrameworkArithmetic.relax(new Ast(compiler, root));
      EagerConstants.hoist(new Ast(compiler, root));
      ShadowedMethods.remove(new Ast(compiler, root));
      BareLambdas.unwrap(new Ast(compiler, root));
    };
  }
}
