package vertebra.sync;

import vertebra.internal.Platform;
import vertebra.state.Clock;

/** Reads the {@code Retry-After} header. */
final class RetryAfter {
  private static final String MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";
  private static final String DATE =
      "\\s*\\w+, (\\d\\d?) ([A-Z][a-z]{2}) (\\d{4}) (\\d\\d):(\\d\\d):(\\d\\d) GMT\\s*";

  private RetryAfter() {}

  static double millis(Response response) {
    String value = response.header("Retry-After");
    if (value == null) {
      return 0;
    }
    String[] seconds = Platform.get().match("\\s*(\\d{1,12}(?:\\.\\d+)?)\\s*", value);
    if (seconds != null) {
      return Double.parseDouble(seconds[1]) * 1000;
    }
    // The server's own date is the one to count from, since this device's clock may be wrong.
    double sent = instant(response.header("Date"));
    double wait = instant(value) - (Double.isNaN(sent) ? Clock.current().now() : sent);
    return wait > 0 ? wait : 0;
  }

  /** Milliseconds since 1970, or NaN. */
  private static double instant(String httpDate) {
    String[] parts = httpDate == null ? null : Platform.get().match(DATE, httpDate);
    int month = parts == null ? -1 : MONTHS.indexOf(parts[2]);
    if (month < 0) {
      return Double.NaN;
    }
    double days = daysSince1970(Integer.parseInt(parts[3]), month / 3, Integer.parseInt(parts[1]));
    double hours = days * 24 + Integer.parseInt(parts[4]);
    return ((hours * 60 + Integer.parseInt(parts[5])) * 60 + Integer.parseInt(parts[6])) * 1000;
  }

  // Counting years from March puts the leap day last, so months have a regular length.
  private static int daysSince1970(int year, int monthFromZero, int day) {
    int years = monthFromZero < 2 ? year - 1 : year;
    int dayOfYear = (153 * ((monthFromZero + 10) % 12) + 2) / 5 + day - 1;
    return years * 365 + years / 4 - years / 100 + years / 400 + dayOfYear - 719_468;
  }
}
