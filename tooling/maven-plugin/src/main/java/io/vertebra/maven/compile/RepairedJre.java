package io.vertebra.maven.compile;

import static java.util.stream.Collectors.joining;

import io.vertebra.maven.support.FileTrees;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Applies the {@link JreRepairs} to J2CL's compiled JRE, transpiling only what they affect. */
final class RepairedJre {
  /** Where the JRE's sources and scripts lie, in J2CL's archive and in the repaired one. */
  static final String SCRIPTS = "bazel-bin/jre/java/jre.js/";

  private RepairedJre() {}

  /**
   * Returns an archive of the whole JRE, with its class files at the root.
   *
   * @param scripts J2CL's archive of the JRE's sources and their output
   * @param classPath the JRE's class files, then the annotations that it uses
   */
  static byte[] archive(Path scripts, List<Path> classPath) {
    Map<String, byte[]> files = new TreeMap<>();
    FileTrees.read(scripts, path -> path.startsWith(SCRIPTS))
        .forEach((path, content) -> files.put(path.substring(SCRIPTS.length()), content));
    Map<String, byte[]> changed = JreRepairs.sources(files);
    implementers(changed.keySet(), files)
        .forEach(path -> changed.putIfAbsent(path, files.get(path)));

    Sources sources = Sources.of(changed);
    Map<String, byte[]> headers = Headers.compile(sources, classPath);
    Transpiler.run(new HashSet<>(sources.java.values()), sources, headers, classPath)
        .values()
        .forEach(files::putAll);
    Map<String, byte[]> archive = FileTrees.read(classPath.get(0), path -> path.endsWith(".class"));
    archive.putAll(headers);
    files.forEach((path, content) -> archive.put(SCRIPTS + path, content));
    return FileTrees.zip(archive);
  }

  /** J2CL copies an interface's default methods into each class that implements it. */
  private static List<String> implementers(Set<String> sources, Map<String, byte[]> files) {
    Pattern mark =
        Pattern.compile(
            sources.stream()
                .map(path -> path.replaceAll(".*/|\\.java$", ""))
                .collect(joining("|", "(?m)^(", ")\\.\\$markImplementor\\(")));
    return files.keySet().stream()
        .filter(path -> path.endsWith(".impl.java.js"))
        .filter(path -> mark.matcher(FileTrees.text(files.get(path))).find())
        .map(path -> path.replaceFirst("[$.].*", ".java"))
        .toList();
  }
}
