package io.vertebra.maven.compile;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import io.vertebra.maven.support.FileTrees;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Whether the plugin adds its passes to Closure's, and whose code they may rewrite.
 *
 * <pre>{@code
 * compiler.with(ExtraPasses.rewriting(List.of(vertebraJar))).bundle(project, "app.Main", mode);
 * compiler.with(ExtraPasses.NONE).bundle(project, "app.Main", mode);
 * }</pre>
 */
public final class ExtraPasses {
  /** Closure's passes alone. */
  public static final ExtraPasses NONE = new ExtraPasses(false, List.of());

  final boolean enabled;
  private final List<Path> origins;

  private ExtraPasses(boolean enabled, List<Path> origins) {
    this.enabled = enabled;
    this.origins = List.copyOf(origins);
  }

  /** All the passes, with leave to rewrite what comes from these jars or source folders. */
  public static ExtraPasses rewriting(List<Path> origins) {
    return new ExtraPasses(true, origins);
  }

  /**
   * The paths of the scripts that were compiled from the origins' files and nothing else. A path
   * alone would not tell: an app can use the same packages, and can replace a class.
   */
  SortedSet<String> rewritableScripts(Program program) {
    Map<String, byte[]> own = new HashMap<>();
    origins.forEach(origin -> own.putAll(FileTrees.read(origin, path -> path.endsWith(".java"))));
    SortedSet<String> paths = new TreeSet<>();
    for (Script script : program.scripts) {
      if (script.sourceMap().filter(map -> leadsOnlyTo(own, map)).isPresent()) {
        paths.add(script.path);
      }
    }
    return paths;
  }

  private static boolean leadsOnlyTo(Map<String, byte[]> files, JsonObject sourceMap) {
    JsonArray paths = sourceMap.getAsJsonArray("sources");
    JsonArray texts = sourceMap.getAsJsonArray("sourcesContent");
    for (int i = 0; i < paths.size(); i++) {
      String path = paths.get(i).getAsString();
      if (!files.containsKey(path)
          || !JavaFile.of(path, files.get(path)).text.equals(texts.get(i).getAsString())) {
        return false;
      }
    }
    return !paths.isEmpty();
  }
}
