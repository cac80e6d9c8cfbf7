package io.vertebra.maven.compile;

import io.vertebra.maven.support.FileTrees;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The sources of a jar or folder, with its super-source in place.
 *
 * <p>Super-source is GWT's way to give a class another implementation in the browser: the file
 * {@code lib/super/lib/Clock.java} stands in for {@code lib/Clock.java}. Its root is a folder that
 * a {@code .gwt.xml} declares, or one named {@code super} or, ahead of both, {@code super-j2cl}.
 */
final class SuperSource {
  private static final Pattern DECLARATION =
      Pattern.compile("(?s)<!--.*?-->|(<super-source)\\b(?:[^>]*?\\bpath\\s*=\\s*[\"']([^\"']*))?");

  /** Each file under the path that its package gives it. */
  final SortedMap<String, byte[]> files = new TreeMap<>();

  /** Those of the paths that have a file from super-source. */
  final Set<String> replaced = new HashSet<>();

  static boolean reads(String path) {
    return Sources.isSource(path) || path.endsWith(".gwt.xml");
  }

  SuperSource(Map<String, byte[]> tree) {
    List<String> declared = new ArrayList<>(List.of("(.*?/)??super/"));
    tree.forEach(
        (path, content) -> {
          if (path.endsWith(".gwt.xml")) {
            declared.addAll(rootsDeclaredIn(path, FileTrees.text(content)));
          } else {
            files.put(path, content);
          }
        });
    move(Pattern.compile(String.join("|", declared)));
    move(Pattern.compile("(.*?/)??super-j2cl/"));
  }

  private static List<String> rootsDeclaredIn(String module, String xml) {
    String folder = module.substring(0, module.lastIndexOf('/') + 1);
    return DECLARATION
        .matcher(xml)
        .results()
        .filter(found -> found.group(1) != null)
        .map(found -> folder + (found.group(2) == null ? "" : found.group(2)) + "/")
        .map(root -> Pattern.quote(root.replaceAll("/(\\.?/)+", "/")))
        .toList();
  }

  private void move(Pattern roots) {
    Map<String, byte[]> moved = new TreeMap<>();
    for (String path : List.copyOf(files.keySet())) {
      Matcher root = roots.matcher(path);
      if (root.lookingAt()) {
        moved.put(path.substring(root.end()), files.remove(path));
      }
    }
    files.putAll(moved);
    replaced.addAll(moved.keySet());
  }
}
