package vertebra.sync.offline;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import vertebra.event.Subscription;
import vertebra.json.Json;
import vertebra.model.Collection;
import vertebra.model.Model;
import vertebra.model.SyncState;
import vertebra.state.Async;
import vertebra.state.Deferred;
import vertebra.state.ManualClock;
import vertebra.state.Value;
import vertebra.sync.Request;
import vertebra.sync.Response;
import vertebra.sync.StatusException;
import vertebra.sync.StorageException;

/** Writes: stored first, sent in order, and repeated until they arrive. */
public class OutboxTest extends OfflineStory {
  @Test
  public void aWriteIsStoredBeforeItSucceedsAndBeforeItIsSent() {
    Tab tab = open();

    Async<Item> created = tab.contacts.create(Item.named("Ada"));

    assertEquals(SyncState.PENDING, created.value().syncState());
    assertEquals(1, keys("outbox/write/").size());
    assertEquals("", writeLog());
    settle();
    assertEquals("{\"name\":\"Ada\"}", writes().get(0).body());
    assertEquals("1", created.value().id());
    assertEquals(1, (int) created.value().revision.get());
    assertEquals(SyncState.SAVED, created.value().syncState());
    assertEquals(List.of(), keys("outbox/write/"));
  }

  @Test
  public void aWriteCountsFromTheCallWhileStorageIsStillTakingIt() {
    server.insert("contacts", "{'name':'Ada'}");
    Tab tab = open();
    List<String> shown = new ArrayList<>();
    Value<String> status = () -> tab.outbox.state() + " " + tab.outbox.size();
    tab.own(status.watch(shown::add));
    Deferred<Void> slowDisk = tab.store.holdNextWrite();

    tab.contacts.get("1").destroy();
    settle();

    assertEquals("PENDING 1", status.get());
    slowDisk.succeed(null);
    settle();
    assertEquals("DELETE /contacts/1", writeLog());
    assertEquals(List.of("SAVED 0", "PENDING 1", "SAVED 0"), shown);
  }

  @Test
  public void theOutboxSaysOfflineOnlyOfWritesThatWouldSurviveAReload() {
    Tab tab = open();
    setOnline(false);
    Deferred<Void> slowDisk = tab.store.holdNextWrite();

    Item ada = create(tab.contacts, Item.named("Ada"));

    assertEquals(SyncState.PENDING, tab.outbox.state());
    assertEquals(SyncState.PENDING, ada.syncState());
    slowDisk.succeed(null);
    assertEquals(SyncState.OFFLINE, tab.outbox.state());
    assertEquals(SyncState.OFFLINE, ada.syncState());
  }

  @Test
  public void aWriteThatStorageRefusesStopsCounting() {
    Tab tab = open();
    Deferred<Void> slowDisk = tab.store.holdNextWrite();
    Item ada = create(tab.contacts, Item.named("Ada"));
    assertEquals(1, tab.outbox.size());

    slowDisk.fail(new IllegalStateException("The disk has gone."));
    settle();

    assertEquals(0, tab.outbox.size());
    assertEquals(SyncState.FAILED, ada.syncState());
    assertEquals("The disk has gone.", takeReported().getMessage());
  }

  @Test
  public void savingAgainBeforeTheCreateIsAnsweredSendsOneCreateThenAnUpdate() {
    Tab tab = open();
    Runnable reply = holdNextReply("POST");
    Item ada = create(tab.contacts, Item.named("Ada"));

    save(ada.city, "Bath");
    reply.run();

    assertEquals("POST /contacts, PUT /contacts/1", writeLog());
    assertEquals(
        Json.parse("{\"id\":1,\"name\":\"Ada\",\"city\":\"Bath\"}"),
        Json.parse(writes().get(1).body()));
    assertEquals("\"1\"", writes().get(1).header("If-Match"));
  }

  @Test
  public void aReplyLeavesAnUnsavedEditAloneAndBringsTheServersFields() {
    Tab tab = open();
    Runnable reply = holdNextReply("POST");
    Item item = create(tab.contacts, Item.named("Draft"));

    item.name.set("Final");
    reply.run();

    assertEquals("Final", item.name.get());
    assertTrue(item.name.isUnsaved());
    assertEquals(1, (int) item.revision.get());
  }

