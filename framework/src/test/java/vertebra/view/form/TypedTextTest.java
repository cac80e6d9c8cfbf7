package vertebra.view.form;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.Test;
import vertebra.json.Codec;
import vertebra.json.Codecs;
import vertebra.json.Json;

public class TypedTextTest {
  private static <T> T typed(String text, Codec<T> codec) {
    return TypedText.decode(TypedText.parse(text, codec, true), codec);
  }

  private static void assertMeans(double expected, String... texts) {
    for (String text : texts) {
      assertEquals(text, expected, typed(text, Codecs.number()), 0);
    }
  }

  private static void assertRefused(String message, Codec<?> codec, String... texts) {
    for (String text : texts) {
      assertEquals(
          text,
          message,
          assertThrows(UnconvertibleText.class, () -> typed(text, codec)).getMessage());
    }
  }

  @Test
  public void numbersAreReadAsPeopleTypeThem() {
    assertMeans(12, "12", " 12 ", "+12", "+ 12", "012", "12.", "12,", "\u00A012\t", "１２", "1.2E+1");
    assertMeans(-0.5, "-0.5", "-,5", "-.5", "\u22120,5", "-0,500");
    assertMeans(1234.5, "1234,5", "1,234.5", "1.234,5", "1 234,50", "1'234.5", "1234,500");
    assertMeans(1234567, "1,234,567", "1.234.567", "1\u202F234\u202F567");
    assertMeans(1.234, "1.234", "1,2340");
  }

  @Test
  public void aCommaBeforeThreeDigitsIsAmbiguous() {
    assertRefused(
        "\"1,234\" can be read in two ways. Write 1234 or 1.234.", Codecs.number(), " 1,234");
  }

  @Test
  public void aThousandIsNeverTakenForOne() {
    assertRefused("\"1.000\" can be read in two ways. Write 1000.", Codecs.integer(), "1.000");
    assertEquals(Json.of(1), TypedText.parse("1.000", Codecs.integer(), false));
  }

  @Test
  public void whatIsNoNumberIsRefused() {
    for (String text :
        "x|12x|-|.|1e|e3|--1|1,2,3|1 2|1,23.4|1.234,567.8|1,234 567|0x10|NaN|Infinity|5%|1f"
            .split("\\|", -1)) {
      assertRefused("Enter a number.", Codecs.number(), text);
    }
  }

  @Test
  public void nothingIsRoundedToFit() {
    assertRefused("Enter a whole number.", Codecs.integer(), "1,5");
    assertRefused("This number is out of range.", Codecs.integer(), "2147483648", "1e99");
    assertRefused("This number is out of range.", Codecs.number(), "1e999");
    assertRefused(
        "This number is too long.",
        Codecs.decimal(),
        new String(new char[999]).replace('\0', '1') + "11");
    assertEquals(
        Long.valueOf(9007199254740993L), typed("9 007 199 254 740 993", Codecs.longInteger()));
  }

  @Test
  public void blankIsNullExceptForText() {
    assertEquals(Json.ofNull(), TypedText.parse(" ", Codecs.integer(), true));
    assertEquals(Json.ofNull(), TypedText.parse("", Codecs.date(), true));
    assertEquals(" 12 ", typed(" 12 ", Codecs.string()));
  }

  @Test
  public void otherTypesGoThroughTheirCodec() {
    assertEquals("2024-02-29", typed(" 2024-02-29 ", Codecs.date()).toString());
    assertRefused("This is not a valid value.", Codecs.date(), "2023-02-29", "soon", "null");
    assertEquals(2.5, typed("2.5", Codec.<Double>of(Json::asDouble, Json::of)), 0);
  }

  @Test
  public void anyStyleOfWritingGivesTheSameNumberOrIsCalledAmbiguous() {
    Random random = new Random(11);
    String[] styles = {".", ",", ".,", ",.", ", ", ".'"};
    for (int round = 0; round < 2000; round++) {
      BigDecimal value =
          BigDecimal.valueOf(random.nextInt() >> random.nextInt(32), random.nextInt(6));
      String text = written(value, styles[random.nextInt(styles.length)]);
      // A lone point is always decimal, so one that groups thousands is outside the promise.
      if (value.scale() == 0 && text.matches("-?\\d+\\.\\d+")) {
        continue;
      }
      if (text.matches("-?[1-9]\\d{0,2},\\d{3}")) {
        assertThrows(UnconvertibleText.class, () -> typed(text, Codecs.decimal()));
      } else {
        assertEquals(text, 0, value.compareTo(typed(text, Codecs.decimal())));
      }
    }
  }

  @Test
  public void whatIsShownReadsBackTheSame() {
    Random random = new Random(12);
    for (int round = 0; round < 2000; round++) {
      Json shown = Json.of((random.nextDouble() - 0.5) * Math.pow(10, random.nextInt(60) - 30));
      assertEquals(shown, TypedText.parse(TypedText.format(shown), Codecs.number(), true));
    }
  }

  @Test
  public void anyTextGivesANumberOrAMessage() {
    Random random = new Random(13);
    String keys = "0019.,, '+-ex";
    for (int round = 0; round < 5000; round++) {
      StringBuilder text = new StringBuilder("1");
      for (int i = random.nextInt(8); i > 0; i--) {
        text.insert(random.nextInt(text.length() + 1), keys.charAt(random.nextInt(keys.length())));
      }
      try {
        assertTrue(TypedText.parse(text.toString(), Codecs.integer(), true).isNumber());
      } catch (UnconvertibleText e) {
        assertTrue(e.getMessage().endsWith("."));
      }
    }
  }

  /** A style is a decimal mark, then perhaps a separator of thousands. */
  private static String written(BigDecimal value, String style) {
    String plain = value.abs().toPlainString();
    StringBuilder text = new StringBuilder(plain.replace('.', style.charAt(0)));
    int whole = value.scale() == 0 ? plain.length() : plain.indexOf('.');
    for (int at = whole - 3; at > 0 && style.length() > 1; at -= 3) {
      text.insert(at, style.charAt(1));
    }
    return (value.signum() < 0 ? "-" : "") + text;
  }
}
