package vertebra.sync.offline;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.Test;
import vertebra.json.Json;
import vertebra.model.ModelEvents;
import vertebra.model.Query;
import vertebra.state.Async;
import vertebra.state.Deferred;
import vertebra.state.Value;
import vertebra.sync.NetworkException;
import vertebra.sync.Request;
import vertebra.sync.Response;
import vertebra.sync.offline.internal.format.Fields;
import vertebra.sync.offline.internal.tabs.Tab;

/** Reads: from storage at once, then from the server, and never at the cost of a write. */
public class CachedReadTest extends OfflineStory {
  @Test
  public void aFetchIsAnsweredFromStorageAtOnceAndThenRefreshed() {
    String ada = server.insert("contacts", "{'name':'Ada','note':'old'}");
    String bo = server.insert("contacts", "{'name':'Bo'}");
    open().crash();
    server.delete("contacts", bo);
    server.insert("contacts", "{'name':'Cy'}");
    server.table("contacts").put(ada, Json.parse("{\"id\":1,\"name\":\"Ada L.\",\"revision\":2}"));
    Tab tab = openBlank();

    assertFalse(tab.contacts.fetch().isPending());
    assertEquals("Ada Bo", names(tab.contacts));
    settle();

    assertEquals("Ada L. Cy", names(tab.contacts));
    assertTrue(tab.contacts.get(ada).note.isAbsent());
    setOnline(false);
    assertEquals("Ada L. Cy", names(reload(tab).contacts));
  }

  @Test
  public void aFirstFetchIsPendingUntilTheServerAnswers() {
    Tab tab = openBlank();
    Runnable reply = holdNextReply("GET");

    Async<Void> loading = tab.contacts.fetch();
    settle();
    assertTrue(loading.isPending());
    reply.run();

    assertFalse(loading.isPending());
    setOnline(false);
    assertNull(openBlank().contacts.fetch().failure());
  }

  @Test
  public void aFirstFetchWhileOfflineFailsShowsQueuedRecordsAndIsMadeUpForLater() {
    server.insert("contacts", "{'name':'Ada'}");
    setOnline(false);
    Tab earlier = open();
    create(earlier.contacts, Item.named("Bo"));
    earlier.crash();
    Tab tab = openBlank();
    List<Throwable> failures = new ArrayList<>();

    tab.contacts.fetch().onFailure(failures::add);

    assertTrue(failures.get(0) instanceof NetworkException);
    assertEquals("Bo", names(tab.contacts));
    setOnline(true);
    assertEquals("Ada Bo", names(tab.contacts));
  }

  @Test
  public void aRefreshThatFailsIsRepeatedWithoutAnyNetworkEvent() {
    open().crash();
    server.insert("contacts", "{'name':'Ada'}");
    network = request -> Async.succeeded(Response.of(502, null));
    Tab tab = open();
    network = this::direct;

    clock.advance(10_000);

    assertEquals("Ada", names(tab.contacts));
  }

  @Test
  public void aRefreshKeepsQueuedCreatesAndEditsAndRevivesNoQueuedDelete() {
    String ada = server.insert("contacts", "{'name':'Ada'}");
    String bo = server.insert("contacts", "{'name':'Bo'}");
    Tab tab = open();
    holdNextReply("POST");
    create(tab.groups, Item.named("holds up the queue"));
    save(tab.contacts.get(ada).name, "Ada L.");
    tab.contacts.get(bo).destroy();
    create(tab.contacts, Item.named("Cy"));
    server.delete("contacts", ada);
    server.edit("contacts", bo, "city", "York");

    tab.contacts.fetch();
    tab.push(server.table("contacts").get(bo));

    assertEquals("Ada L. Cy", names(tab.contacts));
  }

  @Test
  public void aRefreshOlderThanAcknowledgedWritesUndoesNoneOfThem() {
    String ada = server.insert("contacts", "{'name':'Ada'}");
    String bo = server.insert("contacts", "{'name':'Bo'}");
    Tab tab = open();
    Tab slow = open();
    Runnable stale = holdNextReply("GET");
    slow.contacts.fetch();
    settle();
    save(tab.contacts.get(ada).name, "Ada L.");
    tab.contacts.get(bo).destroy();
    create(tab.contacts, Item.named("Cy"));
    List<String> shown = new ArrayList<>();
    Value<String> names = () -> names(slow.contacts);
    slow.own(names.watch(shown::add));

    stale.run();

    assertEquals(List.of("Ada L. Cy"), shown);
    setOnline(false);
    assertEquals("Ada L. Cy", names(open().contacts));
  }

  @Test
  public void aPushOlderThanAnAcknowledgedWriteDoesNotUndoIt() {
    String ada = server.insert("contacts", "{'name':'Ada'}");
    Json old = server.table("contacts").get(ada);
    Tab tab = open();
    save(tab.contacts.get(ada).name, "Ada L.");
    List<String> changes = new ArrayList<>();
    tab.contacts.get(ada).name.onChange(changes::add);

    tab.push(old);
    server.edit("contacts", ada, "name", "Countess");
    tab.push(server.table("contacts").get(ada));

    assertEquals(List.of("Countess"), changes);
  }

