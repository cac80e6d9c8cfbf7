package vertebra.sync.offline;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.Test;
import vertebra.model.SyncState;
import vertebra.state.Async;
import vertebra.sync.NotFoundException;
import vertebra.sync.Response;

/** Answers that come from login pages, portals and proxies, and not from the API. */
public class ForeignAnswerTest extends OfflineStory {
  private final String id = server.insert("contacts", "{'name':'Ada','city':'Bath'}");

  @Test
  public void noAnswerFromWhereARedirectLedCountsForAnyKindOfWrite() {
    List<Response> logins =
        List.of(
            page(200).withRedirectUrl("/login?next=/contacts/1"),
            page(404).withRedirectUrl("https://crm.example.org/users/sign_in"),
            json(404, "{'error':'Not Found'}").withRedirectUrl("/login"),
            json(405, "").withRedirectUrl("/welcome"),
            json(200, "{'message':'Who are you?'}").withRedirectUrl("/auth/start"),
            json(422, "{'errors':{'user':'Required'}}").withRedirectUrl("/session/new"),
            page(200).withRedirectUrl("/"));
    Tab tab = open();
    for (Response login : logins) {
      Item bo = Item.named("Bo");
      List<Runnable> writes =
          List.of(() -> create(tab.contacts, bo), () -> save(bo.city, "Ely"), bo::destroy);
      for (Runnable write : writes) {
        int applied = server.changes.size();
        network = request -> Async.succeeded(login);
        write.run();
        clock.advance(600_000);

        assertTrue(login.redirectUrl(), tab.outbox.needsCredentials());
        assertEquals(SyncState.OFFLINE, tab.outbox.state());
        network = this::direct;
        tab.outbox.resume();
        settle();
        assertEquals(applied + 1, server.changes.size());
        assertEquals(SyncState.SAVED, tab.outbox.state());
      }
    }
  }

  @Test
  public void aWriteGoesByItselfAfterASignInElsewhereAndAtOnceAfterAReload() {
    Tab tab = open();
    answerNext("DELETE", page(404).withRedirectUrl("/login"));
    tab.contacts.get(id).destroy();
    settle();
    assertTrue(tab.outbox.needsCredentials());
    clock.advance(1000);
    assertFalse(tab.outbox.needsCredentials());

    answerNext("POST", page(200).withRedirectUrl("/login"));
    create(tab.contacts, Item.named("Bo"));
    assertEquals("Bo", names(reload(tab).contacts));
    assertEquals(3, server.changes.size());
  }

  @Test
  public void honestRedirectsWork() {
    network = request -> direct(request).map(reply -> reply.withRedirectUrl("/v2" + request.url()));
    Tab tab = open();
    save(tab.contacts.get(id).city, "Ely");
    server.delete("contacts", id);
    tab.contacts.get(id).destroy();
    settle();
    interceptNext(
        "POST",
        request ->
            direct(request)
                .map(made -> Response.of(200, made.body()).withRedirectUrl("/people/2")));

    assertEquals("2", create(tab.contacts, Item.named("Bo")).id());
    assertEquals("PUT /contacts/1, DELETE /contacts/1, POST /contacts", writeLog());
    assertEquals(SyncState.SAVED, tab.outbox.state());
  }

  @Test
  public void aCreateThatARedirectTurnsIntoAReadOfTheListIsNotDone() {
    Tab tab = open();
    answerNext("POST", json(200, "[{'id':1}]").withRedirectUrl("/contacts/"));

    Item bo = create(tab.contacts, Item.named("Bo"));

    assertEquals(SyncState.PENDING, bo.syncState());
    assertTrue(tab.outbox.lastFailure().getMessage().contains("turned the create into a GET"));
  }

  @Test
  public void anAnswerThatTheAppCallsASignInPausesUntilItResumes() {
    options = rest -> rest.needingSignInWhen((request, response) -> response.status() == 403);
    Tab tab = open();
    answerNext("POST", Response.of(403, null));
    create(tab.contacts, Item.named("Bo"));
    clock.advance(600_000);

    assertTrue(tab.outbox.needsCredentials());
    assertEquals("POST /contacts", writeLog());
    tab.outbox.resume();
    settle();
    assertEquals(SyncState.SAVED, tab.outbox.state());
    assertEquals(1, keysSent().size());
  }

  @Test
  public void writesThatGetAPortalsPageStayQueuedAndLaterGoByThemselvesInOrder() {
    Tab tab = open();
    network = request -> Async.succeeded(page(200));
    create(tab.contacts, Item.named("Bo"));
    save(tab.contacts.get(id).city, "Ely");
    create(tab.contacts, Item.named("Cy"));
    clock.advance(3_600_000);
    assertEquals(3, tab.outbox.pending().size());

    network = this::direct;
    clock.advance(60_000);

    List<String> order = new ArrayList<>();
    server.changes.forEach(change -> order.add(change.after.get("name").asString()));
    assertEquals(List.of("Ada", "Bo", "Ada", "Cy"), order);
  }

