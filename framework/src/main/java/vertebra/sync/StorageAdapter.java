package vertebra.sync;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import vertebra.event.Subscription;
import vertebra.internal.Platform;
import vertebra.internal.Sorter;
import vertebra.internal.Table;
import vertebra.json.Json;
import vertebra.json.JsonBuilder;
import vertebra.model.Adapter;
import vertebra.model.Feed;
import vertebra.model.Origin;
import vertebra.model.Page;
import vertebra.model.Query;
import vertebra.model.Reply;
import vertebra.model.Write;
import vertebra.state.Async;
import vertebra.state.Failures;

/**
 * Keeps a collection's records in a {@link KeyValueStore}, one entry each, and follows other tabs.
 * {@code LocalStorage}, {@code SessionStorage}, {@code IndexedDb} and {@link MemoryStorage} make
 * one.
 *
 * <pre>{@code
 * var todos = new Collection<>(Todo::new, LocalStorage.named("todos"));
 * }</pre>
 *
 * <p>A save writes the attributes that it changed over what is stored, so two tabs can edit one
 * record. Saving a record that another tab has deleted brings it back. An entry that is damaged, or
 * from a newer version, is reported to {@link Failures}, left out, and never written over.
 */
public final class StorageAdapter implements Adapter {
  private final KeyValueStore store;
  private final Positions positions = new Positions();
  private final RecentSaves recent = new RecentSaves();
  private int writes;

  /** Null without migrations, which keeps their code out of the bundle. */
  private Migration migration;

  private StorageAdapter(KeyValueStore store) {
    this.store = store;
  }

  /** An adapter that keeps its records in {@code store}. */
  public static StorageAdapter over(KeyValueStore store) {
    return new StorageAdapter(store);
  }

  /**
   * A variant that stores records under the number {@code schema}, and passes those stored under a
   * lower one through {@code step} as it reads them. Schemas start at 1; give later ones in rising
   * order. The step must keep the id, and give the same result each time.
   */
  public StorageAdapter migrating(int schema, UnaryOperator<Json> step) {
    if (schema <= schema()) {
      throw new IllegalArgumentException(
          "A migration to schema "
              + schema
              + " cannot follow schema "
              + schema()
              + ". Number migrations upwards from 2.");
    }
    StorageAdapter variant = new StorageAdapter(store);
    variant.migration = new Migration(migration, schema, step);
    return variant;
  }

  /** The entries beneath the records. */
  public KeyValueStore store() {
    return store;
  }

  /** Lists records in their order. Each parameter of the query names a field and a value for it. */
  @Override
  public Async<Page> list(Query query) {
    return store.list(StoredRecord.PREFIX).map(entries -> page(entries, query));
  }

  @Override
  public Async<Reply> read(String id) {
    return store
        .get(StoredRecord.PREFIX + id)
        .map(
            text -> {
              if (text == null) {
                throw new NotFoundException(id);
              }
              return Reply.of(open(id, text).record, Origin.STORAGE);
            });
  }

  @Override
  public Async<Reply> write(Write write) {
    String id = write.id() == null ? Platform.get().randomId() : write.id();
    Json[] written = {null};
    writes++;
    return store
        .update(
            StoredRecord.PREFIX + id,
            text -> {
              StoredRecord stored = text == null ? null : recent.restoredIn(open(id, text));
              if (write.kind() == Write.Kind.DELETE) {
                positions.forget(id);
                return null;
              }
              String place =
                  stored == null
                      ? positions.placeFor(id, write.previousId(), write.nextId())
                      : stored.place;
              positions.note(id, place);
              written[0] = edited(stored, write, id);
              StoredRecord next = new StoredRecord(id, place, schema(), written[0]);
              if (stored != null && store.spreadsLate()) {
                recent.note(stored, next);
              }
              return next.text();
            })
        .map(text -> Reply.of(written[0], Origin.STORAGE));
  }

  @Override
  public Subscription watch(Feed feed) {
    return store.watch(
        key -> {
          if (key == null) {
            feed.refetch();
          } else if (key.startsWith(StoredRecord.PREFIX)) {
            follow(feed, key);
          }
        });
  }

  /** The schema of the records that this app writes: that of its last migration, or 1. */
  public int schema() {
    return migration == null ? 1 : migration.schema;
  }

  /** Brings a record that was stored under {@code fromSchema} up to date. */
  public Json upgrade(Json record, int fromSchema) {
    return migration == null ? record : migration.apply(record, fromSchema);
  }

  /** Reads afresh, and again if need be, since this tab may write the key after the other did. */
  private void follow(Feed feed, String key) {
    int before = writes;
    store
        .get(key)
        .map(
            text -> {
              if (writes == before) {
                tell(feed, idIn(key), text);
              } else {
                follow(feed, key);
              }
              return null;
            });
  }

  private void tell(Feed feed, String id, String text) {
    if (text == null) {
      positions.forget(id);
      feed.remove(id);
      return;
    }
    StoredRecord found = open(id, text);
    StoredRecord stored = recent.restoredIn(found);
    if (stored != found) {
      store.update(StoredRecord.PREFIX + id, now -> text.equals(now) ? stored.text() : now);
    }
    boolean outOfOrder = positions.note(id, stored.place);
    feed.replace(stored.record, Origin.OTHER_TAB);
    if (outOfOrder) {
      feed.refetch();
    }
  }

  private Page page(List<KeyValue> entries, Query query) {
    ArrayList<StoredRecord> found = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      try {
        found.add(open(idIn(entries.get(i).key()), entries.get(i).value()));
      } catch (StorageException e) {
        Failures.report(e);
      }
    }
    Sorter.sort(found, (a, b) -> a.sortKey().compareTo(b.sortKey()));
    ArrayList<Json> records = new ArrayList<>();
    for (int i = 0; i < found.size(); i++) {
      StoredRecord stored = found.get(i);
      positions.note(stored.id, stored.place);
      if (matches(stored.record, query)) {
        records.add(stored.record);
      }
    }
    return Page.of(Json.array(records), Origin.STORAGE);
  }

  private StoredRecord open(String id, String text) {
    StoredRecord stored = StoredRecord.parse(id, text, schema());
    return migration == null ? stored : migration.apply(stored);
  }

  private static String idIn(String key) {
    return key.substring(StoredRecord.PREFIX.length());
  }

  /** A parameter that repeats asks for any one of its values. */
  private static boolean matches(Json record, Query query) {
    Table<String, String> asked = Table.create();
    Table<String, String> met = Table.create();
    query.forEach(
        (name, wanted) -> {
          Json value = record.get(name);
          asked.put(name, name);
          if (value != null
              && wanted.equals(value.isString() ? value.asString() : value.toString())) {
            met.put(name, name);
          }
        });
    return asked.size() == met.size();
  }

  /** The stored record with this write's changes, and no others, made to it. */
  private static Json edited(StoredRecord stored, Write write, String id) {
    Json record = write.record();
    Json base = write.base();
    JsonBuilder result = Json.object();
    boolean merges = stored != null && base != null;
    if (merges) {
      stored.record.forEach(
          (name, value) ->
              result.put(name, record.get(name) == null && base.get(name) != null ? null : value));
    }
    record.forEach(
        (name, value) -> result.put(name, merges && value.equals(base.get(name)) ? null : value));
    return (write.id() == null ? result.put(write.idName(), id) : result).build();
  }
}
