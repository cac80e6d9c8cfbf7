package server;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Objects;
import vertebra.json.Json;
import vertebra.json.JsonException;

/** Reads the bodies of requests, within limits. */
final class Bodies {
  private static final int LARGEST_JSON = 100_000;

  private Bodies() {}

  static Json jsonObject(Context request) {
    String type = Objects.requireNonNullElse(request.header("Content-Type"), "");
    if (!type.matches("(?i)application/([\\w.-]+\\+)?json\\s*(;.*)?")) {
      throw new Refusal(415, "Send JSON, with the header Content-Type: application/json.");
    }
    byte[] bytes = bytes(request, LARGEST_JSON);
    // Every byte-order mark of UTF-16 begins with a byte that UTF-8 never uses.
    boolean wide = bytes.length > 0 && (bytes[0] == (byte) 0xFE || bytes[0] == (byte) 0xFF);
    try {
      var decoder = (wide ? UTF_16 : UTF_8).newDecoder();
      Json body = Json.parse(decoder.decode(ByteBuffer.wrap(bytes)).toString());
      if (!body.isObject()) {
        throw JsonException.expected("one record, as an object,", body);
      }
      return body;
    } catch (CharacterCodingException e) {
      throw new Refusal(400, "The body is in an unknown encoding. Send it as UTF-8.");
    } catch (JsonException e) {
      throw new Refusal(400, e.about("The body").getMessage());
    }
  }

  /** The whole body. One that is too large is refused without being read to its end. */
  static byte[] bytes(Context request, int largest) {
    try {
      byte[] bytes = request.bodyInputStream().readNBytes(largest + 1);
      if (bytes.length > largest) {
        throw new Refusal(413, "The body is too large. The most is " + largest + " bytes.");
      }
      return bytes;
    } catch (IOException e) {
      // Unlike most of the 4xx, this status tells an outbox to send the write again.
      throw new Refusal(408, "The body did not arrive whole. Send it again.");
    }
  }

  static String hash(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every JVM has SHA-256.", e);
    }
  }
}
