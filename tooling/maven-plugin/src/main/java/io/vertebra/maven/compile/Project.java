package io.vertebra.maven.compile;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What to compile.
 *
 * @param sourceRoots folders of Java sources, of which only what the entry point reaches is
 *     compiled
 * @param jars dependencies; those that hold Java sources can be used in the browser
 * @param defines values for {@code System.getProperty}, fixed at compile time
 * @param sourcesOf finds the sources of a jar that has none in it; asked only when code needs them
 */
public record Project(
    List<Path> sourceRoots,
    List<Path> jars,
    Map<String, String> defines,
    Function<Path, Optional<Path>> sourcesOf) {
  /** A project that has no sources but those in its folders and jars. */
  public Project(List<Path> sourceRoots, List<Path> jars, Map<String, String> defines) {
    this(sourceRoots, jars, defines, jar -> Optional.empty());
  }

  /** This project with one more folder of sources, whose files replace any in the others. */
  public Project withSourceRoot(Path root) {
    return new Project(
        Stream.concat(Stream.of(root), sourceRoots.stream()).toList(), jars, defines, sourcesOf);
  }
}
