package io.vertebra.maven.compile.lowering;

import com.google.debugging.sourcemap.Base64VLQ;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A file as Java 11, and the way back from a place in it to the user's own text.
 *
 * <pre>{@code
 * int line = lowered.lineOfOffset(problem.getSourceStart());
 * }</pre>
 */
public final class Lowered {
  private static final Pattern LINE_END = Pattern.compile("\\r\\n?|\\n");
  private static final Pattern SEGMENT = Pattern.compile("[^,;]+");

  private final Code code;
  private final String text;
  private final int[] lineStarts;
  private final int[] sourceLineStarts;

  Lowered(String source, Code code) {
    this.code = code;
    text = code.toString();
    lineStarts = lineStartsIn(text);
    sourceLineStarts = lineStartsIn(source);
  }

  private static int[] lineStartsIn(String text) {
    return IntStream.concat(
            IntStream.of(0), LINE_END.matcher(text).results().mapToInt(MatchResult::end))
        .toArray();
  }

  /** What J2CL is to read. */
  public String text() {
    return text;
  }

  /** The user's line, counted from one, for an offset in this text. */
  public int lineOfOffset(int offset) {
    int found = Arrays.binarySearch(sourceLineStarts, code.originOf(offset));
    return found < 0 ? -found - 1 : found + 1;
  }

  /** The user's line for a line of this text, both counted from one. */
  public int lineOfLine(int line) {
    int offset = offsetOf(line - 1, 0);
    while (offset < text.length() && Character.isWhitespace(text.charAt(offset))) {
      offset++;
    }
    return lineOfOffset(offset);
  }

  private int offsetOf(int line, int column) {
    return lineStarts[Math.max(0, Math.min(line, lineStarts.length - 1))] + column;
  }

  /** A source map that leads to the user's text wherever the given one leads to this file. */
  public String retarget(String sourceMap, String fileName) {
    JsonObject map = JsonParser.parseString(sourceMap).getAsJsonObject();
    int own = map.getAsJsonArray("sources").asList().indexOf(new JsonPrimitive(fileName));
    // Each segment holds the changes in its column, and in its source's index, line and column.
    int[] before = new int[4];
    int[] written = new int[4];
    String mappings =
        SEGMENT
            .matcher(map.get("mappings").getAsString())
            .replaceAll(
                segment -> {
                  List<Integer> fields = decode(segment.group());
                  if (fields.size() >= before.length) {
                    Arrays.setAll(before, i -> before[i] + fields.get(i));
                    int[] place = before[1] == own ? inSource(before) : before;
                    for (int i = 2; i < place.length; i++) {
                      fields.set(i, place[i] - written[i]);
                      written[i] = place[i];
                    }
                  }
                  return encode(fields);
                });
    map.addProperty("mappings", mappings);
    return map.toString();
  }

  private int[] inSource(int[] place) {
    int offset = offsetOf(place[2], place[3]);
    int line = lineOfOffset(offset) - 1;
    return new int[] {place[0], place[1], line, code.originOf(offset) - sourceLineStarts[line]};
  }

  private static List<Integer> decode(String segment) {
    var digits =
        new Base64VLQ.CharIterator() {
          private int next;

          @Override
          public boolean hasNext() {
            return next < segment.length();
          }

          @Override
          public char next() {
            return segment.charAt(next++);
          }
        };
    List<Integer> fields = new ArrayList<>();
    while (digits.hasNext()) {
      fields.add(Base64VLQ.decode(digits));
    }
    return fields;
  }

  private static String encode(List<Integer> fields) {
    StringBuilder segment = new StringBuilder();
    try {
      for (int field : fields) {
        Base64VLQ.encode(segment, field);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return segment.toString();
  }
}
