package vertebra.view.form;

import elemental2.core.Uint8Array;
import elemental2.dom.Blob;
import elemental2.dom.BlobPropertyBag;
import elemental2.dom.File;
import elemental2.dom.FileReader;
import elemental2.dom.HTMLAnchorElement;
import elemental2.dom.URL;
import jsinterop.base.Js;
import vertebra.event.Subscription;
import vertebra.state.Async;
import vertebra.state.Clock;
import vertebra.state.Deferred;
import vertebra.view.Tag;

/**
 * Reads a file as text, however an editor saved it, and gives the user text as a file.
 *
 * <pre>{@code
 * own(TextFile.read(file).map(Json::parse)).onSuccess(this::importContacts);
 * }</pre>
 *
 * <p>UTF-8 and UTF-16 are read with or without a byte-order mark, and every line ending becomes
 * {@code \n}. Any other encoding is refused, since a wrong guess would damage the text unnoticed.
 */
public final class TextFile {
  /** The largest file that {@link #read} accepts. */
  public static final int MAX_BYTES = 64_000_000;

  /** A browser may first ask where to save, and reads the file only then. */
  private static final int DOWNLOAD_MILLIS = 60_000;

  private TextFile() {}

  /** The file's text, or a {@link FileException}. Closing the result stops the reading. */
  public static Async<String> read(File file) {
    if (FileZone.sizeOf(file) > MAX_BYTES) {
      return Async.failed(FileException.tooLarge(file.name, MAX_BYTES));
    }
    Deferred<Uint8Array> content = new Deferred<>();
    FileReader reader = new FileReader();
    reader.addEventListener(
        "load", event -> content.succeed(new Uint8Array(reader.result.asArrayBuffer())));
    reader.addEventListener("error", event -> content.fail(unreadable(file)));
    content.stopOnCancel(Subscription.of(reader::abort));
    reader.readAsArrayBuffer(file);
    return content.map(bytes -> decode(file, bytes));
  }

  /** Has the browser save {@code text} in UTF-8, under {@code name} and with this media type. */
  public static void download(String name, String type, String text) {
    BlobPropertyBag options = BlobPropertyBag.create();
    options.setType(type);
    Blob.ConstructorBlobPartsArrayUnionType[] parts = {
      Blob.ConstructorBlobPartsArrayUnionType.of(text)
    };
    String url = URL.createObjectURL(new Blob(parts, options));
    HTMLAnchorElement link = Tag.link(url).attribute("download", name).build();
    link.click();
    Clock.current().after(DOWNLOAD_MILLIS, () -> URL.revokeObjectURL(url));
  }

  private static String decode(File file, Uint8Array bytes) {
    String text = UnicodeDecoder.decode(at -> Js.coerceToInt(bytes.getAt(at)), bytes.length);
    if (text == null) {
      throw new FileException(
          file.name,
          FileException.Reason.UNKNOWN_ENCODING,
          "is not text in UTF-8 or UTF-16. Save it as UTF-8 and try again.");
    }
    return text;
  }

  private static FileException unreadable(File file) {
    return new FileException(
        file.name,
        FileException.Reason.UNREADABLE,
        "could not be read. It may have been moved or changed; choose it again.");
  }
}
