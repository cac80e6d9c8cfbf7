package server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.javalin.http.Context;
import models.Contact;
import vertebra.json.Json;

/** Keeps uploaded photos under the hash of their bytes, so sending one twice does no harm. */
final class Photos {
  private final Database database;

  Photos(Database database) {
    this.database = database;
    database.execute("CREATE TABLE IF NOT EXISTS photos (hash TEXT PRIMARY KEY, bytes BLOB)");
  }

  void upload(Context request) {
    byte[] bytes = Bodies.bytes(request, Contact.LARGEST_PHOTO);
    String type = typeOf(bytes);
    String hash = Bodies.hash(bytes);
    database.execute("INSERT OR IGNORE INTO photos VALUES (?, ?)", hash, bytes);
    String url = "/api/photos/" + hash;
    request.status(201).header("Location", url);
    request.json(Json.object().put("url", url).put("type", type).build().toString());
  }

  void download(Context request) {
    byte[] bytes =
        database
            .first(
                row -> row.getBytes(1),
                "SELECT bytes FROM photos WHERE hash = ?",
                request.pathParam("hash"))
            .orElseThrow(() -> new Refusal(404, "There is no such photo."));
    request
        .contentType(typeOf(bytes))
        .header("Content-Security-Policy", "default-src 'none'; sandbox")
        .header("Cache-Control", "private, max-age=31536000, immutable")
        .result(bytes);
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
    throw new Refusal(415, "Send a PNG, JPEG, GIF or WebP image, as the whole body.");
  }
}
