package vertebra.browser;

import elemental2.core.JsString;
import elemental2.core.Uint8Array;
import elemental2.dom.Blob;
import elemental2.dom.DomGlobal;
import elemental2.dom.File;
import elemental2.dom.FilePropertyBag;
import elemental2.dom.FileReader;
import jsinterop.base.Js;
import vertebra.dom.internal.Listeners;
import vertebra.event.Subscription;
import vertebra.state.Async;
import vertebra.state.Deferred;
import vertebra.sync.offline.FileData;

/** Turns the browser's files into the form that an outbox stores, and back. */
final class FileBytes {
  private FileBytes() {}

  /** A copy, since a file that the user chose is only a pointer to their disk. */
  static Async<FileData> read(Blob file, int limit) {
    String named = Js.uncheckedCast(Js.asPropertyMap(file).get("name"));
    String subject = named == null ? "The file" : "\"" + named + "\"";
    if (Js.asPropertyMap(file).getAsAny("size").asDouble() > limit) {
      return Async.failed(
          new IllegalArgumentException(
              subject + " is too large. The limit is " + limit / 1_000_000 + " MB."));
    }
    Deferred<String> dataUrl = new Deferred<>();
    FileReader reader = new FileReader();
    Listeners.on(reader, "load", event -> dataUrl.succeed(reader.result.asString()));
    Listeners.on(
        reader,
        "error",
        event ->
            dataUrl.fail(
                new IllegalStateException(
                    subject
                        + " could not be read. It may have been moved or changed; choose it again.")));
    dataUrl.stopOnCancel(Subscription.of(reader::abort));
    reader.readAsDataURL(file);
    return dataUrl.map(
        url -> FileData.of(named == null ? "blob" : named, file.type, base64In(url)));
  }

  static File toFile(FileData file) {
    JsString text = Js.uncheckedCast(DomGlobal.atob(file.base64()));
    Uint8Array bytes = new Uint8Array(text.length);
    for (int i = 0; i < text.length; i++) {
      bytes.setAt(i, (double) text.charCodeAt(i));
    }
    FilePropertyBag options = FilePropertyBag.create();
    options.setType(file.type());
    File.ConstructorContentsArrayUnionType[] parts = {
      Js.<File.ConstructorContentsArrayUnionType>uncheckedCast(bytes)
    };
    return new File(parts, file.name(), options);
  }

  /** The type may hold a comma, and some browsers give a bare "data:" for an empty file. */
  private static String base64In(String dataUrl) {
    int comma = dataUrl.lastIndexOf(',');
    return comma < 0 ? "" : dataUrl.substring(comma + 1);
  }
}
