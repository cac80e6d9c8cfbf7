package vertebra.sync.offline;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.Before;
import org.junit.Test;
import vertebra.json.Json;
import vertebra.model.Query;
import vertebra.sync.InvalidException;
import vertebra.sync.KeyValue;
import vertebra.sync.StorageException;
import vertebra.sync.offline.internal.format.Fields;
import vertebra.sync.offline.internal.tabs.Tab;

/**
 * The samples here are what format 1 wrote. They must go on opening, so add to them, never edit.
 */
public class StoredFormatTest extends OfflineStory {
  private static final String GROUP = "tmp-00000000-0000-4000-8000-000000000001";
  private static final String CONTACT = "tmp-00000000-0000-4000-8000-000000000002";

  private static final String CREATE =
      "{'format':1,'stamp':20,'schema':1,'collection':'contacts','kind':'create','idName':'id',"
          + "'id':'"
          + CONTACT
          + "','record':{'name':'Bo','group':'"
          + GROUP
          + "'}}      ";

  private static final String EDIT_OF_ADA =
      "{'format':1,'stamp':21,'schema':1,'collection':'contacts','idName':'id','id':'1',"
          + "'record':{'id':1,'name':'Ada','city':'Hull','revision':1},"
          + "'base':{'id':1,'name':'Ada','city':'Bath','revision':1},";

  @Before
  public void storeWhatEverySampleBuildsOn() {
    server.insert("contacts", "{'name':'Ada','city':'Bath'}");
    put(
        "cache/contacts/record/1",
        "{'format':1,'stamp':10,'schema':1,'answered':11,'since':11,'source':'fetch','version':'\\'1\\'','record':{'id':1,'name':'Ada','city':'Bath','revision':1}}");
    put("cache/contacts/list/[null]", "{'format':1,'stamp':10,'ids':['1'],'total':-1}");
    put("outbox/alias/" + GROUP, "{'format':1,'stamp':12,'collection':'groups','id':7}");
  }

  @Test
  public void aCheckpointItsNotesAndTheFirstScreenOpen() {
    put(
        "cache/contacts/checkpoint",
        "{'format':1,'stamp':10,'of':1,'list':10,'mark':'/contacts\\nVertebra-Changes\\n/changes/contacts?since=1'}");
    put("cache/contacts/first", "{'format':1,'stamp':10,'ids':['1']}");
    put("cache/contacts/note/a", "{'format':1,'stamp':11,'ids':['2']}");
    put(
        "cache/contacts/record/2",
        "{'format':1,'stamp':10,'schema':1,'answered':11,'since':11,'source':'fetch',"
            + "'checkpoint':'10:690188526'}");

    assertEquals("Ada", names(open().contacts));
    assertEquals("[GET /groups, GET /changes/contacts]", requests.toString());
    assertEquals(List.of(), keys("cache/contacts/note/"));
  }

  @Test
  public void cachedRecordsDeletionsAndPagesOpen() {
    put(
        "cache/contacts/record/2",
        "{'format':1,'stamp':13,'schema':1,'answered':14,'since':14,'source':'write'}");
    put(
        "cache/contacts/list/[null,\"city\",\"Bath\"]",
        "{'format':1,'stamp':10,'ids':['2','1'],'total':9,'next':'3'}");
    setOnline(false);
    Tab tab = open();

    tab.contacts.fetch(Query.all().where("city", "Bath"));

    assertEquals("Ada", names(tab.contacts));
    assertEquals(9, tab.contacts.total());
    assertTrue(tab.contacts.hasMore());
  }

  @Test
  public void queuedWritesOfEveryKindOpenAndAreSent() {
    put("outbox/write/z", CREATE);
    put("outbox/write/y", EDIT_OF_ADA + "'kind':'patch','body':{'city':'Hull'}}");
    put(
        "outbox/write/x",
        "{'format':1,'stamp':22,'schema':1,'collection':'contacts','kind':'delete','idName':'id','id':'"
            + CONTACT
            + "'}");

    open();

    assertEquals("POST /contacts, PATCH /contacts/1, DELETE /contacts/2", writeLog());
    assertEquals("{\"name\":\"Bo\",\"group\":7}", writes().get(0).body());
    assertEquals("\"1\"", writes().get(1).header("If-Match"));
  }

  @Test
  public void anAttemptIsSentAsItWasStored() {
    put(
        "outbox/write/a",
        EDIT_OF_ADA
            + "'kind':'update','body':{'id':1,'name':'Ada','city':'Hull'},'round':1,'absorbed':['outbox/write/b'],'attempt':{'key':'a-1-f00d','stamp':30,'body':{'city':'Hull','id':1},'version':'\\'1\\''}}");
    put("outbox/write/b", EDIT_OF_ADA + "'kind':'update'}");

    open();

    assertEquals("PUT /contacts/1", writeLog());
    assertEquals("a-1-f00d", writes().get(0).header("Idempotency-Key"));
    assertEquals("{\"city\":\"Hull\",\"id\":1}", writes().get(0).body());
  }

