package vertebra.sync.offline;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertNull;

import java.util.List;
import org.junit.Test;
import vertebra.json.Json;
import vertebra.model.Draft;
import vertebra.model.SyncState;
import vertebra.state.Deferred;
import vertebra.sync.Response;
import vertebra.sync.StatusException;
import vertebra.sync.offline.internal.format.Fields;
import vertebra.sync.offline.internal.tabs.Tab;

/** Edits made here and elsewhere to one record. */
public class ConflictTest extends OfflineStory {
  private final String id = server.insert("contacts", "{'name':'Ada','city':'Bath','note':'-'}");

  @Test
  public void editsToDifferentAttributesMergeUnderANewKey() {
    Tab tab = open();
    save(tab.contacts.get(id).note, "first");
    server.edit("contacts", id, "city", "York");
    server.edit("contacts", id, "undeclared", "kept");

    save(tab.contacts.get(id).name, "Ada L.");

    assertEquals(
        "Ada L. York kept",
        stored(id, "name") + " " + stored(id, "city") + " " + stored(id, "undeclared"));
    assertEquals("York", tab.contacts.get(id).city.get());
    assertEquals(3, writes().size());
    assertNotEquals(
        writes().get(1).header("Idempotency-Key"), writes().get(2).header("Idempotency-Key"));
    assertNull(Json.parse(writes().get(2).body()).get("revision"));
  }

  @Test
  public void bothValuesOfAClashSurviveAReloadUntilTheAppChooses() {
    Tab tab = reload(clashOnCity());

    Conflict conflict = tab.outbox.conflicts().at(0);
    assertEquals(
        "contacts 1 city",
        conflict.collectionName() + " " + conflict.recordId() + " " + conflict.attributeName());
    assertEquals(
        List.of(Json.of("Bath"), Json.of("Hull"), Json.of("York")),
        List.of(conflict.base(), conflict.mine(), conflict.theirs()));
    assertEquals("Hull", tab.contacts.get(id).city.get());
    assertEquals(SyncState.FAILED, tab.contacts.get(id).syncState());
    assertEquals("York", stored(id, "city"));
    conflict.keepMine();
    settle();
    assertEquals("Hull", stored(id, "city"));
    assertEquals(SyncState.SAVED, tab.outbox.state());
  }

  @Test
  public void aValueThatArrivesUnderAnOpenDraftIsAConflictOnlyWhereTheDraftWasEdited() {
    Tab tab = open();
    Draft<Item> draft = Draft.of(Item::new, tab.contacts.get(id));
    draft.model().city.set("Hull");
    server.edit("contacts", id, "city", "York");
    server.edit("contacts", id, "note", "seen");
    tab.contacts.fetch();
    settle();
    draft.model().note.set("seen, and changed");

    draft.save();
    settle();

    assertEquals(1, tab.outbox.conflicts().size());
    assertEquals(Json.of("York"), tab.outbox.conflicts().at(0).theirs());
    tab.outbox.conflicts().at(0).keepMine();
    settle();
    assertEquals("Hull seen, and changed", stored(id, "city") + " " + stored(id, "note"));
  }

  @Test
  public void keepingTheirsStillSendsTheOtherChanges() {
    Tab tab = clashOnCity();

    tab.outbox.conflicts().at(0).keepTheirs();
    settle();

    assertEquals("York", tab.contacts.get(id).city.get());
    assertEquals("York mine", stored(id, "city") + " " + stored(id, "note"));
  }

  @Test
  public void eachAttributeIsSettledByItselfAndTheWriteWaitsForAll() {
    server.edit("contacts", id, "note", "-");
    Tab tab = open();
    setOnline(false);
    tab.contacts.get(id).note.set("mine");
    save(tab.contacts.get(id).city, "Hull");
    server.edit("contacts", id, "city", "York");
    server.edit("contacts", id, "note", "theirs");
    setOnline(true);
    Conflict second = tab.outbox.conflicts().at(1);

    tab.outbox.conflicts().at(0).keepMine();
    settle();
    assertEquals(List.of(second), tab.outbox.conflicts().toList());
    assertEquals("York", stored(id, "city"));
    second.resolve(Json.of("mine and theirs"));
    settle();

    assertEquals("Hull, mine and theirs", stored(id, "city") + ", " + stored(id, "note"));
  }

  @Test
  public void aValueThatChangesAgainBeforeTheChoiceIsANewConflict() {
    Tab tab = clashOnCity();
    server.edit("contacts", id, "city", "Ely");

    tab.outbox.conflicts().at(0).keepMine();
    settle();

    assertEquals(Json.of("Ely"), tab.outbox.conflicts().at(0).theirs());
  }

  @Test
  public void aListenerCanResolveEveryConflictByRule() {
    Tab tab = open();
    tab.outbox.conflicts().onAdd((conflict, index) -> conflict.keepMine());
    server.edit("contacts", id, "city", "York");

    save(tab.contacts.get(id).city, "Hull");

    assertEquals("Hull", stored(id, "city"));
    assertEquals(0, tab.outbox.conflicts().size());
  }

