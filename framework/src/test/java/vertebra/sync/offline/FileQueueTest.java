package vertebra.sync.offline;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.Before;
import org.junit.Test;
import vertebra.json.Json;
import vertebra.model.SyncState;
import vertebra.state.Async;
import vertebra.state.CancelledException;
import vertebra.state.Deferred;
import vertebra.sync.KeyValue;
import vertebra.sync.NetworkException;
import vertebra.sync.Request;
import vertebra.sync.Response;
import vertebra.sync.StatusException;
import vertebra.sync.StorageException;
import vertebra.sync.offline.internal.tabs.Tab;

/** Files in the outbox. A contact's note holds its photo. */
public class FileQueueTest extends OfflineStory {
  private static final String FILE_KEYS = "cache//";

  private final Map<Tab, FileQueue> queues = new HashMap<>();

  /** The content and the key of each upload that reached the server. */
  private final List<String> uploads = new ArrayList<>();

  private final Set<String> uploadKeys = new HashSet<>();

  /** Answers in the server's place, while there is any. */
  private final List<Async<String>> answers = new ArrayList<>();

  @Before
  public void refuseRecordsWhoseFileHasNotCome() {
    server.onChange =
        change -> {
          Json note = change.after == null ? null : change.after.get("note");
          if (note != null && !note.isNull() && !uploads.contains(note.asString().substring(3))) {
            reported.add(new AssertionError("Arrived ahead of its file: " + change.after));
          }
        };
  }

  /** A tab with files. One from {@link #open} is as a release that knows none. */
  private Tab openWithFiles() {
    Tab tab = openBlank();
    queues.put(tab, tab.outbox.files("photos", (file, key) -> upload(tab, file, key)));
    tab.contacts.fetch().onFailure(offline -> {});
    settle();
    return tab;
  }

  private Async<String> upload(Tab tab, FileData file, String key) {
    Request request = Request.of("POST", "/photos");
    if (!tab.isOnline()) {
      return Async.failed(new NetworkException(request));
    } else if (!answers.isEmpty()) {
      return answers.remove(0);
    } else if (file.base64().startsWith("bad")) {
      return Async.failed(StatusException.of(request, Response.of(415, null)));
    }
    uploads.add(file.base64());
    uploadKeys.add(key);
    return Async.succeeded("/f/" + file.base64());
  }

  private Async<String> add(Tab tab, String content) {
    return queues.get(tab).add(Async.succeeded(FileData.of("me.png", "image/png", content)));
  }

  private Item withPhoto(Tab tab, String name, String content) {
    Item item = Item.named(name);
    item.note.set(add(tab, content).value());
    return create(tab.contacts, item);
  }

  private void assertAllDelivered(Tab tab) {
    clock.advance(120_000);
    assertEquals(0, tab.outbox.size());
    assertEquals(List.of(), keys(FILE_KEYS));
  }

  @Test
  public void aFileSurvivesAReloadAndGoesAheadOfItsWrite() {
    Tab tab = openWithFiles();
    setOnline(false);
    String id = withPhoto(tab, "Ada", "one").note.get();
    tab.crash();

    tab = openWithFiles();
    FileQueue photos = queues.get(tab);
    assertEquals(Set.of(id), photos.waiting());
    assertEquals("image/png", photos.read(id).value().type());
    assertNull(photos.addressOf(id));
    setOnline(true);

    assertEquals(List.of("one"), uploads);
    assertEquals("/f/one", stored("1", "note"));
    assertEquals("/f/one", tab.contacts.get("1").note.get());
    assertEquals("/f/one", photos.addressOf(id));
    assertNull(photos.read(id).value());
    assertEquals(List.of(), keys("cache/photos/"));
    assertAllDelivered(tab);
  }

  @Test
  public void aCrashAtAnyStepLosesNothingAndLeavesNothing() {
    for (int steps = 1; steps < 30; steps++) {
      String content = "c" + steps;
      Tab tab = openWithFiles();
      tab.store.stepsLeft = steps;
      uploadKeys.clear();
      Async<Item> saved =
          add(tab, content)
              .then(
                  id -> {
                    Item item = Item.named(content);
                    item.note.set(id);
                    return tab.contacts.create(item);
                  });
      settle();
      boolean promised = saved.value() != null;
      boolean ranToTheEnd = tab.store.stepsLeft > 0;
      tab.crash();

      Tab next = openWithFiles();
      assertAllDelivered(next);
      List<Item> found = next.contacts.filter(each -> content.equals(each.name.get())).toList();
      assertTrue(content, found.size() == 1 || (found.isEmpty() && !promised));
      found.forEach(item -> assertEquals("/f/" + content, item.note.get()));
      assertTrue(content, uploadKeys.size() <= 1);
      assertTrue("The crashes must cover every step.", steps < 29 || ranToTheEnd);
      next.crash();
    }
  }

