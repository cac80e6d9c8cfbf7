package io.vertebra.maven.compile;

import com.google.j2cl.common.InternalCompilerError;
import io.vertebra.maven.support.FileTrees;
import io.vertebra.maven.support.Hash;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Makes a {@link Library} archive of the part of each jar that a project reaches.
 *
 * <p>Parts differ from project to project and grow from edit to edit, so the cache also has a stock
 * for each jar: the output of every file of it that has been transpiled so far.
 */
final class JarCompiler {
  private final Toolchain toolchain;
  private final Cache cache;
  private final Reach reach;
  private final Map<Jar, Sources> parts;

  /** For each file, a hash of all that its output depends on. */
  private final Map<JavaFile, String> keys = new HashMap<>();

  JarCompiler(Toolchain toolchain, Cache cache, Reach reach) {
    this.toolchain = toolchain;
    this.cache = cache;
    this.reach = reach;
    parts = reach.parts();
    for (Jar jar : parts.keySet()) {
      for (JavaFile file : reach.dependentsOf(jar)) {
        keys.put(file, Hash.of(keys.getOrDefault(file, toolchain.key + file.hash), jar.hash()));
      }
    }
  }

  /** The archives, in the order of the class path. */
  Map<Jar, Path> compile() {
    Map<Jar, Path> archives = new LinkedHashMap<>();
    List<Path> classPath = new ArrayList<>(toolchain.classPath);
    List<JavaFile> changed = new ArrayList<>();
    parts.forEach(
        (jar, part) ->
            cache
                .find(keyOf(part))
                .ifPresentOrElse(classPath::add, () -> changed.addAll(part.java.values())));
    // In one go, because jars can depend on each other in a circle.
    Map<String, byte[]> headers = changed.isEmpty() ? Map.of() : headers(changed, classPath);
    parts.forEach(
        (jar, part) ->
            archives.put(jar, cache.archive(keyOf(part), () -> archive(jar, headers, classPath))));
    return archives;
  }

  private String keyOf(Sources part) {
    return Hash.of(part.java.values().stream().map(keys::get).toList());
  }

  private Map<String, byte[]> headers(List<JavaFile> files, List<Path> classPath) {
    try {
      return Headers.compile(Sources.of(files, Map.of()), classPath);
    } catch (CompileErrors e) {
      throw LibraryFailures.of(e, parts, reach);
    }
  }

  private byte[] archive(Jar jar, Map<String, byte[]> headers, List<Path> classPath) {
    Sources part = parts.get(jar);
    SortedMap<String, byte[]> stock = stock(jar, headers, classPath);
    Map<String, byte[]> output = new TreeMap<>(part.scripts);
    for (JavaFile file : part.java.values()) {
      outputOf(file, stock)
          .forEach((entry, content) -> output.put(entry.split("/", 2)[1], content));
    }
    Map<String, byte[]> own = new TreeMap<>();
    Transpiler.byOwner(headers, part).values().forEach(own::putAll);
    return FileTrees.zip(Transpiler.archive(own, output));
  }

  // Two builds may add to a stock at once. The later one's is kept, and either is right.
  private SortedMap<String, byte[]> stock(
      Jar jar, Map<String, byte[]> headers, List<Path> classPath) {
    String key = Hash.of("stock", toolchain.key, jar.hash());
    SortedMap<String, byte[]> stock =
        cache.find(key).map(entry -> FileTrees.read(entry, path -> true)).orElseGet(TreeMap::new);
    Set<JavaFile> missing = new LinkedHashSet<>(parts.get(jar).java.values());
    missing.removeIf(file -> !outputOf(file, stock).isEmpty());
    if (!missing.isEmpty()) {
      transpile(jar, missing, headers, classPath)
          .forEach(
              (file, output) ->
                  output.forEach((path, bytes) -> stock.put(keys.get(file) + "/" + path, bytes)));
      cache.put(key, FileTrees.zip(stock));
    }
    return stock;
  }

  private SortedMap<String, byte[]> outputOf(JavaFile file, SortedMap<String, byte[]> stock) {
    String folder = keys.get(file) + "/";
    return stock.subMap(folder, folder + Character.MAX_VALUE);
  }

  private Map<JavaFile, Map<String, byte[]>> transpile(
      Jar jar, Set<JavaFile> files, Map<String, byte[]> headers, List<Path> classPath) {
    try {
      return Transpiler.run(files, parts.get(jar), headers, classPath);
    } catch (CompileErrors e) {
      throw LibraryFailures.of(e, Map.of(jar, parts.get(jar)), reach);
    } catch (InternalCompilerError e) {
      throw LibraryFailures.crash(jar, e);
    }
  }
}
