package io.vertebra.maven.compile;

import static java.util.stream.Collectors.toSet;

import io.vertebra.maven.support.Hash;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Java files that are compiled together, with the scripts and externs that lie beside them. */
final class Sources {
  final SortedMap<String, JavaFile> java = new TreeMap<>();
  final SortedMap<String, byte[]> scripts = new TreeMap<>();

  private final Map<String, JavaFile> byType = new HashMap<>();
  private final Map<JavaFile, Set<JavaFile>> mentions = new HashMap<>();

  static boolean isSource(String path) {
    return (path.endsWith(".java") || path.endsWith(".js"))
        && !path.matches("(META-INF|OSGI-OPT)/.*|(.*/)?module-info\\.java");
  }

  static Sources of(Map<String, byte[]> files) {
    Sources sources = new Sources();
    files.forEach(
        (path, content) -> {
          if (path.endsWith(".java")) {
            sources.add(JavaFile.of(path, content));
          } else {
            sources.scripts.put(path, content);
          }
        });
    return sources;
  }

  static Sources of(Collection<JavaFile> java, Map<String, byte[]> scripts) {
    Sources sources = new Sources();
    java.forEach(sources::add);
    sources.scripts.putAll(scripts);
    return sources;
  }

  private void add(JavaFile file) {
    java.put(file.path, file);
    file.types.forEach(type -> byType.put(type, file));
  }

  /** The file that declares a type, given as a.B, a.B.C or a.B$C. */
  Optional<JavaFile> declaring(String type) {
    for (String name = type; !name.isEmpty(); name = name.substring(0, lastSeparator(name))) {
      if (byType.containsKey(name)) {
        return Optional.of(byType.get(name));
      }
    }
    return Optional.empty();
  }

  private static int lastSeparator(String name) {
    return Math.max(0, Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')));
  }

  /** The part of these sources that some files can lead to. */
  Sources reachableFrom(Collection<JavaFile> roots) {
    return of(closure(roots), scripts);
  }

  /**
   * The roots, the files whose types they name, and so on. A type that a file uses without naming
   * it, such as a method's result, is named where that method is declared, so none is missed.
   */
  Set<JavaFile> closure(Collection<JavaFile> roots) {
    Set<JavaFile> found = new HashSet<>(roots);
    Deque<JavaFile> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      for (JavaFile next : mentions.computeIfAbsent(pending.pop(), this::mentionedBy)) {
        if (found.add(next)) {
          pending.push(next);
        }
      }
    }
    return found;
  }

  private Set<JavaFile> mentionedBy(JavaFile file) {
    return file.possibleTypes().map(byType::get).filter(Objects::nonNull).collect(toSet());
  }

  String hash() {
    List<String> parts = new ArrayList<>(List.of(Hash.ofFiles(scripts)));
    java.values().forEach(file -> parts.add(file.hash));
    return Hash.of(parts);
  }
}
