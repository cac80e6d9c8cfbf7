package jre;

import static jre.Cases.all;
import static jre.Cases.anyLong;
import static jre.Cases.below;
import static jre.Cases.between;
import static jre.Cases.check;
import static jre.Cases.oneOf;
import static jre.Cases.perhapsDamaged;
import static jre.Cases.textOf;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.UUID;
import vertebra.json.Codec;
import vertebra.json.JdkCodecs;
import vertebra.json.Json;

public class Times {
  private static final String SLIPS = "0123569-+:.,TZt ";

  public static void main(String[] args) {
    for (int i = 0; i < 300; i++) {
      LocalDate date = date();
      LocalDate near = date.getYear() == 2024 ? date.plusDays(between(-70, 70)) : date();
      LocalDateTime first = date.atTime(time());
      LocalDateTime second = near.atTime(oneOf(time(), first.toLocalTime()));
      dates(date, near);
      times(first.toLocalTime(), second.toLocalTime());
      dateTimes(first, second);
      instants(first.toInstant(ZoneOffset.UTC), second.toInstant(ZoneOffset.UTC));
      durations(duration(), duration());
      codecs(first);
    }
    check(
        "limits",
        () ->
            all(
                LocalDate.MIN,
                LocalDate.MAX,
                LocalTime.MAX,
                LocalTime.NOON,
                LocalDateTime.MIN,
                LocalDateTime.MAX,
                Instant.MIN,
                Instant.MAX,
                Instant.EPOCH,
                Duration.ZERO,
                Period.ZERO));
    for (String text :
        List.of(
            "2016-12-31T23:59:60Z",
            "2024-02-29T24:00:00Z",
            "2024-03-01T09:30Z",
            "2023-02-29T00:00:00Z",
            Instant.MIN.toString(),
            Instant.MAX.toString())) {
      check(text, () -> Instant.parse(text));
    }
    check("now", Times::theClocksAgree);
  }

  /** The moment that each reads lies between two others, so midnight may pass meanwhile. */
  private static boolean theClocksAgree() {
    long millis = System.currentTimeMillis();
    Instant before = Instant.now();
    LocalDate date = LocalDate.now();
    LocalDateTime local = LocalDateTime.now();
    LocalDateTime after = LocalDateTime.ofInstant(Instant.now(), ZoneId.systemDefault());
    return before.toEpochMilli() >= millis
        && !date.isBefore(LocalDate.ofInstant(before, ZoneId.systemDefault()))
        && !date.isAfter(local.toLocalDate())
        && !local.isAfter(after)
        && !ZoneId.systemDefault().getId().isEmpty();
  }

  private static LocalDate date() {
    int year =
        oneOf(
            2024,
            2024,
            between(1890, 2110),
            between(-500, 12_000),
            (int) (anyLong() % 999_999_999));
    return LocalDate.of(year, between(1, 12), 1).plusDays(oneOf(below(31), between(27, 30)));
  }

  private static LocalTime time() {
    int nano = oneOf(0, 0, below(1000) * 1_000_000, below(1_000_000) * 1000, below(1_000_000_000));
    return LocalTime.of(below(24), below(60), oneOf(0, below(60)), nano);
  }

  private static Duration duration() {
    return Duration.ofSeconds(amount(), oneOf(0, time().getNano()));
  }

  private static long amount() {
    return oneOf((long) between(-40, 40), (long) between(-100_000, 100_000), anyLong());
  }

  private static ChronoUnit unit() {
    return ChronoUnit.values()[below(ChronoUnit.MILLENNIA.ordinal() + 1)];
  }

  private static void arithmetic(Temporal start, Temporal end) {
    ChronoUnit unit = unit();
    // A JVM's LocalDateTime miscounts 256 half days or more.
    long amount = unit == ChronoUnit.HALF_DAYS ? amount() % 256 : amount();
    Duration duration = duration();
    Period period =
        Period.of(oneOf(0, between(-3, 3)), oneOf(0, between(-20, 20)), between(-40, 40));
    check(all(start, "plus", amount, unit), () -> start.plus(amount, unit));
    check(all(start, "minus", amount, unit), () -> start.minus(amount, unit));
    check(all(start, duration), () -> all(start.plus(duration), start.minus(duration)));
    check(all(start, period), () -> all(start.plus(period), start.minus(period)));
    check(all("between", start, end), () -> Duration.between(start, end));
    // JDKs differ from each other in how they round and overflow for these.
    if (!(start instanceof Instant && (unit == ChronoUnit.MILLIS || unit == ChronoUnit.MICROS))) {
      check(all(start, "until", end, unit), () -> unit.between(start, end));
    }
  }

