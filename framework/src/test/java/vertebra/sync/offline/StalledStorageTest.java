package vertebra.sync.offline;

import static org.junit.Assert.assertEquals;

import java.util.List;
import org.junit.Before;
import org.junit.Test;
import vertebra.json.Json;
import vertebra.state.Deferred;
import vertebra.sync.offline.internal.format.Fields;
import vertebra.sync.offline.internal.tabs.Tab;

/** Storage is slow, so that saves, pushes and replies wait for it together. */
public class StalledStorageTest extends OfflineStory {
  private Tab tab;
  private Item ada;

  @Before
  public void openWithAda() {
    server.insert("contacts", "{'name':'Ada'}");
    tab = open();
    ada = tab.contacts.get("1");
  }

  @Test
  public void aDeleteFollowsAnEditThatWasStoredAfterTheRecordWasKnownToBeGone() {
    setOnline(false);
    Deferred<Void> storage = stall();
    tab.pushes.remove("1");
    save(ada.city, "Hull");
    ada.destroy();

    storage.succeed(null);
    settle();

    assertEquals(2, tab.outbox.size());
    assertEquals("Bo", names(reload(tab).contacts));
  }

  @Test
  public void aTwinsEditThatIsBeingSavedDoesNotStayOnAsAnUnsavedOne() {
    server.adjust = record -> Fields.with(record, "name", Json.of("CY"));
    Runnable reply = holdNextReply("POST");
    Item own = create(tab.contacts, Item.named("cy"));
    tab.push(server.table("contacts").get("2"));
    Item twin = tab.contacts.get("2");
    Deferred<Void> storage = tab.store.holdNextWrite();
    reply.run();
    setOnline(false);
    save(twin.note, "first");
    save(own.note, "second");

    storage.succeed(null);
    settle();

    assertEquals(List.of(), own.unsaved());
    assertEquals("second", own.note.get());
  }

  @Test
  public void aWaitingSaveDoesNotCarryAFieldThatWasEditedAfterIt() {
    setOnline(false);
    Deferred<Void> storage = stall();
    server.edit("contacts", "1", "note", "theirs");
    tab.push(server.table("contacts").get("1"));
    save(ada.city, "Bath");
    save(ada.city, "Hull");
    ada.note.set("unsaved");
    storage.succeed(null);
    server.edit("contacts", "1", "note", "later");

    setOnline(true);

    assertEquals(0, tab.outbox.size());
    assertEquals("Hull later", stored("1", "city") + " " + stored("1", "note"));
  }

  /** Has storage busy with another record until the result succeeds. */
  private Deferred<Void> stall() {
    Deferred<Void> storage = tab.store.holdNextWrite();
    tab.push(server.table("contacts").get(server.insert("contacts", "{'name':'Bo'}")));
    return storage;
  }
}
