package io.vertebra.maven.site;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import io.vertebra.maven.support.BuildException;
import io.vertebra.maven.support.FileTrees;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Reads from a package.json which file an import of the package stands for in a browser. */
final class PackageEntries {
  private static final Set<String> CONDITIONS = Set.of("browser", "module", "import", "default");

  private PackageEntries() {}

  static JsonObject parse(byte[] json, String owner) {
    try {
      return JsonParser.parseString(FileTrees.text(json)).getAsJsonObject();
    } catch (JsonParseException | IllegalStateException e) {
      throw new BuildException(
          "The package.json of " + owner + " is damaged. Install it again.", e);
    }
  }

  /**
   * The files to try, best first.
   *
   * @param subpath "." for the package itself, or a path that starts with "./"
   */
  static List<String> candidates(JsonObject manifest, String subpath) {
    List<String> files = new ArrayList<>();
    JsonElement exports = manifest.get("exports");
    if (exports instanceof JsonObject map
        && map.keySet().stream().anyMatch(k -> k.startsWith("."))) {
      collect(map.get(subpath), "", files);
      map.keySet().stream()
          .filter(key -> key.contains("*"))
          .sorted(Comparator.comparingInt(key -> -key.indexOf('*')))
          .forEach(key -> collectMatch(key, map.get(key), subpath, files));
    } else if (subpath.equals(".")) {
      collect(exports, "", files);
    }
    if (subpath.equals(".")) {
      for (String field : List.of("module", "browser", "main")) {
        collect(manifest.get(field), "", files);
      }
    }
    // Builds for the browser are often in a package without being among its exports.
    files.add(subpath);
    return files;
  }

  private static void collectMatch(
      String pattern, JsonElement target, String subpath, List<String> files) {
    int star = pattern.indexOf('*');
    String end = pattern.substring(star + 1);
    if (subpath.length() >= pattern.length()
        && subpath.startsWith(pattern.substring(0, star))
        && subpath.endsWith(end)) {
      collect(target, subpath.substring(star, subpath.length() - end.length()), files);
    }
  }

  private static void collect(JsonElement target, String star, List<String> files) {
    if (target instanceof JsonObject conditions) {
      conditions.keySet().stream()
          .filter(CONDITIONS::contains)
          .forEach(condition -> collect(conditions.get(condition), star, files));
    } else if (target != null && target.isJsonArray()) {
      target.getAsJsonArray().forEach(each -> collect(each, star, files));
    } else if (target != null && target.isJsonPrimitive()) {
      files.add(target.getAsString().replace("*", star));
    }
  }
}
