package vertebra.sync.offline;

import java.util.ArrayList;
import java.util.List;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.model.Origin;
import vertebra.state.Async;
import vertebra.sync.KeyValue;

/**
 * Clears one user's data. One stored stamp voids all that is older, in every tab and in replies
 * that are still on their way; removing the entries follows, and survives a crash half way.
 */
final class SignOut {
  private final Engine engine;
  private double stamp;

  SignOut(Engine engine) {
    this.engine = engine;
  }

  /** Whether something with this stamp is later than the last sign-out, and so still counts. */
  boolean isAfter(double other) {
    return other > stamp;
  }

  Async<Void> perform() {
    return engine.serial.run(
        () ->
            engine
                .store
                .list("")
                .then(
                    entries -> {
                      entries.forEach(entry -> engine.stamps.witness(stampOf(entry)));
                      forget(engine.stamps.next());
                      // If there is no room for the stamp, the sweep makes some.
                      return mark(false).recover(noRoom -> Loop.done());
                    })
                .then(marked -> sweep()));
  }

  /** Takes the stored stamp. Call it within a serial job. */
  Async<Void> follow(KeyValue entry) {
    Json marker = engine.format.read(entry, value -> value);
    if (marker == null || !isAfter(Format.stamp(marker))) {
      return Loop.done();
    }
    // A tab that was running may have stored something more before it heard.
    boolean clean =
        Json.of(true).equals(marker.get("swept")) && Format.stamp(marker) < engine.started;
    forget(Format.stamp(marker));
    return clean ? Loop.done() : sweep();
  }

  private void forget(double upTo) {
    stamp = upTo;
    for (QueuedWrite write : engine.queue.inOrder()) {
      if (!isAfter(write.stamp)) {
        engine.ledger.set(write.key, null, Origin.STORAGE);
      }
    }
    for (Replica replica : engine.replicas()) {
      replica.reader.giveUp();
      replica.sightings.forget();
      replica
          .cache
          .forgetUpTo(stamp)
          .forEach(id -> replica.audience.show(id, Origin.STORAGE, false));
    }
    engine.aliases.forgetUpTo(stamp);
    engine.credentials.renew();
    engine.lastFailure.set(null);
  }

  private Async<Void> sweep() {
    return engine
        .store
        .list("")
        .then(
            entries -> {
              List<KeyValue> removals = new ArrayList<>();
              for (KeyValue entry : entries) {
                if (holdsUserData(entry.key()) && !isAfter(stampOf(entry))) {
                  removals.add(KeyValue.of(entry.key(), null));
                }
              }
              return engine.store.write(removals);
            })
        .then(removed -> mark(true));
  }

  private Async<Void> mark(boolean swept) {
    String marker = Format.envelope(stamp).put("swept", swept).build().toString();
    return engine
        .store
        .update(
            Format.SIGN_OUT,
            text -> isAfter(stampOf(KeyValue.of(Format.SIGN_OUT, text))) ? text : marker)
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
