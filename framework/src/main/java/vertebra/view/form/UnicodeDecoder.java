package vertebra.view.form;

import java.util.function.IntUnaryOperator;

/**
 * Decodes UTF-8 and UTF-16, with or without a byte-order mark, and refuses everything else. It
 * needs no browser.
 */
final class UnicodeDecoder {
  private static final int BYTE_ORDER_MARK = 0xFEFF;

  /** Below this, the high byte of a UTF-16 unit is one that no 8-bit text contains. */
  private static final int TELLTALE_UNITS = 0x0900;

  private static final int CHUNK = 8192;

  private final IntUnaryOperator bytes;
  private final int length;

  private UnicodeDecoder(IntUnaryOperator bytes, int length) {
    this.bytes = bytes;
    this.length = length;
  }

  /**
   * The text, without its byte-order mark and with each line ending in a line feed alone; null if
   * the encoding is another, or cannot be told.
   *
   * @param bytes gives the byte at an index, from 0 to 255
   */
  static String decode(IntUnaryOperator bytes, int length) {
    return new UnicodeDecoder(bytes, length).decode();
  }

  private String decode() {
    if (length >= 2 && (unit(0, true) == BYTE_ORDER_MARK || unit(0, false) == BYTE_ORDER_MARK)) {
      return utf16(unit(0, true) == BYTE_ORDER_MARK);
    }
    String text = utf8();
    return text != null ? text : unmarkedUtf16();
  }

  private String unmarkedUtf16() {
    int little = evidence(true);
    int big = evidence(false);
    int best = Math.max(little, big);
    // One stray zero in an 8-bit file must not turn the rest of it into ideographs.
    int needed = Math.max(length / 256, isMostlyAscii() ? Math.min(8, length / 4) : 0);
    return best > 2 * Math.min(little, big) && best >= needed ? utf16(little > big) : null;
  }

  /** How much the bytes look like UTF-16 in this order. Spaces and line ends weigh most. */
  private int evidence(boolean littleEndian) {
    int evidence = 0;
    for (int at = 0; at + 1 < length; at += 2) {
      int unit = unit(at, littleEndian);
      evidence += unit == ' ' || unit == '\n' || unit == '\r' ? 4 : unit < TELLTALE_UNITS ? 1 : 0;
    }
    return evidence;
  }

  private boolean isMostlyAscii() {
    int high = 0;
    for (int at = 0; at < length; at++) {
      high += bytes.applyAsInt(at) >> 7;
    }
    return high <= length / 8;
  }

  private String utf16(boolean littleEndian) {
    Output text = new Output();
    int at = 0;
    while (at + 1 < length) {
      int point = unit(at, littleEndian);
      at += 2;
      if (Character.isHighSurrogate((char) point) && at + 1 < length) {
        char low = (char) unit(at, littleEndian);
        point = Character.isLowSurrogate(low) ? Character.toCodePoint((char) point, low) : point;
        at += 2;
      }
      if (!text.add(point)) {
        return null;
      }
    }
    return at == length ? text.finish() : null;
  }

  private String utf8() {
    Output text = new Output();
    int at = 0;
    while (at < length) {
      int point = bytes.applyAsInt(at++);
      if (point >= 0x80) {
        int more = point >= 0xF0 ? 3 : point >= 0xE0 ? 2 : 1;
        if (point < 0xC0 || point > 0xF4 || at + more > length) {
          return null;
        }
        point &= 0x3F >> more;
        for (int i = 0; i < more; i++) {
          int next = bytes.applyAsInt(at++);
          if (next >> 6 != 2) {
            return null;
          }
          point = (point << 6) | (next & 0x3F);
        }
        if (point < (more == 3 ? 0x10000 : more == 2 ? 0x800 : 0x80)) {
          return null;
        }
      }
      if (!text.add(point)) {
        return null;
      }
    }
    return text.finish();
  }

  private int unit(int at, boolean littleEndian) {
    int first = bytes.applyAsInt(at);
    int second = bytes.applyAsInt(at + 1);
    return littleEndian ? (second << 8) | first : (first << 8) | second;
  }

  /** Collects code points in chunks, since a browser's builder makes a string for each append. */
  private static final class Output {
    private final StringBuilder text = new StringBuilder();
    private final char[] chunk = new char[CHUNK];
    private int used;
    private int previous = -1;

    /** Returns false for a code point that text does not contain. */
    boolean add(int point) {
      boolean skipped =
          (point == '\n' && previous == '\r') || (point == BYTE_ORDER_MARK && previous < 0);
      if (isBinary(point) || (previous == 0x1B && point == '$')) {
        return false; // The latter starts a run of ISO 2022, which is otherwise valid ASCII.
      }
      previous = point;
      if (used >= CHUNK - 1) {
        flush();
      }
      if (!skipped) {
        used += Character.toChars(point == '\r' ? '\n' : point, chunk, used);
      }
      return true;
    }

    String finish() {
      flush();
      return text.toString();
    }

    private void flush() {
      text.append(chunk, 0, used);
      used = 0;
    }

    private static boolean isBinary(int point) {
      return point < '\t'
          || (point > '\r' && point < 0x1A)
          || (point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE)
          || point == 0xFFFE
          || point > Character.MAX_CODE_POINT;
    }
  }
}
