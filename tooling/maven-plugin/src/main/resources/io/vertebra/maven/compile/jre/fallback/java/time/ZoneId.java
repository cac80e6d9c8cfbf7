package java.time;

import java.io.Serializable;
import jsinterop.annotations.JsMethod;
import jsinterop.annotations.JsPackage;
import jsinterop.annotations.JsProperty;
import jsinterop.annotations.JsType;

/** The user's own zone, or a {@link ZoneOffset}. */
public abstract class ZoneId implements Serializable {
  ZoneId() {}

  public static ZoneId systemDefault() {
    return new OfTheBrowser();
  }

  public abstract String getId();

  abstract int secondsAheadAt(Instant instant);

  @Override
  public boolean equals(Object other) {
    return other instanceof ZoneId && getId().equals(((ZoneId) other).getId());
  }

  @Override
  public int hashCode() {
    return getId().hashCode();
  }

  @Override
  public String toString() {
    return getId();
  }

  private static final class OfTheBrowser extends ZoneId {
    @Override
    public String getId() {
      return dateTimeFormat().resolvedOptions().getTimeZone();
    }

    @Override
    int secondsAheadAt(Instant instant) {
      double minutes = new BrowserClock(instant.getEpochSecond() * 1000.0).getTimezoneOffset();
      if (Double.isNaN(minutes)) {
        throw new DateTimeException("The browser knows no offset for " + instant);
      }
      return (int) Math.rint(minutes * -60);
    }
  }

  @JsMethod(namespace = JsPackage.GLOBAL, name = "Intl.DateTimeFormat")
  private static native Format dateTimeFormat();

  @JsType(isNative = true, name = "?", namespace = JsPackage.GLOBAL)
  private interface Format {
    Format resolvedOptions();

    @JsProperty
    String getTimeZone();
  }
}
