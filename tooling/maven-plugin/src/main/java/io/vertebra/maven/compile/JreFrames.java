package io.vertebra.maven.compile;

import com.google.debugging.sourcemap.FilePosition;
import com.google.debugging.sourcemap.SourceMapConsumerV3;
import com.google.debugging.sourcemap.SourceMapGeneratorV3;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.jscomp.SourceFile;
import com.google.javascript.rhino.Node;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * An optimised bundle whose map keeps the JRE from hiding the code that called it.
 *
 * <p>A method of the JRE that was inlined has no frame of its own. Mapped to itself, it would take
 * its caller's frame, and a failed {@code requireNonNull} would not say where it was called. So it
 * gets the last position before it that is the caller's own.
 */
record JreFrames(Bundle optimized) implements Bundle {
  private record Segment(String source, FilePosition from, FilePosition start, FilePosition end) {}

  /** The extent of a function in the code, and the last segment in it that is not the JRE's. */
  private static final class Function {
    final int start;
    final int end;
    Segment caller;
    Boolean isOfTheJre;

    Function(Node node) {
      start = node.getSourceOffset();
      end = start + node.getLength();
    }
  }

  private static boolean isJre(String source) {
    return source.startsWith("java/") || source.startsWith("javaemul/");
  }

  /** Tells a browser's tools to step over the JRE, and to show the frame below it first. */
  static JsonObject ignoredIn(JsonObject map) {
    JsonArray sources = map.getAsJsonArray("sources");
    JsonArray ignored = new JsonArray();
    for (int i = 0; i < sources.size(); i++) {
      if (isJre(sources.get(i).getAsString())) {
        ignored.add(i);
      }
    }
    map.add("ignoreList", ignored);
    return map;
  }

  @Override
  public String code() {
    return optimized.code();
  }

  @Override
  public Optional<String> javaFrame(int line, int column) {
    return optimized.javaFrame(line, column);
  }

  @Override
  public String sourceMap() {
    SourceMapConsumerV3 original = Script.parse(optimized.sourceMap());
    List<Segment> segments = new ArrayList<>();
    original.visitMappings(
        (source, name, from, start, end) -> segments.add(new Segment(source, from, start, end)));
    SourceMapGeneratorV3 result = new SourceMapGeneratorV3();
    var texts = original.getOriginalSourcesContent().iterator();
    original.getOriginalSources().forEach(source -> result.addSourcesContent(source, texts.next()));
    remap(segments, result);
    StringBuilder json = new StringBuilder();
    try {
      result.appendTo(json, "app.js");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return ignoredIn(JsonParser.parseString(json.toString()).getAsJsonObject()).toString();
  }

  private void remap(List<Segment> segments, SourceMapGeneratorV3 result) {
    int[] offsets = new int[segments.size()];
    Deque<Function> ahead = functionsIn(inShortLines(segments, offsets));
    Deque<Function> around = new ArrayDeque<>();
    for (int i = 0; i < offsets.length; i++) {
      Segment segment = segments.get(i);
      int offset = offsets[i];
      while (!ahead.isEmpty() && ahead.peek().start <= offset) {
        around.push(ahead.remove());
      }
      around.removeIf(function -> function.end <= offset);
      Segment origin = around.isEmpty() ? segment : originIn(around.peek(), segment);
      result.addMapping(origin.source(), null, origin.from(), segment.start(), segment.end());
    }
  }

  /**
   * The code with a line for each statement, since the parser counts no column past 4095. Fills in
   * where each segment then starts.
   */
  private String inShortLines(List<Segment> segments, int[] offsets) {
    String code = code();
    SourceFile lines = SourceFile.fromCode("app.js", code);
    StringBuilder broken = new StringBuilder();
    int copied = 0;
    for (int i = 0; i < offsets.length; i++) {
      FilePosition start = segments.get(i).start();
      int offset = lines.getLineOffset(start.getLine() + 1) + start.getColumn();
      if (offset > copied) {
        broken.append(code, copied, offset);
        broken.append(";,{}".indexOf(code.charAt(offset - 1)) < 0 ? "" : "\n");
        copied = offset;
      }
      offsets[i] = broken.length();
    }
    return broken.append(code, copied, code.length()).toString();
  }

  private static Segment originIn(Function function, Segment segment) {
    if (function.isOfTheJre == null) {
      function.isOfTheJre = isJre(segment.source());
    }
    if (!isJre(segment.source())) {
      function.caller = segment;
    }
    return function.isOfTheJre ? segment : function.caller;
  }

  private static Deque<Function> functionsIn(String code) {
    Compiler parser = new Compiler();
    CompilerOptions options = new CompilerOptions();
    options.setLanguageIn(CompilerOptions.LanguageMode.ECMASCRIPT_NEXT);
    parser.initOptions(options);
    List<Function> functions = new ArrayList<>();
    NodeUtil.visitPreOrder(
        parser.parse(SourceFile.fromCode("app.js", code)),
        node -> {
          if (node.isFunction()) {
            functions.add(new Function(node));
          }
        });
    functions.sort(Comparator.comparingInt(function -> function.start));
    return new ArrayDeque<>(functions);
  }
}
