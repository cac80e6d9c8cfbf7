package vertebra.sync.offline.internal.outbox;

import java.util.ArrayList;
import java.util.List;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.model.Origin;
import vertebra.state.Async;
import vertebra.sync.KeyValue;
import vertebra.sync.offline.internal.cache.Replicas;
import vertebra.sync.offline.internal.format.Format;
import vertebra.sync.offline.internal.format.QueuedWrite;
import vertebra.sync.offline.internal.format.Stamps;
import vertebra.sync.offline.internal.network.Network;
import vertebra.sync.offline.internal.queue.Aliases;
import vertebra.sync.offline.internal.queue.Queue;
import vertebra.sync.offline.internal.tabs.Loop;
import vertebra.sync.offline.internal.tabs.TabStorage;

/**
 * Clears one user's data. One stored stamp voids all that is older, in every tab and in replies
 * that are still on their way; removing the entries follows, and survives a crash half way.
 */
public final class SignOut {
  private final TabStorage storage;
  private final Format format;
  private final Stamps stamps;
  private final Queue queue;
  private final Aliases aliases;
  private final Network network;
  private final Replicas replicas;
  private final QueueChanges changes;

  private final double started;

  public SignOut(
      TabStorage storage,
      Format format,
      Stamps stamps,
      Queue queue,
      Aliases aliases,
      Network network,
      Replicas replicas,
      QueueChanges changes) {
    this.storage = storage;
    this.format = format;
    this.stamps = stamps;
    this.queue = queue;
    this.aliases = aliases;
    this.network = network;
    this.replicas = replicas;
    this.changes = changes;
    started = stamps.next();
  }

  public Async<Void> perform() {
    return storage.inTurn(
        () ->
            storage
                .list("")
                .then(
                    entries -> {
                      entries.forEach(entry -> stamps.witness(stampOf(entry)));
                      forget(stamps.next());
                      // If there is no room for the stamp, the sweep makes some.
                      return mark(false).recover(noRoom -> Loop.done());
                    })
                .then(marked -> sweep()));
  }

  /** Takes the stored stamp. Call it within a turn at storage. */
  public Async<Void> follow(KeyValue entry) {
    Json marker = format.read(entry, value -> value);
    if (marker == null || !stamps.counts(Format.stamp(marker))) {
      return Loop.done();
    }
    // A tab that was running may have stored something more before it heard.
    boolean clean = Json.of(true).equals(marker.get("swept")) && Format.stamp(marker) < started;
    forget(Format.stamp(marker));
    return clean ? Loop.done() : sweep();
  }

  private void forget(double upTo) {
    stamps.voidUpTo(upTo);
    for (QueuedWrite write : queue.inOrder()) {
      if (!stamps.counts(write.stamp)) {
        changes.set(write.key, null, Origin.STORAGE);
      }
    }
    replicas.all().forEach(replica -> replica.forgetUpTo(upTo));
    aliases.forgetUpTo(upTo);
    network.renewCredentials();
    network.setLastFailure(null);
  }

  private Async<Void> sweep() {
    return storage
        .list("")
        .then(
            entries -> {
              List<KeyValue> removals = new ArrayList<>();
              for (KeyValue entry : entries) {
                if (holdsUserData(entry.key()) && !stamps.counts(stampOf(entry))) {
                  removals.add(KeyValue.of(entry.key(), null));
                }
              }
              return storage.write(removals);
            })
        .then(removed -> mark(true));
  }

  private Async<Void> mark(boolean swept) {
    String marker = Format.envelope(stamps.signedOut()).put("swept", swept).build().toString();
    return storage
        .update(
            Format.SIGN_OUT,
            text -> stamps.counts(stampOf(KeyValue.of(Format.SIGN_OUT, text))) ? text : marker)
        .map(stored -> null);
  }

  private static boolean holdsUserData(String key) {
    return key.startsWith(Format.CACHE)
        || key.startsWith(Format.WRITE)
        || key.startsWith(Format.ALIAS);
  }

  /** An entry that cannot be read counts as old: it is the user's data too. */
  private static double stampOf(KeyValue entry) {
    try {
      return entry.value() == null ? 0 : Format.stamp(Json.parse(entry.value()));
    } catch (JsonException unreadable) {
      return 0;
    }
  }
}
