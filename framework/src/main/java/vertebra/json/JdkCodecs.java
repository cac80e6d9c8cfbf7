package vertebra.json;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.UUID;
import java.util.function.Function;
import vertebra.internal.NeedsVertebraJre;
import vertebra.internal.Platform;

/**
 * Codecs for {@code java.time} and {@code UUID}, so that a model can share its types with the
 * server's entities.
 *
 * <pre>{@code
 * public final Attribute<LocalDate> due = attribute("due", JdkCodecs.localDate());
 * task.due.set(LocalDate.now().plusWeeks(2));
 * }</pre>
 *
 * <p>Each reads whatever its counterpart in {@link Codecs} reads, and writes the same JSON, so an
 * attribute can change from one to the other and keep its stored data. The standard J2CL plugin and
 * GWT lack these types, and leave this class out.
 */
@NeedsVertebraJre.GwtIncompatible
public final class JdkCodecs {
  private static final String NUMBER = "-?\\d+(?:\\.\\d+)?";

  /** How JSON has a number of seconds that is less than a millionth. */
  private static final String WITH_EXPONENT = "-?\\d(?:\\.\\d+)?[eE]-\\d";

  private static final String IDENTIFIER = "[\\da-fA-F]{8}(?:-[\\da-fA-F]{4}){3}-[\\da-fA-F]{12}";

  private JdkCodecs() {}

  /** A date, as {@code 2024-03-01}. */
  public static Codec<LocalDate> localDate() {
    return new ParsingCodec<>(forgiving(LocalDate::parse, CalendarDate::parse), Codec.Kind.OTHER);
  }

  /** A time without a date or a zone, as {@code 09:30:00}. */
  public static Codec<LocalTime> localTime() {
    return Codec.of(
        new ParsingCodec<>(forgiving(LocalTime::parse, TimeOfDay::parse), Codec.Kind.OTHER)::decode,
        time -> Json.of(withSeconds(time)));
  }

  /** A date and a time without a zone, as {@code 2026-03-01T09:30:00}. */
  public static Codec<LocalDateTime> localDateTime() {
    Function<String, LocalDateTime> parser =
        forgiving(LocalDateTime::parse, CalendarDateTime::parse);
    return Codec.of(
        new ParsingCodec<>(parser, Codec.Kind.OTHER)::decode,
        value -> Json.of(value.toLocalDate() + "T" + withSeconds(value.toLocalTime())));
  }

  /** A moment in time, as ISO 8601 text with an offset. It is written in UTC. */
  public static Codec<Instant> instant() {
    return new ParsingCodec<>(forgiving(Instant::parse, Timestamp::parse), Codec.Kind.INSTANT);
  }

  /** A length of time, as {@code PT1H30M}. It is also read from a number of seconds. */
  public static Codec<Duration> duration() {
    return new ParsingCodec<>(text -> durationOf(text.trim()), Codec.Kind.OTHER);
  }

  /** A UUID in its usual 36 characters, read in any case. */
  public static Codec<UUID> uuid() {
    return new ParsingCodec<>(text -> uuidOf(text.trim()), Codec.Kind.OTHER);
  }

  /** What is not strictly ISO 8601 goes to a parser that mends it, or says what is wrong. */
  private static <T> Function<String, T> forgiving(
      Function<String, T> strict, Function<String, ?> lenient) {
    return text -> {
      try {
        return strict.apply(text.trim());
      } catch (DateTimeException notIso) {
        return strict.apply(lenient.apply(text).toString());
      }
    };
  }

  private static String withSeconds(LocalTime time) {
    return time.getSecond() == 0 && time.getNano() == 0 ? time + ":00" : time.toString();
  }

  private static Duration durationOf(String text) {
    try {
      if (Platform.get().match(WITH_EXPONENT, text) != null) {
        double seconds = Double.parseDouble(text);
        return Duration.ofSeconds((long) seconds, Math.round(seconds % 1 * 1e9));
      }
      return Duration.parse(Platform.get().match(NUMBER, text) == null ? text : "PT" + text + "S");
    } catch (DateTimeException e) {
      throw JsonException.expected("a duration such as \"PT1H30M\"", Json.of(text));
    }
  }

  private static UUID uuidOf(String text) {
    if (Platform.get().match(IDENTIFIER, text) == null) {
      throw JsonException.expected("a UUID of 36 characters", Json.of(text));
    }
    return UUID.fromString(text);
  }
}
