package vertebra.sync.offline;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.function.Supplier;
import org.junit.Test;
import vertebra.model.Collection;
import vertebra.model.SyncState;
import vertebra.state.Value;
import vertebra.sync.offline.internal.tabs.Tab;

/** Work is counted in entries of storage, bindings run and requests, never in time. */
public class OutboxCostTest extends OfflineStory {
  @Test
  public void oneWriteCostsTheSameWithTenThousandCachedRecordsAsWithTen() {
    assertEquals(costOfOneEdit(10), costOfOneEdit(10_000));
  }

  @Test
  public void aRefreshThatFindsNothingNewCostsStorageTheSameWithManyRecordsAsWithFew() {
    assertEquals(costOfRefresh(10), costOfRefresh(400));
  }

  @Test
  public void aLongQueueIsBuiltAndReplayedInLinearWork() {
    int small = costOfQueue(100);
    int large = costOfQueue(2000);

    assertTrue(small + " then " + large, large <= 20 * small + 100);
  }

  private int costOfRefresh(int records) {
    fill(records);
    Tab tab = open();
    tab.contacts.fetch();
    settle();
    tab.store.touched = 0;
    tab.contacts.fetch();
    settle();
    tab.crash();
    return tab.store.touched;
  }

  private String costOfOneEdit(int records) {
    fill(records);
    Tab tab = open();
    int[] runs = {0};
    for (Item each : tab.contacts) {
      Value<SyncState> state =
          () -> {
            runs[0]++;
            return each.syncState();
          };
      tab.own(state.watch(ignored -> {}));
    }
    runs[0] = 0;
    tab.store.touched = 0;
    requests.clear();
    save(tab.contacts.at(-1).name, "edited");
    tab.crash();
    return tab.store.touched
        + " entries, "
        + runs[0]
        + " bindings, "
        + requests.size()
        + " requests";
  }

  /** Half the writes go to one record, and the others refer to one; a refusal stays at the head. */
  private int costOfQueue(int pairs) {
    Tab tab = open();
    create(tab.groups, Item.named("bad group"));
    setOnline(false);
    tab.store.touched = 0;
    int before = server.changes.size();
    Item group = create(tab.groups, Item.named("group"));
    for (int i = 0; i < pairs; i++) {
      save(group.note, "note " + i);
      create(tab.contacts, Item.named("contact " + i).in(group));
    }
    setOnline(true);
    assertEquals(2 * pairs + 1, server.changes.size() - before);
    tab.crash();
    return tab.store.touched;
  }

  private void fill(int records) {
    while (server.table("contacts").size() < records) {
      server.insert("contacts", "{'name':'n'}");
    }
  }

  @Test
  public void aFetchOrPushOfKnownRecordsMakesNoModel() {
    fill(50);
    Tab tab = openBlank();
    int[] made = {0};
    Supplier<Item> counting =
        () -> {
          made[0]++;
          return new Item();
        };
    Collection<Item> plain = tab.own(new Collection<>(counting, tab.adapter));
    Collection<Item> subclass = tab.own(new Collection<Item>(counting, tab.adapter) {});
    plain.fetch();
    subclass.fetch();
    settle();
    made[0] = 0;

    plain.fetch();
    subclass.fetch();
    settle();
    assertEquals(0, made[0]);

    subclass.close();
    server.edit("contacts", "7", "name", "Ada");
    tab.push(server.table("contacts").get("7"));
    assertEquals("Ada", plain.get("7").name.get());
    assertEquals(0, made[0]);
  }
}
