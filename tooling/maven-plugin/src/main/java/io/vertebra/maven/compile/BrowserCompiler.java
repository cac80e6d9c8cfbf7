package io.vertebra.maven.compile;

import io.vertebra.maven.support.BuildException;
import io.vertebra.maven.support.FileTrees;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
    return bundle(project, mainClass, mode, false);
  }

  /** The same. One that is {@code mapped} spends a few bytes on stacks that start at the throw. */
  public Bundle bundle(Project project, String mainClass, Mode mode, boolean mapped) {
    List<Library> libraries = new ArrayList<>(toolchain.runtime);
    libraries.addAll(dependencies(project).compile(sources(project, List.of(mainClass))));
    Defines defines = defines(mode, project.defines(), libraries);
    Program program = new Program(libraries, defines.declarations(), mainClass);
    if (mapped || mode == Mode.PLAIN) {
      program.scripts.replaceAll(ExceptionFactories::hiddenIn);
    }
    Bundle bundle = link(program, defines, mode);
    return mapped && mode != Mode.PLAIN ? new JreFrames(bundle) : bundle;
  }

  /** A property that a library declares, such as its locale, can only be overridden. */
  private static Defines defines(Mode mode, Map<String, String> values, List<Library> libraries) {
    Map<String, String> own = new TreeMap<>(values);
    libraries.forEach(library -> own.keySet().removeAll(library.properties));
    Defines defines = new Defines(mode, own);
    values.forEach(
        (name, value) -> {
          if (!own.containsKey(name)) {
            defines.overrides.put(name, Objects.requireNonNullElse(value, ""));
          }
        });
    return defines;
  }

  private Bundle link(Program program, Defines defines, Mode mode) {
    return mode == Mode.PLAIN
        ? new PlainBundle(program, defines)
        : optimizer.optimize(program, defines, mode, passes);
  }

  /** Compiles even what the cache already holds, so that the first edit is as quick as the rest. */
  public void warmUp(Project project, String mainClass) {
    dependencies(project).warmUp(sources(project, List.of(mainClass)));
  }

  /** Shortens a script that stands alone. */
  public static String minify(String script) {
    return Optimizer.minify(script);
  }

  private Dependencies dependencies(Project project) {
    return new Dependencies(toolchain, cache, transpiler, project);
  }

  private static Sources sources(Project project, List<String> classes) {
    Map<String, byte[]> files = new TreeMap<>();
    for (Path root : project.sourceRoots()) {
      new SuperSource(FileTrees.read(root, SuperSource::reads)).files.forEach(files::putIfAbsent);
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