  @Test
  public void aRefusalAndAConflictOpen() {
    put(
        "outbox/write/a",
        EDIT_OF_ADA + "'kind':'update','round':1,'clashes':{'city':{'value':'York'}}}");
    put(
        "outbox/write/b",
        CREATE.replace("}}", "},'round':1,'refusal':{'status':422,'message':null,'body':'{}'}}"));

    Outbox outbox = open().outbox;

    assertEquals(Json.of("York"), outbox.conflicts().at(0).theirs());
    assertTrue(outbox.refused().at(0).failure() instanceof InvalidException);
  }

  @Test
  public void aStalledWriteAnUnsentAttemptAndARefusalInDoubtOpen() {
    put("outbox/fence", "{'format':1,'stamp':40}");
    put("outbox/discarded", "{'format':1,'stamp':41,'keys':['outbox/write/z']}");
    put(
        "outbox/write/a",
        CREATE.replace(
            "}}",
            "},'attempt':{'key':'\\'a-0-1\\'','stamp':30,'body':{'name':'Bo'},'unsent':true},'setback':{'status':500,'count':4,'until':9000}}"));
    put(
        "outbox/write/b",
        EDIT_OF_ADA
            + "'kind':'update','attempt':{'key':'\\'b-0-1\\'','stamp':31,'body':{'city':'Hull'}},'refusal':{'status':403,'body':'{}','type':'application/json','final':false}}");
    Outbox outbox = open().outbox;
    assertTrue(outbox.pending().at(0).isStalled());

    outbox.refused().at(0).retry();
    clock.advance(9000);

    assertEquals("PUT /contacts/1, POST /contacts", writeLog());
    assertEquals(Set.of("\"a-0-1\"", "\"b-0-1\""), keysSent());
  }

  @Test
  public void aBackOffAndALeaseAreWaitedOut() {
    hasWebLocks = false;
    put("outbox/write/a", CREATE);
    put(
        "outbox/backoff",
        "{'format':1,'stamp':40,'failures':1,'until':900,'askedUntil':5000,'offline':false}");
    put("outbox/lease", "{'format':1,'stamp':0,'holder':'another tab'}");

    open();
    clock.advance(9999);
    assertEquals("", writeLog());
    clock.advance(1000);

    assertEquals("POST /contacts", writeLog());
  }

  @Test
  public void aSignOutVoidsWhatIsOlder() {
    put("outbox/write/a", CREATE);
    put("outbox/sign-out", "{'format':1,'stamp':50,'swept':false}");

    open();

    assertEquals("", writeLog());
    assertEquals(List.of(), keys("outbox/write/"));
  }

  @Test
  public void damagedAndNewerWritesAreReportedOnceAndLeftWhileTheRestGoOn() {
    put("outbox/write/cut", CREATE.substring(0, 50));
    put("outbox/write/odd", CREATE.replace("'create'", "'merge'"));
    put("outbox/write/new", "{'format':2}");
    put("outbox/write/whole", CREATE);

    open().comeIntoView();

    assertEquals("POST /contacts", writeLog());
    assertEquals(3, keys("outbox/write/").size());
    List<String> reasons = new ArrayList<>();
    reported.forEach(
        e ->
            reasons.add(
                ((StorageException) e).key()
                    + " "
                    + (((StorageException) e).reason() == StorageException.Reason.DAMAGED)));
    assertEquals(
        List.of("outbox/write/cut true", "outbox/write/odd true", "outbox/write/new false"),
        reasons);
    reported.clear();
  }

  @Test
  public void aDamagedCachedRecordCostsOnlyItselfAndANewerOneIsNotReplaced() {
    server.insert("contacts", "{'name':'Bo'}");
    server.insert("contacts", "{'name':'Cy'}");
    put("cache/contacts/record/2", "not JSON");
    put("cache/contacts/record/3", "{'format':2}");
    setOnline(false);

    Tab tab = open();
    assertEquals("Ada", names(tab.contacts));
    setOnline(true);

    assertEquals("Ada Bo Cy", names(tab.contacts));
    assertEquals("{\"format\":2}", tab.store.get("cache/contacts/record/3").value());
    assertEquals(2, reported.size());
    reported.clear();
  }

  @Test
  public void theAppsMigrationsReachCachedRecordsAndQueuedWrites() {
    storage =
        plain ->
            plain.migrating(
                2, old -> Fields.with(Fields.with(old, "note", old.get("city")), "city", null));
    put("outbox/write/a", EDIT_OF_ADA + "'kind':'patch','body':{'city':'Hull'}}");
    setOnline(false);

    Item ada = open().contacts.get("1");
    assertEquals("Hull", ada.note.get());
    assertNull(ada.city.get());
    setOnline(true);

    assertEquals("{\"note\":\"Hull\"}", writes().get(0).body());
  }

  @Test
  public void oldAliasesAndDeletionsExpire() {
    put(
        "cache/contacts/record/2",
        "{'format':1,'stamp':13,'schema':1,'answered':14,'since':14,'source':'write'}");
    clock.advance(91 * 86_400_000.0);

    open();

    assertEquals(List.of(), keys("outbox/alias/"));
    assertEquals(List.of("cache/contacts/record/1"), keys("cache/contacts/record/"));
  }

  private void put(String key, String json) {
    disk.named("app").store().write(List.of(KeyValue.of(key, json.replace('\'', '"'))));
  }
}
