package vertebra.sync.offline.internal.send;

import java.util.function.BiFunction;
import vertebra.event.Subscription;
import vertebra.json.Json;
import vertebra.model.Adapter;
import vertebra.model.Origin;
import vertebra.model.Page;
import vertebra.model.Query;
import vertebra.model.Reply;
import vertebra.model.Write;
import vertebra.state.Async;
import vertebra.state.Value;
import vertebra.sync.NotFoundException;
import vertebra.sync.offline.internal.cache.Replica;
import vertebra.sync.offline.internal.cache.Replicas;
import vertebra.sync.offline.internal.outbox.StoredFiles;

/** The server of a collection of files, as a {@link Delivery} sees it: a create is an upload. */
public final class FileRemote implements Adapter {
  private final StoredFiles stored;
  private final WaitingFiles waiting;
  private final Replicas replicas;
  private final BiFunction<Json, String, Async<String>> uploader;

  /** {@code uploader} takes a stored file and an idempotency key, and gives the file's address. */
  public FileRemote(
      StoredFiles stored,
      WaitingFiles waiting,
      Replicas replicas,
      BiFunction<Json, String, Async<String>> uploader) {
    this.stored = stored;
    this.waiting = waiting;
    this.replicas = replicas;
    this.uploader = uploader;
  }

  /** Only a probe of the network asks this. Files have no list, so a neighbour's must do. */
  @Override
  public Async<Page> list(Query query) {
    for (Replica other : replicas.all()) {
      if (!(other.remote instanceof FileRemote)) {
        return other.server.probe().map(reached -> Page.of(null, Origin.SERVER));
      }
    }
    return Async.failed(new UnsupportedOperationException("Files cannot be listed."));
  }

  @Override
  public Async<Reply> read(String id) {
    return Async.failed(new NotFoundException(id));
  }

  @Override
  public Async<Reply> write(Write write) {
    String id = StoredFiles.idIn(write.record());
    Async<String> upload =
        stored
            .read(id)
            .then(
                file ->
                    file == null
                        ? Async.failed(gone())
                        : uploader.apply(file, write.idempotencyKey()));
    // An upload can take minutes, so it stops with a discard or a sign-out.
    Value<Boolean> wanted = () -> waiting.ids().contains(id);
    Subscription watch =
        wanted.watch(
            still -> {
              if (!still) {
                upload.close();
              }
            });
    return upload
        .onDone(watch::close)
        .recover(failure -> Async.failed(wanted.get() ? failure : gone()))
        .map(FileRemote::replyOf);
  }

  private static Reply replyOf(String address) {
    if (address == null || address.isEmpty()) {
      throw new IllegalStateException("The server took a file, but gave no address for it.");
    }
    return Reply.of(Json.object().put(StoredFiles.ID_NAME, address).build(), Origin.SERVER);
  }

  private static IllegalStateException gone() {
    return new IllegalStateException("This file is no longer in storage. Choose it again.");
  }
}
