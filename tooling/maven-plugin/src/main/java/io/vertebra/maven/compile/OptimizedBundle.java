package io.vertebra.maven.compile;

import com.google.common.base.Suppliers;
import com.google.debugging.sourcemap.FilePosition;
import com.google.debugging.sourcemap.SourceMapConsumerV3;
import com.google.debugging.sourcemap.SourceMapGeneratorV3;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Closure's output. Its map leads to J2CL's scripts, whose own maps lead on to the Java. */
final class OptimizedBundle implements Bundle {
  private final String code;
  private final Supplier<SourceMapConsumerV3> toScripts;
  private final Map<String, Script> scripts = new HashMap<>();

  OptimizedBundle(String code, String mapToScripts, Program program) {
    this.code = code;
    toScripts = Suppliers.memoize(() -> Script.parse(mapToScripts));
    program.scripts.forEach(script -> scripts.put(script.path, script));
  }

  @Override
  public String code() {
    return code;
  }

  @Override
  public String sourceMap() {
    SourceMapGeneratorV3 composed = new SourceMapGeneratorV3();
    Map<String, Optional<SourceMapConsumerV3>> toJava = new HashMap<>();
    toScripts
        .get()
        .visitMappings(
            (script, name, from, start, end) ->
                toJava
                    .computeIfAbsent(script, path -> mapToJava(path, composed))
                    .map(map -> map.getMappingForLine(from.getLine() + 1, from.getColumn() + 1))
                    .ifPresent(
                        java -> {
                          var position =
                              new FilePosition(
                                  java.getLineNumber() - 1, java.getColumnPosition() - 1);
                          composed.addMapping(java.getOriginalFile(), null, position, start, end);
                        }));
    StringBuilder json = new StringBuilder();
    try {
      composed.appendTo(json, "app.js");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return json.toString();
  }

  private Optional<SourceMapConsumerV3> mapToJava(String path, SourceMapGeneratorV3 composed) {
    Optional<JsonObject> map = Optional.ofNullable(scripts.get(path)).flatMap(Script::sourceMap);
    if (map.isPresent()) {
      JsonArray sources = map.get().getAsJsonArray("sources");
      JsonArray contents = map.get().getAsJsonArray("sourcesContent");
      for (int i = 0; i < sources.size(); i++) {
        composed.addSourcesContent(sources.get(i).getAsString(), contents.get(i).getAsString());
      }
    }
    return map.map(json -> Script.parse(json.toString()));
  }

  @Override
  public Optional<String> javaFrame(int line, int column) {
    return Optional.ofNullable(toScripts.get().getMappingForLine(line, column))
        .flatMap(
            at ->
                Optional.ofNullable(scripts.get(at.getOriginalFile()))
                    .flatMap(
                        script -> script.javaFrame(at.getLineNumber(), at.getColumnPosition())));
  }
}
