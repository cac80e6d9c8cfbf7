package vertebra.sync;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;
import static vertebra.sync.Memo.texts;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.Test;
import vertebra.model.Collection;
import vertebra.model.ModelEvents;
import vertebra.model.Origin;
import vertebra.model.Query;
import vertebra.model.SyncState;
import vertebra.sync.StorageException.Reason;

public class StorageAdapterTest extends MemoFixture {
  private final MemoryStorage browser = new MemoryStorage();
  private final KeyValueStore raw = browser.named("memos").store();

  private Collection<Memo> tab(String... texts) {
    Collection<Memo> memos = open(browser.named("memos"));
    for (String text : texts) {
      memos.create(Memo.of(text));
    }
    return memos;
  }

  @Test
  public void twoTabsThatAddAtOnceKeepBothInOneOrder() {
    Collection<Memo> first = tab();
    Collection<Memo> second = tab();
    first.create(Memo.of("milk"));
    second.create(Memo.of("eggs"));
    clock.advance(0);

    assertEquals(2, first.size());
    assertEquals(texts(first), texts(second));
    assertEquals(texts(first), texts(tab()));
  }

  @Test
  public void anotherTabsChangesArriveAndAreNotSavedAgain() {
    WatchedStore store = new WatchedStore(browser.named("memos"));
    Collection<Memo> here = open(StorageAdapter.over(store));
    Collection<Memo> there = tab("a", "b");
    clock.advance(0);
    Memo member = here.at(0);

    there.at(0).text.set("A");
    there.at(0).save();
    there.at(1).destroy();
    clock.advance(0);

    assertEquals(List.of("A"), texts(here));
    assertSame(member, here.at(0));
    assertEquals(Origin.OTHER_TAB, member.origin());
    assertEquals(0, store.characters);
  }

  @Test
  public void twoTabsThatEditDifferentAttributesLoseNeither() {
    Memo here = tab("draft").at(0);
    Memo there = tab().at(0);
    here.text.set("final");
    there.done.set(true);
    here.save();
    there.save();
    clock.advance(0);

    for (Memo memo : List.of(here, there, tab().at(0))) {
      assertEquals("final", memo.text.get());
      assertTrue(memo.done.get());
    }
  }

  @Test
  public void anotherTabsSaveLeavesAnUnsavedEditAlone() {
    Memo here = tab("draft").at(0);
    Memo there = tab().at(0);
    here.text.set("typing");
    there.text.set("theirs");
    there.done.set(true);
    there.save();
    clock.advance(0);

    assertEquals("typing", here.text.get());
    assertTrue(here.done.get());
  }

  @Test
  public void savingARecordThatAnotherTabJustDeletedBringsItBackEverywhere() {
    Collection<Memo> here = tab("draft", "other");
    Collection<Memo> there = tab();
    there.at(0).destroy();
    here.at(0).done.set(true);
    here.at(0).save();
    clock.advance(0);

    assertEquals(List.of("draft", "other"), texts(here));
    assertEquals(texts(here), texts(there));
    assertEquals(texts(here), texts(tab()));
  }

  @Test
  public void whenAnythingMayHaveChangedItLoadsAgain() {
    WatchedStore store = new WatchedStore(browser.named("memos"));
    Collection<Memo> here = open(StorageAdapter.over(store));
    here.create(Memo.of("stored"));
    here.add(Memo.of("never saved"));
    store.write(List.of(KeyValue.of("record/" + here.at(0).id(), null)));

    store.listener.accept(null);

    assertEquals(List.of("never saved"), texts(here));
  }

  @Test
  public void insertionsAnywhereKeepTheirPlaceInEveryTab() {
    for (int seed = 0; seed < 10; seed++) {
      Random random = new Random(seed);
      String name = "seed" + seed;
      List<Collection<Memo>> tabs = List.of(open(browser.named(name)), open(browser.named(name)));
      List<String> expected = new ArrayList<>();
      for (int step = 0; step < 80; step++) {
        Collection<Memo> memos = tabs.get(random.nextInt(2));
        // The first seeds keep to one spot, which is what wears out a numeric position.
        int index = Math.min(memos.size(), seed < 3 ? seed : random.nextInt(memos.size() + 1));
        if (index < memos.size() && random.nextInt(6) == 0) {
          memos.at(index).destroy();
          expected.remove(index);
        } else {
          memos.add(index, Memo.of("" + step)).save();
          expected.add(index, "" + step);
        }
        clock.advance(random.nextInt(3));
      }
      assertEquals(name, expected, texts(tabs.get(0)));
      assertEquals(name, expected, texts(tabs.get(1)));
      assertEquals(name, expected, texts(open(browser.named(name))));
    }
  }

