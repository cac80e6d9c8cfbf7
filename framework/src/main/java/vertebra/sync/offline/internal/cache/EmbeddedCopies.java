package vertebra.sync.offline.internal.cache;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import vertebra.json.Json;
import vertebra.model.Origin;
import vertebra.model.Query;
import vertebra.model.internal.Ids;
import vertebra.state.Async;
import vertebra.sync.offline.internal.format.Fields;
import vertebra.sync.offline.internal.format.Snapshot;
import vertebra.sync.offline.internal.tabs.Loop;
import vertebra.sync.offline.internal.tabs.Tab;

/**
 * One collection's records as they came embedded in those of another. Nothing says how old such a
 * copy is, since its host may be cached. So the collection's own cache and queue win over it, and
 * the server is asked where they disagree.
 */
public final class EmbeddedCopies {
  private final Tab tab;
  private final Cache cache;
  private final ShownRecords shown;
  private final StoredCache stored;
  private final Map<String, Json> copies = new HashMap<>();

  /** For each id, the copy that the server was last asked about, with JSON's null for none. */
  private final Map<String, Json> doubted = new HashMap<>();

  private boolean used;

  EmbeddedCopies(Tab tab, Cache cache, ShownRecords shown, StoredCache stored) {
    this.tab = tab;
    this.cache = cache;
    this.shown = shown;
    this.stored = stored;
  }

  /** The last copy of this record, or null. */
  public Json get(String id) {
    return copies.get(id);
  }

  /** As {@link vertebra.model.Adapter#latest}. */
  public Json latest(String id, Json seen) {
    if (seen == null) {
      copies.remove(id);
    } else {
      copies.put(id, seen);
    }
    if (!used) {
      used = true;
      tab.soon(() -> stored.whenLoaded(this::showWhatStorageAdds));
    }
    compare(id, seen);
    Json known = shown.view(id);
    return known == null || seen == null || known == seen ? known : Fields.merged(seen, known);
  }

  void forget() {
    List<String> ids = new ArrayList<>(copies.keySet());
    copies.clear();
    doubted.clear();
    ids.forEach(id -> shown.show(id, Origin.STORAGE, false));
  }

  private void compare(String id, Json seen) {
    Snapshot own = cache.get(id);
    Json copy = seen == null ? Json.ofNull() : seen;
    if (own != null && !agree(own.record, seen) && !copy.equals(doubted.put(id, copy))) {
      cache.doubt(id);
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
                own.get(name) == null || Objects.equals(Ids.text(own.get(name)), Ids.text(value)));
    return same[0];
  }

  /** A collection that only comes embedded is never fetched, and so never shown its own writes. */
  private Async<Void> showWhatStorageAdds() {
    for (String id : new ArrayList<>(copies.keySet())) {
      compare(id, copies.get(id));
      if (shown.view(id) != copies.get(id)) {
        shown.show(id, Origin.STORAGE, false);
      }
    }
    if (shown.queries().isEmpty()) {
      shown.unlisted(Query.all(), null).forEach(id -> shown.show(id, Origin.STORAGE, true));
    }
    return Loop.done();
  }
}
