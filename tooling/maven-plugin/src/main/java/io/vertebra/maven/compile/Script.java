package io.vertebra.maven.compile;

import com.google.debugging.sourcemap.SourceMapConsumerV3;
import com.google.debugging.sourcemap.SourceMapParseException;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.vertebra.maven.support.FileTrees;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One JavaScript file in Closure's module system, usually made by J2CL from a Java class. */
final class Script {
  private static final Pattern DECLARATION =
      Pattern.compile("goog\\.(module|provide|require|requireType)\\(['\"]([^'\"]+)['\"]\\)");

  final String path;
  final String code;
  final List<String> provides = new ArrayList<>();
  final List<String> requires = new ArrayList<>();

  private final Map<String, byte[]> neighbours;
  private boolean isModule;

  Script(String path, String code, Map<String, byte[]> neighbours) {
    this.path = path;
    // A bundle has one map; a browser would follow the last of these comments instead.
    this.code = code.replace("//# sourceMappingURL=", "// ");
    this.neighbours = neighbours;
    for (Matcher found = DECLARATION.matcher(code); found.find(); ) {
      String before = code.substring(code.lastIndexOf('\n', found.start()) + 1, found.start());
      if (!before.contains("*") && !before.contains("//")) {
        (found.group(1).startsWith("require") ? requires : provides).add(found.group(2));
        isModule |= found.group(1).equals("module");
      }
    }
  }

  /** This script with other code, which must be on the same lines. */
  Script withCode(String newCode) {
    return new Script(path, newCode, neighbours);
  }

  boolean isModule() {
    return isModule;
  }

  /** The map to the Java source, with that source inside it. */
  Optional<JsonObject> sourceMap() {
    byte[] json = neighbours.get(path.replace(".impl.java.js", ".js.map"));
    if (json == null || !path.endsWith(".impl.java.js")) {
      return Optional.empty();
    }
    JsonObject map = JsonParser.parseString(FileTrees.text(json)).getAsJsonObject();
    JsonArray paths = new JsonArray();
    JsonArray contents = new JsonArray();
    for (JsonElement name : map.getAsJsonArray("sources")) {
      String source = path.substring(0, path.lastIndexOf('/') + 1) + name.getAsString();
      paths.add(source);
      contents.add(FileTrees.text(neighbours.getOrDefault(source, new byte[0])));
    }
    map.add("sources", paths);
    map.add("sourcesContent", contents);
    return Optional.of(map);
  }

  /** A line and column of this script, counted from one, as a frame of a Java stack trace. */
  Optional<String> javaFrame(int line, int column) {
    return sourceMap()
        .map(map -> parse(map.toString()).getMappingForLine(line, column))
        .map(
            origin -> {
              String file = origin.getOriginalFile();
              String method =
                  origin.getIdentifier().contains(".")
                      ? origin.getIdentifier()
                      : path.replace(".impl.java.js", "").replace('/', '.');
              String name = file.substring(file.lastIndexOf('/') + 1);
              return method + "(" + name + ":" + origin.getLineNumber() + ")";
            });
  }

  static SourceMapConsumerV3 parse(String sourceMap) {
    SourceMapConsumerV3 consumer = new SourceMapConsumerV3();
    try {
      consumer.parse(sourceMap);
    } catch (SourceMapParseException e) {
      throw new IllegalStateException(e);
    }
    return consumer;
  }
}
