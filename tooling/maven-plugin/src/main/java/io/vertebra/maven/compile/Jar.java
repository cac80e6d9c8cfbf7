package io.vertebra.maven.compile;

import io.vertebra.maven.support.FileTrees;
import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** A dependency, and the packages that it offers. */
final class Jar {
  private static final Memo<Jar> OPENED = new Memo<>();

  final Path path;
  final Set<String> packages = new TreeSet<>();

  private final Map<String, byte[]> files = new TreeMap<>();

  static Jar of(Path path) {
    File file = path.toFile();
    return OPENED.get(path + " " + file.length() + " " + file.lastModified(), () -> new Jar(path));
  }

  private Jar(Path path) {
    this.path = path;
    files.putAll(FileTrees.read(path, this::noteAndWant));
  }

  private boolean noteAndWant(String entry) {
    if (entry.contains("/") && (entry.endsWith(".class") || entry.endsWith(".java"))) {
      packages.add(entry.substring(0, entry.lastIndexOf('/')).replace('/', '.'));
    }
    return Sources.isSource(entry);
  }

  boolean hasSources() {
    return files.keySet().stream().anyMatch(name -> name.endsWith(".java"));
  }

  Sources sources() {
    return Sources.of(files);
  }
}
