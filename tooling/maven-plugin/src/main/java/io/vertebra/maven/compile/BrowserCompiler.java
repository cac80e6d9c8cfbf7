package io.vertebra.maven.compile;

import io.vertebra.maven.support.BuildException;
import io.vertebra.maven.support.FileTrees;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Compiles a project for the browser. Keep one for as long as possible: it remembers what it has
 * compiled, so that after an edit it redoes only the files that the edit can affect.
 */
public final class BrowserCompiler {
  private final Cache cache;
  private final Toolchain toolchain;
  private final Optimizer optimizer;
  private final Transpiler transpiler;
  private final ExtraPasses passes;

  public BrowserCompiler(Path cacheFolder) {
    cache = new Cache(cacheFolder);
    toolchain = new Toolchain(cache);
    optimizer = new Optimizer(cache, toolchain);
    transpiler = new Transpiler();
    passes = ExtraPasses.rewriting(List.of());
  }

  private BrowserCompiler(BrowserCompiler original, ExtraPasses passes) {
    cache = original.cache;
    toolchain = original.toolchain;
    optimizer = original.optimizer;
    transpiler = original.transpiler;
    this.passes = passes;
  }

  /** A compiler that shares this one's memory, and optimises with other passes. */
  public BrowserCompiler with(ExtraPasses passes) {
    return new BrowserCompiler(this, passes);
  }

  /** Makes a script that calls a class's {@code main} method. */
  public Bundle bundle(Project project, String mainClass, Mode mode) {
    Defines defines = new Defines(mode, project.defines());
    List<Library> libraries = new ArrayList<>(toolchain.runtime);
    libraries.addAll(
        dependencies(project).compile(sources(project, List.of(mainClass))).libraries());
    Program program = new Program(libraries, defines.declarations(), mainClass);
    return mode == Mode.PLAIN
        ? new PlainBundle(program, defines)
        : optimizer.optimize(program, defines, mode, passes);
  }

  /** Compiles even what the cache already holds, so that the first edit is as quick as the rest. */
  public void warmUp(Project project, String mainClass) {
    dependencies(project).warmUp(sources(project, List.of(mainClass)));
  }

  /** The class files, without method bodies and by path, of some classes and all they lead to. */
  public Map<String, byte[]> headers(Project project, List<String> classes) {
    return dependencies(project).headers(sources(project, classes));
  }

  /** Shortens a script that stands alone. */
  public static String minify(String script) {
    return Optimizer.minify(script);
  }

  private Dependencies dependencies(Project project) {
    return new Dependencies(toolchain, cache, transpiler, project.jars());
  }

  private static Sources sources(Project project, List<String> classes) {
    Map<String, byte[]> files = new TreeMap<>();
    for (Path root : project.sourceRoots()) {
      FileTrees.read(root, Sources::isSource).forEach(files::putIfAbsent);
    }
    Sources all = Sources.of(files);
    List<JavaFile> roots = new ArrayList<>();
    for (String name : classes) {
      roots.add(
          all.declaring(name)
              .orElseThrow(
                  () ->
                      new BuildException(
                          "There is no class " + name + " in " + project.sourceRoots() + ".")));
    }
    return all.reachableFrom(roots);
  }
}