  @Test
  public void aTabThatKnowsNoFilesHoldsTheWriteBackAndSendsTheRest() {
    Tab older = open();
    Tab tab = openWithFiles();
    setOnline(false);
    withPhoto(tab, "Ada", "one");
    tab.crash();
    create(older.contacts, Item.named("Ben"));
    setOnline(true);
    assertEquals("Ben", stored("1", "name"));
    assertEquals(2, older.outbox.size());

    assertAllDelivered(openWithFiles());
    assertEquals("/f/one", older.contacts.get("2").note.get());
  }

  @Test
  public void aSignOutFromATabThatKnowsNoFilesDeletesThem() {
    Tab older = open();
    Tab tab = openWithFiles();
    setOnline(false);
    withPhoto(tab, "Ada", "one");
    tab.crash();

    older.outbox.signOut();
    settle();

    assertEquals(List.of(), keys(FILE_KEYS));
    setOnline(true);
    assertAllDelivered(openWithFiles());
    assertEquals(List.of(), uploads);
  }

  @Test
  public void aSignOutStopsAnUploadAndCancelsAFileThatIsBeingRead() {
    Tab tab = openWithFiles();
    Deferred<String> slow = new Deferred<>();
    answers.add(slow);
    withPhoto(tab, "Ada", "one");
    Deferred<FileData> reading = new Deferred<>();
    Async<String> late = queues.get(tab).add(reading);
    assertEquals(3, tab.outbox.size());

    tab.outbox.signOut();
    reading.succeed(FileData.of("late.png", "", "two"));
    settle();

    assertTrue(slow.failure() instanceof CancelledException);
    assertTrue(late.failure() instanceof CancelledException);
    assertAllDelivered(tab);
    assertEquals("", writeLog());
  }

  @Test
  public void whenTheSenderClosesAnotherTabRepeatsTheUpload() {
    Tab first = openWithFiles();
    Tab second = openWithFiles();
    answers.add(new Deferred<>());
    withPhoto(first, "Ada", "one");
    assertEquals(List.of(), uploads);

    first.crash();

    assertAllDelivered(second);
    assertEquals("/f/one", stored("1", "note"));
  }

  @Test
  public void aRefusedFileKeepsItsContentAndItsWriteUntilARetry() {
    Tab tab = openWithFiles();
    answers.add(Async.failed(StatusException.of(Request.of("POST", "/"), Response.of(403, null))));
    answers.get(0).onFailure(expected -> {});
    Item ada = withPhoto(tab, "Ada", "one");
    create(tab.contacts, Item.named("Ben"));
    assertEquals(SyncState.FAILED, ada.syncState());
    assertEquals("Ben", stored("1", "name"));
    tab.crash();

    tab = openWithFiles();
    RefusedWrite refused = tab.outbox.refused().toList().get(0);
    assertEquals("me.png", refused.record().get("name").asString());
    assertEquals(1, refused.dependentCount());
    refused.retry();

    assertAllDelivered(tab);
    assertEquals("/f/one", stored("2", "note"));
  }

  @Test
  public void savingAnotherFileOrNoneCorrectsARefusedOne() {
    Tab tab = openWithFiles();
    Tab watching = openWithFiles();
    Item ada = withPhoto(tab, "Ada", "bad1");
    Item ben = withPhoto(tab, "Ben", "bad2");
    save(ada.city, "Oslo");
    assertEquals(2, tab.outbox.refused().size());

    save(ada.note, add(tab, "good").value());
    save(ben.note, null);

    assertAllDelivered(tab);
    assertEquals("/f/good", stored(ada.id(), "note"));
    assertEquals("Oslo", stored(ada.id(), "city"));
    assertNull(stored(ben.id(), "note"));
    assertEquals(0, watching.outbox.size());
  }

  @Test
  public void aRefusedFileStaysWhileAnotherRecordHoldsIt() {
    Tab tab = openWithFiles();
    Item ada = withPhoto(tab, "Ada", "bad");
    Item ben = Item.named("Ben");
    ben.note.set(ada.note.get());
    create(tab.contacts, ben);

    save(ada.note, null);

    assertEquals("Ada", stored("1", "name"));
    assertEquals("bad", queues.get(tab).read(ben.note.get()).value().base64());
  }

