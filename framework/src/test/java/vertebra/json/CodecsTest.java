package vertebra.json;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.Test;

public class CodecsTest {
  private enum Rig {
    SLOOP,
    KETCH
  }

  @Test
  public void scalarsSentAsStringsReadLikeCleanOnes() {
    assertEquals(12, (int) read(Codecs.integer(), "\" 12 \""));
    assertEquals(12, (int) read(Codecs.integer(), "12.0"));
    assertEquals(1.5, read(Codecs.number(), "\"1.5\""), 0);
    assertTrue(read(Codecs.bool(), "\"true\""));
    assertFalse(read(Codecs.bool(), "0"));
    assertEquals("7", read(Codecs.string(), "7"));
    assertNull(read(Codecs.integer(), "\" \""));
    assertEquals(" ", read(Codecs.string(), "\" \""));
  }

  @Test
  public void nothingIsRoundedOrGuessedToFit() {
    for (String text : List.of("1.5", "2147483648", "\"12 knots\"", "true", "[1]")) {
      assertEquals(
          "expected a whole number from -2147483648 to 2147483647 but found " + text,
          refusal(Codecs.integer(), text));
    }
    assertEquals("expected true or false but found 2", refusal(Codecs.bool(), "2"));
    assertEquals("expected a number but found 1e400", refusal(Codecs.number(), "1e400"));
    assertNotNull(refusal(Codecs.longInteger(), "9223372036854775808"));
    assertNotNull(refusal(Codecs.decimal(), "1e999999999"));
  }

  @Test
  public void longKeepsEveryDigitAsNumberOrString() {
    assertEquals(Long.valueOf(9007199254740993L), read(Codecs.longInteger(), "9007199254740993"));
    assertEquals("-9223372036854775808", again(Codecs.longInteger(), "\"-9223372036854775808\""));
    assertEquals(
        "\"9007199254740993\"", again(Codecs.quoted(Codecs.longInteger()), "9007199254740993"));
  }

  @Test
  public void decimalKeepsItsValue() {
    assertEquals("12345678901234567890.12", again(Codecs.decimal(), "12345678901234567890.120"));
    assertEquals("1500", again(Codecs.decimal(), "\"1500.00\""));
    assertEquals(new BigDecimal("0.1"), read(Codecs.decimal(), "0.1"));
  }

  @Test
  public void enumReadsInAnyCaseAndListsItsChoices() {
    Codec<Rig> rig = Codecs.enumeration(Rig.values());

    assertEquals("\"KETCH\"", again(rig, "\" ketch\""));
    assertEquals("expected one of SLOOP, KETCH but found \"yawl\"", refusal(rig, "\"yawl\""));
    assertEquals(
        "\"1\"", again(Codecs.enumeration(Rig.values(), r -> r == Rig.KETCH ? "1" : "0"), "1"));
  }

  @Test
  public void instantTakesAnyOffsetAndKeepsItsFraction() {
    Codec<Timestamp> instant = Codecs.instant();

    assertEquals("\"2024-02-29T23:30:00Z\"", again(instant, "\"2024-03-01T09:30+10:00\""));
    assertEquals(
        "\"2024-03-01T17:30:00.123456Z\"", again(instant, "\"2024-03-01 09:30:00.123456-08\""));
    assertEquals(-1, Timestamp.parse("1969-12-31T23:59:59.999Z").epochMillis(), 0);
    assertEquals("1969-12-31T23:59:59.999Z", Timestamp.ofEpochMillis(-1).toString());
    assertEquals(
        "expected a time with an offset, such as \"2024-03-01T09:30:00Z\","
            + " but found \"2024-03-01T09:30:00\"",
        refusal(instant, "\"2024-03-01T09:30:00\""));
  }

  @Test
  public void dateMustExist() {
    assertEquals(CalendarDate.of(2024, 2, 29), read(Codecs.date(), "\" 2024-02-29\""));
    assertEquals("2024-03-01", CalendarDate.of(2024, 2, 29).plusDays(1).toString());
    assertEquals(
        "expected a date such as \"2024-03-01\" but found \"2023-02-29\"",
        refusal(Codecs.date(), "\"2023-02-29\""));
    assertThrows(IllegalArgumentException.class, () -> CalendarDate.of(2024, 13, 1));
  }

  @Test
  public void errorInsideListsAndMapsGivesThePath() {
    Codec<Map<String, List<Boolean>>> nested = Codecs.map(Codecs.list(Codecs.bool()));

    assertEquals("{\"a\":[true,null],\"b\":null}", again(nested, "{\"a\":[1,null],\"b\":null}"));
    assertEquals(
        "at mast[1], expected true or false but found {}", refusal(nested, "{\"mast\":[true,{}]}"));
  }

  private static <T> T read(Codec<T> codec, String text) {
    return codec.decode(Json.parse(text));
  }

  private static <T> String again(Codec<T> codec, String text) {
    return codec.encode(read(codec, text)).toString();
  }

  private static String refusal(Codec<?> codec, String text) {
    return assertThrows(JsonException.class, () -> read(codec, text)).getMessage();
  }
}
