package vertebra.json;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.junit.Test;
import vertebra.model.Attribute;
import vertebra.model.Constraint;
import vertebra.model.Model;

public class JdkCodecsTest {
  static class Invoice extends Model {
    public final Attribute<LocalDate> due = attribute("due", JdkCodecs.localDate());
    public final Attribute<Instant> sent = attribute("sent", JdkCodecs.instant());

    final Attribute<LocalTime> opens =
        attribute("opens", JdkCodecs.localTime())
            .check(Constraint.range(LocalTime.of(9, 0), LocalTime.NOON));
  }

  @Test
  public void aModelHoldsAndChecksTheJdksOwnTypes() {
    Invoice invoice = new Invoice();
    invoice.due.set(LocalDate.of(2024, 1, 31).plusMonths(1));
    invoice.sent.set(Instant.EPOCH);
    invoice.opens.set(LocalTime.of(8, 0));

    assertEquals(
        Json.parse(
            "{\"due\":\"2024-02-29\",\"sent\":\"1970-01-01T00:00:00Z\",\"opens\":\"08:00:00\"}"),
        invoice.toJson());
    invoice.validate();
    assertEquals(Set.of("opens"), invoice.errors().keySet());
  }

  @Test
  public void eachReadsAndWritesAsItsCounterpartDoes() {
    agree(Codecs.date(), JdkCodecs.localDate(), " 2024-03-01 ");
    agree(
        Codecs.timeOfDay(),
        JdkCodecs.localTime(),
        "9:30",
        "09:30:01,5",
        "2000-01-01T09:30:00.000Z");
    agree(
        Codecs.localDateTime(),
        JdkCodecs.localDateTime(),
        "2026-03-01 09:30",
        "2026-03-01T00:00:00.000001");
    agree(
        Codecs.instant(),
        JdkCodecs.instant(),
        "2024-03-01 09:30+01",
        "2024-03-01T09:30:00.120-05:30");
  }

  private static <A, B> void agree(Codec<A> released, Codec<B> jdk, String... texts) {
    assertEquals(released.kind(), jdk.kind());
    for (String text : texts) {
      Json json = Json.of(text);
      assertEquals(released.encode(released.decode(json)), jdk.encode(jdk.decode(json)));
    }
  }

  @Test
  public void whatIsWrittenCanBeReadEvenAtTheLimits() {
    survives(JdkCodecs.localDate(), LocalDate.MIN);
    survives(JdkCodecs.localTime(), LocalTime.MAX);
    survives(JdkCodecs.localDateTime(), LocalDateTime.MAX);
    survives(JdkCodecs.instant(), Instant.MAX);
    survives(JdkCodecs.duration(), Duration.ofSeconds(Long.MIN_VALUE));
    survives(JdkCodecs.uuid(), UUID.randomUUID());
  }

  private static <T> void survives(Codec<T> codec, T value) {
    assertEquals(value, codec.decode(codec.encode(value)));
  }

  @Test
  public void aDurationMayBeANumberOfSeconds() {
    Codec<Duration> codec = JdkCodecs.duration();

    assertEquals(Duration.ofMinutes(90), codec.decode(Json.parse("5400.000000000")));
    assertEquals(Duration.ofMillis(-1500), codec.decode(Json.parse("-1.5")));
    assertEquals(Duration.ofNanos(25), codec.decode(Json.parse("2.5E-8")));
  }

  @Test
  public void blankIsNullAndNonsenseIsRefused() {
    for (Codec<?> codec :
        List.of(
            JdkCodecs.localDate(),
            JdkCodecs.localTime(),
            JdkCodecs.localDateTime(),
            JdkCodecs.instant(),
            JdkCodecs.duration(),
            JdkCodecs.uuid())) {
      assertNull(codec.decode(Json.of(" ")));
      assertThrows(JsonException.class, () -> codec.decode(Json.of("1-2-3-4-5")));
    }
  }
}