  @Test
  public void aProxysNotFoundPageNeitherEndsADeleteNorRemovesARecord() {
    String bo = server.insert("contacts", "{'name':'Bo'}");
    Tab tab = open();
    network = request -> Async.succeeded(page(404));
    tab.contacts.get(id).destroy();
    tab.contacts.get(bo).fetch();
    clock.advance(2000);
    assertEquals("Bo", names(tab.contacts));
    assertTrue(takeReported() instanceof NotFoundException);

    network = this::direct;
    clock.advance(60_000);
    assertEquals(Set.of(bo), server.table("contacts").keySet());
  }

  @Test
  public void anApiWhoseOwnNotFoundIsAPageStillEndsADelete() {
    Tab tab = open();
    network = request -> direct(request).map(reply -> reply.status() == 404 ? page(404) : reply);
    server.delete("contacts", id);

    tab.contacts.get(id).destroy();
    settle();

    assertEquals(SyncState.SAVED, tab.outbox.state());
  }

  @Test
  public void anUpdateIsNeverSentUnmergedWhateverItsReadGets() {
    List<Response> spoiled =
        List.of(
            page(200),
            json(200, "{'id':"),
            json(200, ""),
            json(200, "{'status':'starting'}"),
            json(400, ""),
            json(403, ""),
            json(404, ""),
            page(404),
            json(500, ""));
    network = request -> direct(request).map(reply -> Response.of(reply.status(), reply.body()));
    Tab tab = open();
    int round = 0;
    for (Response answer : spoiled) {
      server.edit("contacts", id, "city", "City " + ++round);
      answerNext("GET", answer);

      save(tab.contacts.get(id).name, "Name " + round);
      clock.advance(1000);

      assertEquals(
          "Name " + round + " City " + round, stored(id, "name") + " " + stored(id, "city"));
    }
  }

  @Test
  public void anUpdateIsStillGuardedIfItsReadGotAnErrorPageOnce() {
    network =
        request ->
            direct(request)
                .map(
                    reply ->
                        reply.body().startsWith("[")
                            ? json(200, "[{'id':" + id + ",'name':'Ada','city':'Bath'}]")
                            : reply);
    Tab tab = open();
    answerNext("GET", page(404));

    save(tab.contacts.get(id).name, "Bo");
    clock.advance(1000);

    assertEquals("Bo", stored(id, "name"));
    assertNotNull(requests.get(requests.size() - 1).header("If-Match"));
  }

  @Test
  public void anUpdateWhoseRecordCannotBeReadAtAllIsRefusedUnsent() {
    Tab tab = open();
    network = request -> Async.succeeded(Response.of(403, null));

    save(tab.contacts.get(id).name, "Bo");

    assertEquals("", writeLog());
    assertEquals("Bo", tab.outbox.refused().at(0).record().get("name").asString());
  }

  @Test
  public void editsArriveAndAreGuardedHoweverAProxySpellsTheETag() {
    Tab tab = open();
    int round = 0;
    for (String spelling : List.of("'#-gzip'", "'#--gzip'", "W/'#-br'", "W/'#'", "'#;edge'")) {
      network =
          request ->
              direct(request)
                  .map(
                      reply -> {
                        String tag = reply.header("ETag");
                        return tag == null
                            ? reply
                            : reply.withHeader(
                                "ETag",
                                spelling.replace("#", tag.replace("\"", "")).replace('\'', '"'));
                      });
      server.edit("contacts", id, "city", "City " + ++round);

      save(tab.contacts.get(id).name, "Name " + round);

      assertEquals(
          "Name " + round + " City " + round, stored(id, "name") + " " + stored(id, "city"));
    }
    writes().forEach(write -> assertNotNull(write.header("If-Match")));
  }

  @Test
  public void aCreateAnsweredWithItsLocationAloneGetsItsIdAndIsThenUpdated() {
    Tab tab = open();
    interceptNext(
        "POST",
        request ->
            direct(request).map(made -> json(201, "").withHeader("Location", "/contacts/2")));

    Item bo = create(tab.contacts, Item.named("Bo"));
    save(bo.city, "Ely");

    assertEquals("POST /contacts, PUT /contacts/2", writeLog());
  }

  @Test
  public void aListWithNoIdsFailsAndNamesTheCure() {
    network = request -> Async.succeeded(json(200, "[{'_links':{'self':{'href':'/contacts/1'}}}]"));

    assertTrue(open().contacts.loadFailure().getMessage().contains("withIdsFromLinks"));
  }
}
