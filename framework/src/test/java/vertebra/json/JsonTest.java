package vertebra.json;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Test;

public class JsonTest {
  @Test
  public void halfASurrogatePairIsWrittenAsAnEscape() {
    String text = "\"\\ude42 🙂 \\ud83d\"";

    assertEquals(text, Json.parse(text).toString());
  }

  @Test
  public void readsEveryTypeAndWritesItBack() {
    String text = "{\"a\":[1,-2.5,true,null,\"é\\n\\u001f\\\"\"],\"b\":{}}";
    Json json = Json.parse(text);

    List<Json> list = json.get("a").elements();
    assertEquals(-2.5, list.get(1).asDouble(), 0);
    assertTrue(list.get(2).asBoolean());
    assertTrue(list.get(3).isNull());
    assertEquals("é\n\u001f\"", list.get(4).asString());
    assertNull(json.get("missing"));
    assertEquals(text, json.toString());
  }

  @Test
  public void arraysAndObjectsHaveASize() {
    assertEquals(2, Json.parse("[[1,2,3],null]").size());
    assertEquals(2, Json.parse("{\"length\":7,\"__proto__\":null}").size());
    assertThrows(JsonException.class, () -> Json.of("text").size());
  }

  @Test
  public void byteOrderMarkAndSpacesChangeNothing() {
    assertEquals(Json.parse("[1,2]"), Json.parse("\uFEFF \r\n[ 1 ,\t2 ]\n"));
  }

  @Test
  public void keysOfJavaScriptObjectsArePlainData() {
    String text = "{\"__proto__\":{\"admin\":true},\"toJSON\":1,\"hasOwnProperty\":2}";
    Json copy = Json.object().putAll(Json.parse(text)).build();

    assertEquals(text, copy.toString());
    assertNull(copy.get("admin"));
    assertNull(Json.parse("{}").get("constructor"));
    assertNull(Json.parse("{}").get("__proto__"));
  }

  @Test
  public void numbersKeepEveryDigit() {
    String text = "[9007199254740993,0.1234567890123456789012,1e400,\"9007199254740993\"]";
    List<Json> numbers = Json.parse(text).elements();

    assertEquals(text, Json.array(numbers).toString());
    assertTrue(numbers.get(0).isNumber() && !numbers.get(0).isString());
    assertNotEquals(numbers.get(0), numbers.get(3));
    assertNotEquals(numbers.get(0), Json.parse("9007199254740992"));
  }

  @Test
  public void numbersOfSixteenCharactersKeepTheirDigitsOnBothSidesOfWhatADoubleHolds() {
    String text =
        "[8999999999999999,-999999999999999,9007199254740993,9999999999999999,"
            + "-9007199254740993,0.10000000000000]";

    assertEquals(text, Json.parse(text).toString());
    assertEquals(Json.of(8999999999999999.0), Json.parse(text).elements().get(0));
  }

  @Test
  public void numbersAndKeyOrderAreWrittenAlikeOnEveryPlatform() {
    assertEquals(
        "[100,0.00001,1e-7,1e+21,0,0.002]",
        Json.parse("[1e2,1E-5,0.0000001,1e21,-0,2.0e-3]").toString());
    assertEquals("{\"2\":0,\"10\":0,\"b\":0}", Json.parse("{\"b\":0,\"10\":0,\"2\":0}").toString());
  }

  @Test
  public void equalityIsByContent() {
    assertEquals(Json.parse("{\"a\":1,\"b\":[2]}"), Json.parse("{\"b\":[2.0],\"a\":1}"));
    assertEquals(Json.of(0.1 + 0.2), Json.parse("0.30000000000000004"));
    assertNotEquals(Json.parse("{\"a\":null}"), Json.parse("{\"b\":null}"));
    assertNotEquals(Json.parse("[1]"), Json.parse("[\"1\"]"));
    assertNotEquals(Json.parse("[]"), Json.parse("{}"));
  }

  @Test
  public void syntaxErrorsSayWhere() {
    assertRefused("{\n  \"a\": tru\n}", "line 2, column 8: expected a value but found \"tru\\n}\"");
    assertRefused("[1,]", "line 1, column 4: expected a value but found \"]\"");
    assertRefused("{\"a\":1", "line 1, column 7: expected \",\" or \"}\" but found the end");
    assertRefused("", "line 1, column 1: expected a value but found the end");
    assertRefused("\"\\x\"", "line 1, column 3: expected an escape but found \"x\\\"\"");
  }

  @Test
  public void nestingAndNumbersPastTheirLimitsAreRefused() {
    assertTrue(Json.parse(repeat("[", 128) + repeat("]", 128)).isArray());
    assertRefused(
        repeat("[", 100_000),
        "line 1, column 129: expected at most 128 levels of nesting but found \"[[[[[[[[[[[[\"");
    assertRefused(
        repeat("9", 1001),
        "line 1, column 1: expected a number of at most 1000 characters but found \"999999999999\"");
  }

  @Test
  public void textPastTheSizeLimitIsRefused() {
    String huge = repeat(repeat(" ", 8000), 8000) + "1";

    assertEquals(
        "JSON is longer than 64000000 characters. Split it.",
        assertThrows(JsonException.class, () -> Json.parse(huge)).getMessage());
  }

  @Test
  public void wrongTypeNamesWhatWasFound() {
    assertEquals(
        "expected an array but found {\"a\":1}",
        assertThrows(JsonException.class, () -> Json.parse("{\"a\":1}").elements()).getMessage());
    assertThrows(JsonException.class, () -> Json.of(Double.NaN));
  }

  private static void assertRefused(String text, String message) {
    assertEquals(
        "Invalid JSON at " + message,
        assertThrows(JsonException.class, () -> Json.parse(text)).getMessage());
  }

  private static String repeat(String piece, int times) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < times; i++) {
      text.append(piece);
    }
    return text.toString();
  }
}
