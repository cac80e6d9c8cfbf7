package vertebra.sync.offline;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Test;
import vertebra.json.Json;
import vertebra.model.Collection;
import vertebra.model.Model;
import vertebra.model.SyncState;
import vertebra.model.Write;
import vertebra.sync.InvalidException;
import vertebra.sync.MemoryStorage;
import vertebra.sync.NotFoundException;
import vertebra.sync.Response;
import vertebra.sync.RestAdapter;
import vertebra.sync.offline.internal.tabs.Tab;

/** Writes that the server refuses for good. */
public class RefusalTest extends OfflineStory {
  @Test
  public void aRefusedWriteIsSetAsideAndUnrelatedOnesGoOn() {
    String gone = server.insert("contacts", "{'name':'Ada'}");
    Tab tab = open();
    setOnline(false);
    save(tab.contacts.get(gone).city, "Bath");
    create(tab.contacts, Item.named("Bo"));
    create(tab.contacts, Item.named("Cy"));
    server.delete("contacts", gone);

    setOnline(true);
    Tab later = reload(tab);

    assertEquals(2, server.table("contacts").size());
    RefusedWrite refused = later.outbox.refused().at(0);
    assertTrue(refused.failure() instanceof NotFoundException);
    assertEquals("contacts " + gone, refused.collectionName() + " " + refused.recordId());
    assertEquals("Bath", refused.record().get("city").asString());
    assertEquals(SyncState.FAILED, later.contacts.get(gone).syncState());
    refused.discard();
    assertEquals("Bo Cy", names(later.contacts));
    assertEquals(SyncState.SAVED, later.outbox.state());
  }

  @Test
  public void dependentsWaitWithARefusedWriteAndFollowItsRetryUnderANewKey() {
    Tab tab = open();
    setOnline(false);
    Item family = create(tab.groups, Item.named("Family"));
    Item ada = create(tab.contacts, Item.named("Ada").in(family));
    save(ada.city, "Bath");
    Item bo = create(tab.contacts, Item.named("Bo"));
    answerNext("POST", Response.of(403, null));

    setOnline(true);

    assertEquals(SyncState.SAVED, bo.syncState());
    assertEquals(SyncState.FAILED, ada.syncState());
    assertEquals(2, tab.outbox.refused().at(0).dependentCount());
    tab.outbox.refused().at(0).retry();
    settle();
    assertEquals(family.id(), stored(ada.id(), "group"));
    assertEquals("Bath", stored(ada.id(), "city"));
    assertNotEquals(
        writes().get(0).header("Idempotency-Key"), writes().get(2).header("Idempotency-Key"));
  }

  @Test
  public void aWriteThatRefersToAnIdChosenByTheAppWaitsForItsCreate() {
    Tab tab = open();
    Write group =
        Write.of(Write.Kind.CREATE, "id", "g-1", Json.parse("{\"id\":\"g-1\",\"name\":\"bad\"}"));
    tab.outbox.adapter("teams", RestAdapter.over(this::direct).at("/teams")).write(group);
    Item ada = Item.named("Ada");
    ada.group.set(Json.of("g-1"));

    create(tab.contacts, ada);

    assertEquals(0, server.changes.size());
    assertEquals(SyncState.FAILED, ada.syncState());
  }

  @Test
  public void fieldErrorsReachTheModelAndSavingACorrectionRetries() {
    Tab tab = open();
    Item item = create(tab.contacts, Item.named("bad name"));
    assertEquals("Not this one.", item.name.error());

    save(item.name, "Ada");

    assertEquals(1, server.changes.size());
    assertEquals("Ada", stored(item.id(), "name"));
    assertEquals(0, tab.outbox.size());
  }

  @Test
  public void destroyingARecordWhoseCreateWasRefusedSendsNothingMore() {
    Tab tab = open();
    create(tab.contacts, Item.named("bad name")).destroy();
    settle();

    assertEquals("POST /contacts", writeLog());
    assertEquals(0, tab.outbox.size());
  }

  @Test
  public void discardingAnUpdateRestoresTheServersValueAndLetsLaterEditsGo() {
    String id = server.insert("contacts", "{'name':'Ada'}");
    Tab tab = open();
    setOnline(false);
    save(tab.contacts.get(id).name, "bad name");
    save(tab.contacts.get(id).city, "Bath");
    setOnline(true);

    tab.outbox.refused().at(0).discard();
    settle();

    assertEquals("Ada", names(tab.contacts));
    assertEquals("Ada Bath", stored(id, "name") + " " + stored(id, "city"));
  }