  @Test
  public void aRecordIsSentAfterTheOneItRefersToAndWithItsLastingId() {
    Tab tab = open();
    Tab other = open();
    setOnline(false);
    Item family = create(tab.groups, Item.named("Family"));
    Item ada = create(tab.contacts, Item.named("Ada").in(family));
    Item adaElsewhere = other.contacts.at(0);

    setOnline(true);

    assertEquals("POST /groups, POST /contacts", writeLog());
    assertEquals("{\"name\":\"Ada\",\"group\":1}", writes().get(1).body());
    assertEquals(Json.of(1), ada.group.get());
    assertSame(adaElsewhere, other.contacts.get("2"));
    assertEquals(Json.of(1), adaElsewhere.group.get());
  }

  @Test
  public void anOldAddressFindsItsRecordAfterAReload() {
    Tab tab = open();
    setOnline(false);
    String temporary = create(tab.contacts, Item.named("Ada")).id();
    List<String> seen = new ArrayList<>();
    Value<String> current = () -> tab.adapter.currentId(temporary);
    tab.own(current.watch(seen::add));
    setOnline(true);

    Tab later = reload(tab);

    assertEquals(List.of(temporary, "1"), seen);
    assertEquals("Ada", later.contacts.get(later.adapter.currentId(temporary)).name.get());
    assertEquals(Json.of(1), later.adapter.read(temporary).value().record().get("id"));
  }

  @Test
  public void aQueuedCreateSurvivesAReloadAndOnlyOneOfThreeTabsSendsIt() {
    server.honoursKeys = false;
    setOnline(false);
    Tab first = open();
    create(first.contacts, Item.named("Ada"));
    clock.advance(3 * 86_400_000.0);
    List<Tab> tabs = List.of(reload(first), open(), open());
    tabs.forEach(tab -> assertEquals(SyncState.OFFLINE, tab.contacts.at(0).syncState()));
    Runnable reply = holdNextReply("POST");

    setOnline(true);
    reply.run();

    assertEquals("POST /contacts", writeLog());
    for (Tab tab : tabs) {
      assertEquals("Ada", names(tab.contacts));
      assertEquals("1", tab.contacts.at(0).id());
      assertEquals(SyncState.SAVED, tab.outbox.state());
    }
  }

  @Test
  public void anotherTabTakesOverFromOneThatClosesInMidRequest() {
    Tab sender = open();
    Tab other = open();
    sender.store.deaf = true;
    other.store.deaf = true;
    holdNextReply("POST");
    create(sender.contacts, Item.named("Ada"));
    other.comeIntoView();
    assertEquals(1, writes().size());

    sender.crash();
    settle();

    assertEquals(
        writes().get(0).header("Idempotency-Key"), writes().get(1).header("Idempotency-Key"));
    assertEquals(1, server.changes.size());
    assertEquals("1", other.contacts.at(0).id());
  }

  @Test
  public void withoutWebLocksOneTabSendsByALeaseThatPassesOnWhenItRunsOut() {
    hasWebLocks = false;
    Tab sender = open();
    holdNextReply("POST");
    create(sender.contacts, Item.named("Ada"));
    Tab other = open();
    clock.advance(25_000);
    assertEquals(1, writes().size());

    sender.crash();
    clock.advance(11_000);

    assertEquals(2, writes().size());
    assertEquals(1, server.changes.size());
    assertEquals(SyncState.SAVED, other.outbox.state());
    assertEquals(List.of(), keys("outbox/lease"));
  }

  @Test
  public void writesFromSeveralTabsKeepTheirOrderThoughTheClockIsSetBack() {
    setOnline(false);
    clock.advance(5000);
    Tab one = open();
    Tab two = open();
    create(one.contacts, Item.named("a"));
    create(two.contacts, Item.named("b"));
    create(one.contacts, Item.named("c"));
    one.crash();
    two.crash();
    ManualClock earlier = new ManualClock();
    Subscription setBack = earlier.install();

    Tab three = openBlank();
    three.contacts.create(Item.named("d"));
    setOnline(true);
    earlier.advance(0);
    setBack.close();

    assertEquals(
        "a b c d",
        stored("1", "name")
            + " "
            + stored("2", "name")
            + " "
            + stored("3", "name")
            + " "
            + stored("4", "name"));
  }

  @Test
  public void aRequestWhoseReplyWasLostIsRepeatedExactlyThoughTheRecordHasMovedOn() {
    String id = server.insert("contacts", "{'name':'Ada'}");
    Tab tab = open();
    loseNextReply("PUT");
    save(tab.contacts.get(id).city, "Bath");
    server.edit("contacts", id, "city", "York");

    Tab later = reload(tab);

    Request first = writes().get(0);
    Request second = writes().get(1);
    assertEquals(first.header("Idempotency-Key"), second.header("Idempotency-Key"));
    assertEquals(first.header("If-Match"), second.header("If-Match"));
    assertEquals(first.body(), second.body());
    assertEquals("York", stored(id, "city"));
    assertEquals("York", later.contacts.get(id).city.get());
  }

