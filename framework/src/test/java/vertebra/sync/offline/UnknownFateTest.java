package vertebra.sync.offline;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import org.junit.Test;
import vertebra.json.Json;
import vertebra.model.SyncState;
import vertebra.state.Async;
import vertebra.sync.Response;

/** Writes that may have been applied by a try whose answer never came. */
public class UnknownFateTest extends OfflineStory {
  @Test
  public void aKeyIsAQuotedString() {
    create(open().contacts, Item.named("Ada"));

    assertTrue(writes().get(0).header("Idempotency-Key").matches("\"[0-9a-f-]{38,}\""));
  }

  @Test
  public void aRepeatThatMeetsTheFirstRequestStillRunningWaitsUnderItsKey() {
    Tab tab = open();
    loseNextReply("POST");
    Item ada = create(tab.contacts, Item.named("Ada"));
    network = request -> Async.succeeded(Response.of(409, null));
    clock.advance(60_000);
    network = this::direct;
    clock.advance(60_000);

    assertEquals("1", ada.id());
    assertEquals(1, keysSent().size());
  }

  @Test
  public void noRefusalOfARepeatCostsTheKeyHoweverOftenItIsRetried() {
    Tab tab = open();
    for (int status : new int[] {400, 403, 404, 405, 409, 413, 415, 422, 501}) {
      requests.clear();
      loseNextReply("POST");
      Item item = create(tab.contacts, Item.named("After " + status));
      int records = server.table("contacts").size();
      network = request -> Async.succeeded(Response.of(status, null));
      for (int i = 0; i < 3; i++) {
        clock.advance(600_000);
        tab.outbox.refused().at(0).retry();
      }
      network = this::direct;
      clock.advance(600_000);

      assertEquals(SyncState.SAVED, item.syncState());
      assertEquals(records, server.table("contacts").size());
      assertEquals(1, keysSent().size());
    }
  }

  @Test
  public void aCorrectionFollowsACreateThatOnlyAFilterRefused() {
    Tab tab = open();
    loseNextReply("POST");
    Item ada = create(tab.contacts, Item.named("Ada"));
    answerNext("POST", Response.of(403, null));
    clock.advance(1000);

    save(ada.city, "Bath");

    assertEquals("POST /contacts, POST /contacts, POST /contacts, PUT /contacts/1", writeLog());
    assertEquals(1, server.table("contacts").size());
  }

  @Test
  public void aCorrectionReplacesARequestWhoseValuesAreRefusedEachTime() {
    Tab tab = open();
    loseNextReply("POST");
    Item item = create(tab.contacts, Item.named("bad name"));
    clock.advance(1000);
    assertEquals("Not this one.", item.name.error());

    save(item.name, "Ada");

    assertEquals("Ada", stored("1", "name"));
    assertEquals(SyncState.SAVED, tab.outbox.state());
  }

  @Test
  public void aFirst409MayAnswerTheBrowsersOwnRepeat() {
    Tab tab = open();
    interceptNext("POST", request -> direct(request).map(unheard -> Response.of(409, null)));

    Item ada = create(tab.contacts, Item.named("Ada"));
    clock.advance(1000);

    assertEquals("1", ada.id());
    assertEquals(1, server.changes.size());
  }

  @Test
  public void anUpdateThatTheServerHasAlreadyIsNotSentUnderAnotherKey() {
    server.honoursKeys = false;
    String id = server.insert("contacts", "{'name':'Ada','city':'Bath'}");
    Tab tab = open();
    loseNextReply("PUT");
    save(tab.contacts.get(id).name, "Bo");
    save(tab.contacts.get(id).city, "Ely");
    server.edit("contacts", id, "city", "York");
    clock.advance(1000);

    assertEquals(1, keysSent().size());
    assertEquals(Json.of("York"), tab.outbox.conflicts().at(0).theirs());
  }

  @Test
  public void aWriteDoesNotLeaveADeviceThatIsOfflineAndSoIsNotInDoubt() {
    Tab tab = open();
    setOnline(false);
    Item item = create(tab.contacts, Item.named("bad name"));
    clock.advance(600_000);
    setOnline(true);

    assertEquals("POST /contacts", writeLog());
    assertEquals(SyncState.FAILED, item.syncState());
  }
}
