package server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static server.Client.assertRefused;
import static server.Client.expect;
import static server.Client.header;

import io.vertebra.testing.ExampleServer;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpResponse;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import models.Contact;
import org.junit.ClassRule;
import org.junit.Test;

public class FilesTest {
  @ClassRule public static final ExampleServer SERVER = Client.newServer();
  private final Client api = new Client(SERVER);

  @Test
  public void aRouteGetsThePageUnderAStrictPolicy() {
    for (String path :
        List.of("/", "/contacts", "/contacts/7/edit", "/contacts/a%20b", "/apiary")) {
      var page = api.send("GET", path, null);

      assertTrue(path, page.body().contains("The page"));
      assertTrue(header(page, "Content-Type").startsWith("text/html"));
      assertEquals("no-cache", header(page, "Cache-Control"));
      assertTrue(header(page, "Content-Security-Policy").contains("script-src 'self';"));
    }
  }

  @Test
  public void theFallbackLeavesTheApiAndMissingFilesAlone() {
    for (String path : List.of("/api", "/api/", "/api/boats", "/api/contacts/1/x")) {
      assertRefused(404, "no such address", api.send("GET", path, null));
    }
    assertRefused(404, "no such address", api.send("POST", "/api/boats", "{}"));
    assertRefused(404, "no such file", api.send("GET", "/app.9876543210.js", null));
    assertRefused(404, "no such file", api.send("GET", "/contacts/logo.png", null));
  }

  @Test
  public void noAddressLeadsOutOfTheSite() {
    for (String path : List.of("/../outside.txt", "/%2e%2e/outside.txt", "/..%2foutside.txt")) {
      var response = api.send("GET", path, null);

      assertEquals(response.body(), 4, response.statusCode() / 100);
    }
  }

  @Test
  public void aHashedFileIsCachedForGood() {
    var style = api.send("GET", "/style.0123456789.css", null);

    assertTrue(header(style, "Content-Type").startsWith("text/css"));
    assertTrue(header(style, "Cache-Control").contains("immutable"));
  }

  @Test
  public void aPhotoIsServedAsWhatItIsWhateverItWasSentAs() throws IOException {
    for (String format : List.of("png", "jpeg", "gif")) {
      byte[] image = image(format);

      String url = expect(201, upload(image, "text/html")).get("url").asString();

      var served = api.send("GET", url, null);
      assertEquals("image/" + format, header(served, "Content-Type"));
      assertEquals("nosniff", header(served, "X-Content-Type-Options"));
      assertTrue(header(served, "Content-Security-Policy").contains("sandbox"));
      try (InputStream bytes = SERVER.uri(url).toURL().openStream()) {
        assertArrayEquals(image, bytes.readAllBytes());
      }
      assertEquals(url, header(upload(image, "image/" + format), "Location"));
      api.create("contacts", "{'name':'Ada','photo':'" + url + "'}");
    }
  }

  @Test
  public void whatABrowserCouldRunIsNoPhoto() {
    for (String text : List.of("<svg xmlns='http://www.w3.org/2000/svg'/>", "<html>", "")) {
      assertRefused(415, "PNG, JPEG", upload(text.getBytes(UTF_8), "image/png"));
    }
  }

  @Test
  public void aPhotoMayBeAsLargeAsTheLimitAndNoLarger() throws IOException {
    byte[] png = image("png");

    expect(201, upload(Arrays.copyOf(png, Contact.LARGEST_PHOTO), "image/png"));
    assertRefused(
        413, "5000000", upload(Arrays.copyOf(png, Contact.LARGEST_PHOTO + 1), "image/png"));
  }

  private static HttpResponse<String> upload(byte[] bytes, String type) {
    return SERVER.sendBytes("POST", "/api/photos", bytes, "Content-Type", type);
  }

  private static byte[] image(String format) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB), format, bytes);
    return bytes.toByteArray();
  }
}
