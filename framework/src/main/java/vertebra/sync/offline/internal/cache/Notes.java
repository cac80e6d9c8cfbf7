package vertebra.sync.offline.internal.cache;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import vertebra.model.internal.Lists;
import vertebra.state.Async;
import vertebra.state.Clock;
import vertebra.sync.KeyValue;
import vertebra.sync.offline.internal.format.Format;
import vertebra.sync.offline.internal.format.Stamps;
import vertebra.sync.offline.internal.tabs.Tab;
import vertebra.sync.offline.internal.tabs.TabStorage;

/**
 * A trail of what is stored in one collection's cache. A tab can store an older copy over a newer
 * one, and end before it tells the others. So each change of records comes with a note of their
 * ids. A refresh of the whole collection then checks those records alone, and removes the notes.
 */
final class Notes {
  private static final double KEPT_UNCHECKED = 3600 * Stamps.SECOND;

  private final Tab tab;
  private final TabStorage storage;
  private final Format format;
  private final Stamps stamps;
  private final String prefix;

  /** The notes whose changes this tab has made or loaded, with their stamps. */
  private final Map<String, Double> known = new LinkedHashMap<>();

  Notes(String cachePrefix, Tab tab, TabStorage storage, Format format, Stamps stamps) {
    this.tab = tab;
    this.storage = storage;
    this.format = format;
    this.stamps = stamps;
    prefix = cachePrefix + "note/";
  }

  /** A note to store ahead of a change to these records. */
  KeyValue of(List<String> ids) {
    double stamp = stamps.next();
    String key = prefix + tab.randomId();
    known.put(key, stamp);
    return KeyValue.of(key, Format.naming(stamp, ids));
  }

  /** If {@code entry} is a note, takes it as known and gives its ids. Otherwise null. */
  List<String> load(KeyValue entry) {
    if (!entry.key().startsWith(prefix)) {
      return null;
    }
    Double stamp = format.read(entry, Format::stamp);
    known.put(entry.key(), stamp == null ? 0 : stamp);
    return idsIn(entry);
  }

  Async<List<KeyValue>> list() {
    return storage.list(prefix);
  }

  /** The ids in those of {@code notes} that other tabs have stored since this one loaded. */
  List<String> idsOfUnknown(List<KeyValue> notes) {
    Set<String> ids = new LinkedHashSet<>();
    Lists.select(notes, note -> !known.containsKey(note.key()))
        .forEach(note -> ids.addAll(idsIn(note)));
    return new ArrayList<>(ids);
  }

  /** Adds to {@code changes} the removal of notes whose records have been checked. */
  void remove(List<KeyValue> notes, List<KeyValue> changes) {
    for (KeyValue note : notes) {
      known.remove(note.key());
      changes.add(KeyValue.of(note.key(), null));
    }
  }

  /** The notes that have lain long in a cache which has no list of the whole to check them by. */
  List<KeyValue> stale() {
    List<KeyValue> stale = new ArrayList<>();
    double oldest = Clock.current().now() * 1000 - KEPT_UNCHECKED;
    for (Map.Entry<String, Double> note : known.entrySet()) {
      if (note.getValue() < oldest) {
        stale.add(KeyValue.of(note.getKey(), null));
      }
    }
    return stale;
  }

  private List<String> idsIn(KeyValue note) {
    List<String> ids = format.idsIn(note);
    return ids == null ? List.of() : ids;
  }
}
