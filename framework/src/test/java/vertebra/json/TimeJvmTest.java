package vertebra.json;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Random;
import org.junit.Test;

public class TimeJvmTest {
  private final Random random = new Random(3);

  @Test
  public void datesAgreeWithTheJdk() {
    for (int day = -719_528; day <= 2_932_896; day += 1 + random.nextInt(150)) {
      String expected = LocalDate.ofEpochDay(day).toString();

      assertEquals(expected, CalendarDate.ofEpochDay(day).toString());
      assertEquals(day, CalendarDate.parse(expected).epochDay());
    }
  }

  @Test
  public void timestampsAgreeWithTheJdk() {
    for (int i = 0; i < 5000; i++) {
      int unit = (int) Math.pow(1000, random.nextInt(4));
      int nanos = random.nextInt(1_000_000_000) / unit * unit;
      Instant instant = Instant.ofEpochSecond(random.nextInt() * 25L, nanos);
      ZoneOffset offset = ZoneOffset.ofTotalSeconds((random.nextInt(97) - 48) * 900);

      Timestamp parsed =
          Timestamp.parse(DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(instant.atOffset(offset)));

      assertEquals(instant.toString(), parsed.toString());
      assertEquals((double) instant.toEpochMilli(), parsed.epochMillis(), 0);
    }
  }

  @Test
  public void timesWithoutAZoneAgreeWithTheJdk() {
    LocalDateTime former = LocalDateTime.of(2026, 3, 1, 9, 30);
    for (int i = 0; i < 5000; i++) {
      int unit = (int) Math.pow(1000, random.nextInt(4));
      long second = random.nextInt(300_000) * (i % 2 == 0 ? 60L : 1L);
      LocalDateTime local =
          LocalDateTime.ofEpochSecond(
              second, random.nextInt(1_000_000_000) / unit * unit, ZoneOffset.UTC);

      CalendarDateTime parsed = CalendarDateTime.parse(" " + local.toString().replace('T', ' '));

      assertEquals(local, LocalDateTime.parse(parsed.toString()));
      assertEquals(parsed.time(), TimeOfDay.parse(local.toLocalTime().toString()));
      assertEquals(
          Integer.signum(local.compareTo(former)),
          Integer.signum(parsed.compareTo(CalendarDateTime.parse(former.toString()))));
      former = local;
    }
  }

  @Test
  public void aTimeThatDoesNotExistOrHasAnOffsetIsRefused() {
    assertEquals(TimeOfDay.of(9, 5), TimeOfDay.parse("9:05"));
    assertThrows(JsonException.class, () -> TimeOfDay.parse("24:00"));
    assertThrows(IllegalArgumentException.class, () -> TimeOfDay.of(9, 60));
    assertThrows(JsonException.class, () -> CalendarDateTime.parse("2026-02-30T09:30"));
    assertThrows(JsonException.class, () -> CalendarDateTime.parse("2026-03-01T09:30:00Z"));
  }
}