  @Test
  public void aWriteCostsTheSameAmongFiveThousandRecordsAsAmongFifty() {
    assertEquals(costOfWrites("small", 50), costOfWrites("large", 5000));
  }

  private List<Integer> costOfWrites(String name, int size) {
    WatchedStore store = new WatchedStore(browser.named(name));
    Collection<Memo> memos = open(StorageAdapter.over(store));
    for (int i = 0; i < size; i++) {
      memos.create(Memo.of("memo"));
    }
    store.calls = 0;
    store.characters = 0;
    memos.at(20).done.set(true);
    memos.at(20).save();
    memos.add(10, Memo.of("new")).save();
    memos.at(30).destroy();
    assertEquals(3, store.calls);
    return List.of(store.calls, store.characters);
  }

  @Test
  public void anEntryThatCannotBeReadCostsOnlyItself() {
    List<String> unreadable =
        List.of(
            "",
            "{oops",
            "null",
            "[]",
            "{\"format\":1}",
            "{\"format\":1,\"schema\":1,\"place\":\"7\",\"record\":{}}",
            "{\"format\":1,\"schema\":1,\"place\":\"not a number at all\",\"record\":{}}",
            "{\"format\":1,\"schema\":1,\"place\":\"500000000000000\",\"record\":7}");
    String key = "record/" + tab("a", "b", "c").at(1).id();
    for (String text : unreadable) {
      raw.write(List.of(KeyValue.of(key, text)));
      takeReported();

      Collection<Memo> reloaded = tab();

      assertEquals(text, List.of("a", "c"), texts(reloaded));
      List<Throwable> reports = takeReported();
      assertEquals(1, reports.size());
      assertEquals(Reason.DAMAGED, reasonOf(reports.get(0)));
      assertEquals(key, ((StorageException) reports.get(0)).key());
      assertEquals(text, raw.get(key).value());
    }
  }

  @Test
  public void fullStorageFailsTheSaveAndKeepsTheEditForAnotherTry() {
    Collection<Memo> memos = tab("short");
    Memo memo = memos.at(0);
    List<Throwable> errors = new ArrayList<>();
    memo.on(ModelEvents.ERROR, errors::add);
    browser.setQuota(browser.used());
    memo.text.set("much longer");

    assertEquals(Reason.FULL, reasonOf(failureOf(memo.save())));
    assertEquals(1, errors.size());
    assertEquals("much longer", memo.text.get());
    assertEquals(SyncState.FAILED, memo.syncState());
    assertEquals(List.of("short"), texts(tab()));

    browser.setQuota(Integer.MAX_VALUE);
    memo.save();
    assertEquals(List.of("much longer"), texts(tab()));
  }

  @Test
  public void withBlockedStorageTheAppStartsAndEditsStayInMemory() {
    browser.setBlocked(true);
    Collection<Memo> memos = tab();
    assertEquals(Reason.UNAVAILABLE, reasonOf(takeReported().get(0)));

    assertEquals(Reason.UNAVAILABLE, reasonOf(failureOf(memos.create(Memo.of("kept")))));
    assertEquals(List.of("kept"), texts(memos));
  }

  @Test
  public void aFetchFiresSyncAndDropsMembersThatAreNotStored() {
    Collection<Memo> memos = tab("stored");
    memos.add(Memo.of("stray"));
    List<String> events = new ArrayList<>();
    memos.on(ModelEvents.SYNC, nothing -> events.add("sync"));

    memos.fetch();

    assertEquals(List.of("stored"), texts(memos));
    assertEquals(List.of("sync"), events);
  }

  @Test
  public void aQueryMatchesFieldsAndARepeatedNameMatchesAnyOfItsValues() {
    Collection<Memo> memos = tab("a", "b", "c");
    memos.at(2).done.set(true);
    memos.at(2).save();

    memos.fetch(Query.all().where("text", "a").where("text", "c"));
    assertEquals(List.of("a", "c"), texts(memos));
    memos.fetch(Query.all().where("text", "a").where("text", "c").where("done", "true"));
    assertEquals(List.of("c"), texts(memos));
  }

  @Test
  public void aClosedCollectionHearsNothing() {
    Collection<Memo> closed = tab();
    tab("late");
    closed.close();
    clock.advance(0);

    assertTrue(closed.isEmpty());
  }

  @Test
  public void aWriteOfSeveralKeysThatDoesNotFitChangesNone() {
    raw.write(List.of(KeyValue.of("a", "1")));
    browser.setQuota(6);

    Throwable failure =
        failureOf(raw.write(List.of(KeyValue.of("a", null), KeyValue.of("b", "too long"))));

    assertEquals(Reason.FULL, reasonOf(failure));
    assertEquals("1", raw.get("a").value());
    assertNull(raw.get("b").value());
    assertEquals(2, browser.used());
  }
}
