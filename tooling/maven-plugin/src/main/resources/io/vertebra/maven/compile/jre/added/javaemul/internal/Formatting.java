package javaemul.internal;

import java.util.MissingFormatArgumentException;
import java.util.UnknownFormatConversionException;

/** What {@code String.format} does: it gives each {@link Specifier} of a format its argument. */
public final class Formatting {
  private Formatting() {}

  public static String format(String format, Object[] arguments) {
    NativeRegExp specifiers =
        new NativeRegExp("%(?:(\\d{1,9})\\$)?([-#+ 0,(<]*)(\\d{0,9})(\\.\\d{1,9}|)([^]?)", "g");
    String result = "";
    int copied = 0;
    int nextInOrder = 0;
    int index = -1;
    for (NativeRegExp.Match found; (found = specifiers.exec(format)) != null; ) {
      String text = found.getAt(0);
      String conversion = found.getAt(5);
      if (conversion.isEmpty() || !"bBhHsScCdoxXeEfgGaAtTn%".contains(conversion)) {
        throw new UnknownFormatConversionException(conversion.isEmpty() ? "%" : conversion);
      }
      Specifier specifier =
          new Specifier(text, found.getAt(2), found.getAt(3), found.getAt(4), conversion.charAt(0));
      Object argument = null;
      if (!"n%".contains(conversion)) {
        if (!specifier.has('<')) {
          index = found.getAt(1) == null ? nextInOrder++ : Integer.parseInt(found.getAt(1)) - 1;
        }
        if (index < 0 || (arguments != null && index >= arguments.length)) {
          throw new MissingFormatArgumentException(text);
        }
        argument = arguments == null ? null : arguments[index];
      }
      result += format.substring(copied, found.getIndex()) + specifier.format(argument);
      copied = found.getIndex() + text.length();
    }
    return result + format.substring(copied);
  }
}
