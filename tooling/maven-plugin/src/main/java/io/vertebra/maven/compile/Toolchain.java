package io.vertebra.maven.compile;

import io.vertebra.maven.support.FileTrees;
import io.vertebra.maven.support.Hash;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The emulated JRE and the other inputs of J2CL that the plugin carries, unpacked into the cache.
 */
final class Toolchain {
  private static final String JUNIT_ROOT = "junit/emul/java/";
  private static final String SKIP =
      "com/google/j2cl/junit/runtime/InternalAssumptionViolatedException.java";

  /** The JRE, then the annotations that every source file may use. */
  final List<Path> classPath;

  final List<Library> runtime;

  /** Stand in for the ordinary jars with the same packages, which J2CL cannot compile. */
  final List<Path> substitutes;

  /** The sources of classes of the JRE that any jar of a project may replace. */
  final Path fallback;

  /** Changes with the classes of this package and those below it. */
  final String ownCode;

  /** Changes with J2CL, and with the way that we run it. */
  final String key;

  private final Cache cache;

  Toolchain(Cache cache) {
    this.cache = cache;
    ownCode = hashOwnCode();
    List<Path> stock =
        Stream.of("jre.jar", "jre-annotations.jar", "jsinterop-annotations.jar")
            .map(this::unpack)
            .toList();
    Path stockScripts = unpack("jre-js.zip");
    key = Hash.of(nameOf(stockScripts), ownCode, JreRepairs.key());
    Path jre = cache.archive(key, () -> RepairedJre.archive(stockScripts, stock));
    classPath = List.of(jre, stock.get(1), stock.get(2));
    runtime =
        List.of(
            new Library(unpack("closure-base.zip"), "base", "closure/"),
            new Library(jre, "jre", RepairedJre.SCRIPTS));
    substitutes =
        List.of(unpack("jsinterop-base.jar"), junit(), archive(JupiterEmulation.sources()));
    fallback = archive(JreRepairs.fallback());
  }

  private static String hashOwnCode() {
    String folder = Toolchain.class.getPackageName().replace('.', '/') + "/";
    URL origin = Toolchain.class.getProtectionDomain().getCodeSource().getLocation();
    return Hash.ofFiles(
        FileTrees.read(
            Path.of(URI.create(origin.toString())),
            path -> path.startsWith(folder) && path.endsWith(".class")));
  }

  private Path junit() {
    Path original = unpack("junit.jar");
    byte[] skip = resource("InternalAssumptionViolatedException.java.txt");
    return cache.archive(
        Hash.of(nameOf(original), Hash.of(skip)),
        () -> {
          Map<String, byte[]> files = new TreeMap<>(Map.of(SKIP, skip));
          FileTrees.read(original, path -> path.startsWith(JUNIT_ROOT))
              .forEach((path, content) -> files.put(path.substring(JUNIT_ROOT.length()), content));
          return FileTrees.zip(files);
        });
  }

  private Path archive(Map<String, byte[]> sources) {
    return cache.archive(Hash.ofFiles(sources), () -> FileTrees.zip(sources));
  }

  private Path unpack(String name) {
    byte[] content = resource(name);
    return cache.archive(Hash.of(content), () -> content);
  }

  private static byte[] resource(String name) {
    return FileTrees.resource(Toolchain.class, name);
  }

  private static String nameOf(Path entry) {
    return entry.getFileName().toString();
  }
}
