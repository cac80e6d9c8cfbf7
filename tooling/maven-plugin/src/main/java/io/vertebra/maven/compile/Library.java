package io.vertebra.maven.compile;

import io.vertebra.maven.support.FileTrees;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Compiled code: an archive with class headers at its root and J2CL's output under a prefix. */
final class Library {
  static final String SCRIPTS = "j2cl-output/";

  /** Finds the name of a property, and its default if that is plain text. */
  static final Pattern DEFINE =
      Pattern.compile(
          "goog\\.define\\(\\s*['\"]([\\w.]+)['\"],\\s*(?:['\"]([\\w.-]*)['\"]\\s*\\))?");

  final Path archive;
  final String key;
  final List<Script> scripts = new ArrayList<>();
  final SortedMap<String, String> externs = new TreeMap<>();

  /** The names that its own scripts declare for {@code System.getProperty}. */
  final Set<String> properties = new HashSet<>();

  Library(Path archive, String key, String prefix) {
    this.archive = archive;
    this.key = key;
    Map<String, byte[]> files = new TreeMap<>();
    FileTrees.read(archive, path -> path.startsWith(prefix))
        .forEach((path, content) -> files.put(path.substring(prefix.length()), content));
    files.forEach(
        (path, content) -> {
          if (path.endsWith(".externs.js")) {
            externs.put(path, FileTrees.text(content));
          } else if (path.endsWith(".js") && !path.endsWith(".native.js")) {
            scripts.add(new Script(path, FileTrees.text(content), files));
          }
          if (prefix.equals(SCRIPTS) && path.endsWith(".js") && !path.endsWith(".java.js")) {
            DEFINE
                .matcher(FileTrees.text(content))
                .results()
                .forEach(found -> properties.add(found.group(1)));
          }
        });
  }
}
