package vertebra.sync;

import static org.junit.Assert.assertEquals;
import static vertebra.sync.Memo.texts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.Test;
import vertebra.json.Json;
import vertebra.model.Collection;
import vertebra.sync.StorageException.Reason;

public class LegacyImportTest extends MemoFixture {
  private static final String SPINE =
      "[{\"text\":\"tide\",\"done\":false,\"id\":\"c-0\"},{\"text\":\"wind\",\"boat_id\":\"c-4\",\"id\":7}]";

  private final MemoryStorage browser = new MemoryStorage();
  private final StorageAdapter storage = browser.named("memos");
  private final Map<String, String> old = new HashMap<>();
  private final LegacyImport source = LegacyImport.over(old::get);

  @Test
  public void spineRecordsKeepTheirOrderIdsAndForeignKeys() {
    old.put("Note", SPINE);

    assertEquals(2, (int) source.fromSpine("Note", storage).value());

    Collection<Memo> memos = open(storage);
    assertEquals(Json.parse(SPINE), memos.toJson());
    assertEquals(36, memos.create(Memo.of("new")).value().id().length());
    assertEquals(List.of("tide", "wind", "new"), texts(open(storage)));
  }

  @Test
  public void backboneRecordsFollowTheIndexAlone() {
    String guid = "0b1e22f4-91aa-03c7-f55d-6d0e8a7b4c19";
    old.put("notes", "k2,7,gone,k2," + guid);
    old.put("notes-7", "{\"id\":7,\"text\":\"wind\"}");
    old.put("notes-k2", "\uFEFF{\"text\":\"tide\",\"id\":\"k2\"} ");
    old.put("notes-" + guid, "{\"id\":\"" + guid + "\"}");
    old.put("notes-old", "{\"id\":\"old\",\"text\":\"another store\"}");

    assertEquals(3, (int) source.fromBackbone("notes", storage).value());

    assertEquals(
        json("[{'id':'k2','text':'tide'},{'id':7,'text':'wind'},{'id':'" + guid + "'}]"),
        open(storage).toJson());
  }

  @Test
  public void aMissingOrEmptiedSourceImportsNothing() {
    old.put("Emptied", "[]");
    old.put("blank", "");

    for (String name : List.of("Emptied", "blank", "missing")) {
      assertEquals(0, (int) source.fromSpine(name, storage).value());
    }
    assertEquals(0, (int) source.fromBackbone("blank", storage).value());
    assertEquals(0, (int) source.fromBackbone("missing", storage).value());
    assertEquals(0, browser.used());
  }

  @Test
  public void aSecondCallBringsBackNothingThatWasDeleted() {
    old.put("Note", SPINE);
    source.fromSpine("Note", storage);
    open(storage).at(0).destroy();

    assertEquals(0, (int) source.fromSpine("Note", browser.named("memos")).value());
    assertEquals(List.of("wind"), texts(open(storage)));
  }

  @Test
  public void aCrashAtAnyPointIsMadeGoodByTheNextCall() {
    old.put("Note", "[{\"text\":\"a\",\"id\":3},{\"text\":\"b\"},{\"text\":\"c\",\"id\":1}]");
    for (int written = 0; written <= 3; written++) {
      StorageAdapter target = browser.named("crash" + written);
      WatchedStore dying = new WatchedStore(target);
      dying.changesBeforeCrash = written;
      source.fromSpine("Note", StorageAdapter.over(dying));

      assertEquals(3 - written, (int) source.fromSpine("Note", target).value());
      assertEquals(List.of("a", "b", "c"), texts(open(target)));
    }
  }

  @Test
  public void aRecordThatTheTargetHasIsKept() {
    Memo mine = Memo.of("mine");
    mine.setId("7");
    open(storage).create(mine);
    old.put("Note", SPINE);

    source.fromSpine("Note", storage);

    assertEquals(List.of("tide", "mine"), texts(open(storage)));
  }

  @Test
  public void aFailedImportChangesNothingAndCanBeRepeated() {
    old.put("Note", "[{\"id\":");
    assertEquals(Reason.DAMAGED, reasonOf(failureOf(source.fromSpine("Note", storage))));
    old.put("Note", SPINE);
    browser.setQuota(150);
    assertEquals(Reason.FULL, reasonOf(failureOf(source.fromSpine("Note", storage))));
    assertEquals(0, browser.used());

    browser.setQuota(1000);
    assertEquals(2, (int) source.fromSpine("Note", storage).value());
  }

  @Test
  public void aDamagedBackboneRecordIsReportedAndTheRestAreMigrated() {
    old.put("notes", "1,2");
    old.put("notes-1", "{oops");
    old.put("notes-2", "{\"id\":2,\"body\":\"wind\"}");
    StorageAdapter migrating =
        storage.migrating(
            2, note -> Json.object().putAll(note).put("text", note.get("body")).build());

    source.fromBackbone("notes", migrating);

    assertEquals("notes-1", ((StorageException) takeReported().get(0)).key());
    assertEquals(List.of("wind"), texts(open(migrating)));
  }
}
