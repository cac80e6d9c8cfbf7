package contacts;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;

import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.ServiceWorkerPolicy;
import io.vertebra.testing.Relay;
import io.vertebra.testing.Wait;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import javax.imageio.ImageIO;
import models.Contact;
import org.junit.Test;

/** Photos, imports and exports. */
public class FilesIT extends ContactsFixture {
  private static final String HAND_OVER =
      """
      (target, [type, base64]) => {
        const data = new DataTransfer();
        const bytes = Uint8Array.from(atob(base64), c => c.charCodeAt(0));
        data.items.add(new File([bytes], 'me.png', {type: 'image/png'}));
        const how = {bubbles: true, cancelable: true, dataTransfer: data, clipboardData: data};
        target.dispatchEvent(new (type === 'drop' ? DragEvent : ClipboardEvent)(type, how));
      }""";

  @Test
  public void aPhotoComesByPickerDropOrPasteAndARefusedOneIsCorrected() throws IOException {
    Tab tab =
        visit(
            server.url("contacts/new"),
            new NewContextOptions().setServiceWorkers(ServiceWorkerPolicy.BLOCK));
    pick(tab, "notes.txt", "text/plain", new byte[1]);
    tab.shows(".refused", "notes.txt");
    pick(tab, "fake.png", "image/png", new byte[1]);
    tab.fill("name", "Ada")
        .save()
        .shows(".refusal", "fake.png was not saved")
        .audit("photo-refused");
    assertEquals(List.of(), stored("name"));

    List<Route> held = new ArrayList<>();
    tab.page().route("**/api/photos", held::add);
    pick(tab.press("Correct"), "me.png", "image/png", png(10));
    expectPhoto(tab.save(), 10);
    assertThat(tab.find(".status progress")).isVisible();
    assertThat(tab.find(".refusal")).hasCount(0);
    tab.page().waitForCondition(() -> !held.isEmpty());
    tab.audit("photo-uploading");
    held.get(0).fulfill(new Route.FulfillOptions().setContentType("text/html").setBody("<p>Wi-Fi"));
    tab.page().waitForCondition(() -> held.size() == 2);
    assertThat(tab.find(".refusal")).hasCount(0);
    held.get(1).resume();
    tab.page().unrouteAll();
    expectPhoto(tab.synced(), 10);
    assertEquals(List.of("Ada|1"), stored("name", "version"));

    tab.press("Edit").find(".photo").evaluate(HAND_OVER, handing("drop", 20));
    tab.press("Cancel").shows(".question", "Discard").press("Cancel");
    expectPhoto(tab.save(), 20);
    tab.press("Edit").field("name").evaluate(HAND_OVER, handing("paste", 30));
    expectPhoto(tab.save().synced(), 30);

    tab.press("Edit").press("Remove photo").save().synced();
    assertEquals(List.of(""), stored("photo"));
    assertThat(tab.find(".problem")).isHidden();
  }

  @Test
  public void aPhotoChosenOfflineSurvivesAReloadAndAnotherTabUploadsItFirst() throws Exception {
    Relay train = server.newRelay();
    Tab tab = visit(train.url("contacts/new"));
    Wait.untilAvailableOffline(tab.page());
    train.cut();
    byte[] photo = Arrays.copyOf(png(40), Contact.LARGEST_PHOTO);
    pick(tab, "me.png", "image/png", photo);
    tab.fill("name", "Ada").save().page().reload();
    expectPhoto(tab.shows(".waiting", "2 unsent changes"), 40);
    tab.audit("photo-offline");

    Tab other = new Tab(tab.page().context().newPage());
    other.page().navigate(tab.page().url());
    expectPhoto(other, 40);
    tab.page().close();
    train.mend();
    other.synced();

    // The server names a photo by its hash, and refuses a contact that holds a temporary id.
    String hash = HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(photo));
    assertEquals(List.of("Ada|1|/api/photos/" + hash), stored("name", "version", "photo"));
    assertThat(other.find("article .avatar img")).hasAttribute("src", "/api/photos/" + hash);
    assertThat(other.find(".problem")).isHidden();
  }

  @Test
  public void anImportReportsWhatItRefusesAndAnExportImportsWithNoDuplicates() throws IOException {
    String file =
        """
        [{"name": "Zoë", "email": "zoe@example.org", "group": "Choir"},
         {"email": "nobody@example.org"},
         {"name": "Ben", "email": "ben"},
         {"name": "陳偉", "phone": 5550123, "group": "choir"}]
        """;
    Tab tab = visit(server.url("import"));
    tab.importFile("[{\"name\": \"Zoë\"}]".getBytes(ISO_8859_1)).shows(".refused", "as UTF-8");
    tab.importFile("[{\n\"name\": }]".getBytes(UTF_8)).shows(".refused", "line 2");
    Path large = Files.write(Path.of("target", "large.json"), new byte[10_000_001]);
    tab.find(".drop input").setInputFiles(large);
    tab.shows(".refused", "10 MB");

    tab.importFile(file.replace("\n", "\r\n").getBytes(UTF_16));
    tab.shows(".report h3", "Added 2 contacts, skipped 0 duplicates, refused 2 records");
    tab.shows("pre", "Record 2 (nobody@example.org) – name: ");
    tab.shows("pre", "Record 3 (Ben) – email: ").synced().audit("import");
    assertThat(tab.find(".filters select")).isVisible();
    tab.shows(".filters select", "Choir");
    assertEquals(List.of("Zoë||1", "陳偉|5550123|1"), stored("name", "phone", "group_id"));

    byte[] export =
        Files.readAllBytes(tab.page().waitForDownload(() -> tab.press("Export contacts")).path());
    server.send("DELETE", "/api/contacts/1", null);
    tab.lists("陳偉").importFile(export).shows(".report h3", "Added 1 contact, skipped 1");
    tab.importFile(export).shows(".report h3", "Added 0 contacts, skipped 2").synced();
    assertEquals(List.of("陳偉||1", "Zoë|zoe@example.org|1"), stored("name", "email", "group_id"));
  }

  private static void pick(Tab tab, String name, String type, byte[] content) {
    tab.find(".photo input").setInputFiles(new FilePayload(name, type, content));
  }

  private static List<String> handing(String event, int width) throws IOException {
    return List.of(event, Base64.getEncoder().encodeToString(png(width)));
  }

  private static void expectPhoto(Tab tab, int width) {
    assertThat(tab.find("article .avatar img")).hasJSProperty("naturalWidth", width);
  }

  private static byte[] png(int width) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(width, width, BufferedImage.TYPE_INT_RGB), "png", bytes);
    return bytes.toByteArray();
  }
}
