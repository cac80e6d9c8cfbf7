package server;

import io.javalin.http.Context;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.jetty.http.MimeTypes;
import org.eclipse.jetty.util.URIUtil;
import vertebra.server.Problem;

/** Serves a built site, and answers the address of a pushState route with its page. */
record Site(Path root) {
  void serve(Context request) throws IOException {
    String path = URIUtil.decodePath(request.path());
    // No step of the path may begin with a dot, so none leads out of the folder.
    boolean plain = path.matches("(/[\\p{L}\\p{N}_@-][\\p{L}\\p{N}_. @+-]*+)++");
    Path file = plain ? root.resolve(path.substring(1)) : root;
    if (!Files.isRegularFile(file)) {
      // A page in place of a missing script or image would only hide the mistake.
      if (path.matches("(?s).*\\.\\p{Alpha}\\w*")) {
        throw new Problem(404, "The site has no such file.");
      }
      file = root.resolve("index.html");
    }
    String name = file.getFileName().toString();
    String type =
        name.endsWith(".webmanifest")
            ? "application/manifest+json"
            : MimeTypes.DEFAULTS.getMimeByExtension(name);
    boolean hashed = name.matches(".+\\.[0-9a-f]{10}\\.\\w+");
    request
        .contentType(Objects.requireNonNullElse(type, "application/octet-stream"))
        .header("Cache-Control", hashed ? "max-age=31536000, immutable" : "no-cache")
        .result(Files.readAllBytes(file));
  }
}
