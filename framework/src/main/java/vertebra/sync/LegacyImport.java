package vertebra.sync;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import vertebra.internal.Table;
import vertebra.internal.Texts;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.state.Async;
import vertebra.state.Failures;

/**
 * Copies in the records that an app's Spine or Backbone version stored. In a browser, call it
 * through {@code LocalStorage}, at every start:
 *
 * <pre>{@code
 * LocalStorage.importFromSpine("Note", storage).onDone(notes::fetch);
 * }</pre>
 *
 * <p>Each source is imported once, keeps its ids and order, and is never changed. Its records count
 * as schema 1, so migrations apply to them, and none replaces a record that the target has already.
 * An import that was cut short is completed by the next call.
 */
public final class LegacyImport {
  private static final String DONE = "imported/";
  private static final double PLACES_PER_SOURCE = 1e8;

  private final UnaryOperator<String> source;

  private LegacyImport(UnaryOperator<String> source) {
    this.source = source;
  }

  /** Imports from {@code source}, which gives the text under a key, or null. */
  public static LegacyImport over(UnaryOperator<String> source) {
    return new LegacyImport(source);
  }

  /**
   * Imports the array that Spine.Model.Local keeps under a model's configured name, and gives the
   * number of records copied. If the array cannot be read, it fails and copies nothing.
   */
  public Async<Integer> fromSpine(String modelName, StorageAdapter target) {
    return once("spine/" + modelName, target.store(), () -> spineRecords(modelName));
  }

  /**
   * Imports the records that a backbone.localstorage index lists, and gives the number copied. A
   * record that cannot be read is reported to {@link Failures} and left behind.
   */
  public Async<Integer> fromBackbone(String storeName, StorageAdapter target) {
    return once("backbone/" + storeName, target.store(), () -> backboneRecords(storeName));
  }

  private List<Found> spineRecords(String key) {
    List<Found> found = new ArrayList<>();
    String text = textUnder(key);
    List<Json> records;
    try {
      records = text.isEmpty() ? List.of() : Json.parse(text).elements();
    } catch (JsonException e) {
      throw StorageException.damaged(key, e);
    }
    for (int i = 0; i < records.size(); i++) {
      Json record = records.get(i);
      if (!record.isObject()) {
        Failures.report(StorageException.damaged(key + "[" + i + "]", null));
        continue;
      }
      String id = RecordIds.text(record.get("id"));
      if (id == null) {
        // Not random, so that a second attempt finds the first one's copy.
        id = "imported-" + key + "-" + i;
        record = Json.object().putAll(record).put("id", id).build();
      }
      found.add(new Found(id, record));
    }
    return found;
  }

  private List<Found> backboneRecords(String name) {
    List<Found> found = new ArrayList<>();
    for (String id : Texts.split(textUnder(name), ",")) {
      String key = name + "-" + id;
      String text = id.isEmpty() ? "" : textUnder(key);
      try {
        if (!text.isEmpty()) {
          found.add(new Found(id, Json.object().putAll(Json.parse(text)).build()));
        }
      } catch (JsonException e) {
        Failures.report(StorageException.damaged(key, e));
      }
    }
    return found;
  }

  private String textUnder(String key) {
    String text = source.apply(key);
    return text == null ? "" : text.trim();
  }

  private static Async<Integer> once(String name, KeyValueStore store, Supplier<List<Found>> read) {
    return store
        .list(DONE)
        .then(
            done -> {
              for (KeyValue marker : done) {
                if (marker.key().equals(DONE + name)) {
                  return Async.succeeded(0);
                }
              }
              List<Found> found = read.get();
              return found.isEmpty()
                  ? Async.succeeded(0)
                  : copy(found, done.size() * PLACES_PER_SOURCE, DONE + name, store);
            });
  }

  private static Async<Integer> copy(
      List<Found> found, double firstPlace, String marker, KeyValueStore store) {
    return store
        .list(StoredRecord.PREFIX)
        .then(
            present -> {
              Table<String, String> taken = Table.create();
              present.forEach(entry -> taken.put(entry.key(), ""));
              List<KeyValue> changes = new ArrayList<>();
              for (int i = 0; i < found.size(); i++) {
                Found each = found.get(i);
                String key = StoredRecord.PREFIX + each.id;
                if (taken.get(key) == null) {
                  taken.put(key, "");
                  String place = Positions.early(firstPlace + i);
                  changes.add(
                      KeyValue.of(key, new StoredRecord(each.id, place, 1, each.record).text()));
                }
              }
              int copied = changes.size();
              // Last, because a crash in web storage can leave any first part of the changes.
              changes.add(KeyValue.of(marker, "{\"format\":1}"));
              return store.write(changes).map(written -> copied);
            });
  }

  private static final class Found {
    final String id;
    final Json record;

    Found(String id, Json record) {
      this.id = id;
      this.record = record;
    }
  }
}