  @Test
  public void anEditThatBeganFromADiscardedValueIsNoConflict() {
    String id = server.insert("contacts", "{'name':'Ada'}");
    Tab tab = open();
    setOnline(false);
    save(tab.contacts.get(id).name, "bad name");
    save(tab.contacts.get(id).name, "Ada L.");
    setOnline(true);

    tab.outbox.refused().at(0).discard();
    settle();

    assertEquals("Ada L.", stored(id, "name"));
  }

  @Test
  public void discardingARefusedDeleteBringsTheRecordBack() {
    String id = server.insert("contacts", "{'name':'Ada'}");
    Tab tab = open();
    answerNext("DELETE", Response.of(403, null));
    tab.contacts.get(id).destroy();
    settle();

    tab.outbox.refused().at(0).discard();

    assertEquals("Ada", names(tab.contacts));
  }

  @Test
  public void aWriteThatRefersToADiscardedRecordIsRefusedInItsTurnAndCanBeCorrected() {
    Tab tab = open();
    Item group = create(tab.groups, Item.named("bad group"));
    Item ada = create(tab.contacts, Item.named("Ada").in(group));

    tab.outbox.refused().at(0).discard();
    settle();

    assertEquals(0, tab.groups.size());
    assertEquals(ada.id(), tab.outbox.refused().at(0).recordId());
    ada.group.unset();
    ada.save();
    settle();
    assertEquals("{\"name\":\"Ada\"}", writes().get(1).body());
  }

  @Test
  public void aDecisionThatAnotherTabHasOvertakenDoesNothing() {
    Tab tab = open();
    Tab other = open();
    answerNext("POST", Response.of(403, null));
    create(tab.contacts, Item.named("Ada"));
    RefusedWrite stale = other.outbox.refused().at(0);
    other.store.deaf = true;
    tab.outbox.refused().at(0).retry();
    settle();

    stale.retry();
    settle();

    assertEquals(1, server.changes.size());
    assertEquals("1", other.contacts.at(0).id());
  }

  @Test
  public void aCreateWhoseRepliesStayUnreadableIsSetAsideAndRetriedUnderItsKey() {
    Tab tab = open();
    network = request -> direct(request).map(reply -> Response.of(200, "{\"id\": "));
    create(tab.contacts, Item.named("Ada"));
    clock.advance(60_000);
    network = this::direct;

    tab.outbox.refused().at(0).retry();
    settle();

    assertEquals(5, writes().size());
    assertEquals(1, server.changes.size());
    assertEquals("1", tab.contacts.at(0).id());
  }

  @Test
  public void aCreateAnsweredWithNoIdIsSetAsideWithTheReason() {
    Tab tab = open();
    answerNext("POST", Response.of(204, null));

    create(tab.contacts, Item.named("Ada"));

    assertTrue(
        tab.outbox.refused().at(0).failure().getMessage().contains("its reply has no \"id\""));
  }

  @Test
  public void aRefusalGoesToTheApplicationWideHandlerIfNobodyListsRefusals() {
    Outbox outbox = Outbox.over(new MemoryStorage().named("plain"), new Environment() {});
    Collection<Item> items =
        new Collection<>(
            Item::new, outbox.adapter("items", RestAdapter.over(this::direct).at("/items")));

    create(items, Item.named("bad name"));
    outbox.close();

    assertTrue(takeReported() instanceof InvalidException);
  }

  @Test
  public void anEntryOfTheOutboxCannotBeSavedOrDestroyed() {
    Tab tab = open();
    create(tab.contacts, Item.named("bad"));
    Model refused = tab.outbox.refused().at(0);

    for (Runnable misuse :
        List.<Runnable>of(refused::save, refused::destroy, tab.outbox.refused()::destroyAll)) {
      assertEquals(
          "This stands for a write in an outbox, so it cannot be saved or destroyed."
              + " Call its discard, retry or resolve.",
          assertThrows(IllegalStateException.class, misuse::run).getMessage());
    }
    assertEquals(List.of(refused), tab.outbox.refused().toList());
  }
}
