package vertebra.sync.offline;

import static org.junit.Assert.assertEquals;

import org.junit.Test;
import vertebra.model.Query;

/** Cached answers to queries, after an edit has made a record stop matching. */
public class CachedSearchTest extends OfflineStory {
  private static final Query IN_BATH = Query.all().where("city", "Bath");

  private final String ada = server.insert("contacts", "{'name':'Ada','city':'Bath'}");
  private final String adam = server.insert("contacts", "{'name':'Adam','city':'Bath'}");

  private String search(Tab tab, Query query) {
    tab.contacts.fetch(query);
    settle();
    return names(tab.contacts) + " of " + tab.contacts.total();
  }

  @Test
  public void aQueuedEditTakesTheRecordOutAndItsDiscardPutsItBack() {
    Tab tab = open();
    search(tab, IN_BATH);
    setOnline(false);

    save(tab.contacts.get(ada).city, "Bathgate");
    save(tab.contacts.get(adam).name, "Eve");

    assertEquals("Eve of 1", search(tab, IN_BATH));
    tab.outbox.pending().at(0).discard();
    assertEquals("Ada Eve of 2", search(tab, IN_BATH));
  }

  @Test
  public void anEditThatHasArrivedKeepsTheRecordOutInEveryTabAndAfterAReload() {
    Tab tab = open();
    Tab other = open();
    search(tab, IN_BATH);
    save(tab.contacts.get(ada).city, "York");
    setOnline(false);

    assertEquals("Adam of 1", search(other, IN_BATH));
    assertEquals("Adam of 1", search(reload(tab), IN_BATH));
  }

  @Test
  public void aSearchTermIsLookedForInAllOfTheRecordsText() {
    network = request -> direct(request.withUrl(request.url().split("\\?")[0]));
    Query term = Query.all().where("q", "ada").where("sort", "name");
    Tab tab = open();
    search(tab, term);
    setOnline(false);

    save(tab.contacts.get(ada).name, "Zoe");
    save(tab.contacts.get(adam).name, "Mr Adams");

    assertEquals("Mr Adams of 1", search(tab, term));
  }

  @Test
  public void theServersOwnAnswerHasTheLastWord() {
    network = request -> direct(request.withUrl(request.url().split("\\?")[0]));
    Tab tab = open();
    search(tab, IN_BATH);
    server.edit("contacts", ada, "city", "Near it");

    assertEquals("Ada Adam of 2", search(tab, IN_BATH));
  }
}
