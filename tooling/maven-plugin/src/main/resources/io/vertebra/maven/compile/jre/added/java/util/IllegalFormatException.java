package java.util;

/** A format that is malformed, or does not suit its arguments. */
public class IllegalFormatException extends IllegalArgumentException {
  public IllegalFormatException(String message) {
    super(message);
  }
}
