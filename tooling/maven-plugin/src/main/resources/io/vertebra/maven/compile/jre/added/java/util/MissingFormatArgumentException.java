package java.util;

/** A format that asks for an argument which was not given. */
public class MissingFormatArgumentException extends IllegalFormatException {
  public MissingFormatArgumentException(String specifier) {
    super("Format specifier '" + specifier + "'");
  }
}
