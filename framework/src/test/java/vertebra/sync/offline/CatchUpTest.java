package vertebra.sync.offline;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.Before;
import org.junit.Test;
import vertebra.json.Json;
import vertebra.state.Async;
import vertebra.sync.KeyValue;
import vertebra.sync.offline.internal.tabs.Tab;

/** A refresh asks only for what has changed, where the server can tell. */
public class CatchUpTest extends OfflineStory {
  @Before
  public void fill() {
    server.offersLog = true;
    server.insert("contacts", "{'name':'Ada'}");
    server.insert("contacts", "{'name':'Bo'}");
  }

  @Test
  public void aReturnVisitReadsTheChangeLogAndNotTheList() {
    open().crash();
    server.delete("contacts", "1");
    server.edit("contacts", "2", "name", "Bea");
    for (String name : List.of("Cy", "Di", "Ed")) {
      server.insert("contacts", "{'name':'" + name + "'}");
    }
    requests.clear();

    Tab tab = open();

    assertEquals("Bea Cy Di Ed", names(tab.contacts));
    assertEquals(4, tab.contacts.total());
    assertEquals("/changes/contacts?since=2 /changes/contacts?since=5", reads());
    setOnline(false);
    assertEquals("Bea Cy Di Ed", names(reload(tab).contacts));
  }

  @Test
  public void theTabsOwnWritesDoNotCostItTheList() {
    Tab tab = open();
    save(create(tab.contacts, Item.named("Cy")).city, "Hull");
    requests.clear();

    assertEquals("Ada Bo Cy", names(reload(reload(tab)).contacts));
    assertEquals("/changes/contacts?since=2 /changes/contacts?since=4", reads());
  }

  @Test
  public void aDeletionThatIsDaysOldDoesNotCostTheList() {
    open().crash();
    server.delete("contacts", "1");
    open().crash();
    requests.clear();

    for (int visit = 0; visit < 3; visit++) {
      clock.advance(2 * 86_400_000.0);
      open().crash();
    }

    assertFalse(reads(), (" " + reads()).contains(" /contacts"));
    assertEquals(List.of("cache/contacts/record/2"), keys("cache/contacts/record/"));
  }

  @Test
  public void aRecordThatIsReadWhileTheLogIsDoesNotCostTheList() {
    Tab tab = open();
    Runnable log = holdNextReply("GET");
    tab.contacts.fetch();
    settle();
    tab.contacts.get("1").fetch();
    settle();
    log.run();
    requests.clear();

    reload(tab);

    assertEquals("/changes/contacts?since=2", reads());
  }

  @Test
  public void aCursorThatIsTooOldLeadsToTheList() {
    open().crash();
    server.delete("contacts", "1");
    server.logStart = 3;
    requests.clear();

    assertEquals("Bo", names(open().contacts));
    assertEquals("/changes/contacts?since=2 /contacts", reads());
  }

  @Test
  public void aLogThatCannotBeReadLeadsToTheList() {
    for (String body :
        List.of(
            "[]",
            "{'changes':[{'id':1}],'next':'?since=2'}",
            "{'changes':[],'next':'?since=2','more':true}",
            "<html>")) {
      Tab tab = open();
      network =
          request ->
              request.url().startsWith("/changes/contacts")
                  ? Async.succeeded(json(200, body))
                  : direct(request);
      requests.clear();
      reload(tab).crash();
      assertEquals(body, "/changes/contacts?since=2 /contacts", reads());
    }
  }

  @Test
  public void aLogOnAnotherHostIsAskedForOnOurOwn() {
    network =
        request ->
            direct(request)
                .map(
                    answer ->
                        answer.withHeader(
                            "Vertebra-Changes", "https://elsewhere.test/changes/contacts?since=2"));
    open().crash();
    requests.clear();

    open();

    assertEquals(
        Set.of("/changes/contacts?since=2"), new HashSet<>(List.of(reads().split(" ", -1))));
  }

  @Test
  public void aListAtAnotherAddressStartsAfresh() {
    open().crash();
    options =
        rest ->
            rest.withScope("/v2")
                .beforeSend(request -> request.withUrl(request.url().replace("/v2", "")));
    requests.clear();

    open();

    assertEquals("/contacts", reads());
  }

  @Test
  public void withoutALogTheListIsAskedForOnCondition() {
    server.offersLog = false;
    server.tagsLists = true;
    open().crash();
    List<Integer> statuses = new ArrayList<>();
    network = request -> direct(request).onSuccess(answer -> statuses.add(answer.status()));

    Tab tab = open();
    assertEquals("Ada Bo", names(tab.contacts));
    assertEquals(List.of(304, 304), statuses);

    server.delete("contacts", "1");
    assertEquals("Bo", names(reload(tab).contacts));
  }

  @Test
  public void anEditThatWasUndoneElsewhereIsNotKeptByAnUnchangedList() {
    server.offersLog = false;
    server.tagsLists = true;
    Tab tab = open();
    server.delete("contacts", create(tab.contacts, Item.named("Cy")).id());

    assertEquals("Ada Bo", names(reload(tab).contacts));
  }

  @Test
  public void anOlderCopyThatAnotherTabStoredUnheardIsMended() {
    Json old = server.table("contacts").get("1");
    server.edit("contacts", "1", "name", "Ada L");
    Tab tab = open();
    tab.store.deaf = true;
    Tab lagging = open();
    lagging.push(old);
    lagging.crash();

    tab.contacts.fetch();
    settle();

    setOnline(false);
    assertEquals("Ada L Bo", names(reload(tab).contacts));
  }

  @Test
  public void twoTabsThatAskInTheSameInstantDoNotVouchForEachOther() {
    Tab quick = open();
    Tab slow = open();
    server.edit("contacts", "1", "name", "Ada L");
    clock.advance(1000);
    Runnable quickReply = holdNextReply("GET");
    quick.contacts.fetch();
    settle();
    server.delete("contacts", "1");
    Runnable slowReply = holdNextReply("GET");
    slow.contacts.fetch();
    settle();

    clock.advance(10);
    quickReply.run();
    clock.advance(10);
    slowReply.run();
    quick.crash();

    assertEquals("Bo", names(reload(slow).contacts));
  }

  @Test
  public void whatATabOfTheFirstReleaseStoresIsNotTakenOnTrust() {
    open().crash();
    String late =
        "{'format':1,'stamp':9e15,'schema':1,'answered':9e15,'since':1,'source':'push','record':{'id':1,'name':'Old'}}";
    disk.named("app")
        .store()
        .write(
            List.of(
                KeyValue.of(
                    "cache/contacts/record/1",
                    late.replace("9e15", "" + (clock.now() * 1000 + 500)).replace('\'', '"'))));
    clock.advance(1000);

    assertEquals("Ada Bo", names(open().contacts));
  }

  @Test
  public void theNextUserDoesNotGoOnFromTheLastOnesCursor() {
    Tab tab = open();
    tab.outbox.signOut();
    settle();
    requests.clear();

    tab.contacts.fetch();
    settle();

    assertEquals("/contacts", reads());
    assertEquals("Ada Bo", names(tab.contacts));
  }

  private String reads() {
    List<String> urls = new ArrayList<>();
    requests.forEach(request -> urls.add(request.url()));
    urls.removeIf(url -> !url.contains("contacts"));
    return String.join(" ", urls);
  }
}
