package java.util;

/** A percent sign that no conversion follows. */
public class UnknownFormatConversionException extends IllegalFormatException {
  public UnknownFormatConversionException(String conversion) {
    super("Conversion = '" + conversion + "'");
  }
}
