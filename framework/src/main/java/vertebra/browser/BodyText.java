package vertebra.browser;

import elemental2.core.ArrayBuffer;
import elemental2.core.Uint8Array;
import java.util.Locale;
import jsinterop.annotations.JsPackage;
import jsinterop.annotations.JsType;
import jsinterop.base.Js;
import jsinterop.base.JsPropertyMap;
import vertebra.internal.Platform;

/** An answer's text. The browser's own {@code text()} reads UTF-8, whatever the server says. */
final class BodyText {
  private static final String CHARSET =
      "[\\s\\S]*;\\s*charset\\s*=\\s*[\"']?([\\w.:\\-]+)[\\s\\S]*";

  final String text;

  /** Whether bytes were replaced, because they are neither UTF-8 nor in the charset named. */
  final boolean damaged;

  /** {@code contentType} may be null. */
  BodyText(ArrayBuffer buffer, String contentType) {
    Uint8Array bytes = new Uint8Array(buffer);
    String charset = charsetOf(bytes, contentType);
    String utf8 = charset.startsWith("utf-16") ? null : decode(bytes, "utf-8", true);
    // Servlet containers label UTF-8 as Latin-1. No other text is valid UTF-8 beyond ASCII by
    // chance.
    boolean trustsLabel =
        utf8 == null || (utf8.length() == bytes.length && !charset.equals("utf-8"));
    String labelled = trustsLabel ? decode(bytes, charset, true) : null;
    damaged = labelled == null && utf8 == null;
    text = labelled != null ? labelled : utf8 != null ? utf8 : decode(bytes, "utf-8", false);
  }

  /** A byte-order mark wins over the label. */
  private static String charsetOf(Uint8Array bytes, String contentType) {
    int mark =
        bytes.length < 2
            ? 0
            : (Js.coerceToInt(bytes.getAt(0)) << 8) | Js.coerceToInt(bytes.getAt(1));
    if (mark == 0xFEFF || mark == 0xFFFE) {
      return mark == 0xFEFF ? "utf-16be" : "utf-16le";
    }
    String[] parts =
        contentType == null
            ? null
            : Platform.get().match(CHARSET, contentType.toLowerCase(Locale.ROOT));
    return parts == null ? "utf-8" : parts[1];
  }

  /** Null if the browser does not know the charset or, with {@code strict}, the bytes break it. */
  private static String decode(Uint8Array bytes, String charset, boolean strict) {
    try {
      return new TextDecoder(charset, JsPropertyMap.of("fatal", strict)).decode(bytes);
    } catch (RuntimeException unfit) {
      return null;
    }
  }

  /** Elemental2 lacks it. */
  @JsType(isNative = true, namespace = JsPackage.GLOBAL)
  private static final class TextDecoder {
    @SuppressWarnings("UnusedVariable") // The browser's constructor takes them.
    TextDecoder(String label, JsPropertyMap<Object> options) {}

    native String decode(Uint8Array bytes);
  }
}