  @Test
  public void discardingAFileSetsItsWriteAsideWithItsData() {
    Tab tab = openWithFiles();
    Item ada = withPhoto(tab, "Ada", "bad");

    tab.outbox.refused().toList().get(0).discard();
    settle();

    assertEquals(List.of(), keys(FILE_KEYS));
    assertEquals("Ada", tab.outbox.refused().toList().get(0).record().get("name").asString());
    save(ada.note, null);
    assertAllDelivered(tab);
    assertEquals("Ada", stored("1", "name"));
  }

  @Test
  public void discardingAWriteDropsItsFileAndNoOther() {
    Tab tab = openWithFiles();
    setOnline(false);
    withPhoto(tab, "Ada", "one");
    add(tab, "not yet in a record");

    tab.outbox.pending().toList().get(1).discard();
    settle();
    setOnline(true);

    assertAllDelivered(tab);
    assertEquals(List.of("not yet in a record"), uploads);
  }

  @Test
  public void aFileStaysForAWriteThatThisTabHasNotHeardOf() {
    Tab tab = openWithFiles();
    Tab other = openWithFiles();
    setOnline(false);
    Item ben = Item.named("Ben");
    ben.note.set(withPhoto(tab, "Ada", "one").note.get());
    tab.store.deaf = true;
    create(other.contacts, ben);

    tab.outbox.pending().toList().get(1).discard();
    settle();
    setOnline(true);

    assertAllDelivered(other);
    assertEquals("/f/one", stored("1", "note"));
  }

  @Test
  public void aFullDiskTakesNoFileAndStillSendsThoseThatItHas() {
    Tab tab = openWithFiles();
    setOnline(false);
    withPhoto(tab, "Ada", "one");
    List<String> before = keys("");
    disk.setQuota(disk.used());

    Async<String> added = add(tab, "two").onFailure(expected -> {});

    assertEquals(StorageException.Reason.FULL, ((StorageException) added.failure()).reason());
    assertEquals(before, keys(""));
    assertEquals(2, tab.outbox.size());
    setOnline(true);
    assertAllDelivered(tab);
    assertEquals("/f/one", stored("1", "note"));
    // The refresh after reconnecting found no room for the cache.
    assertEquals(StorageException.Reason.FULL, ((StorageException) takeReported()).reason());
  }

  @Test
  public void aDamagedFileIsRefusedAndHoldsUpNoOtherWrite() {
    Tab tab = openWithFiles();
    setOnline(false);
    withPhoto(tab, "Ada", "one");
    create(tab.contacts, Item.named("Ben"));
    disk.named("app").store().write(List.of(KeyValue.of(keys("cache//content/").get(0), "{")));
    setOnline(true);

    assertEquals(StorageException.Reason.DAMAGED, ((StorageException) takeReported()).reason());
    assertEquals("photos", tab.outbox.refused().toList().get(0).collectionName());
    assertEquals("Ben", stored("1", "name"));
  }

  @Test
  public void equalFilesMayGetOneAddress() {
    Tab tab = openWithFiles();
    Tab other = openWithFiles();
    setOnline(false);
    List<String> ids = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      ids.add(add(tab, "same").value());
    }
    for (String id : ids) {
      Item item = Item.named("Ada");
      item.note.set(id);
      create(tab.contacts, item);
    }
    setOnline(true);

    assertAllDelivered(other);
    assertEquals(4, other.contacts.filter(each -> "/f/same".equals(each.note.get())).size());
  }

  @Test
  public void theFirstFormOfAStoredFileGoesOnOpeningAndNoMigrationTouchesIt() {
    String unique = "0b9c6c1e-52d7-4b7e-9a53-0d6f6f3c2a11";
    String envelope = "{'format':1,'stamp':1700000000000000";
    String about = "'name':'me.png','type':'image/png'";
    String write =
        (envelope + ",'collection':'photos','kind':'create','idName':'id','id':'tmp-" + unique)
            + ("','record':{" + about + ",'file':'" + unique + "'}}");
    List<KeyValue> entries = new ArrayList<>();
    Map.of(
            "cache//file/", envelope + "}",
            "cache//content/", envelope + "," + about + ",'base64':'AQID'}",
            "outbox/write/", write)
        .forEach((key, text) -> entries.add(KeyValue.of(key + unique, text.replace('\'', '"'))));
    disk.named("app").store().write(entries);
    storage = plain -> plain.migrating(2, record -> Json.object().build());

    assertAllDelivered(openWithFiles());
    assertEquals(List.of("AQID"), uploads);
  }

  @Test
  public void anOutboxInLocalStorageTakesNoFiles() {
    lateViews = new ArrayList<>();
    assertEquals(
        "An outbox in localStorage has no room for files. Keep it in IndexedDB.",
        assertThrows(IllegalStateException.class, this::openWithFiles).getMessage());
  }
}
