package vertebra.sync.offline;

import java.util.Set;
import vertebra.json.Json;
import vertebra.state.Async;
import vertebra.sync.offline.internal.outbox.StoredFiles;
import vertebra.sync.offline.internal.queue.Aliases;
import vertebra.sync.offline.internal.send.WaitingFiles;

/**
 * The files in an {@link Outbox}. In a browser, {@code vertebra.browser.OfflineFiles} puts this in
 * terms of the browser's own files.
 *
 * <pre>{@code
 * FileQueue scans = outbox.files("scans", (file, key) -> archive.send(file));
 * scans.add(scanner.read()).then(id -> {
 *   receipt.scan.set(id);
 *   return receipt.save();
 * });
 * }</pre>
 *
 * <p>A file is queued as a new record is: under a temporary id, which the server's address for it
 * replaces. So a write that holds the id waits for the upload, and the outbox counts, retries,
 * lists and signs out a file as it does any write. Its record there has the file's {@code name} and
 * {@code type}.
 */
public final class FileQueue {
  private final StoredFiles stored;
  private final WaitingFiles waiting;
  private final Aliases aliases;

  FileQueue(StoredFiles stored, WaitingFiles waiting, Aliases aliases) {
    this.stored = stored;
    this.waiting = waiting;
    this.aliases = aliases;
  }

  /**
   * Stores a file once it has been read, and gives its temporary id. After a failure nothing is
   * stored. A sign-out while the file is being read cancels this.
   */
  public Async<String> add(Async<FileData> reading) {
    return stored.add(
        reading.map(
            file ->
                Json.object()
                    .put("name", file.name())
                    .put("type", file.type())
                    .put("base64", file.base64())
                    .build()));
  }

  /** The file with this temporary id, or null if it has left the outbox. */
  public Async<FileData> read(String id) {
    return stored.read(id).map(file -> file == null ? null : decode(file));
  }

  /** The temporary ids of the files that the server does not have yet. Observable. */
  public Set<String> waiting() {
    return waiting.ids();
  }

  /**
   * The server's address for a temporary id, or null if it has given none. Any other value, and
   * null, come back as they are. Observable.
   */
  public String addressOf(String value) {
    if (value == null || !aliases.isUnresolved(value)) {
      return value == null ? null : aliases.resolveId(value);
    }
    aliases.track();
    return null;
  }

  static FileData decode(Json file) {
    return FileData.of(
        file.get("name").asString(), file.get("type").asString(), file.get("base64").asString());
  }
}
