package vertebra.sync.offline.internal.outbox;

import java.util.ArrayList;
import java.util.List;
import vertebra.event.Subscription;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.model.Origin;
import vertebra.model.Write;
import vertebra.state.Async;
import vertebra.state.CancelledException;
import vertebra.sync.KeyValue;
import vertebra.sync.offline.internal.format.Fields;
import vertebra.sync.offline.internal.format.Format;
import vertebra.sync.offline.internal.format.QueuedWrite;
import vertebra.sync.offline.internal.format.Stamps;
import vertebra.sync.offline.internal.queue.Aliases;
import vertebra.sync.offline.internal.queue.Queue;
import vertebra.sync.offline.internal.tabs.Loop;
import vertebra.sync.offline.internal.tabs.Tab;
import vertebra.sync.offline.internal.tabs.TabStorage;

/**
 * The content of queued files. It has an entry apart from the file's write, which is read and
 * rewritten often. The two are stored in one step, and the content goes only after the write has.
 */
public final class StoredFiles {
  public static final String ID_NAME = "id";

  // A release that knows no files still clears "cache/" at a sign-out, and no collection can have
  // the empty name. The marks let a sweep find contents without reading them.
  private static final String MARK = Format.CACHE + "/file/";
  private static final String CONTENT = Format.CACHE + "/content/";

  private final String name;
  private final Tab tab;
  private final TabStorage storage;
  private final Format format;
  private final Stamps stamps;
  private final Queue queue;
  private final OutboxReader loader;

  public StoredFiles(
      String name,
      Tab tab,
      TabStorage storage,
      Format format,
      Stamps stamps,
      Queue queue,
      OutboxReader loader) {
    if (storage.spreadsLate()) {
      throw new IllegalStateException(
          "An outbox in localStorage has no room for files. Keep it in IndexedDB.");
    }
    this.name = name;
    this.tab = tab;
    this.storage = storage;
    this.format = format;
    this.stamps = stamps;
    this.queue = queue;
    this.loader = loader;
  }

  /** The temporary id of the file that {@code record} describes. */
  public static String idIn(Json record) {
    return Aliases.temporary(record.get("file").asString());
  }

  /** Queues a file, which has a name, a type and base64, and gives its temporary id. */
  public Async<String> add(Async<Json> reading) {
    reading.onFailure(takenBelow -> {});
    if (tab.isClosed()) {
      return Async.failed(
          new IllegalStateException("This outbox is closed, and takes no more files."));
    }
    Subscription counted = queue.countAhead();
    return storage
        .inTurn(() -> loader.open().map(opened -> stamps.signedOut()))
        .then(session -> reading.then(file -> storage.inTurn(() -> store(file, session, counted))))
        .onDone(counted::close);
  }

  /** What was given to {@link #add}, or null if it is gone or cannot be read. */
  public Async<Json> read(String id) {
    if (!Aliases.isTemporary(id)) {
      return Async.succeeded(null);
    }
    String key = CONTENT + id.substring(Aliases.temporary("").length());
    return storage
        .inTurn(() -> storage.get(key))
        .map(text -> format.read(KeyValue.of(key, text), this::fileIn));
  }

  /** Removes the contents whose writes are gone, and what the outbox has cached of uploads. */
  public Async<Void> sweep() {
    return storage.inTurn(
        () ->
            storage
                .list(MARK)
                .then(marks -> Loop.all(marks, this::leftoversOf))
                .then(
                    leftovers ->
                        storage
                            .list(Format.CACHE + name + "/")
                            .then(cached -> remove(leftovers, cached))));
  }

  private Async<String> store(Json file, double session, Subscription counted) {
    if (stamps.signedOut() != session) {
      return Async.failed(new CancelledException());
    }
    String unique = tab.randomId();
    double stamp = stamps.next();
    Json record = Fields.with(Fields.with(file, "base64", null), "file", Json.of(unique));
    // It has no schema, so the app's migrations, which expect the app's records, pass it by.
    QueuedWrite write =
        QueuedWrite.of(
            Format.WRITE + unique,
            Format.envelope(stamp),
            name,
            idIn(record),
            Write.of(Write.Kind.CREATE, ID_NAME, null, record));
    KeyValue entry = KeyValue.of(write.key, write.textWithRoom());
    return storage
        .write(
            List.of(
                KeyValue.of(MARK + unique, Format.envelope(stamp).build().toString()),
                KeyValue.of(
                    CONTENT + unique, Format.envelope(stamp).putAll(file).build().toString()),
                entry))
        .then(stored -> loader.take(List.of(entry), Origin.STORAGE))
        .onDone(counted::close)
        .map(queued -> write.id);
  }

  private Json fileIn(Json value) {
    for (String field : List.of("name", "type", "base64")) {
      if (value.get(field) == null || !value.get(field).isString()) {
        throw new JsonException("The field \"" + field + "\" of a file is missing.");
      }
    }
    return stamps.counts(Format.stamp(value)) ? value : null;
  }

  /** Goes by storage, not by the queue: a write that this tab cannot read keeps its content. */
  private Async<List<String>> leftoversOf(KeyValue mark) {
    String unique = mark.key().substring(MARK.length());
    return storage
        .get(Format.WRITE + unique)
        .map(write -> write == null ? List.of(CONTENT + unique, mark.key()) : List.of());
  }

  private Async<Void> remove(List<List<String>> leftovers, List<KeyValue> cached) {
    List<KeyValue> removals = new ArrayList<>();
    leftovers.forEach(keys -> keys.forEach(key -> removals.add(KeyValue.of(key, null))));
    cached.forEach(entry -> removals.add(KeyValue.of(entry.key(), null)));
    return removals.isEmpty() ? Loop.done() : storage.write(removals);
  }
}
