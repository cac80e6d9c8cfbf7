package vertebra.sync.offline;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import vertebra.json.Json;
import vertebra.model.SyncState;
import vertebra.state.Async;
import vertebra.state.Deferred;
import vertebra.sync.Response;
import vertebra.sync.StatusException;

/** Writes that keep failing, and the list in which an app sees and drops them. */
public class PendingWriteTest extends OfflineStory {
  private void failWhere(String text, Response answer) {
    network =
        request ->
            String.valueOf(request.body()).contains(text)
                ? Async.succeeded(answer)
                : direct(request);
  }

  @Test
  public void aWriteThatAlwaysGets500StepsAsideWithItsKeyAndArrivesOnceTheServerIsMended() {
    Tab tab = open();
    failWhere("Boom", json(500, "{'error':'NullPointerException'}"));
    Item group = create(tab.groups, Item.named("Boom"));
    Item member = create(tab.contacts, Item.named("Ada").in(group));
    Item unrelated = create(tab.contacts, Item.named("Bo"));
    clock.advance(10_000);

    assertEquals(SyncState.SAVED, unrelated.syncState());
    assertEquals(SyncState.PENDING, member.syncState());
    Tab later = reload(tab);
    PendingWrite stalled = later.outbox.pending().at(0);
    assertTrue(stalled.isStalled());
    assertEquals(
        "groups Boom", stalled.collectionName() + " " + stalled.record().get("name").asString());
    assertEquals(500, ((StatusException) stalled.failure()).status());
    assertEquals("Something went wrong on the server.", stalled.userMessage());
    assertFalse(later.outbox.pending().at(1).isStalled());

    network = this::direct;
    clock.advance(60_000);
    assertEquals(SyncState.SAVED, later.outbox.state());
    assertEquals(3, keysSent().size());
  }

  @Test
  public void aStalledWriteIsTriedAboutOnceAMinuteByAllTabsTogetherAndAtOnceOnResume() {
    Tab tab = open();
    open();
    failWhere("Boom", Response.of(500, null));
    create(tab.contacts, Item.named("Boom"));
    clock.advance(10_000);
    requests.clear();
    clock.advance(600_000);
    assertTrue(writeLog(), writes().size() >= 9 && writes().size() <= 20);

    network = this::direct;
    tab.outbox.resume();
    settle();
    assertEquals(1, server.changes.size());
  }

  @Test
  public void anOutageHoldsTheWholeQueueInOrder() {
    Tab tab = open();
    for (int status : new int[] {408, 429, 502, 503, 504, 511, 522}) {
      failWhere("First", Response.of(status, null));
      int applied = server.changes.size();
      create(tab.contacts, Item.named("First"));
      create(tab.contacts, Item.named("Second"));
      clock.advance(3_600_000);

      assertEquals(applied, server.changes.size());
      assertNull(tab.outbox.pending().at(0).failure());
      network = this::direct;
      clock.advance(60_000);
      assertEquals(Json.of("First"), server.changes.get(applied).after.get("name"));
    }
  }

  @Test
  public void discardingAStalledUpdateRestoresTheRecordAndLetsItsLaterEditsGo() {
    String id = server.insert("contacts", "{'name':'Ada'}");
    Tab tab = open();
    failWhere("Boom", Response.of(500, null));
    save(tab.contacts.get(id).name, "Boom");
    save(tab.contacts.get(id).city, "Ely");
    PendingWrite first = tab.outbox.pending().at(0);
    clock.advance(10_000);

    first.discard();
    settle();

    assertEquals("Ada", names(tab.contacts));
    assertEquals("Ada Ely", stored(id, "name") + " " + stored(id, "city"));
    assertTrue(tab.outbox.pending().isEmpty());
  }

  @Test
  public void writesDiscardedOfflineAreNeverSent() {
    String id = server.insert("contacts", "{'name':'Ada'}");
    Tab tab = open();
    setOnline(false);
    save(create(tab.contacts, Item.named("Bo")).city, "Ely");
    tab.contacts.get(id).destroy();
    settle();

    tab.outbox.pending().at(2).discard();
    tab.outbox.pending().at(0).discard();
    setOnline(true);

    assertEquals("Ada", names(tab.contacts));
    assertEquals("", writeLog());
  }

  @Test
  public void aWriteDiscardedBetweenTwoTriesIsNotSentAgain() {
    Tab tab = open();
    answerNext("POST", Response.of(409, null));
    create(tab.contacts, Item.named("Ada"));

    tab.outbox.pending().at(0).discard();
    clock.advance(60_000);

    assertEquals("POST /contacts", writeLog());
  }

  @Test
  public void aWriteDiscardedWhileItsRequestIsOutShowsAsTheServerHasIt() {
    Tab tab = open();
    Runnable reply = holdNextReply("POST");
    create(tab.contacts, Item.named("Ada"));
    network = request -> new Deferred<>();

    tab.outbox.pending().at(0).discard();
    settle();
    assertEquals("", names(tab.contacts));
    network = this::direct;
    reply.run();

    assertEquals("Ada", names(tab.contacts));
  }

  @Test
  public void everyRefusalHasAMessageForUsersThatOutlastsAReload() {
    Tab tab = open();
    answerNext("POST", json(422, "{'errors':{'group_id':['is unknown'],'base':['Try later.']}}"));
    Item group = create(tab.groups, Item.named("Choir"));
    answerNext("POST", page(413));
    create(tab.contacts, Item.named("Bo"));
    answerNext("POST", Response.of(204, null));
    create(tab.contacts, Item.named("Cy"));
    create(tab.contacts, Item.named("Di").in(group));
    List<String> messages = new ArrayList<>();
    messages.add(tab.outbox.refused().at(0).userMessage());
    tab.outbox.refused().at(0).discard();
    settle();

    reload(tab).outbox.refused().forEach(refused -> messages.add(refused.userMessage()));

    messages.sort(null);
    assertEquals(
        List.of(
            "Group: is unknown. Try later.",
            "The server did not confirm this, so it may not have been saved.",
            "This is too large to save.",
            "This refers to something that was discarded."),
        messages);
  }

  @Test
  public void aStoredProblemReportBlamesNoAttribute() {
    Tab tab = open();
    answerNext(
        "POST",
        json(422, "{'name':'Invalid'}").withHeader("Content-Type", "application/problem+json"));

    Item ada = create(tab.contacts, Item.named("Ada"));

    assertEquals(SyncState.FAILED, ada.syncState());
    assertNull(ada.name.error());
  }
}
