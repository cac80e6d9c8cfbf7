package io.vertebra.maven.compile;

import com.google.common.collect.MapMaker;
import io.vertebra.maven.support.FileTrees;
import io.vertebra.maven.support.Hash;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Says which jar a type comes from. It goes type by type, since jars can share a package: the JRE
 * wins, then super-source, then other source, then a class file, and among equals the earlier jar.
 */
final class Jars {
  private static final Memo<Jars> INDEXED = new Memo<>();

  final List<Jar> inOrder;

  private final List<Jar> builtIn;
  private final Map<String, List<Jar>> byPackage = new HashMap<>();
  private final Map<String, String> properties = new HashMap<>();
  private final Map<JavaFile, JavaFile> narrowed = new ConcurrentHashMap<>();
  private final Map<JavaFile, List<JarType>> mentions = new MapMaker().weakKeys().makeMap();

  static Jars of(Toolchain toolchain, List<Path> paths, Map<String, String> defines) {
    List<Jar> jars =
        Stream.of(toolchain.substitutes, paths, List.of(toolchain.fallback))
            .flatMap(List::stream)
            .map(Jar::of)
            .toList();
    return INDEXED.get(
        Hash.of(toolchain.key, jars.stream().map(jar -> jar.stamp).toList() + " " + defines),
        () -> new Jars(toolchain.classPath.stream().map(Jar::of).toList(), jars, defines));
  }

  private Jars(List<Jar> builtIn, List<Jar> jars, Map<String, String> defines) {
    this.builtIn = builtIn;
    inOrder = jars;
    for (Jar jar : jars) {
      jar.packages.forEach(
          name -> byPackage.computeIfAbsent(name, unused -> new ArrayList<>()).add(jar));
      properties.putAll(jar.defaultProperties());
    }
    properties.putAll(defines);
  }

  /** The types that a file names. */
  List<JarType> mentionedBy(JavaFile file) {
    return mentions.computeIfAbsent(file, unused -> findAll(file.possibleTypes()));
  }

  /** The types that a script asks for by {@code goog.require}. */
  List<JarType> requiredBy(String path, byte[] script) {
    return findAll(
        new Script(path, FileTrees.text(script), Map.of())
            .requires.stream()
                .map(name -> name.replace("$impl", ""))
                .flatMap(name -> Stream.iterate(name, outer -> !outer.isEmpty(), Jar::packageOf)));
  }

  private List<JarType> findAll(Stream<String> names) {
    return names.map(this::find).flatMap(Optional::stream).distinct().toList();
  }

  private Optional<JarType> find(String name) {
    List<Jar> candidates = byPackage.getOrDefault(Jar.packageOf(name), List.of());
    if (candidates.isEmpty() || builtIn.stream().anyMatch(jar -> jar.hasClassFile(name))) {
      return Optional.empty();
    }
    List<JarType> sources = new ArrayList<>();
    for (Jar jar : candidates) {
      jar.sourceOf(name)
          .map(file -> narrowed.computeIfAbsent(file, unused -> file.given(properties)))
          .ifPresent(file -> sources.add(new JarType(name, jar, file)));
    }
    return Stream.of(
            sources.stream().filter(type -> type.jar().isSuperSource(type.source())),
            sources.stream(),
            candidates.stream()
                .filter(jar -> jar.hasClassFile(name))
                .map(jar -> new JarType(name, jar, null)))
        .flatMap(types -> types)
        .findFirst();
  }
}
