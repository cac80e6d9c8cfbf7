package vertebra.view.form;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.Test;

public class UnicodeDecoderJvmTest {
  private static final List<Charset> READABLE = List.of(UTF_8, UTF_16LE, UTF_16BE);
  private static final String RUSSIAN = "Привет, как дела у капитана?";
  private static final String JAPANESE = "名前,住所\n一郎,東京都　港区\n";

  private static String decode(byte[] bytes) {
    return UnicodeDecoder.decode(at -> bytes[at] & 0xFF, bytes.length);
  }

  private static void assertReadHoweverSaved(String text) {
    for (Charset charset : READABLE) {
      for (String mark : List.of("", "\uFEFF")) {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
          byte[] saved = (mark + text.replace("\n", lineEnd)).getBytes(charset);
          assertEquals(charset + " " + mark.length(), text, decode(saved));
        }
      }
    }
  }

  @Test
  public void textIsTheSameHoweverAnEditorSavedIt() {
    for (String text :
        List.of("", "a", "[]", "{\"name\": \"Zoë ⛵ 🦀\"}\n\n", RUSSIAN, "Привет", JAPANESE)) {
      assertReadHoweverSaved(text);
    }
  }

  @Test
  public void randomLinesSurviveEveryEncoding() {
    Random random = new Random(5);
    int[] alphabet = "abc {}\":,\n\t\néЖع語一🦀".codePoints().toArray();
    for (int round = 0; round < 300; round++) {
      StringBuilder text = new StringBuilder("name\n");
      random
          .ints(round == 0 ? 30_000 : random.nextInt(200), 0, alphabet.length)
          .forEach(index -> text.appendCodePoint(alphabet[index]));
      assertReadHoweverSaved(text.toString());
    }
  }

  @Test
  public void otherEncodingsAreRefused() {
    for (String padding : List.of("", " ")) {
      assertNull(decode(("Zoë à Paris\n" + padding).getBytes(Charset.forName("windows-1252"))));
      assertNull(decode((RUSSIAN + padding).getBytes(Charset.forName("windows-1251"))));
      for (String name :
          List.of("Shift_JIS", "EUC-JP", "ISO-2022-JP", "GBK", "UTF-32LE", "UTF-32BE")) {
        assertNull(name, decode((JAPANESE + padding).getBytes(Charset.forName(name))));
      }
    }
    assertNull(decode("\uFEFFa".getBytes(Charset.forName("UTF-32LE"))));
  }

  @Test
  public void aStrayZeroDoesNotMakeAsciiIntoUtf16() {
    assertNull(decode("name,email\nAda,ada@example.org\n\0".getBytes(UTF_8)));
  }

  @Test
  public void aFileCutInTheMiddleOfACharacterIsRefused() {
    for (Charset charset : READABLE) {
      byte[] whole = "\uFEFFcrab 🦀".getBytes(charset);
      for (int lost = 1; lost < 4; lost++) {
        assertNull(decode(Arrays.copyOf(whole, whole.length - lost)));
      }
    }
  }

  @Test
  public void overlongFormsAndEncodedSurrogatesAreRefused() {
    assertNull(decode(new byte[] {(byte) 0xC0, (byte) 0xAF}));
    assertNull(decode(new byte[] {(byte) 0xED, (byte) 0xA0, (byte) 0x80}));
  }

  @Test
  public void randomBytesAreRefused() {
    Random random = new Random(6);
    byte[] noise = new byte[1024];
    for (int round = 0; round < 500; round++) {
      random.nextBytes(noise);
      assertNull(decode(noise));
    }
  }
}
