package io.vertebra.maven.compile;

import io.vertebra.maven.support.BuildException;
import io.vertebra.maven.support.FileTrees;
import io.vertebra.maven.support.Hash;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds the jars that some sources need, by the packages that they name, and compiles them. */
final class Dependencies {
  private static final Memo<Library> LOADED = new Memo<>();

  private final Toolchain toolchain;
  private final Cache cache;
  private final Transpiler transpiler;
  private final Map<String, Jar> byPackage = new TreeMap<>();
  private final Map<Jar, Needs> resolved = new HashMap<>();

  /**
   * Compiled libraries, and jars without sources. The second kind is good for annotations alone,
   * which leave no trace in the output.
   */
  record Needs(Set<Library> libraries, Set<Path> binaries) {
    Needs() {
      this(new LinkedHashSet<>(), new LinkedHashSet<>());
    }
  }

  Dependencies(Toolchain toolchain, Cache cache, Transpiler transpiler, List<Path> jars) {
    this.toolchain = toolchain;
    this.cache = cache;
    this.transpiler = transpiler;
    Stream.concat(toolchain.substitutes.stream(), jars.stream())
        .map(Jar::of)
        .sorted(Comparator.comparing(jar -> !jar.hasSources()))
        .forEachOrdered(jar -> jar.packages.forEach(name -> byPackage.putIfAbsent(name, jar)));
    // The toolchain has these two, and a jar that repeats them must not be compiled for them.
    byPackage.remove("jsinterop.annotations");
    byPackage.remove("javaemul.internal.annotations");
  }

  /** Compiles sources, and returns them along with all that they need. */
  Needs compile(Sources sources) {
    Needs needs = needsOf(sources);
    String key = Hash.of(keyOf(needs), sources.hash());
    Path archive = cache.archive(key, () -> FileTrees.zip(transpile(sources, needs)));
    needs
        .libraries()
        .add(LOADED.get(archive.toString(), () -> new Library(archive, key, Library.SCRIPTS)));
    return needs;
  }

  void warmUp(Sources sources) {
    transpile(sources, needsOf(sources));
  }

  private Map<String, byte[]> transpile(Sources sources, Needs needs) {
    return transpiler.transpile(sources, classPath(needs), keyOf(needs));
  }

  private String keyOf(Needs needs) {
    List<String> keys = new ArrayList<>(List.of(toolchain.key));
    needs.libraries().forEach(library -> keys.add(library.key));
    return Hash.of(keys);
  }

  Map<String, byte[]> headers(Sources sources) {
    return Headers.compile(sources, classPath(needsOf(sources)));
  }

  private List<Path> classPath(Needs needs) {
    List<Path> paths = new ArrayList<>(toolchain.classPath);
    needs.libraries().forEach(library -> paths.add(library.archive));
    paths.addAll(needs.binaries());
    return paths;
  }

  private Needs needsOf(Sources sources) {
    Needs all = new Needs();
    byPackage.forEach(
        (name, jar) -> {
          if (sources.mentionsPackage(name)) {
            Needs needs = resolve(jar);
            all.libraries().addAll(needs.libraries());
            all.binaries().addAll(needs.binaries());
          }
        });
    return all;
  }

  private Needs resolve(Jar jar) {
    if (!resolved.containsKey(jar)) {
      // A jar names its own packages too; this entry ends that recursion.
      resolved.put(jar, new Needs());
      resolved.put(jar, jar.hasSources() ? compile(jar) : new Needs(Set.of(), Set.of(jar.path)));
    }
    return resolved.get(jar);
  }

  private Needs compile(Jar jar) {
    try {
      return compile(jar.sources());
    } catch (BuildException e) {
      throw new BuildException("In " + jar.path + ": " + e.getMessage(), e);
    }
  }
}
