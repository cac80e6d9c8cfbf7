package vertebra.browser;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;
import static vertebra.browser.StorageContract.checking;
import static vertebra.browser.StorageContract.done;

import elemental2.core.Uint8Array;
import elemental2.dom.Blob;
import elemental2.dom.DomGlobal;
import elemental2.dom.File;
import elemental2.promise.Promise;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import jsinterop.base.Js;
import org.junit.After;
import org.junit.Test;
import vertebra.event.Owner;
import vertebra.state.Async;
import vertebra.state.ManualClock;
import vertebra.sync.MemoryStorage;
import vertebra.sync.Request;
import vertebra.sync.Response;
import vertebra.sync.TimedOutException;
import vertebra.sync.offline.Environment;
import vertebra.sync.offline.FileData;
import vertebra.sync.offline.Outbox;

/** What needs no server. The contacts example has the stories that do. */
public class OfflineFilesBrowserTest {
  private final Owner owner = new Owner();

  @After
  public void tidy() {
    owner.close();
  }

  private static Blob blob(Uint8Array bytes) {
    return new Blob(new Blob.ConstructorBlobPartsArrayUnionType[] {Js.uncheckedCast(bytes)});
  }

  @Test
  public Promise<Void> everyByteAndTheNameAndTypeComeBack() {
    List<String> seen = new ArrayList<>();
    StringBuilder all = new StringBuilder();
    for (char c = 0; c < 256; c++) {
      all.append(c);
    }
    String base64 = DomGlobal.btoa(all.toString());
    File odd = FileBytes.toFile(FileData.of("Zoë, 1.bin", "a/b;c=1,2", base64));
    Consumer<FileData> note =
        file -> seen.add(file.name() + "|" + file.type() + "|" + file.base64());
    return done(
        checking(
            FileBytes.read(odd, 256)
                .onSuccess(note)
                .then(first -> FileBytes.read(blob(new Uint8Array(0)), 256))
                .onSuccess(note),
            last -> assertEquals(List.of("Zoë, 1.bin|a/b;c=1,2|" + base64, "blob||"), seen)));
  }

  @Test
  public Promise<Void> anUploadThatStopsMovingEndsAndItsFileStillShows() {
    ManualClock clock = new ManualClock();
    owner.own(clock.install());
    Outbox outbox = owner.own(Outbox.over(new MemoryStorage().named("a"), new Environment() {}));
    OfflineFiles files =
        owner.own(
            OfflineFiles.in(
                outbox,
                "files",
                (file, key) -> Upload.raw(Request.of("POST", "upload"), file),
                Response::body));
    Promise<String> added =
        new Promise<>(
            (resolve, reject) -> files.add(blob(new Uint8Array(3))).onSuccess(resolve::onInvoke));
    return added.then(
        id -> {
          // The browser gets no turn in which to answer.
          clock.advance(59_000);
          assertTrue(files.isUploading());
          clock.advance(1_100);
          assertFalse(files.isUploading());
          assertTrue(outbox.lastFailure() instanceof TimedOutException);
          assertTrue(files.url(id).startsWith("blob:"));
          outbox.signOut();
          assertNull(files.url(id));
          return null;
        });
  }

  @Test
  public void aFileOverTheLimitIsRefusedAndNothingIsQueued() {
    Outbox outbox = owner.own(Outbox.over(new MemoryStorage().named("a"), new Environment() {}));
    OfflineFiles files =
        owner.own(OfflineFiles.in(outbox, "files", (file, key) -> null, Response::body));

    Async<String> added = files.add(blob(new Uint8Array(OfflineFiles.MAX_BYTES + 1)));

    added.onFailure(expected -> {});
    assertEquals("The file is too large. The limit is 25 MB.", added.failure().getMessage());
    assertEquals(0, outbox.size());
    assertEquals("/photos/1", files.url("/photos/1"));
    assertNull(files.url(null));
  }
}
