package vertebra.internal;

import elemental2.core.Global;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;

/** Percent-encoding as UTF-8, with the same results in a browser and on a JVM. */
public class Percent {
  private Percent() {}

  /** Decodes a run made only of escapes, such as {@code %C3%A9}. Null if it is malformed. */
  public static String decode(String escapes) {
    return new OnJvm().decodeRun(escapes);
  }

  /** Escapes all but ASCII letters, digits, {@code -._~} and the characters of {@code kept}. */
  public static String encode(String text, String kept) {
    String result = "";
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      int next = i + Character.charCount(c);
      boolean plain = c < 128 && (isNamePart((char) c) || ("-.~" + kept).indexOf(c) >= 0);
      result += plain ? text.substring(i, next) : escape(c);
      i = next;
    }
    return result;
  }

  /**
   * The escapes of one code point. Half a surrogate pair becomes U+FFFD, as in a browser's URLs.
   */
  public static String escape(int codePoint) {
    int c = codePoint >= 0xD800 && codePoint <= 0xDFFF ? 0xFFFD : codePoint;
    if (c < 0x80) {
      return escapeByte(c);
    }
    int trailing = c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
    String result = escapeByte((0xFF80 >> trailing) | (c >> (6 * trailing)));
    while (trailing-- > 0) {
      result += escapeByte(0x80 | ((c >> (6 * trailing)) & 0x3F));
    }
    return result;
  }

  /** Whether {@code c} is an ASCII letter, digit or underscore. */
  public static boolean isNamePart(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_';
  }

  private static String escapeByte(int bits) {
    String digits = "0123456789ABCDEF";
    return "%" + digits.charAt((bits >> 4) & 15) + digits.charAt(bits & 15);
  }

  String decodeRun(String escapes) {
    try {
      return Global.decodeURIComponent(escapes);
    } catch (Throwable malformed) {
      return null;
    }
  }

  private static final class OnJvm extends Percent {
    @GwtIncompatible
    @Override
    String decodeRun(String escapes) {
      ByteBuffer bytes = ByteBuffer.allocate(escapes.length() / 3);
      for (int i = 0; i < escapes.length(); i += 3) {
        if (!escapes.substring(i, Math.min(i + 3, escapes.length())).matches("%\\p{XDigit}{2}")) {
          return null;
        }
        bytes.put((byte) Integer.parseInt(escapes, i + 1, i + 3, 16));
      }
      try {
        return StandardCharsets.UTF_8.newDecoder().decode(bytes.flip()).toString();
      } catch (CharacterCodingException malformed) {
        return null;
      }
    }
  }
}