  @Test
  public void aReplayedReplyDoesNotKeepARecordThatWasDeletedSince() {
    Tab tab = open();
    loseNextReply("POST");
    create(tab.contacts, Item.named("Ada"));
    server.delete("contacts", "1");

    clock.advance(1000);

    assertEquals(0, tab.contacts.size());
  }

  @Test
  public void aServerThatIgnoresKeysGetsAWriteAtLeastOnce() {
    server.honoursKeys = false;
    loseNextReply("POST");
    create(open().contacts, Item.named("Ada"));

    clock.advance(1000);

    assertEquals(2, server.table("contacts").size());
  }

  @Test
  public void aCrashAfterAnyStorageStepLosesAndDoublesNothing() {
    boolean crashed = true;
    int steps = 0;
    while (crashed) {
      setOnline(false);
      Tab tab = open();
      Item group = create(tab.groups, Item.named("g"));
      Item contact = create(tab.contacts, Item.named("c").in(group));
      save(contact.city, "Bath");
      tab.store.stepsLeft = ++steps;
      setOnline(true);
      crashed = tab.store.stepsLeft == 0;

      Tab later = reload(tab);

      assertEquals(3.0 * steps, server.changes.size(), 0);
      assertEquals(steps, later.contacts.size());
      assertEquals("Bath", later.contacts.at(-1).city.get());
      assertEquals(later.groups.at(-1).id(), later.contacts.at(-1).group.get().toString());
      later.crash();
    }
    assertTrue(steps > 10);
  }

  @Test
  public void aFailingServerIsTriedLessAndLessOftenAndTheOrderHolds() {
    Tab tab = open();
    open();
    List<Double> times = new ArrayList<>();
    network =
        request -> {
          times.add(clock.now());
          return Async.succeeded(Response.of(503, null));
        };
    create(tab.contacts, Item.named("a"));
    create(tab.contacts, Item.named("b"));

    clock.advance(600_000);

    for (int i = 1; i < times.size(); i++) {
      double span = Math.min(60_000, 1000 * Math.pow(2, i - 1));
      double gap = times.get(i) - times.get(i - 1);
      assertTrue(i + ": " + gap, gap >= span / 2 && gap <= span + 1);
    }
    assertNotEquals(times.get(9) - times.get(8), times.get(10) - times.get(9), 1e-6);
    assertEquals(SyncState.PENDING, tab.outbox.state());
    network = this::direct;
    clock.advance(60_001);
    assertEquals("a b", stored("1", "name") + " " + stored("2", "name"));
    assertNull(tab.outbox.lastFailure());
  }

  @Test
  public void retryAfterHoldsInEveryTabAndAcrossAReload() {
    Tab tab = open();
    answerNext("POST", Response.of(429, null).withHeader("Retry-After", "120"));
    create(tab.contacts, Item.named("Ada"));
    assertEquals(429, ((StatusException) tab.outbox.lastFailure()).status());

    open().outbox.resume();
    reload(tab);
    clock.advance(119_000);
    assertEquals(1, writes().size());
    clock.advance(1001);

    assertEquals(1, server.changes.size());
  }

  @Test
  public void theReturnOfALiveConnectionEndsTheBackOff() {
    Tab tab = open();
    loseNextReply("POST");
    create(tab.contacts, Item.named("Ada"));

    tab.pushes.connected();
    settle();

    assertEquals(SyncState.SAVED, tab.outbox.state());
  }

  @Test
  public void a401PausesUntilTheAppResumes() {
    Tab tab = open();
    answerNext("POST", Response.of(401, null));
    create(tab.contacts, Item.named("a"));
    create(tab.contacts, Item.named("b"));

    clock.advance(3_600_000);
    assertTrue(tab.outbox.needsCredentials());
    assertEquals(1, writes().size());
    tab.outbox.resume();
    settle();

    assertFalse(tab.outbox.needsCredentials());
    assertEquals(2, server.changes.size());
  }

  @Test
  public void aDeleteOfARecordThatIsAlreadyGoneIsDone() {
    String id = server.insert("contacts", "{'name':'Ada'}");
    Tab tab = open();
    server.delete("contacts", id);

    tab.contacts.get(id).destroy();
    settle();

    assertEquals("DELETE /contacts/1", writeLog());
    assertEquals(SyncState.SAVED, tab.outbox.state());
  }

