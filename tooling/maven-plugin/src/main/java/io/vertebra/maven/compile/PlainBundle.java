package io.vertebra.maven.compile;

import com.google.gson.Gson;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** A program's scripts, one after another. Making it takes milliseconds. */
final class PlainBundle implements Bundle {
  private final StringBuilder code = new StringBuilder();

  /** By the number of lines that come before each. */
  private final NavigableMap<Integer, Script> scripts = new TreeMap<>();

  private int lines;

  PlainBundle(Program program, Defines defines) {
    append("var CLOSURE_NO_DEPS = true;");
    append("var CLOSURE_UNCOMPILED_DEFINES = " + new Gson().toJson(defines.overrides) + ";");
    for (Script script : program.scripts) {
      append(script.isModule() ? "goog.loadModule(function(exports) {'use strict';" : "");
      scripts.put(lines, script);
      append(script.code);
      append(script.isModule() ? ";return exports;});" : "");
    }
  }

  private void append(String text) {
    code.append(text).append('\n');
    lines += 1 + (int) text.chars().filter(c -> c == '\n').count();
  }

  @Override
  public String code() {
    return code.toString();
  }

  @Override
  public String sourceMap() {
    List<Map<String, Object>> sections = new ArrayList<>();
    scripts.forEach(
        (line, script) ->
            script
                .sourceMap()
                .map(JreFrames::ignoredIn)
                .ifPresent(
                    map ->
                        sections.add(
                            Map.of("offset", Map.of("line", line, "column", 0), "map", map))));
    return new Gson().toJson(Map.of("version", 3, "file", "app.js", "sections", sections));
  }

  @Override
  public Optional<String> javaFrame(int line, int column) {
    return Optional.ofNullable(scripts.lowerEntry(line))
        .flatMap(start -> start.getValue().javaFrame(line - start.getKey(), column));
  }
}
