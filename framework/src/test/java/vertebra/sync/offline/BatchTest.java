package vertebra.sync.offline;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.Before;
import org.junit.Test;
import vertebra.model.SyncState;
import vertebra.state.Async;
import vertebra.state.Deferred;
import vertebra.sync.KeyValue;
import vertebra.sync.NetworkException;
import vertebra.sync.Response;
import vertebra.sync.offline.internal.tabs.Tab;

/** Queued writes share requests where the server offers that, and steps at storage anyway. */
public class BatchTest extends OfflineStory {
  private Tab tab;

  @Before
  public void offerBatches() {
    server.batchLimit = 20;
    tab = open();
  }

  @Test
  public void aLongQueueGoesInGrowingBatchesAndInOrder() {
    String names = queue(50);

    setOnline(true);

    assertEquals("1 8 20 20 1", sizes());
    assertArrived(names);
  }

  @Test
  public void aRefusalEndsItsBatchAndTheRestGoOn() {
    setOnline(false);
    for (String name : List.of("a", "b", "bad", "c", "d")) {
      create(tab.contacts, Item.named(name));
    }

    setOnline(true);

    assertEquals("1 4 1 1", sizes());
    assertEquals("a b c d", namesOnServer());
    assertEquals("bad", tab.outbox.refused().at(0).record().get("name").asString());
    save(tab.contacts.at(2).name, "good");
    assertEquals("a b c d good", namesOnServer());
  }

  @Test
  public void aWriteThatRefersToANewRecordWaitsForItsId() {
    setOnline(false);
    create(tab.contacts, Item.named("first"));
    Item parent = create(tab.contacts, Item.named("parent"));
    create(tab.contacts, Item.named("other"));
    create(tab.contacts, Item.named("child").in(parent));

    setOnline(true);

    assertEquals("1 2 1", sizes());
    assertEquals(parent.id(), stored("4", "group"));
  }

  @Test
  public void anEditInABatchStillMeetsItsConflict() {
    List<Item> items = new ArrayList<>();
    for (String name : List.of("a", "b", "c", "d")) {
      items.add(create(tab.contacts, Item.named(name)));
    }
    setOnline(false);
    items.forEach(item -> save(item.city, "Hull"));
    server.edit("contacts", "3", "city", "Bath");
    requests.clear();
    network = request -> request.url().equals("/contacts") ? new Deferred<>() : direct(request);

    setOnline(true);

    assertEquals("1 3 1", sizes());
    assertEquals("Bath", tab.outbox.conflicts().at(0).theirs().asString());
    assertEquals("Hull", stored("4", "city"));
  }

  @Test
  public void aBatchWhoseAnswerIsLostIsRepeatedUnderTheSameKeys() {
    String names = queue(6);
    network =
        request ->
            request.url().equals("/batch")
                ? direct(request).then(lost -> Async.failed(new NetworkException(request)))
                : direct(request);

    setOnline(true);
    clock.advance(60_000);

    assertArrived(names);
  }

  @Test
  public void anEndpointThatFailsIsGivenUp() {
    for (Response answer :
        List.of(
            page(404),
            json(413, "{}"),
            json(500, "{}"),
            json(200, "{'answers':[]}"),
            json(200, "[]"))) {
      server.table("contacts").clear();
      tab = reload(tab);
      String names = queue(6);
      network =
          request -> request.url().equals("/batch") ? Async.succeeded(answer) : direct(request);

      setOnline(true);

      assertEquals("1 5 1 1 1 1 1", sizes());
      assertArrived(names);
    }
  }

  @Test
  public void aBatchKeepsWithinTheAdvertisedBytes() {
    network =
        request ->
            direct(request)
                .map(
                    answer ->
                        answer.withHeader("Vertebra-Batch", " /batch ;bytes=1500; limit=\"20\""));
    String names = queue(12);

    setOnline(true);

    writes().forEach(request -> assertTrue(request.body().length() <= 1500));
    assertTrue(sizes(), writes().size() < 12);
    assertArrived(names);
  }

  @Test
  public void writesWithHeadersOfTheirOwnGoSingly() {
    options =
        rest -> rest.beforeSend(request -> request.withHeader("Signature", "of " + request.url()));
    tab = reload(tab);
    String names = queue(4);

    setOnline(true);

    assertEquals("1 1 1 1", sizes());
    assertArrived(names);
  }

  @Test
  public void withoutBatchesAWriteThatNeverLeftIsNotInDoubt() {
    server.batchLimit = 0;
    tab = reload(tab);
    queue(4);
    network =
        request ->
            String.valueOf(request.body()).contains("n1")
                ? Async.succeeded(json(503, "{}"))
                : direct(request);
    setOnline(true);

    List<Boolean> unsent = new ArrayList<>();
    for (KeyValue entry : disk.named("app").store().list("outbox/write/").value()) {
      unsent.add(entry.value().contains("\"unsent\""));
    }
    assertEquals(List.of(false, true, true), unsent);
  }

  @Test
  public void writesMadeTogetherAreStoredTogether() {
    setOnline(false);
    Deferred<Void> slow = tab.store.holdNextWrite();
    tab.store.writes = 0;
    for (int i = 0; i < 100; i++) {
      tab.contacts.create(Item.named("n" + i));
    }

    slow.succeed(null);

    assertEquals(2, tab.store.writes);
    assertEquals(100, keys("outbox/write/").size());
  }

  @Test
  public void oneThatDoesNotFitFailsAlone() {
    setOnline(false);
    disk.setQuota(disk.used() + 5000);
    Deferred<Void> slow = tab.store.holdNextWrite();
    List<String> failed = new ArrayList<>();
    for (String name : List.of("a", "b", "x".repeat(5000), "c")) {
      tab.contacts.create(Item.named(name)).onFailure(failure -> failed.add(name.substring(0, 1)));
    }

    slow.succeed(null);

    assertEquals(List.of("x"), failed);
    assertEquals(3, tab.outbox.size());
  }

  /** Creates records offline, and gives their names. */
  private String queue(int count) {
    setOnline(false);
    List<Item> items = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      items.add(create(tab.contacts, Item.named("n" + i)));
    }
    requests.clear();
    return names(items);
  }

  private void assertArrived(String names) {
    assertEquals(names, namesOnServer());
    assertEquals(names, names(tab.contacts));
    assertEquals(SyncState.SAVED, tab.outbox.state());
  }

  private String namesOnServer() {
    List<String> names = new ArrayList<>();
    server.table("contacts").values().forEach(record -> names.add(record.get("name").asString()));
    return String.join(" ", names);
  }

  private String sizes() {
    List<String> sizes = new ArrayList<>();
    writes().forEach(request -> sizes.add("" + ModelServer.unpack(request).size()));
    return String.join(" ", sizes);
  }
}
