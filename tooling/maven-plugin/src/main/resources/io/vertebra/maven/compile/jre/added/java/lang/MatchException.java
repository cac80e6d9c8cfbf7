package java.lang;

/** Thrown by an exhaustive switch that has no case for its value. */
public final class MatchException extends RuntimeException {
  public MatchException(String message, Throwable cause) {
    super(message, cause);
  }
}
