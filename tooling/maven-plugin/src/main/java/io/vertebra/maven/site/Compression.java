package io.vertebra.maven.site;

import com.aayushatharva.brotli4j.Brotli4jLoader;
import com.aayushatharva.brotli4j.encoder.Encoder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/** Compressed copies that a web server can send as they are. */
final class Compression {
  private static final Pattern COMPRESSIBLE =
      Pattern.compile(".*\\.(html|css|m?js|json|webmanifest|svg|txt|xml|wasm|ttf|otf|ico)");

  private Compression() {}

  /** A .gz copy of each file that shrinks, and a .br one where Brotli has a native library. */
  static Map<String, byte[]> copiesOf(Map<String, byte[]> files) {
    Map<String, byte[]> copies = new TreeMap<>();
    try {
      for (var file : files.entrySet()) {
        byte[] content = file.getValue();
        byte[] gzipped = COMPRESSIBLE.matcher(file.getKey()).matches() ? gzip(content) : content;
        if (gzipped.length < content.length) {
          copies.put(file.getKey() + ".gz", gzipped);
          if (Brotli4jLoader.isAvailable()) {
            copies.put(file.getKey() + ".br", Encoder.compress(content));
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return copies;
  }

  private static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        new GZIPOutputStream(bytes) {
          {
            def.setLevel(Deflater.BEST_COMPRESSION);
          }
        }) {
      out.write(content);
    }
    return bytes.toByteArray();
  }
}
