package io.vertebra.maven.compile;

import io.vertebra.maven.support.BuildException;
import io.vertebra.maven.support.FileTrees;
import io.vertebra.maven.support.Hash;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Compiles a project's sources, after the parts of its jars that they need. */
final class Dependencies {
  private static final Memo<Library> LOADED = new Memo<>();

  private final Toolchain toolchain;
  private final Cache cache;
  private final Transpiler transpiler;
  private final Project project;

  /** The compiled jars, in the order of the class path. */
  private record Needs(Reach reach, Map<Jar, Path> archives) {}

  Dependencies(Toolchain toolchain, Cache cache, Transpiler transpiler, Project project) {
    this.toolchain = toolchain;
    this.cache = cache;
    this.transpiler = transpiler;
    this.project = project;
  }

  /** Returns a library for each jar that the sources need, and last their own. */
  List<Library> compile(Sources sources) {
    Needs needs = needsOf(sources);
    List<Path> archives = new ArrayList<>(needs.archives().values());
    archives.add(
        cache.archive(
            Hash.of(keyOf(needs), sources.hash()), () -> FileTrees.zip(transpile(sources, needs))));
    return archives.stream().map(Dependencies::load).toList();
  }

  void warmUp(Sources sources) {
    transpile(sources, needsOf(sources));
  }

  private Needs needsOf(Sources sources) {
    Reach reach = Reach.of(sources, project, toolchain);
    return new Needs(reach, new JarCompiler(toolchain, cache, reach).compile());
  }

  private Map<String, byte[]> transpile(Sources sources, Needs needs) {
    List<Path> classPath = new ArrayList<>(toolchain.classPath);
    classPath.addAll(needs.archives().values());
    try {
      return transpiler.transpile(sources, classPath, keyOf(needs));
    } catch (CompileErrors e) {
      throw LibraryFailures.missingSource(e, needs.reach())
          .map(BuildException::new)
          .orElseGet(() -> Diagnostics.failure(e.getMessage()));
    }
  }

  // The jars and not their parts, so that the first use of a class leaves other files as they are.
  private String keyOf(Needs needs) {
    return Hash.of(
        toolchain.key, Hash.of(needs.archives().keySet().stream().map(Jar::hash).toList()));
  }

  private static Library load(Path archive) {
    String key = archive.getFileName().toString();
    return LOADED.get(archive.toString(), () -> new Library(archive, key, Library.SCRIPTS));
  }
}
