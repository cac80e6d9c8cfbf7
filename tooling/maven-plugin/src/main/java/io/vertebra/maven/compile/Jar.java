package io.vertebra.maven.compile;

import com.google.common.base.Suppliers;
import io.vertebra.maven.support.FileTrees;
import io.vertebra.maven.support.Hash;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** A dependency, and the types that it has as source or as class files. */
final class Jar {
  private static final Memo<Jar> OPENED = new Memo<>();

  final Path path;

  /** Changes whenever the file does. */
  final String stamp;

  final Set<String> packages = new HashSet<>();
  final SortedMap<String, byte[]> scripts = new TreeMap<>();

  private final Set<String> classes = new HashSet<>();
  private final SuperSource sources;
  private final Supplier<String> hash;
  private final Map<String, JavaFile> scanned = new ConcurrentHashMap<>();
  private final Map<String, Map<String, JavaFile>> scannedPackages = new ConcurrentHashMap<>();

  static Jar of(Path path) {
    File file = path.toFile();
    String stamp = path + " " + file.length() + " " + file.lastModified();
    return OPENED.get(stamp, () -> new Jar(path, stamp));
  }

  private Jar(Path path, String stamp) {
    this.path = path;
    this.stamp = stamp;
    sources = new SuperSource(FileTrees.read(path, this::noteAndWant));
    hash = Suppliers.memoize(() -> Hash.ofFiles(sources.files));
    sources.files.forEach(
        (entry, content) -> {
          if (entry.endsWith(".java")) {
            packages.add(packageOfEntry(entry));
          } else {
            scripts.put(entry, content);
          }
        });
  }

  private boolean noteAndWant(String entry) {
    if (entry.endsWith(".class") && !entry.endsWith("-info.class")) {
      packages.add(packageOfEntry(entry));
      classes.add(entry.substring(0, entry.length() - ".class".length()).replace('/', '.'));
    }
    return SuperSource.reads(entry);
  }

  private static String packageOfEntry(String entry) {
    return packageOf(entry.substring(0, entry.lastIndexOf('.')).replace('/', '.'));
  }

  static String packageOf(String type) {
    return type.substring(0, Math.max(0, type.lastIndexOf('.')));
  }

  /** Covers the content of the sources, wherever the jar lies. */
  String hash() {
    return hash.get();
  }

  /** The properties that the jar's scripts declare with a literal default. */
  Map<String, String> defaultProperties() {
    Map<String, String> defaults = new HashMap<>();
    for (byte[] script : scripts.values()) {
      Library.DEFINE
          .matcher(FileTrees.text(script))
          .results()
          .filter(found -> found.group(2) != null)
          .forEach(found -> defaults.put(found.group(1), found.group(2)));
    }
    return defaults;
  }

  boolean hasClassFile(String type) {
    return classes.contains(type);
  }

  /** The file that declares a top-level type, which need not be the one that it is named for. */
  Optional<JavaFile> sourceOf(String type) {
    String entry = type.replace('.', '/') + ".java";
    if (sources.files.containsKey(entry)) {
      return Optional.of(scan(entry));
    }
    if (!classes.isEmpty() && !hasClassFile(type)) {
      return Optional.empty();
    }
    return Optional.ofNullable(
        scannedPackages.computeIfAbsent(packageOf(type), this::scanPackage).get(type));
  }

  boolean isSuperSource(JavaFile file) {
    return sources.replaced.contains(file.path);
  }

  private JavaFile scan(String entry) {
    return scanned.computeIfAbsent(entry, unused -> JavaFile.of(entry, sources.files.get(entry)));
  }

  private Map<String, JavaFile> scanPackage(String packageName) {
    Map<String, JavaFile> byType = new HashMap<>();
    for (String entry : sources.files.keySet()) {
      if (entry.endsWith(".java") && packageOfEntry(entry).equals(packageName)) {
        scan(entry).types.forEach(type -> byType.put(type, scan(entry)));
      }
    }
    return byType;
  }
}
