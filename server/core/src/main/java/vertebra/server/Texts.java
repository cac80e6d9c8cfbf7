package vertebra.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Base64;
import vertebra.json.Json;

/** Small conversions to and from text. */
final class Texts {
  private static final int HASH_BYTES = 18;

  private Texts() {}

  /** A string's own text, or the JSON of anything else: the form in which 7 and "7" are one id. */
  static String of(Json value) {
    return value.isString() ? value.asString() : value.toString();
  }

  /** 144 bits of the SHA-256 of the parts, fit for a URL or an ETag. */
  static String hash(byte[]... parts) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      Arrays.stream(parts).forEach(digest::update);
      return Base64.getUrlEncoder().encodeToString(Arrays.copyOf(digest.digest(), HASH_BYTES));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every JVM has SHA-256.", e);
    }
  }

  static String encoded(String segment) {
    return URLEncoder.encode(segment, UTF_8).replace("+", "%20");
  }

  static String decodedSegment(String segment) {
    return decodedParameter(segment.replace("+", "%2B"));
  }

  static String decodedParameter(String text) {
    try {
      return URLDecoder.decode(text, UTF_8);
    } catch (IllegalArgumentException e) {
      throw new Problem(400, "The address has a broken escape. Write a percent sign as %25.");
    }
  }

  /** A whole number from zero that fits a long, or null if the text is anything else. */
  static Long wholeNumber(String text) {
    String digits = text.strip();
    boolean whole =
        !digits.isEmpty()
            && digits.length() <= 18
            && digits.chars().allMatch(each -> each >= '0' && each <= '9');
    return whole ? Long.valueOf(digits) : null;
  }
}