  private static void dates(LocalDate date, LocalDate other) {
    arithmetic(date, other);
    long amount = amount();
    int field = between(0, 32);
    String text = perhapsDamaged(date.toString(), SLIPS);
    check("read " + text, () -> LocalDate.parse(text));
    check(
        "fields " + date,
        () ->
            all(
                date.getYear(),
                date.getMonth(),
                date.getMonthValue(),
                date.getDayOfMonth(),
                date.getDayOfYear(),
                date.getDayOfWeek(),
                date.isLeapYear(),
                date.lengthOfMonth(),
                date.lengthOfYear(),
                date.toEpochDay(),
                date.atStartOfDay()));
    check(
        all("order", date, other),
        () ->
            all(
                date.compareTo(other),
                date.isBefore(other),
                date.isAfter(other),
                date.isEqual(other),
                date.equals(other),
                date.hashCode() == date.plusDays(0).hashCode()));
    check(all("period", date, other), () -> Period.between(date, other));
    check(
        all("days", date, amount),
        () ->
            all(
                date.plusDays(amount),
                date.minusDays(amount),
                date.plusWeeks(amount),
                date.minusWeeks(amount),
                LocalDate.ofEpochDay(amount)));
    check(
        all("months", date, amount),
        () ->
            all(
                date.plusMonths(amount),
                date.minusMonths(amount),
                date.plusYears(amount),
                date.minusYears(amount)));
    check(
        all("names", date, amount),
        () ->
            all(
                date.getDayOfWeek().plus(amount),
                date.getDayOfWeek().minus(amount),
                date.getMonth().plus(amount),
                date.getMonth().minus(amount),
                date.getMonth().length(true)));
    check(
        all("with day", date, field),
        () ->
            all(
                date.withDayOfMonth(field),
                date.withDayOfYear(field * 12),
                date.withYear(2000 + field)));
    check(
        all("with month", date, field),
        () -> all(date.withMonth(field), LocalDate.of(2023, Month.of(field), 29)));
    check(all("until", date, field), () -> date.datesUntil(date.plusDays(field % 5 - 1)).toList());
    String period =
        perhapsDamaged(
            oneOf("P", "-P")
                + oneOf("", "1Y")
                + oneOf("", "-2M")
                + oneOf("", "3W")
                + oneOf("", "4D"),
            SLIPS);
    check(
        "read " + period,
        () ->
            all(
                Period.parse(period),
                Period.parse(period).toTotalMonths(),
                Period.parse(period).isNegative()));
  }

  private static void times(LocalTime time, LocalTime other) {
    arithmetic(time, other);
    long amount = amount();
    int field = between(-1, 61);
    ChronoUnit unit = unit();
    String text = perhapsDamaged(time.toString(), SLIPS);
    check("read " + text, () -> LocalTime.parse(text));
    check(
        "fields " + time,
        () ->
            all(
                time.getHour(),
                time.getMinute(),
                time.getSecond(),
                time.getNano(),
                time.toSecondOfDay(),
                time.toNanoOfDay()));
    check(
        all("order", time, other),
        () ->
            all(
                time.compareTo(other),
                time.isBefore(other),
                time.isAfter(other),
                time.equals(other)));
    check(
        all("move", time, amount),
        () ->
            all(
                time.plusHours(amount),
                time.minusHours(amount),
                time.plusMinutes(amount),
                time.minusMinutes(amount),
                time.plusSeconds(amount),
                time.minusSeconds(amount),
                time.plusNanos(amount),
                time.minusNanos(amount)));
    check(
        all("with", time, field),
        () ->
            all(
                time.withHour(field / 2),
                time.withMinute(field),
                time.withSecond(field),
                time.withNano(field)));
    check(
        "of " + amount, () -> all(LocalTime.ofNanoOfDay(amount), LocalTime.ofSecondOfDay(amount)));
    check(all("truncate", time, unit), () -> time.truncatedTo(unit));
  }

  private static void dateTimes(LocalDateTime value, LocalDateTime other) {
    arithmetic(value, other);
    long amount = amount();
    int field = between(1, 13);
    ZoneOffset offset = ZoneOffset.ofTotalSeconds(between(-72, 72) * oneOf(900, 899));
    String text = perhapsDamaged(value.toString(), SLIPS);
    String offsetText = perhapsDamaged(offset.getId(), SLIPS);
    check("read " + text, () -> LocalDateTime.parse(text));
    check("read " + offsetText, () -> ZoneOffset.of(offsetText).getTotalSeconds());
    check(
        "fields " + value,
        () ->
            all(
                value.getYear(),
                value.getMonth(),
                value.getMonthValue(),
                value.getDayOfMonth(),
                value.getDayOfYear(),
                value.getDayOfWeek(),
                value.getHour(),
                value.getMinute(),
                value.getSecond(),
                value.getNano(),
                value.truncatedTo(ChronoUnit.HOURS)));
    check(
        all("order", value, other),
        () ->
            all(
                value.compareTo(other),
                value.isBefore(other),
                value.isAfter(other),
                value.isEqual(other),
                value.equals(other)));
    check(
        all("plus", value, amount),
        () ->
            all(
                value.plusYears(amount),
                value.plusMonths(amount),
                value.plusWeeks(amount),
                value.plusDays(amount),
                value.plusHours(amount),
                value.plusMinutes(amount),
                value.plusSeconds(amount),
                value.plusNanos(amount)));
    check(
        all("minus", value, amount),
        () ->
            all(
                value.minusYears(amount),
                value.minusMonths(amount),
                value.minusWeeks(amount),
                value.minusDays(amount),
                value.minusHours(amount),
                value.minusMinutes(amount),
                value.minusSeconds(amount),
                value.minusNanos(amount)));
    check(
        all("with", value, field),
        () ->
            all(
                value.withYear(field),
                value.withMonth(field),
                value.withDayOfMonth(field),
                value.withDayOfYear(field),
                value.withHour(field),
                value.withMinute(field),
                value.withSecond(field),
                value.withNano(field)));
    check(
        "of " + field,
        () ->
            all(
                LocalDateTime.of(2024, field, 2, 3, 4),
                LocalDateTime.of(2024, Month.MAY, field, 3, 4, 5, 6),
                ZoneOffset.ofHoursMinutes(field - 6, 30)));
    check(
        all("offset", value, offset, amount),
        () ->
            all(
                value.toInstant(offset),
                LocalDateTime.ofEpochSecond(amount, 5, offset),
                LocalTime.ofInstant(Instant.ofEpochSecond(amount), offset)));
    String zoned = perhapsDamaged(value.withSecond(1) + offset.getId(), SLIPS);
    check("read " + zoned, () -> Instant.parse(zoned));
  }

