package java.util;

import java.io.Serializable;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import javaemul.internal.JsUtils;
import javaemul.internal.NativeRegExp;
import jsinterop.annotations.JsMethod;
import jsinterop.annotations.JsPackage;
import jsinterop.annotations.JsType;

/** A 128-bit identifier. It is held as text, which keeps the emulation of long out of a bundle. */
public final class UUID implements Serializable, Comparable<UUID> {
  private static final int LENGTH = 36;

  @JsType(isNative = true, namespace = JsPackage.GLOBAL)
  private static class Int8Array {
    Int8Array(int length) {}
  }

  /** All 32 hexadecimal digits, in lower case. */
  private final String digits;

  private UUID(String digits) {
    this.digits = digits;
  }

  public UUID(long mostSigBits, long leastSigBits) {
    this(last(16, Long.toHexString(mostSigBits)) + last(16, Long.toHexString(leastSigBits)));
  }

  /** Pages on plain http lack {@code crypto.randomUUID}, so this does without. */
  public static UUID randomUUID() {
    return ofVersion(4, JsUtils.uncheckedCast(getRandomValues(new Int8Array(16))));
  }

  public static UUID nameUUIDFromBytes(byte[] name) {
    try {
      return ofVersion(3, MessageDigest.getInstance("MD5").digest(name));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** As on a JVM, a part may have more or fewer digits than it should. */
  public static UUID fromString(String name) {
    String part = "\\+?([\\da-f]{1,15})";
    NativeRegExp.Match parts =
        new NativeRegExp("^" + (part + "-").repeat(4) + part + "$").exec(name.toLowerCase());
    if (parts == null || name.length() > LENGTH) {
      throw new IllegalArgumentException("Invalid UUID string: " + name);
    }
    String digits = last(8, parts.getAt(1));
    for (int index = 2; index <= 5; index++) {
      digits += last(index < 5 ? 4 : 12, parts.getAt(index));
    }
    return new UUID(digits);
  }

  private static UUID ofVersion(int version, byte[] bytes) {
    String digits = "";
    for (int index = 0; index < 16; index++) {
      int value = bytes[index] & 0xff;
      if (index == 6) {
        value = version << 4 | value & 0x0f;
      } else if (index == 8) {
        value = 0x80 | value & 0x3f;
      }
      digits += last(2, Integer.toHexString(value));
    }
    return new UUID(digits);
  }

  private static String last(int count, String digits) {
    return ("0".repeat(count) + digits).substring(digits.length());
  }

  public long getMostSignificantBits() {
    return (long) word(0) << 32 | word(1) & 0xffffffffL;
  }

  public long getLeastSignificantBits() {
    return (long) word(2) << 32 | word(3) & 0xffffffffL;
  }

  public int version() {
    return word(1) >> 12 & 0xf;
  }

  public int variant() {
    int top = word(2) >>> 29;
    return top < 4 ? 0 : top < 6 ? 2 : top;
  }

  /** One of the four runs of 32 bits. */
  private int word(int index) {
    int word = 0;
    for (int at = index * 8; at < index * 8 + 8; at++) {
      word = word << 4 | Character.digit(digits.charAt(at), 16);
    }
    return word;
  }

  /** Each half counts as a signed number. */
  @Override
  public int compareTo(UUID other) {
    int order = 0;
    for (int index = 0; index < 4 && order == 0; index++) {
      int unsigned = index % 2 == 0 ? 0 : Integer.MIN_VALUE;
      order = Integer.compare(word(index) ^ unsigned, other.word(index) ^ unsigned);
    }
    return order;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof UUID && digits.equals(((UUID) other).digits);
  }

  @Override
  public int hashCode() {
    return word(0) ^ word(1) ^ word(2) ^ word(3);
  }

  @Override
  public String toString() {
    return digits.nativeReplace(new NativeRegExp("(.{8})(....)(....)(....)"), "$1-$2-$3-$4-");
  }

  @JsMethod(namespace = JsPackage.GLOBAL, name = "crypto.getRandomValues")
  private static native Int8Array getRandomValues(Int8Array bytes);
}
