package vertebra.it;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;

import com.google.gson.Gson;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import io.vertebra.testing.Browser;
import io.vertebra.testing.SiteServer;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class FilesIT {
  private static final String LOADS =
      "url => Object.assign(new Image(), {src: url}).decode().then(() => true, () => false)";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();
  @Rule public final Browser browser = new Browser();
  @Rule public final SiteServer server = new SiteServer(Fixture.site("forms"), "/");
  private Page page;

  @Before
  public void open() {
    page = browser.open(server.url("#/files"));
    assertThat(page.locator("#files")).hasClass("active");
  }

  private Path file(String name, byte[] content) throws IOException {
    return Files.write(folder.getRoot().toPath().resolve(name), content);
  }

  private Path image(int width) throws IOException {
    Path path = file(width + ".png", new byte[0]);
    ImageIO.write(new BufferedImage(width, 4, BufferedImage.TYPE_INT_RGB), "png", path.toFile());
    return path;
  }

  private void pick(String zone, Path... files) {
    page.waitForFileChooser(() -> page.click(zone + " [type=file]")).setFiles(files);
  }

  private void drag(String step, String zone, Path... files) {
    BoundingBox box = page.locator(zone).boundingBox();
    List<String> paths = Arrays.stream(files).map(Path::toString).toList();
    var data = Map.of("items", List.of(), "files", paths, "dragOperationsMask", 1);
    var event = Map.of("type", step, "x", box.x + 9, "y", box.y + 9, "data", data);
    page.context()
        .newCDPSession(page)
        .send("Input.dispatchDragEvent", new Gson().toJsonTree(event).getAsJsonObject());
  }

  private void drop(String zone, Path... files) {
    drag("dragEnter", zone, files);
    assertThat(page.locator(zone)).hasClass("dragover");
    drag("drop", zone, files);
    assertThat(page.locator(".dragover")).hasCount(0);
  }

  private void copyImage(int width, String withText) {
    page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
    page.evaluate(
        """
        async ([width, text]) => {
          const canvas = new OffscreenCanvas(width, 4);
          canvas.getContext('2d');
          const item = {'image/png': await canvas.convertToBlob()};
          if (text) item['text/plain'] = new Blob([text], {type: 'text/plain'});
          await navigator.clipboard.write([new ClipboardItem(item)]);
        }""",
        List.of(width, withText));
  }

  private void assertPreview(int width) {
    assertThat(page.locator("img")).hasJSProperty("naturalWidth", width);
  }

  private void assertLog(String text) {
    assertThat(page.locator("#log")).hasText(text);
  }

  @Test
  public void aPreviewGivesUpItsAddressWhenReplacedAndWhenItsOwnerCloses() throws IOException {
    pick("#photo", image(5));
    assertPreview(5);
    String first = page.getAttribute("img", "src");
    drop("#photo", image(6));
    assertPreview(6);
    String second = page.getAttribute("img", "src");
    assertEquals(false, page.evaluate(LOADS, first));
    assertEquals(true, page.evaluate(LOADS, second));

    page.click("#close");

    // The page's cache of decoded images ignores revocation, but not for another fragment.
    assertEquals(false, page.evaluate(LOADS, second + "#again"));
  }

  @Test
  public void anImageCanBePastedWithTheFocusInTheZoneOrOnNothing() {
    copyImage(7, "");
    page.keyboard().press("ControlOrMeta+v");
    assertPreview(7);

    copyImage(8, "");
    page.locator("#caption").press("ControlOrMeta+v");
    assertPreview(8);
    assertLog("");
  }

  @Test
  public void textCopiedWithAPictureStillPastesAsText() {
    copyImage(7, "Harbour");

    page.locator("#caption").press("ControlOrMeta+v");

    assertThat(page.locator("#caption")).hasValue("Harbour");
    assertPreview(0);
  }

  @Test
  public void filesOutsideTheLimitsAreRefusedWithAReason() throws IOException {
    assertThat(page.locator("#photo [type=file]")).hasAttribute("accept", "image/*");

    drop("#photo", file("a.txt", new byte[1]));
    assertLog("\"a.txt\" is not of an accepted type: image/*.");
    pick("#photo", file("big.png", new byte[2001]));
    assertLog("\"big.png\" is too large. The limit is 2 kB.");
    drop("#photo", image(5), image(6));
    assertLog("\"5.png\" came with other files. Choose one.");
    drop("#texts", folder.newFolder("logs").toPath());
    assertLog("\"logs\" is a folder. Choose the files in it.");
    assertPreview(0);
  }

  @Test
  public void textReadsTheSameHoweverItWasSaved() throws IOException {
    String text = "Zoë 🦀\r\n語\r\n";

    pick(
        "#texts",
        file("a", text.getBytes(UTF_8)),
        file("b", text.getBytes(UTF_16LE)),
        file("c", text.getBytes(UTF_16BE)),
        file("d", ("\uFEFF" + text).getBytes(UTF_8)),
        file("e", ("\uFEFF" + text).getBytes(UTF_16LE)),
        file("f", ("\uFEFF" + text).getBytes(UTF_16BE)));

    assertLog("\"Zoë 🦀\\n語\\n\"".repeat(6));
  }

  @Test
  public void anotherEncodingIsRefusedAndTheMendedFileCanBePickedAgain() throws IOException {
    String refusal = "\"a.csv\" is not text in UTF-8 or UTF-16. Save it as UTF-8 and try again.";
    pick("#texts", file("a.csv", "Zoë,1\n".getBytes(ISO_8859_1)));
    assertLog(refusal);

    pick("#texts", file("a.csv", "Zoë".getBytes(UTF_8)));

    assertLog(refusal + "\"Zoë\"");
  }

  @Test
  public void aHugeTextFileIsRefusedUnread() throws IOException {
    Path huge = file("huge.txt", new byte[0]);
    try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
      sparse.setLength(3_000_000_000L);
    }

    drop("#texts", huge);

    assertLog("\"huge.txt\" is too large. The limit is 64 MB.");
  }
}
