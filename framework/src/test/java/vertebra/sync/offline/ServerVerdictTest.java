package vertebra.sync.offline;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;

import java.util.function.UnaryOperator;
import org.junit.Test;
import vertebra.json.Json;
import vertebra.model.Draft;
import vertebra.model.ModelRequest;
import vertebra.model.SyncState;
import vertebra.state.Async;
import vertebra.state.CancelledException;
import vertebra.sync.InvalidException;
import vertebra.sync.Response;
import vertebra.sync.StatusException;

/** Waiting, under an outbox, for what the server makes of one write. */
public class ServerVerdictTest extends OfflineStory {
  private final String id = server.insert("contacts", "{'name':'Ada'}");

  private static Async<Void> rename(Item item, String name, UnaryOperator<ModelRequest> options) {
    return options.apply(item.request()).save(item.name.to(name)).onFailure(expected -> {});
  }

  @Test
  public void theResultWaitsOfflineWhileTheWriteAndLaterOnesAreStored() {
    Tab tab = open();
    setOnline(false);
    Async<Void> verdict = rename(tab.contacts.get(id), "Bo", ModelRequest::awaitingServer);
    save(tab.contacts.get(id).city, "Ely");
    clock.advance(600_000);

    assertTrue(verdict.isPending());
    assertEquals(2, keys("outbox/write/").size());
    setOnline(true);
    assertFalse(verdict.isPending());
    assertNull(verdict.failure());
  }

  @Test
  public void aLimitedWaitSucceedsWithTheWriteStillQueued() {
    Tab tab = open();
    setOnline(false);
    Async<Void> verdict =
        rename(tab.contacts.get(id), "Bo", request -> request.awaitingServer(3000));

    clock.advance(2999);
    assertTrue(verdict.isPending());
    clock.advance(1);
    assertFalse(verdict.isPending());
    assertNull(verdict.failure());
    assertEquals(SyncState.OFFLINE, tab.contacts.get(id).syncState());
  }

  @Test
  public void aRefusalFailsTheResultAndACorrectionHasAVerdictOfItsOwn() {
    Tab tab = open();
    Item ada = tab.contacts.get(id);
    Async<Void> first = rename(ada, "bad name", ModelRequest::awaitingServer);
    settle();
    assertTrue(first.failure() instanceof InvalidException);
    assertEquals("Not this one.", ada.name.error());

    Async<Void> second = rename(ada, "bad again", ModelRequest::awaitingServer);
    settle();
    assertTrue(second.failure() instanceof InvalidException);
    Runnable reply = holdNextReply("PUT");
    Async<Void> third = rename(ada, "Bo", ModelRequest::awaitingServer);
    settle();
    assertTrue(third.isPending());
    reply.run();
    assertFalse(third.isPending());
    assertNull(third.failure());
  }

  @Test
  public void rollingBackUndoesARefusedUpdateCreateAndDelete() {
    Tab tab = open();
    UnaryOperator<ModelRequest> options = request -> request.awaitingServer().rollingBack();
    Item bad = Item.named("bad name");
    rename(tab.contacts.get(id), "bad name", options);
    tab.contacts.create(bad, options).onFailure(expected -> {});
    settle();
    answerNext("DELETE", Response.of(403, null));
    Async<Void> delete = options.apply(tab.contacts.get(id).request()).destroy().onFailure(e -> {});
    settle();

    assertEquals(403, ((StatusException) delete.failure()).status());
    assertEquals("Ada", names(tab.contacts));
    assertEquals(0, tab.outbox.size());
    assertEquals("Not this one.", bad.name.error());
    bad.name.set("Bo");
    create(tab.contacts, bad);
    assertEquals("Bo", stored(bad.id(), "name"));
  }

  @Test
  public void aWriteThatMayHaveBeenAppliedIsNotRolledBack() {
    Tab tab = open();
    loseNextReply("POST");
    Async<Item> verdict =
        tab.contacts.create(Item.named("Bo"), request -> request.awaitingServer().rollingBack());
    verdict.onFailure(expected -> {});
    settle();
    answerNext("POST", Response.of(403, null));
    clock.advance(1000);

    assertTrue(verdict.failure() instanceof StatusException);
    assertEquals(1, tab.outbox.refused().size());
  }

  @Test
  public void anotherTabsDeliveryIsASuccessAndItsDiscardIsNot() {
    Tab other = open();
    Tab tab = open();
    network = request -> Async.succeeded(Response.of(401, null));
    Async<Void> dropped = rename(tab.contacts.get(id), "Bo", ModelRequest::awaitingServer);
    Async<Item> kept = tab.contacts.create(Item.named("Cy"), ModelRequest::awaitingServer);
    settle();

    other.outbox.pending().at(0).discard();
    network = this::direct;
    other.outbox.resume();
    settle();

    assertTrue(dropped.failure() instanceof CancelledException);
    assertEquals("2", kept.value().id());
  }

  @Test
  public void aWriteThatWaitsForARefusedOneFailsWithIt() {
    Tab tab = open();
    Item group = create(tab.groups, Item.named("bad group"));

    Async<Item> verdict =
        tab.contacts.create(Item.named("Bo").in(group), ModelRequest::awaitingServer);
    verdict.onFailure(expected -> {});
    settle();

    assertTrue(verdict.failure() instanceof InvalidException);
    assertEquals(2, tab.outbox.size());
  }

  @Test
  public void anOpenDraftTakesBackWhatTheServerRefuses() {
    Tab tab = open();
    Item ada = tab.contacts.get(id);
    Draft<Item> draft = Draft.of(Item::new, ada);
    draft.model().name.set("bad name");
    draft.model().city.set("Ely");

    draft.save(ModelRequest::awaitingServer).onFailure(expected -> {});
    settle();

    assertEquals("Ada null null", ada.name.get() + " " + ada.city.get() + " " + ada.name.error());
    assertEquals(SyncState.SAVED, tab.outbox.state());
    assertEquals("bad name Ely", draft.model().name.get() + " " + draft.model().city.get());
    assertEquals("Not this one.", draft.model().name.error());
    draft.model().name.set("Bo");
    draft.save(ModelRequest::awaitingServer);
    settle();
    assertEquals("Bo Ely", stored(id, "name") + " " + stored(id, "city"));
  }

  @Test
  public void aRefusalStaysInTheOutboxIfItsDraftHasClosed() {
    Tab tab = open();
    Draft<Item> draft = Draft.of(Item::new, tab.contacts.get(id));
    draft.model().name.set("bad name");

    draft.save(ModelRequest::awaitingServer).onFailure(expected -> {});
    draft.close();
    settle();

    assertEquals("bad name", tab.outbox.refused().at(0).record().get("name").asString());
  }

  @Test
  public void aDraftThatWaitsStillMeetsAValueThatCameMeanwhileAsAConflict() {
    Tab tab = open();
    Draft<Item> draft = Draft.of(Item::new, tab.contacts.get(id));
    draft.model().name.set("Bo");
    server.edit("contacts", id, "name", "Cy");
    tab.push(server.table("contacts").get(id));

    draft.save(ModelRequest::waiting);
    settle();

    assertEquals(Json.of("Cy"), tab.outbox.conflicts().at(0).theirs());
  }
}
