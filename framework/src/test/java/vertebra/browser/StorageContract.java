package vertebra.browser;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;
import static vertebra.sync.Memo.texts;

import elemental2.promise.Promise;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import vertebra.event.Owner;
import vertebra.internal.Platform;
import vertebra.json.Json;
import vertebra.model.Collection;
import vertebra.state.Async;
import vertebra.state.Failures;
import vertebra.sync.KeyValue;
import vertebra.sync.KeyValueStore;
import vertebra.sync.Memo;
import vertebra.sync.NotFoundException;
import vertebra.sync.StorageAdapter;
import vertebra.sync.StorageException;
import vertebra.sync.StorageException.Reason;
import vertebra.sync.StoredSamples;

/** What every kind of storage must do. */
public abstract class StorageContract {
  final String name = "contract-" + Platform.get().randomId();
  final Owner owner = new Owner();
  final List<Throwable> reported = new ArrayList<>();

  /** Each call stands for another load of the page. */
  abstract StorageAdapter named(String storeName);

  @Before
  public void collectReports() {
    owner.own(Failures.onUnhandled(reported::add));
  }

  @After
  public void nothingElseWasReported() {
    owner.close();
    assertEquals(List.of(), reported);
  }

  static Promise<Void> done(Async<?> story) {
    return new Promise<>(
        (resolve, reject) ->
            story.onSuccess(value -> resolve.onInvoke((Void) null)).onFailure(reject::onInvoke));
  }

  /** Runs assertions on a value, and passes it on. */
  static <T> Async<T> checking(Async<T> result, Consumer<T> assertions) {
    return result.map(
        value -> {
          assertions.accept(value);
          return value;
        });
  }

  /** The failure of {@code result}, or null if it succeeds. */
  static Async<Throwable> failure(Async<?> result) {
    return result.<Throwable>map(value -> null).recover(Async::succeeded);
  }

  static Reason reasonOf(Throwable failure) {
    return ((StorageException) failure).reason();
  }

  /** A collection that has fetched, and does not follow other tabs. */
  Async<Collection<Memo>> load(String storeName) {
    Collection<Memo> memos =
        owner.own(new Collection<>(Memo::new, new Unwatched(named(storeName))));
    return memos.fetch().map(fetched -> memos);
  }

  Async<Collection<Memo>> filled(String storeName, List<String> texts) {
    return load(storeName)
        .then(
            memos -> {
              Async<?> last = Async.succeeded(null);
              for (String text : texts) {
                last = memos.create(Memo.of(text));
              }
              return last.map(saved -> memos);
            });
  }

  Async<Collection<Memo>> expectStored(String... texts) {
    return checking(load(name), memos -> assertEquals(List.of(texts), texts(memos)));
  }

