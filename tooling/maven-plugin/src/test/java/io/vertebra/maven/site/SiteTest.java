package io.vertebra.maven.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import com.aayushatharva.brotli4j.decoder.Decoder;
import io.vertebra.maven.compile.Bundle;
import io.vertebra.maven.support.BuildException;
import io.vertebra.maven.support.FileTrees;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class SiteTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path shell;
  private Path output;

  private record Given(String code, String sourceMap) implements Bundle {
    @Override
    public Optional<String> javaFrame(int line, int column) {
      return Optional.empty();
    }
  }

  @Before
  public void writeShell() throws IOException {
    shell = folder.newFolder().toPath();
    output = folder.newFolder().toPath();
    put("index.html", "\uFEFF<head><link rel=stylesheet href=\"css/a.css?v=1\"></head>");
    put("css/a.css", "b { background: url( '../my dot.svg#x' ) }");
    put("my dot.svg", "<svg/>");
  }

  private void put(String path, String text) {
    FileTrees.write(shell, Map.of(path, text.getBytes(UTF_8)));
  }

  private Map<String, String> build(String code, boolean offline) {
    new Site(shell, null, offline, "/api", false).write(new Given(code, "{}"), output);
    Map<String, String> files = new TreeMap<>();
    FileTrees.read(output, path -> !path.matches(".*\\.(gz|br)"))
        .forEach((path, content) -> files.put(path, new String(content, UTF_8)));
    return files;
  }

  private static String named(Map<String, String> site, String prefix) {
    List<String> names = site.keySet().stream().filter(name -> name.startsWith(prefix)).toList();
    assertEquals(site.keySet().toString(), 1, names.size());
    assertTrue(names.get(0), Fingerprints.isFingerprinted(names.get(0)));
    return names.get(0);
  }

  @Test
  public void whatAPageLoadsIsNamedByItsContent() {
    Map<String, String> site = build("run()", false);

    assertEquals(
        "<head><link rel=stylesheet href=\"%s?v=1\"><script defer src=\"%s\"></script>\n</head>"
            .formatted(named(site, "css/a."), named(site, "app.")),
        site.get("index.html"));
    assertEquals(
        "b { background: url( '../%s#x' ) }".formatted(named(site, "my dot.")),
        site.get(named(site, "css/a.")));
  }

  @Test
  public void aChangedImageRenamesItsStyleSheetAndLeavesNoOldFile() {
    Map<String, String> before = build("run()", false);
    put("my dot.svg", "<svg></svg>");

    Map<String, String> after = build("run()", false);

    assertNotEquals(named(before, "css/a."), named(after, "css/a."));
    assertEquals(named(before, "app."), named(after, "app."));
  }

  @Test
  public void aFileThatCodeNamesOrNothingLoadsKeepsItsName() {
    put("robots.txt", "");

    assertTrue(
        build("show('my dot.svg')", false)
            .keySet()
            .containsAll(List.of("my dot.svg", "robots.txt")));
  }

  @Test
  public void theManifestKeepsItsNameButItsIconsDoNot() {
    put("index.html", "<link rel=manifest href=app.webmanifest>");
    put("app.webmanifest", "{\"icons\": [{\"src\": \"my%20dot.svg\"}]}");
    put("css/a.css", "");

    Map<String, String> site = build("", false);

    assertTrue(site.get("app.webmanifest").contains(named(site, "my dot.").replace(" ", "%20")));
  }

  @Test
  public void styleSheetsThatImportEachOtherAreBothStillFound() {
    put("css/a.css", "@import 'b.css';");
    put("css/b.css", "@import 'a.css';");

    Map<String, String> site = build("", false);

    assertEquals("@import 'a.css';", site.get(named(site, "css/b.")));
    assertTrue(site.containsKey("css/a.css"));
  }

  @Test
  public void theServiceWorkerChangesWithAnyFileAndOnlyThen() {
    String first = build("run()", true).get("sw.js");
    assertEquals(first, build("run()", true).get("sw.js"));

    put("robots.txt", "");

    assertNotEquals(first, build("run()", true).get("sw.js"));
  }

  @Test
  public void aSiteThatIsNotOfflineRetiresAnEarlierWorkerUnlessItHasItsOwn() {
    assertTrue(build("", false).get("sw.js").contains("unregister()"));

    put("sw.js", "mine");

    assertEquals("mine", build("", false).get("sw.js"));
  }

  @Test
  public void compressedCopiesHoldTheSameBytes() throws IOException {
    String code = "run();".repeat(100);
    String bundle = named(build(code, false), "app.");

    try (InputStream gzip =
        new GZIPInputStream(Files.newInputStream(output.resolve(bundle + ".gz")))) {
      assertEquals(code, new String(gzip.readAllBytes(), UTF_8));
    }
    byte[] brotli = Files.readAllBytes(output.resolve(bundle + ".br"));
    assertEquals(code, new String(Decoder.decompress(brotli).getDecompressedData(), UTF_8));
  }

  @Test
  public void anUnchangedSiteIsNotWrittenAgain() throws IOException {
    build("run()", false);
    Files.setLastModifiedTime(output.resolve("index.html"), FileTime.fromMillis(1000));

    build("run()", false);

    assertEquals(1000, Files.getLastModifiedTime(output.resolve("index.html")).toMillis());
  }

  @Test
  public void aFolderOfOtherFilesIsNotEmptied() throws IOException {
    Files.writeString(output.resolve("thesis.txt"), "mine");

    assertThrows(BuildException.class, () -> build("", false));

    assertEquals("mine", Files.readString(output.resolve("thesis.txt")));
  }

  @Test
  public void aShellFileIsNotOverwrittenByAGeneratedOne() {
    put("sw.js", "mine");

    var failure = assertThrows(BuildException.class, () -> build("", true));

    assertTrue(failure.getMessage().endsWith("sw.js has the name of a generated file. Rename it."));
  }
}
