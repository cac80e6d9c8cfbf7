package vertebra.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import vertebra.internal.GwtIncompatible;

/** Parses and writes JSON on a JVM, with the results that a browser gives. */
@GwtIncompatible
final class Jackson {
  private static final long NOT_AN_INDEX = 0xFFFFFFFFL;
  private static final double EXACT_WHOLE_NUMBERS = 0x1p53;
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .disable(JsonWriteFeature.WRITE_HEX_UPPER_CASE)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxStringLength(Json.MAX_LENGTH)
                  .maxNameLength(Json.MAX_LENGTH)
                  .build())
          .build();

  private Jackson() {}

  static Object parse(String text) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      parser.nextToken();
      return read(parser);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String write(Object raw) {
    StringWriter text = new StringWriter(128);
    try (JsonGenerator generator = FACTORY.createGenerator(text)) {
      write(raw, generator);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return escapeHalfPairs(text.toString());
  }

  /** UTF-8 cannot carry half a surrogate pair, so it would reach a file or socket as "?". */
  private static String escapeHalfPairs(String json) {
    int first = 0;
    while (first < json.length() && !Character.isSurrogate(json.charAt(first))) {
      first++;
    }
    if (first == json.length()) {
      return json;
    }
    StringBuilder escaped = new StringBuilder(json.length());
    for (int i = 0, point; i < json.length(); i += Character.charCount(point)) {
      point = json.codePointAt(i);
      if (point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE) {
        escaped.append("\\u").append(Integer.toHexString(point));
      } else {
        escaped.appendCodePoint(point);
      }
    }
    return escaped.toString();
  }

  private static void write(Object raw, JsonGenerator generator) throws IOException {
    if (raw instanceof LinkedHashMap) {
      @SuppressWarnings("unchecked")
      Map<String, ?> object = (Map<String, ?>) raw;
      generator.writeStartObject();
      for (String key : keysInBrowserOrder(object)) {
        generator.writeFieldName(key);
        write(object.get(key), generator);
      }
      generator.writeEndObject();
    } else if (raw instanceof ArrayList) {
      generator.writeStartArray();
      for (Object element : (List<?>) raw) {
        write(element, generator);
      }
      generator.writeEndArray();
    } else if (raw instanceof Double) {
      generator.writeNumber(asBrowserWrites((Double) raw));
    } else if (raw instanceof String) {
      generator.writeString((String) raw);
    } else {
      generator.writeObject(raw);
    }
  }

  /** JavaScript lists keys that are array indexes first, ascending, and the rest as they came. */
  static List<String> keysInBrowserOrder(Map<String, ?> object) {
    List<String> keys = new ArrayList<>(object.keySet());
    for (String key : keys) {
      if (arrayIndex(key) != NOT_AN_INDEX) {
        keys.sort(Comparator.comparingLong(Jackson::arrayIndex));
        break;
      }
    }
    return keys;
  }

  private static long arrayIndex(String key) {
    boolean digits =
        !key.isEmpty() && Character.isDigit(key.charAt(0)) && key.matches("0|[1-9][0-9]{0,9}");
    return digits ? Math.min(Long.parseLong(key), NOT_AN_INDEX) : NOT_AN_INDEX;
  }

  private static String asBrowserWrites(double number) {
    if (Math.abs(number) < EXACT_WHOLE_NUMBERS && number == Math.rint(number)) {
      return Long.toString((long) number);
    }
    // Before JDK 19, Double.toString does not always find the shortest digits.
    BigDecimal shortest = new BigDecimal(NumberOutput.toString(number, true)).stripTrailingZeros();
    double size = Math.abs(number);
    return size == 0 || (size >= 1e-6 && size < 1e21)
        ? shortest.toPlainString()
        : shortest.toString().toLowerCase(Locale.ROOT);
  }

  private static Object read(JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Map<String, Object> object = new LinkedHashMap<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String key = parser.currentName();
        parser.nextToken();
        object.put(key, read(parser));
      }
      return object;
    }
    if (token == JsonToken.START_ARRAY) {
      List<Object> array = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        array.add(read(parser));
      }
      return array;
    }
    if (token.isNumeric()) {
      return parser.getDoubleValue();
    }
    if (token.isBoolean()) {
      return parser.getBooleanValue();
    }
    return token == JsonToken.VALUE_NULL ? null : parser.getText();
  }
}
