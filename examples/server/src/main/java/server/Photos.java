package server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.javalin.http.Context;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import models.Contact;
import vertebra.json.Json;
import vertebra.server.Database;
import vertebra.server.Problem;

/** Keeps uploaded photos under the hash of their bytes, so sending one twice does no harm. */
final class Photos {
  private final Database database;

  Photos(Database database) {
    this.database = database;
    database.update("CREATE TABLE IF NOT EXISTS photos (hash TEXT PRIMARY KEY, bytes BLOB)");
  }

  void upload(Context request) {
    byte[] bytes = Exchanges.call(request, Contact.LARGEST_PHOTO).body();
    String type = typeOf(bytes);
    String hash = hash(bytes);
    database.update("INSERT OR IGNORE INTO photos VALUES (?, ?)", hash, bytes);
    String url = "/api/photos/" + hash;
    request.status(201).header("Location", url);
    request.json(Json.object().put("url", url).put("type", type).build().toString());
  }

  void download(Context request) {
    byte[] bytes =
        database
            .query(
                row -> row.getBytes(1),
                "SELECT bytes FROM photos WHERE hash = ?",
                request.pathParam("hash"))
            .stream()
            .findFirst()
            .orElseThrow(() -> new Problem(404, "There is no such photo."));
    request
        .contentType(typeOf(bytes))
        .header("Content-Security-Policy", "default-src 'none'; sandbox")
        .header("Cache-Control", "private, max-age=31536000, immutable")
        .result(bytes);
  }

  static String hash(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every JVM has SHA-256.", e);
    }
  }

  /**
   * Goes by the first bytes, never by what the sender says. SVG is left out: it can hold script.
   */
  private static String typeOf(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(bytes.length, 12), ISO_8859_1);
    if (start.startsWith("\211PNG\r\n\032\n")) {
      return "image/png";
    } else if (start.startsWith("\377\330\377")) {
      return "image/jpeg";
    } else if (start.startsWith("GIF87a") || start.startsWith("GIF89a")) {
      return "image/gif";
    } else if (start.startsWith("RIFF") && start.startsWith("WEBP", 8)) {
      return "image/webp";
    }
    throw new Problem(415, "Send a PNG, JPEG, GIF or WebP image, as the whole body.");
  }
}
