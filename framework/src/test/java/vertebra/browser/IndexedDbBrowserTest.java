package vertebra.browser;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import elemental2.dom.DomGlobal;
import elemental2.indexeddb.IDBDatabase;
import elemental2.indexeddb.IDBObjectStore;
import elemental2.indexeddb.IDBOpenDBRequest;
import elemental2.indexeddb.IndexedDbGlobal;
import elemental2.promise.Promise;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import jsinterop.base.Js;
import jsinterop.base.JsPropertyMap;
import org.junit.Test;
import vertebra.dom.internal.Listeners;
import vertebra.json.Json;
import vertebra.model.Collection;
import vertebra.state.Async;
import vertebra.state.Deferred;
import vertebra.state.Value;
import vertebra.sync.KeyValue;
import vertebra.sync.KeyValueStore;
import vertebra.sync.Memo;
import vertebra.sync.StorageAdapter;
import vertebra.sync.StorageException.Reason;
import vertebra.sync.StoredSamples;

public class IndexedDbBrowserTest extends StorageContract {
  @Override
  StorageAdapter named(String storeName) {
    return IndexedDb.named(storeName);
  }

  private static Async<Void> succeeded(IDBOpenDBRequest request) {
    Deferred<Void> done = new Deferred<>();
    Listeners.on(
        request,
        "success",
        event -> {
          if (request.result != null) {
            Js.<IDBDatabase>uncheckedCast(request.result).close();
          }
          done.succeed(null);
        });
    return done;
  }

  private Async<Void> until(Value<Boolean> condition) {
    Deferred<Void> met = new Deferred<>();
    owner.own(
        condition.watch(
            holds -> {
              if (holds) {
                met.succeed(null);
              }
            }));
    return met;
  }

  @Test
  public Promise<Void> aVersionOneDatabaseGoesOnOpeningAndAForeignValueCostsOnlyItself() {
    IDBOpenDBRequest request = IndexedDbGlobal.indexedDB.open("vertebra:" + name, 1);
    Listeners.on(
        request,
        "upgradeneeded",
        event -> {
          IDBObjectStore entries =
              Js.<IDBDatabase>uncheckedCast(request.result).createObjectStore("entries");
          for (KeyValue entry : StoredSamples.formatOne()) {
            entries.put(entry.value(), entry.key());
          }
          entries.put(JsPropertyMap.of(), "record/foreign");
        });
    return done(
        checking(
            succeeded(request).then(ready -> load(name)),
            memos -> {
              assertEquals(Json.parse(StoredSamples.FORMAT_ONE_RECORDS), memos.toJson());
              assertEquals(Reason.DAMAGED, reasonOf(reported.remove(0)));
            }));
  }

  @Test
  public Promise<Void> itGivesWayToAnUpgradeAndThenReportsTheNewerVersion() {
    return done(
        filled(name, List.of("a"))
            .then(
                memos ->
                    succeeded(IndexedDbGlobal.indexedDB.open("vertebra:" + name, 2))
                        .then(upgraded -> refused(memos.at(0).save(), Reason.NEWER_VERSION))));
  }

  @Test
  public Promise<Void> aDeletedDatabaseEmptiesTheCollectionAndIsMadeAgain() {
    Collection<Memo> memos = owner.own(new Collection<>(Memo::new, named(name)));
    return done(
        memos
            .fetch()
            .then(fetched -> memos.create(Memo.of("before")))
            .then(saved -> succeeded(IndexedDbGlobal.indexedDB.deleteDatabase("vertebra:" + name)))
            .then(deleted -> until(memos::isEmpty))
            .then(emptied -> memos.create(Memo.of("after")))
            .then(saved -> expectStored("after")));
  }

  @Test(timeout = 120_000)
  public Promise<Void> tenThousandRecordsAreSavedAndLoadedInOrder() {
    List<String> texts = numbers(10_000);
    return done(
        checking(
            filled(name, texts).then(saved -> load(name)),
            memos -> assertTrue(texts.equals(Memo.texts(memos)))));
  }

  @Test
  public Promise<Void> aScanGivesALargeStoreInOrderedSlices() {
    KeyValueStore store = named(name).store();
    List<KeyValue> entries =
        new ArrayList<>(List.of(KeyValue.of("a", "before"), KeyValue.of("b0", "after")));
    List<String> wanted = new ArrayList<>();
    for (int i = 10_000; i < 12_000; i++) {
      entries.add(2, KeyValue.of("b/" + i, "v" + i));
      wanted.add("v" + i);
    }
    List<String> found = new ArrayList<>();
    List<Integer> sizes = new ArrayList<>();
    Consumer<List<KeyValue>> taking =
        slice -> {
          sizes.add(slice.size());
          slice.forEach(entry -> found.add(entry.value()));
        };
    return done(
        checking(
            store.write(entries).then(stored -> store.scan("b/", taking)),
            scanned -> {
              assertEquals(wanted, found);
              assertEquals(List.of(4, 16, 64, 256, 1000, 660), sizes);
            }));
  }

  @Test
  public Promise<Void> askingForPersistentStorageGivesTheBrowsersAnswer() {
    Deferred<Boolean> actual = new Deferred<>();
    Async<Boolean> granted = Offline.persistStorage();
    granted.onDone(
        () ->
            DomGlobal.navigator
                .storage
                .persisted()
                .then(
                    answer -> {
                      actual.succeed(answer);
                      return null;
                    }));
    return done(checking(actual, persisted -> assertEquals(persisted, granted.value())));
  }
}
