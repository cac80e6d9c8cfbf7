package vertebra.json;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.Test;

public class JsonFuzzTest {
  private static final String ALPHABET = "{}[]\",:\\/-+.eE0123456789utfnrl ab\n\t\u0000é#";

  private final Random random = new Random(20);

  @Test
  public void anyValueSurvivesWritingAndParsing() {
    for (int i = 0; i < 2000; i++) {
      Json value = anyValue(3);
      Json parsed = Json.parse(value.toString());

      assertEquals(value, parsed);
      assertEquals(value.hashCode(), parsed.hashCode());
      assertEquals(value.toString(), parsed.toString());
    }
  }

  @Test
  public void damagedTextIsRefusedExactlyWhenThePlatformRefusesIt() {
    int refused = 0;
    for (int i = 0; i < 20_000; i++) {
      String text = damage(anyValue(2).toString());
      boolean accepted = true;
      try {
        Json.parse(text);
      } catch (JsonException e) {
        accepted = false;
        refused++;
      }
      assertEquals(text, platformAccepts(text), accepted);
    }
    assertTrue(refused > 5000 && refused < 19_000);
  }

  // Wrapped twice, differently, since a streaming parser stops after the first value.
  private static boolean platformAccepts(String text) {
    try {
      Json inObject = new Json(Engine.get().parse("[{\"v\":" + text + ",\"end\":1},2]"));
      Json inArray = new Json(Engine.get().parse("[[" + text + ",1],2]"));
      return inObject.elements().size() == 2
          && inArray.elements().size() == 2
          && inArray.elements().get(0).elements().size() == 2;
    } catch (RuntimeException e) {
      return false;
    }
  }

  private String damage(String text) {
    int at = random.nextInt(text.length() + 1);
    int end = Math.min(text.length(), at + random.nextInt(3));
    return text.substring(0, at) + anyText(3) + text.substring(end);
  }

  private Json anyValue(int depth) {
    int kind = random.nextInt(depth == 0 ? 6 : 9);
    if (kind < 6) {
      return List.of(
              Json.ofNull(),
              Json.of(random.nextBoolean()),
              Json.of(anyText(8)),
              Json.of(random.nextInt(2000) - 1000),
              Json.of(random.nextDouble() * Math.pow(10, random.nextInt(80) - 40)),
              Json.parse(Long.toString(random.nextLong())))
          .get(kind);
    }
    List<Json> elements = new ArrayList<>();
    JsonBuilder object = Json.object();
    for (int size = random.nextInt(4); size > 0; size--) {
      Json member = anyValue(depth - 1);
      elements.add(member);
      object.put(random.nextInt(9) == 0 ? "__proto__" : anyText(3), member);
    }
    return kind == 6 ? Json.array(elements) : object.build();
  }

  private String anyText(int limit) {
    StringBuilder text = new StringBuilder();
    for (int length = random.nextInt(limit); length > 0; length--) {
      text.append(ALPHABET.charAt(random.nextInt(ALPHABET.length())));
    }
    return text.toString();
  }
}