  @Test
  public void aValuePushedWhileAnEditWasUnsavedIsAConflict() {
    Tab tab = open();
    Item ada = tab.contacts.get(id);
    ada.city.set("Hull");
    server.edit("contacts", id, "city", "York");
    tab.push(server.table("contacts").get(id));

    ada.save();
    settle();

    assertEquals(Json.of("York"), tab.outbox.conflicts().at(0).theirs());
  }

  @Test
  public void aRetryDoesNotLetOneTabsEditSilentlyReplaceAnothers() {
    Tab tab = open();
    Tab unaware = open();
    unaware.store.deaf = true;
    answerNext("PUT", Response.of(403, null));
    save(tab.contacts.get(id).city, "Hull");
    save(unaware.contacts.get(id).city, "York");

    tab.outbox.refused().at(0).retry();
    settle();

    Conflict conflict = tab.outbox.conflicts().at(0);
    assertEquals(
        List.of(Json.of("York"), Json.of("Hull")), List.of(conflict.mine(), conflict.theirs()));
  }

  @Test
  public void theSameEditOnBothSidesIsNoConflict() {
    Tab tab = open();
    server.edit("contacts", id, "city", "York");

    save(tab.contacts.get(id).city, "York");

    assertEquals(SyncState.SAVED, tab.outbox.state());
  }

  @Test
  public void aServerThatAdjustsAValueDoesNotClashWithTheNextEditOfIt() {
    server.adjust =
        record -> Fields.with(record, "city", Json.of(record.get("city").asString().trim()));
    Tab tab = open();
    setOnline(false);
    save(tab.contacts.get(id).city, " York ");
    save(tab.contacts.get(id).city, "Hull");

    setOnline(true);

    assertEquals("Hull", stored(id, "city"));
  }

  @Test
  public void aPatchSendsItsFieldsAloneAndClashesLikeAnUpdate() {
    Tab tab = open();
    Item ada = tab.contacts.get(id);
    server.edit("contacts", id, "city", "York");

    ada.request().patching().save(ada.city.to("Hull"));
    settle();
    tab.outbox.conflicts().at(0).keepMine();
    settle();

    assertEquals("PATCH /contacts/1", writeLog());
    assertEquals("{\"city\":\"Hull\"}", writes().get(0).body());
  }

  @Test
  public void withoutETagsTheRecordIsReadAndMergedJustBeforeItIsSent() {
    network = request -> direct(request).map(reply -> Response.of(reply.status(), reply.body()));
    Tab tab = open();
    server.edit("contacts", id, "city", "York");

    save(tab.contacts.get(id).name, "Ada L.");

    assertNull(writes().get(0).header("If-Match"));
    assertEquals("Ada L. York", stored(id, "name") + " " + stored(id, "city"));
  }

  @Test
  public void anETagThatAProxyHasMadeWeakDoesNotStopWrites() {
    network =
        request ->
            direct(request).map(reply -> reply.withHeader("ETag", "W/" + reply.header("ETag")));
    Tab tab = open();

    save(tab.contacts.get(id).name, "Ada L.");

    assertEquals("Ada L.", stored(id, "name"));
  }

  @Test
  public void aChoiceMadeBeforeAnotherTabsNewerEditIsKnownDoesNotDropThatEdit() {
    Tab behind = clashOnCity();
    Tab other = open();
    behind.store.deaf = true;
    save(other.contacts.get(id).city, "Ely");

    behind.outbox.conflicts().at(0).keepTheirs();
    settle();

    assertEquals(Json.of("Ely"), behind.outbox.conflicts().at(0).mine());
  }

  @Test
  public void a409ThatIsNotAboutTheVersionIsARefusal() {
    Tab tab = open();
    answerNext("PUT", Response.of(409, "{\"error\":\"That name is taken.\"}"));

    save(tab.contacts.get(id).name, "Bo");

    StatusException failure = (StatusException) tab.outbox.refused().at(0).failure();
    assertEquals("{\"error\":\"That name is taken.\"}", failure.response().body());
    assertEquals(1, writes().size());
  }

  @Test
  public void aDiscardEndsAClashThatOnlyTheDiscardedValueCaused() {
    Tab tab = open();
    setOnline(false);
    save(tab.contacts.get(id).name, "bad name");
    save(tab.contacts.get(id).name, "Bo");
    setOnline(true);
    Tab other = open();
    answerNext("GET", Response.of(401, null));
    tab.groups.fetch();
    settle();

    // The other tab, which alone may send, finds the clash between the discard and its last step in
    // storage.
    Deferred<Void> lastStep = tab.store.holdUpdate(3);
    tab.outbox.refused().at(0).discard();
    settle();
    assertEquals(1, other.outbox.conflicts().size());
    lastStep.succeed(null);
    settle();

    assertEquals(0, other.outbox.conflicts().size());
    assertEquals("Bo", stored(id, "name"));
  }

  private Tab clashOnCity() {
    Tab tab = open();
    setOnline(false);
    tab.contacts.get(id).note.set("mine");
    save(tab.contacts.get(id).city, "Hull");
    server.edit("contacts", id, "city", "York");
    setOnline(true);
    return tab;
  }
}