  static List<String> numbers(int count) {
    List<String> numbers = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      numbers.add("" + i);
    }
    return numbers;
  }

  @Test
  public Promise<Void> anUnknownStoreIsEmptyAndAnUnknownIdIsNotFound() {
    return done(
        checking(
            expectStored().then(memos -> failure(named(name).read("7"))),
            failure -> assertTrue(failure instanceof NotFoundException)));
  }

  @Test
  public Promise<Void> createsEditsInsertionsAndDeletesOutlastAReload() {
    return done(
        filled(name, List.of("a", "b", "c"))
            .then(
                memos -> {
                  memos.at(0).text.set("A");
                  memos.at(0).save();
                  memos.at(1).destroy();
                  memos.add(0, Memo.of("first")).save();
                  return memos.add(2, Memo.of("between")).save();
                })
            .then(saved -> expectStored("first", "A", "between", "c")));
  }

  @Test
  public Promise<Void> anyTextAndAnyIdComeBackUnchanged() {
    String awkward = "\u0000\"\\ :/%,\uD83D\uDC1A\uFFFF__proto__";
    Memo memo = Memo.of(awkward + "\uD800");
    memo.setId(awkward);
    return done(
        checking(
            load(name)
                .then(memos -> memos.create(memo))
                .then(saved -> expectStored(awkward + "\uD800")),
            memos -> assertEquals(awkward, memos.at(0).id())));
  }

  @Test
  public Promise<Void> storesWhoseNamesBeginAlikeNeverMix() {
    Async<?> others = Async.succeeded(null);
    for (String suffix : List.of("-old", ":", ":record/", "/record/", "%3A")) {
      others = others.then(ready -> filled(name + suffix, List.of("other")));
    }
    return done(
        checking(
            others
                .then(ready -> filled(name, List.of("own")))
                .then(ready -> named(name).store().list("")),
            entries -> assertEquals(1, entries.size())));
  }

  @Test
  public Promise<Void> twoTabsThatEditDifferentAttributesLoseNeither() {
    return done(
        checking(
            filled(name, List.of("draft"))
                .then(here -> load(name).then(there -> editBoth(here.at(0), there.at(0))))
                .then(saved -> expectStored("final")),
            memos -> assertTrue(memos.at(0).done.get())));
  }

  private static Async<Void> editBoth(Memo here, Memo there) {
    here.text.set("final");
    there.done.set(true);
    Async<Void> first = here.save();
    return there.save().then(saved -> first);
  }

  @Test
  public Promise<Void> ofTwentyRecordsADamagedOneCostsOnlyItself() {
    return done(spoilOne("{not JSON", Reason.DAMAGED));
  }

  @Test
  public Promise<Void> aRecordInALaterFormatIsLeftInPlace() {
    return done(spoilOne("{\"format\":2,\"packed\":\"AAEC\"}", Reason.NEWER_VERSION));
  }

  private Async<String> spoilOne(String text, Reason reason) {
    KeyValueStore store = named(name).store();
    return filled(name, numbers(20))
        .then(
            memos -> {
              Memo victim = memos.at(4);
              String key = "record/" + victim.id();
              Async<?> reloaded =
                  checking(
                      store.write(List.of(KeyValue.of(key, text))).then(written -> load(name)),
                      rest -> {
                        assertEquals(19, rest.size());
                        assertEquals(reason, reasonOf(reported.remove(0)));
                      });
              Async<?> saved = refused(reloaded.then(ready -> victim.save()), reason);
              Async<?> deleted = refused(saved.then(ready -> victim.destroy()), reason);
              return checking(
                  deleted.then(ready -> store.get(key)), kept -> assertEquals(text, kept));
            });
  }

  static Async<Throwable> refused(Async<?> result, Reason reason) {
    return checking(failure(result), failure -> assertEquals(reason, reasonOf(failure)));
  }

  @Test
  public Promise<Void> formatOneGoesOnOpening() {
    return done(
        checking(
            named(name).store().write(StoredSamples.formatOne()).then(written -> load(name)),
            memos -> assertEquals(Json.parse(StoredSamples.FORMAT_ONE_RECORDS), memos.toJson())));
  }

  @Test
  public Promise<Void> callsTakeEffectInTheOrderMade() {
    KeyValueStore store = named(name).store();
    Async<String> before = store.get("a/1");
    store.write(List.of(KeyValue.of("a/1", "x"), KeyValue.of("a/2", ""), KeyValue.of("a0", "no")));
    store.update("a/1", text -> text + "y");
    Async<String> between = store.get("a/1");
    store.write(List.of(KeyValue.of("a/3", "gone"), KeyValue.of("a/\uFFFFz", "edge")));
    store.update("a/3", text -> null);
    Async<List<KeyValue>> listed = store.list("a/");
    return done(
        checking(
            store.update("a/1", text -> text + "z"),
            last -> {
              TreeSet<String> found = new TreeSet<>();
              listed.value().forEach(entry -> found.add(entry.key() + "=" + entry.value()));
              assertNull(before.value());
              assertEquals("xy", between.value());
              assertEquals(List.of("a/1=xy", "a/2=", "a/\uFFFFz=edge"), new ArrayList<>(found));
              assertEquals("xyz", last);
            }));
  }

  @Test
  public Promise<Void> anUpdateThatThrowsFailsAloneAndWritesNothing() {
    KeyValueStore store = named(name).store();
    RuntimeException thrown = new IllegalStateException("no");
    store.write(List.of(KeyValue.of("a", "1")));
    Async<Throwable> outcome =
        failure(
            store.update(
                "a",
                text -> {
                  throw thrown;
                }));
    return done(
        checking(
            store.update("a", text -> text + "2"),
            value -> {
              assertSame(thrown, outcome.value());
              assertEquals("12", value);
            }));
  }
}