  @Test
  public void theStateOfAModelAndOfTheOutboxCanBeWatched() {
    String id = server.insert("contacts", "{'name':'Ada'}");
    Tab tab = open();
    List<SyncState> model = new ArrayList<>();
    List<SyncState> overall = new ArrayList<>();
    Value<SyncState> ofModel = tab.contacts.get(id)::syncState;
    Value<SyncState> ofOutbox = tab.outbox::state;
    tab.own(ofModel.watch(model::add));
    tab.own(ofOutbox.watch(overall::add));

    loseNextReply("PUT");
    save(tab.contacts.get(id).name, "bad");
    assertFalse(tab.outbox.isOnline());
    clock.advance(1000);
    tab.outbox.refused().at(0).discard();

    assertEquals(
        List.of(
            SyncState.SAVED,
            SyncState.PENDING,
            SyncState.OFFLINE,
            SyncState.FAILED,
            SyncState.SAVED),
        model);
    assertEquals(model, overall);
  }

  @Test
  public void aWriteThatDoesNotFitFailsAndKeepsTheEditWhileTheQueueStillDrains() {
    Tab tab = open();
    setOnline(false);
    for (int i = 0; i < 5; i++) {
      save(create(tab.contacts, Item.named("n" + i)).city, "Bath");
    }
    disk.setQuota(disk.used());
    List<Throwable> failures = new ArrayList<>();

    Item extra = Item.named("extra");
    tab.contacts.create(extra).onFailure(failures::add);
    setOnline(true);

    assertEquals(StorageException.Reason.FULL, ((StorageException) failures.get(0)).reason());
    assertEquals(SyncState.FAILED, extra.syncState());
    assertTrue(tab.contacts.contains(extra));
    assertEquals(10, server.changes.size());
    assertEquals(0, tab.outbox.size());
    reported.removeIf(failure -> failure instanceof StorageException);
  }

  @Test
  public void withStorageBlockedReadsGoOnAndWritesFail() {
    server.insert("contacts", "{'name':'Ada'}");
    disk.setBlocked(true);
    Tab tab = open();
    List<Throwable> failures = new ArrayList<>();

    tab.contacts.create(Item.named("Bo")).onFailure(failures::add);

    assertEquals("Ada Bo", names(tab.contacts));
    assertEquals(
        StorageException.Reason.UNAVAILABLE, ((StorageException) failures.get(0)).reason());
    assertTrue(takeReported() instanceof StorageException);
  }

  @Test
  public void signingOutClearsEveryTabAndIgnoresRepliesOnTheirWay() {
    server.insert("contacts", "{'name':'Ada'}");
    Tab tab = open();
    Tab other = open();
    Runnable listed = holdNextReply("GET");
    other.contacts.fetch();
    Runnable created = holdNextReply("POST");
    create(other.contacts, Item.named("Bo"));
    create(tab.contacts, Item.named("Cy"));

    tab.outbox.signOut();
    listed.run();
    created.run();

    assertEquals("", names(tab.contacts) + names(other.contacts));
    assertEquals(0, other.outbox.size());
    assertEquals(List.of("outbox/sign-out"), keys(""));
    assertEquals(1, writes().size());
    create(other.contacts, Item.named("Di"));
    assertEquals("Di", names(tab.contacts));
  }

  @Test
  public void aSignOutThatCrashesHalfWayIsFinishedByTheNextTab() {
    server.insert("contacts", "{'name':'Ada'}");
    Tab tab = open();
    setOnline(false);
    create(tab.contacts, Item.named("Bo"));
    tab.store.stepsLeft = 2;

    tab.outbox.signOut();
    Tab next = reload(tab);

    assertEquals(0, next.contacts.size());
    assertEquals(List.of(), keys("cache/"));
    assertEquals(List.of(), keys("outbox/write/"));
  }

  @Test
  public void aModelWithANumericIdIsToldThatItCannotHoldATemporaryOne() {
    class Numbered extends Model {
      Numbered() {
        integer("id");
      }
    }
    Tab tab = open();
    Collection<Numbered> numbered =
        tab.own(new Collection<>(Numbered::new, tab.outbox.adapter("numbered", tab.adapter)));

    numbered.create(new Numbered());
    settle();

    assertEquals(
        "A record of numbered cannot hold a temporary id, which is text. Leave its id undeclared, or declare it as a string.",
        takeReported().getMessage());
    assertEquals(0, tab.outbox.size());
  }

  @Test
  public void twoCollectionsCannotShareAName() {
    Tab tab = open();

    assertThrows(IllegalArgumentException.class, () -> tab.outbox.adapter("groups", tab.adapter));
    assertThrows(IllegalArgumentException.class, () -> tab.outbox.adapter("a/b", tab.adapter));
  }
}
