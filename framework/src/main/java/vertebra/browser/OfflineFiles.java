package vertebra.browser;

import elemental2.dom.Blob;
import elemental2.dom.File;
import elemental2.dom.URL;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import vertebra.event.Owner;
import vertebra.event.Subscription;
import vertebra.json.JsonException;
import vertebra.state.Async;
import vertebra.state.Batch;
import vertebra.state.Deferred;
import vertebra.state.Timer;
import vertebra.state.Value;
import vertebra.state.Variable;
import vertebra.sync.Request;
import vertebra.sync.Response;
import vertebra.sync.TimedOutException;
import vertebra.sync.UnreadableException;
import vertebra.sync.internal.Answers;
import vertebra.sync.offline.FileData;
import vertebra.sync.offline.FileQueue;
import vertebra.sync.offline.Outbox;

/**
 * Keeps files in an outbox, and uploads each ahead of the write that refers to it.
 *
 * <pre>{@code
 * OfflineFiles photos = own(OfflineFiles.in(
 *     outbox,
 *     "photos",
 *     (file, key) -> Upload.raw(Request.of("POST", "/api/photos"), file),
 *     response -> response.json().get("url").asString()));
 *
 * photos.add(chosen).then(id -> {
 *   contact.photo.set(id);
 *   return contact.save();
 * });
 * attribute("img", "src", () -> photos.url(contact.photo.get()));
 * }</pre>
 *
 * <p>{@link FileQueue} has the rules. Closing this releases the files that are on show; uploads go
 * on until the outbox is closed.
 */
public final class OfflineFiles extends Owner {
  /** The largest file that {@link #add} accepts, in bytes. */
  public static final int MAX_BYTES = 25_000_000;

  /** An upload holds up the whole outbox, so one that has stopped moving must end. */
  private static final int SILENCE_MILLIS = 60_000;

  private final String name;
  private final BiFunction<File, String, Upload> start;
  private final Function<Response, String> address;
  private final FileQueue queue;
  private final Variable<Upload> running = new Variable<>(null);

  /** The object URLs of waiting files, by temporary id. */
  private final Map<String, Async<String>> previews = new HashMap<>();

  private OfflineFiles(
      Outbox outbox,
      String name,
      BiFunction<File, String, Upload> start,
      Function<Response, String> address) {
    this.name = name;
    this.start = start;
    this.address = address;
    queue = outbox.files(name, this::upload);
    own(Subscription.of(() -> releaseAllBut(Set.of())));
    Value<Set<String>> waiting = queue::waiting;
    own(waiting.watch(this::releaseAllBut));
  }

  /**
   * The files that {@code outbox} keeps under {@code name}, which no collection of it may have.
   *
   * @param start sends a file, and is given a value for {@code Idempotency-Key}. After a lost
   *     answer or a crash it is called again, with the same key.
   * @param address reads from the answer what records are to hold for the file
   */
  public static OfflineFiles in(
      Outbox outbox,
      String name,
      BiFunction<File, String, Upload> start,
      Function<Response, String> address) {
    return new OfflineFiles(outbox, name, start, address);
  }

  /**
   * Stores a copy of {@code file}, and gives the temporary id to save in a record. If it fails,
   * nothing is stored, and the failure's message is fit to show.
   */
  public Async<String> add(Blob file) {
    return queue.add(FileBytes.read(file, MAX_BYTES));
  }

  /**
   * Where to load the file that a record names: from this device while it waits, and then from the
   * server. Null for null, for a discarded file, and while storage is being read. Observable.
   */
  public String url(String value) {
    String lasting = queue.addressOf(value);
    if (lasting != null || value == null || isClosed() || !queue.waiting().contains(value)) {
      return lasting;
    }
    return previews.computeIfAbsent(value, id -> Batch.untracked(() -> preview(id))).value();
  }

  /** Whether this tab is sending a file. Observable. */
  public boolean isUploading() {
    return running.get() != null;
  }

  /** How much of that file has been sent, from 0 to 1. Observable. */
  public double progress() {
    return isUploading() ? running.get().progress() : 0;
  }

  private Async<String> preview(String id) {
    return queue
        .read(id)
        .map(file -> file == null ? null : URL.createObjectURL(FileBytes.toFile(file)));
  }

  private void releaseAllBut(Set<String> waiting) {
    for (String id : new ArrayList<>(previews.keySet())) {
      if (!waiting.contains(id)) {
        Async<String> preview = previews.remove(id);
        preview.close();
        if (preview.value() != null) {
          URL.revokeObjectURL(preview.value());
        }
      }
    }
  }

  private Async<String> upload(FileData file, String key) {
    Upload upload = start.apply(FileBytes.toFile(file), key);
    Request request = Request.of("POST", name + "/" + file.name());
    Deferred<Response> answer = new Deferred<>();
    Owner sending = new Owner();
    sending.own(upload).result().onSuccess(answer::succeed).onFailure(answer::fail);
    Timer silence =
        sending.own(
            Timer.debounce(
                SILENCE_MILLIS, () -> answer.fail(new TimedOutException(request, SILENCE_MILLIS))));
    Value<Double> progress = upload::progress;
    sending.own(progress.watch(moved -> silence.trigger()));
    running.set(upload);
    return answer
        .onDone(sending::close)
        .onDone(() -> running.set(null))
        .map(response -> addressIn(request, response));
  }

  /** A portal's page is no answer, whatever the app would make of it. */
  private String addressIn(Request request, Response response) {
    try {
      if (Answers.isPage(response)
          && response.status() == 200
          && Answers.hasType(response, "html")) {
        throw new JsonException("It is a page.");
      }
      return address.apply(response);
    } catch (RuntimeException e) {
      throw new UnreadableException(request, response, e);
    }
  }
}
