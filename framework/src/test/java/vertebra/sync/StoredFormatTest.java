package vertebra.sync;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static vertebra.sync.Memo.texts;

import java.util.List;
import org.junit.Test;
import vertebra.json.Json;
import vertebra.model.Collection;
import vertebra.sync.StorageException.Reason;

public class StoredFormatTest extends MemoFixture {
  private final MemoryStorage browser = new MemoryStorage();
  private final KeyValueStore raw = browser.named("memos").store();

  private static Json shout(Json record) {
    return Json.object().putAll(record).put("text", record.get("text").asString() + "!").build();
  }

  private static Json ask(Json record) {
    return Json.object().putAll(record).put("text", record.get("text").asString() + "?").build();
  }

  @Test
  public void formatOneGoesOnOpening() {
    raw.write(StoredSamples.formatOne());

    Collection<Memo> memos = open(browser.named("memos"));

    assertEquals(Json.parse(StoredSamples.FORMAT_ONE_RECORDS), memos.toJson());
    LegacyImport source = LegacyImport.over(key -> "[{\"id\":\"again\"}]");
    assertEquals(0, (int) source.fromSpine("Note", browser.named("memos")).value());
  }

  @Test
  public void aRecordIsWrittenInFormatOne() {
    clock.advance(1_700_000_000_000.0);
    Memo memo = Memo.of("tide");
    memo.setId("k2");

    open(browser.named("memos")).create(memo);

    assertEquals(
        json(
            "{'format':1,'schema':1,'place':'501700000000000','record':{'id':'k2','text':'tide'}}"),
        Json.parse(raw.get("record/k2").value()));
  }

  @Test
  public void migrationsRunInOrderOnOlderRecordsAloneAndAreStoredByTheNextSave() {
    open(browser.named("memos")).create(Memo.of("one")).value().collection().close();
    Collection<Memo> second = open(browser.named("memos").migrating(2, StoredFormatTest::shout));
    second.create(Memo.of("two"));
    second.close();
    StorageAdapter third =
        browser
            .named("memos")
            .migrating(2, StoredFormatTest::shout)
            .migrating(3, StoredFormatTest::ask);

    Collection<Memo> memos = open(third);
    assertEquals(List.of("one!?", "two?"), texts(memos));
    memos.at(0).done.set(true);
    memos.at(0).save();

    assertEquals(List.of("one!?", "two?"), texts(open(third)));
    Json entry = Json.parse(raw.get("record/" + memos.at(0).id()).value());
    assertEquals(Json.of(3), entry.get("schema"));
  }

  @Test
  public void aTabOfTheOlderAppNeverOverwritesAMigratedRecord() {
    Memo old = open(browser.named("memos")).create(Memo.of("one")).value();
    Memo migrated = open(browser.named("memos").migrating(2, StoredFormatTest::shout)).at(0);
    migrated.save();
    String stored = raw.get("record/" + old.id()).value();
    assertEquals(Reason.NEWER_VERSION, reasonOf(takeReported().get(0)));

    old.text.set("stale");

    assertEquals(Reason.NEWER_VERSION, reasonOf(failureOf(old.save())));
    assertEquals(stored, raw.get("record/" + old.id()).value());
  }

  @Test
  public void aMigrationThatThrowsCostsOneRecord() {
    Collection<Memo> before = open(browser.named("memos"));
    before.create(new Memo());
    before.create(Memo.of("fine"));
    StorageAdapter storage =
        browser
            .named("memos")
            .migrating(2, record -> record.get("text") == null ? Json.parse("{") : record);

    assertEquals(List.of("fine"), texts(open(storage)));
    assertEquals(Reason.DAMAGED, reasonOf(takeReported().get(0)));
  }

  @Test
  public void migrationsOutOfOrderAreRefused() {
    StorageAdapter storage = browser.named("memos").migrating(3, record -> record);

    assertEquals(
        "A migration to schema 2 cannot follow schema 3. Number migrations upwards from 2.",
        assertThrows(IllegalArgumentException.class, () -> storage.migrating(2, record -> record))
            .getMessage());
  }
}
