package vertebra.sync.offline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import vertebra.json.Json;
import vertebra.model.Origin;
import vertebra.model.Query;
import vertebra.state.Async;

/**
 * One collection's records as they came embedded in those of another. Nothing says how old such a
 * copy is, since its host may be cached. So the collection's own cache and queue win over it, and
 * the server is asked where they disagree.
 */
final class Sightings {
  private final Engine engine;
  private final Replica replica;
  private final Map<String, Json> copies = new HashMap<>();

  /** For each id, the copy that the server was last asked about, with JSON's null for none. */
  private final Map<String, Json> doubted = new HashMap<>();

  private boolean used;

  Sightings(Engine engine, Replica replica) {
    this.engine = engine;
    this.replica = replica;
  }

  /** The last copy of this record, or null. */
  Json get(String id) {
    return copies.get(id);
  }

  /** As {@link vertebra.model.Adapter#latest}. */
  Json latest(String id, Json seen) {
    if (seen == null) {
      copies.remove(id);
    } else {
      copies.put(id, seen);
    }
    if (!used) {
      used = true;
      engine.soon(() -> replica.whenLoaded(this::showWhatStorageAdds));
    }
    compare(id, seen);
    Json shown = replica.view(id);
    return shown == null || seen == null || shown == seen ? shown : Fields.merged(seen, shown);
  }

  void forget() {
    List<String> ids = new ArrayList<>(copies.keySet());
    copies.clear();
    doubted.clear();
    ids.forEach(id -> replica.audience.show(id, Origin.STORAGE, false));
  }

  private void compare(String id, Json seen) {
    Snapshot own = replica.cache.get(id);
    Json copy = seen == null ? Json.ofNull() : seen;
    if (own != null && !agree(own.record, seen) && !copy.equals(doubted.put(id, copy))) {
      replica.reader.recheck(id);
    }
  }

  /** Either may be null for no record. A copy may have more fields than the record, or fewer. */
  private static boolean agree(Json own, Json copy) {
    if (own == null || copy == null) {
      return own == copy;
    }
    boolean[] same = {true};
    copy.forEach(
        (name, value) ->
            same[0] &=
                own.get(name) == null
                    || Objects.equals(Fields.text(own.get(name)), Fields.text(value)));
    return same[0];
  }

  /** A collection that only comes embedded is never fetched, and so never shown its own writes. */
  private Async<Void> showWhatStorageAdds() {
    for (String id : new ArrayList<>(copies.keySet())) {
      compare(id, copies.get(id));
      if (replica.view(id) != copies.get(id)) {
        replica.audience.show(id, Origin.STORAGE, false);
      }
    }
    if (replica.audience.queries().isEmpty()) {
      replica
          .unlisted(Query.all(), null)
          .forEach(id -> replica.audience.show(id, Origin.STORAGE, true));
    }
    return Loop.done();
  }
}
