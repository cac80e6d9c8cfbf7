package vertebra.json;

import static org.junit.Assert.assertEquals;

import java.time.Instant;
import java.time.LocalDate;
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
}