  @Test
  public void aPushGoesBeneathQueuedAndUnsavedEdits() {
    String id = server.insert("contacts", "{'name':'Ada'}");
    Tab tab = open();
    setOnline(false);
    Item ada = tab.contacts.get(id);
    save(ada.city, "Bath");
    ada.note.set("typing");

    tab.push(Json.parse("{\"id\":1,\"name\":\"Ada L.\",\"city\":\"York\",\"note\":\"theirs\"}"));

    assertEquals(
        "Ada L. Bath typing", ada.name.get() + " " + ada.city.get() + " " + ada.note.get());
  }

  @Test
  public void aPushIsStoredAndReachesATabThatDidNotHearIt() {
    Tab tab = open();
    Tab other = open();

    tab.push(server.table("contacts").get(server.insert("contacts", "{'name':'Ada'}")));
    clock.advance(2000);

    assertEquals("Ada", names(other.contacts));
    setOnline(false);
    assertEquals("Ada", names(reload(tab).contacts));
  }

  @Test
  public void aCreateThatIsPushedAndListedBeforeItsReplyNeverShowsTwice() {
    Tab tab = open();
    Tab other = open();
    Runnable reply = holdNextReply("POST");
    Item ada = create(tab.contacts, Item.named("Ada"));

    tab.push(server.table("contacts").get("1"));
    other.contacts.fetch();
    settle();
    assertEquals("Ada Ada", names(tab.contacts) + " " + names(other.contacts));
    reply.run();

    assertEquals(List.of(ada), tab.contacts.toList());
    assertEquals("1", ada.id());
    assertEquals(1, other.contacts.size());
  }

  @Test
  public void aTwinThatCouldNotBeRecognisedLeavesWithTheReplyAndItsEditIsKept() {
    server.adjust = record -> Fields.with(record, "name", Json.of("ADA"));
    Tab tab = open();
    Runnable reply = holdNextReply("POST");
    Item ada = create(tab.contacts, Item.named("Ada"));
    tab.push(server.table("contacts").get("1"));
    save(tab.contacts.get("1").city, "Bath");
    Set<String> seen = new HashSet<>();
    ada.on(ModelEvents.CHANGE, same -> seen.add(ada.id() + " " + ada.city.get()));

    reply.run();

    assertFalse(seen.contains("1 null"));
    assertTrue(seen.contains("1 Bath"));
    assertEquals(List.of(ada), tab.contacts.toList());
    assertEquals("ADA Bath", ada.name.get() + " " + ada.city.get());
  }

  @Test
  public void aTwinsReferenceByAnOutdatedIdDoesNotStayOnAsAnUnsavedEdit() {
    server.adjust = record -> Fields.with(record, "name", Json.of("ADA"));
    Tab tab = open();
    String outdated = tab.groups.create(Item.named("Family")).value().id();
    settle();
    Runnable reply = holdNextReply("POST");
    Item ada = create(tab.contacts, Item.named("Ada"));
    tab.push(server.table("contacts").get("2"));
    Deferred<Void> filing = tab.store.holdNextWrite();
    reply.run();

    Item twin = tab.contacts.get("2");
    twin.group.set(Json.of(outdated));
    twin.save();
    filing.succeed(null);
    settle();

    assertEquals(List.of(ada), tab.contacts.toList());
    assertEquals(Json.of(1), ada.group.get());
    assertTrue(ada.unsaved().isEmpty());
  }

  @Test
  public void aListThatWaitedForTheLiveConnectionCountsFromWhenItWasSent() {
    Tab tab = open();
    Deferred<Void> connected = new Deferred<>();
    tab.readyToList = connected;
    tab.contacts.fetch();
    settle();
    open();
    server.insert("contacts", "{'name':'Ada'}");

    connected.succeed(null);
    settle();

    assertEquals("Ada", names(tab.contacts));
  }

  @Test
  public void someoneElsesEqualRecordShowsOnceOurCreateIsAnswered() {
    Tab tab = open();
    Runnable reply = holdNextReply("POST");
    create(tab.contacts, Item.named("ok"));
    tab.push(server.table("contacts").get(server.insert("contacts", "{'name':'ok'}")));

    reply.run();

    assertEquals("ok ok", names(tab.contacts));
  }

  @Test
  public void aFilteredListEvictsNothingAndIsCachedByItself() {
    server.insert("contacts", "{'name':'Ada','city':'Bath'}");
    server.insert("contacts", "{'name':'Bo','city':'York'}");
    Tab tab = open();
    tab.contacts.fetch(Query.all().where("city", "York"));
    setOnline(false);
    Item cy = Item.named("Cy");
    cy.city.set("Bath");
    create(tab.contacts, cy);

    Tab later = reload(tab);

    assertEquals("Ada Bo Cy", names(later.contacts));
    later.contacts.fetch(Query.all().where("city", "York"));
    assertEquals("Bo", names(later.contacts));
  }