  private static void instants(Instant instant, Instant other) {
    arithmetic(instant, other);
    long amount = amount();
    ChronoUnit unit = unit();
    check(
        "fields " + instant,
        () -> all(instant.getEpochSecond(), instant.getNano(), instant.toEpochMilli()));
    check(
        all("order", instant, other),
        () ->
            all(
                instant.compareTo(other),
                instant.isBefore(other),
                instant.isAfter(other),
                instant.equals(other)));
    check(
        all("move", instant, amount),
        () ->
            all(
                instant.plusSeconds(amount),
                instant.minusSeconds(amount),
                instant.plusMillis(amount),
                instant.minusMillis(amount),
                instant.plusNanos(amount),
                instant.minusNanos(amount)));
    check(
        "of " + amount,
        () -> all(Instant.ofEpochMilli(amount), Instant.ofEpochSecond(amount, amount)));
    check(all("truncate", instant, unit), () -> instant.truncatedTo(unit));
  }

  private static void durations(Duration duration, Duration other) {
    long amount = amount();
    ChronoUnit unit = unit();
    String text =
        perhapsDamaged(
            oneOf(
                duration.toString(),
                oneOf("P", "-p") + oneOf("", "2D") + textOf(1, "T1h", "T-0.5S", "T3M4,25S")),
            "0159-+.,TDHS ");
    check("read " + text, () -> Duration.parse(text));
    check(
        "fields " + duration,
        () ->
            all(
                duration.getSeconds(),
                duration.getNano(),
                duration.isZero(),
                duration.isNegative(),
                duration.toDays(),
                duration.toHours(),
                duration.toMinutes(),
                duration.toSeconds(),
                duration.toDaysPart(),
                duration.toHoursPart(),
                duration.toMinutesPart(),
                duration.toSecondsPart(),
                duration.toMillisPart(),
                duration.toNanosPart()));
    check("millis " + duration, duration::toMillis);
    check("nanos " + duration, duration::toNanos);
    check(
        "sign " + duration,
        () ->
            all(
                duration.negated(),
                duration.abs(),
                duration.withNanos(7),
                duration.withSeconds(7)));
    check(
        all("order", duration, other),
        () -> all(duration.compareTo(other), duration.equals(other)));
    check(all("sum", duration, other), () -> all(duration.plus(other), duration.minus(other)));
    check(all("times", duration, amount), () -> duration.multipliedBy(amount));
    check(
        all("over", duration, amount, other),
        () -> all(duration.dividedBy(amount), duration.dividedBy(other)));
    check(
        all("of", amount, unit),
        () ->
            all(
                Duration.of(amount, unit),
                duration.plus(amount, unit),
                duration.minus(amount, unit)));
    check(
        all("plus", duration, amount),
        () ->
            all(
                duration.plusDays(amount),
                duration.plusHours(amount),
                duration.plusMinutes(amount),
                duration.plusSeconds(amount),
                duration.plusMillis(amount),
                duration.plusNanos(amount)));
    check(
        all("minus", duration, amount),
        () ->
            all(
                duration.minusDays(amount),
                duration.minusHours(amount),
                duration.minusMinutes(amount),
                duration.minusSeconds(amount),
                duration.minusMillis(amount),
                duration.minusNanos(amount)));
    check(all("truncate", duration, unit), () -> duration.truncatedTo(unit));
  }

  private static void codecs(LocalDateTime value) {
    codec(JdkCodecs.localDate(), value.toLocalDate());
    codec(JdkCodecs.localTime(), value.toLocalTime());
    codec(JdkCodecs.localDateTime(), value);
    codec(JdkCodecs.instant(), value.toInstant(ZoneOffset.UTC));
    codec(JdkCodecs.duration(), duration());
    codec(JdkCodecs.uuid(), new UUID(anyLong(), anyLong()));
  }

  private static <T> void codec(Codec<T> codec, T value) {
    String text = perhapsDamaged(codec.encode(value).asString(), SLIPS);
    check("decode " + text, () -> codec.encode(codec.decode(Json.of(text))));
  }
}
