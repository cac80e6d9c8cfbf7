package java.time.temporal;

import java.time.DateTimeException;

/** A unit that does not suit a type, such as hours for a date. */
public class UnsupportedTemporalTypeException extends DateTimeException {
  public UnsupportedTemporalTypeException(String message) {
    super(message);
  }
}