  @Test
  public void theRefreshOfAnOvertakenQueryChangesNothing() {
    server.insert("contacts", "{'name':'Ada','city':'Bath'}");
    server.insert("contacts", "{'name':'Bo','city':'York'}");
    Tab tab = open();
    server.insert("contacts", "{'name':'Cy','city':'Bath'}");
    Runnable all = holdNextReply("GET");
    tab.contacts.fetch();
    settle();

    tab.contacts.fetch(Query.all().where("city", "York"));
    all.run();

    assertEquals("Bo", names(tab.contacts));
  }

  @Test
  public void pagesThatWereLoadedOnceLoadAgainOffline() {
    server.pageSize = 2;
    for (String name : List.of("a", "b", "c", "d", "e")) {
      server.insert("contacts", "{'name':'" + name + "'}");
    }
    Tab tab = open();
    tab.contacts.fetchMore();
    tab.pushes.refetch();
    settle();
    assertEquals("a b c d", names(tab.contacts));
    setOnline(false);

    Tab later = reload(tab);
    assertEquals("a b", names(later.contacts));
    later.contacts.fetchMore();

    assertEquals("a b c d", names(later.contacts));
    assertEquals(5, later.contacts.total());
    assertTrue(later.contacts.hasMore());
  }

  @Test
  public void aQueryThatNamesATemporaryIdWaitsForTheLastingOne() {
    Tab tab = open();
    Runnable reply = holdNextReply("POST");
    Item family = create(tab.groups, Item.named("Family"));
    create(tab.contacts, Item.named("Ada").in(family));
    server.insert("contacts", "{'name':'Bo','group':1}");
    requests.clear();

    tab.contacts.fetch(Query.all().where("group", family.id()));
    settle();
    assertEquals(List.of(), requests);
    reply.run();

    assertEquals("Bo Ada", names(tab.contacts));
    requests.forEach(request -> assertFalse(request.url().contains("tmp-")));
  }

  @Test
  public void oneRecordIsReadFromTheCacheWhenThereIsNoServer() {
    String id = server.insert("contacts", "{'name':'Ada'}");
    Tab tab = openBlank();
    tab.contacts.request().fetchOne(id);
    tab.crash();
    setOnline(false);

    Tab later = openBlank();
    later.contacts.request().fetchOne(id);

    assertEquals("Ada", names(later.contacts));
  }

  @Test
  public void aListOfAllOutdatesAStoredRecordThatItsTabNeverHeardOf() {
    Tab unaware = open();
    unaware.store.deaf = true;
    String ada = server.insert("contacts", "{'name':'Ada'}");
    Tab aware = open();
    assertEquals("Ada", names(aware.contacts));
    server.delete("contacts", ada);
    clock.advance(1000);

    unaware.contacts.fetch();
    settle();

    assertEquals("", names(aware.contacts));
    setOnline(false);
    assertEquals("", names(open().contacts));
  }

  @Test
  public void aLateReplyDoesNotReviveARecordThatAListHasSinceLacked() {
    Tab tab = open();
    Runnable reply = holdNextReply("POST");
    create(tab.contacts, Item.named("Ada"));
    server.delete("contacts", "1");
    tab.contacts.fetch();
    settle();

    reply.run();

    assertEquals("", names(tab.contacts));
  }

  @Test
  public void aRefreshMendsAnOlderCopyThatAnotherTabStoredWithoutNotice() {
    String ada = server.insert("contacts", "{'name':'Ada'}");
    Tab staying = open();
    Tab leaving = open();
    staying.store.deaf = true;
    leaving.store.deaf = true;
    server.edit("contacts", ada, "name", "Older");
    Runnable lateReply = holdNextReply("GET");
    leaving.contacts.fetch();
    clock.advance(1000);
    server.edit("contacts", ada, "name", "Newer");
    staying.contacts.fetch();
    clock.advance(1000);
    lateReply.run();
    leaving.crash();

    staying.contacts.fetch();
    settle();

    setOnline(false);
    assertEquals("Newer", names(reload(staying).contacts));
  }

  @Test
  public void aLateReadDoesNotUndoADeleteThatAListToldOfBeforeItsReply() {
    String ada = server.insert("contacts", "{'name':'Ada'}");
    Tab tab = open();
    Response before = server.handle(Request.of("GET", "/contacts"));
    Runnable deleteReply = holdNextReply("DELETE");
    tab.contacts.get(ada).destroy();
    settle();
    Runnable firstList = holdNextReply("GET");
    tab.contacts.fetch();
    settle();
    Deferred<Response> secondList = new Deferred<>();
    interceptNext("GET", request -> secondList);
    tab.contacts.fetch();
    settle();
    firstList.run();
    deleteReply.run();

    secondList.succeed(before);
    settle();

    assertEquals("", names(tab.contacts));
  }

  @Test
  public void aTabThatMissedItsNoticesCatchesUpWhenItComesIntoView() {
    Tab tab = open();
    Tab other = open();
    setOnline(false);
    other.store.deaf = true;
    create(tab.contacts, Item.named("Ada"));

    other.comeIntoView();

    assertEquals("Ada", names(other.contacts));
  }
}
