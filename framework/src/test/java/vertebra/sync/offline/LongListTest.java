package vertebra.sync.offline;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import vertebra.model.Origin;
import vertebra.model.Query;
import vertebra.model.Sort;
import vertebra.state.Async;
import vertebra.state.CancelledException;
import vertebra.sync.offline.internal.format.Parts;
import vertebra.sync.offline.internal.tabs.Tab;

/** Here a list is long from three records on. */
public class LongListTest extends OfflineStory {
  @Before
  public void fill() {
    Parts.setSize(2);
    for (String name : List.of("e", "d", "c", "b", "a")) {
      server.insert("contacts", "{'name':'" + name + "'}");
    }
  }

  @After
  public void restoreSize() {
    Parts.setSize(0);
  }

  @Test
  public void aLongListComesInPartsAndTheFetchEndsWithTheLast() {
    Tab tab = openBlank();
    List<String> seen = new ArrayList<>();
    tab.contacts.onUpdate(
        update -> seen.add(names(update.added()) + " " + tab.contacts.isLoading()));

    tab.contacts.fetch().onSuccess(done -> seen.add("all " + tab.contacts.total()));
    settle();

    assertEquals(List.of("e d true", "c b true", "a true", "all 5"), seen);
  }

  @Test
  public void aReturnVisitBeginsWithTheFirstScreenOfTheListThatTheAppNames() {
    Tab tab = openBlank();
    tab.adapter.loadFirst(tab.contacts.sorted(Sort.by(item -> item.name)));
    tab.contacts.fetch();
    clock.advance(1000);
    tab.crash();
    setOnline(false);

    Tab next = openBlank();
    List<String> joined = new ArrayList<>();
    next.contacts.onAdd((item, index) -> joined.add(item.name.get()));
    next.contacts.fetch();
    settle();

    assertEquals(List.of("a", "b", "e", "d", "c"), joined);
    assertEquals("e d c b a", names(next.contacts));
  }

  @Test
  public void whatHappensBetweenTwoPartsIsNotUndone() {
    Tab tab = openBlank();
    tab.contacts.onAdd(
        (item, index) -> {
          if (item.name.get().equals("d")) {
            tab.contacts.get("1").destroy();
            tab.contacts.create(Item.named("new"));
            server.edit("contacts", "5", "name", "A");
            tab.pushes.put(server.table("contacts").get("5"), Origin.SERVER);
          }
        });

    tab.contacts.fetch();
    settle();

    assertEquals("d c b A new", names(tab.contacts));
  }

  @Test
  public void aLaterFetchStopsTheParts() {
    Tab tab = openBlank();
    Async<Void> first = tab.contacts.fetch();
    tab.contacts.onUpdate(
        update -> {
          if (first.isPending()) {
            tab.contacts.fetch(Query.all().where("name", "a"));
          }
        });
    settle();

    assertTrue(first.failure() instanceof CancelledException);
    assertEquals("a", names(tab.contacts));
  }

  @Test
  public void whoeverAsksTheAdapterItselfGetsEveryRecord() {
    Tab tab = open();

    assertEquals(5, tab.adapter.list(Query.all()).value().records().size());
  }

  @Test
  public void onlyTheLatestAnswersToQueriesAreKeptWithTheRecordsThatTheyName() {
    Tab tab = openBlank();
    for (int i = 0; i < 230; i++) {
      server.insert("contacts", "{'name':'n" + i + "'}");
      tab.contacts.fetch(Query.all().where("name", "n" + i));
      settle();
    }
    assertEquals(200, keys("cache/contacts/list/").size());
    assertEquals(200, keys("cache/contacts/record/").size());

    clock.advance(3_700_000);
    tab.contacts.fetch(Query.all().where("name", "a"));
    settle();
    assertTrue(keys("cache/contacts/note/").size() <= 2);
    setOnline(false);
    tab.contacts.fetch(Query.all().where("name", "n229"));
    assertEquals("n229", names(tab.contacts));
  }
}
