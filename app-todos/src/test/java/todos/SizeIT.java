package todos;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.vertebra.testing.SiteServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.Test;

public class SizeIT {
  /** Just above today's size, so that growth is a decision. docs/performance.md has the target. */
  private static final int BUDGET = 24_680;

  @Test
  public void allTheJavaScriptFitsItsBudgetWhenGzipped() throws IOException {
    List<Path> scripts;
    try (Stream<Path> files = Files.walk(SiteServer.builtSite())) {
      scripts = files.filter(file -> file.toString().endsWith(".js")).toList();
    }
    int size = 0;
    for (Path script : scripts) {
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (OutputStream gzip = new GZIPOutputStream(packed)) {
        Files.copy(script, gzip);
      }
      size += packed.size();
    }

    assertEquals("The bundle and the service worker", 2, scripts.size());
    assertTrue(size + " bytes, over the budget of " + BUDGET, size <= BUDGET);
  }
}
