package io.vertebra.maven.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Suppliers;
import io.vertebra.maven.support.FileTrees;
import io.vertebra.maven.support.Hash;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * The Java sources with which the plugin mends and extends J2CL's JRE. They are resources, in three
 * folders under {@code jre}:
 *
 * <ul>
 *   <li>{@code patches} has a {@link SourcePatch} for each class of that JRE that changes.
 *   <li>{@code added} has new classes, which are compiled with the JRE.
 *   <li>{@code fallback} has new classes that no patch needs. They are compiled like a library's,
 *       when a project reaches them, and give way to a library that emulates the same.
 * </ul>
 */
final class JreRepairs {
  private static final String ROOT = JreRepairs.class.getPackageName().replace('.', '/') + "/jre/";
  private static final String NEEDS_REPAIRS = "@NeedsVertebraJre.GwtIncompatible";
  private static final Supplier<SortedMap<String, byte[]>> RESOURCES =
      Suppliers.memoize(JreRepairs::readResources);

  private JreRepairs() {}

  /** The files to lay over the JRE's own sources, by paths such as java/lang/String.java. */
  static SortedMap<String, byte[]> sources(Map<String, byte[]> original) {
    SortedMap<String, byte[]> files = added();
    folder("patches/")
        .forEach(
            (path, patch) -> {
              String text = FileTrees.text(Objects.requireNonNull(original.get(path), path));
              files.put(path, SourcePatch.apply(FileTrees.text(patch), text).getBytes(UTF_8));
            });
    return files;
  }

  static SortedMap<String, byte[]> added() {
    return folder("added/");
  }

  static SortedMap<String, byte[]> fallback() {
    return folder("fallback/");
  }

  /** Changes whenever the result of {@link #sources} may, for the same JRE. */
  static String key() {
    return Hash.of(
        Hash.ofFiles(folder("patches/")),
        Hash.ofFiles(added()),
        Hash.of(FileTrees.resource(JreRepairs.class, "SourcePatch.class")));
  }

  /**
   * A source without the annotations that hide it from compilers that lack these repairs. The rest
   * of its text keeps its place.
   */
  static String unmarked(String source) {
    return source.replace(NEEDS_REPAIRS, " ".repeat(NEEDS_REPAIRS.length()));
  }

  private static SortedMap<String, byte[]> folder(String name) {
    String prefix = ROOT + name;
    SortedMap<String, byte[]> files = new TreeMap<>();
    RESOURCES
        .get()
        .subMap(prefix, prefix + Character.MAX_VALUE)
        .forEach((path, content) -> files.put(path.substring(prefix.length()), content));
    return files;
  }

  private static SortedMap<String, byte[]> readResources() {
    URL origin = JreRepairs.class.getProtectionDomain().getCodeSource().getLocation();
    return FileTrees.read(Path.of(URI.create(origin.toString())), path -> path.startsWith(ROOT));
  }
}
