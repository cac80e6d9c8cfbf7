package io.vertebra.maven.compile;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What to compile.
 *
 * @param sourceRoots folders of Java sources, of which only what the entry point reaches is
 *     compiled
 * @param jars dependencies; those that hold Java sources can be used in the browser
 * @param defines values for {@code System.getProperty}, fixed at compile time
 */
public record Project(List<Path> sourceRoots, List<Path> jars, Map<String, String> defines) {}
