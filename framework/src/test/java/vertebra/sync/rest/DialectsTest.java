package vertebra.sync.rest;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.Test;
import vertebra.json.CalendarDateTime;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.json.TimeOfDay;
import vertebra.model.Attribute;
import vertebra.model.Collection;
import vertebra.model.Model;
import vertebra.model.Query;
import vertebra.model.Write;
import vertebra.state.Async;
import vertebra.sync.InvalidException;
import vertebra.sync.Paging;
import vertebra.sync.Response;
import vertebra.sync.RestAdapter;
import vertebra.sync.SignInException;
import vertebra.sync.UnreadableException;
import vertebra.sync.internal.EntityTags;

/** The ordinary ways in which servers differ, with default options unless one is named. */
public class DialectsTest extends Harbour {
  private static final String LINKED =
      "{'name':'Tern','_links':{'self':{'href':'http://api/boats/7{?projection}'}}}";

  private Boat createdBy(Response answer) {
    Boat boat = Boat.named("Tern");
    wire.instant = answer;
    boats.create(boat);
    boats.remove(boat);
    return boat;
  }

  private Throwable updateFailure(Response answer) {
    wire.instant = answer;
    return tern().save().onFailure(expected -> {}).failure();
  }

  @Test
  public void aCreateGetsItsIdFromLocation() {
    String[][] cases = {
      {"/boats/58", "58"},
      {"https://api.example.org/v1/boats/58/?full=1", "58"},
      {"58.json", "58"},
      {"/boats/9007199254740993", "9007199254740993"},
      {"/boats/007", "\"007\""},
      {"/boats/a%20b%2F%C3%A9", "\"a b/é\""}
    };
    for (String[] each : cases) {
      for (String body : List.of("", "Created", "<p>Made.</p>", "{'len':4}")) {
        Boat boat = createdBy(Wire.response(201, body).withHeader("Location", each[0]));
        assertEquals(Json.parse(each[1]), boat.toJson().get("id"));
      }
    }
  }

  @Test
  public void theBodysIdWinsAndAJobOrTheListIsNoRecord() {
    assertEquals(
        "7", createdBy(Wire.response(201, "{'id':7}").withHeader("Location", "/boats/tern")).id());
    assertNull(createdBy(Wire.response(202, "").withHeader("Location", "/jobs/3")).id());
    assertNull(createdBy(Wire.response(201, "").withHeader("Location", "/boats/")).id());
  }

  @Test
  public void aWordOfThanksIsASuccessButAPageOrBrokenJsonIsNot() {
    for (String type : List.of("text/plain; charset=utf-8", "text/html", "application/json")) {
      assertNull(updateFailure(Response.of(200, "OK\n").withHeader("Content-Type", type)));
      for (String body : List.of("<h1>OK</h1>", "{\"id\":")) {
        Response answer = Response.of(200, body).withHeader("Content-Type", type);
        assertTrue(updateFailure(answer) instanceof UnreadableException);
      }
    }
    Response sentence = Response.of(200, "Boat 7 was updated");
    assertNull(updateFailure(sentence.withHeader("Content-Type", "text/plain")));
    assertTrue(
        updateFailure(sentence.withHeader("Content-Type", "text/html"))
            instanceof UnreadableException);
  }

  @Test
  public void aRedirectToALoginPageFailsWithoutItsQuery() {
    Throwable failure = updateFailure(Response.of(404, "").withRedirectUrl("/login?ticket=secret"));

    assertEquals(
        "PUT /boats/7 was redirected to /login, outside the API. Sign in again.",
        failure.getMessage());
    assertEquals(
        "You are signed out. Sign in again to continue.",
        ((SignInException) failure).userMessage());
  }

  @Test
  public void aRedirectToSomewhereUnknownCountsOnlyIfItGivesTheRecord() {
    assertNull(updateFailure(Wire.response(200, "{'id':7}").withRedirectUrl("/hulls/tern")));
    assertTrue(
        updateFailure(Wire.response(200, "{'ok':false}").withRedirectUrl("/gate"))
            instanceof SignInException);
  }

  @Test
  public void aTrailingSlashIsKeptOnEveryUrl() {
    RestAdapter slashed = api.withHost("/api").at("notes/?v=2");
    wire.instant = Response.of(200, "");
    Write update = Write.of(Write.Kind.UPDATE, "id", "7", Wire.json("{}"));

    slashed.list(Query.all().where("q", "a"));
    slashed.read("7");
    slashed.write(update.withIdempotencyKey("\"a-1-f00d\""));
    slashed.write(update.withIdempotencyKey("a-1-f00d"));

    assertSent(
        "GET /api/notes/?v=2&q=a",
        "GET /api/notes/7/?v=2",
        "PUT /api/notes/7/?v=2 {}",
        // The first release attempted this one, without the slash.
        "PUT /api/notes/7?v=2 {}");
    assertEquals("/api/notes/7/pin/?v=2", slashed.url("7", "pin"));
    assertEquals("https://api.example.org/7", api.at("https://api.example.org/").url("7"));
  }

  @Test
  public void fieldErrorsLandOnTheAttributeUnder400AsUnder422() {
    List<String> shapes =
        List.of(
            "{'status':400,'error':'Bad Request','errors':[{'field':'name','defaultMessage':'Taken'}]}",
            "{'detail':[{'loc':['body','name'],'msg':'Taken','type':'value_error'}]}",
            "{'detail':[{'loc':['body','name',0,'first'],'msg':'Taken'}]}",
            "{'name':['Taken'],'non_field_errors':['No']}",
            "{'name':'Taken'}",
            "{'title':'Invalid','errors':{'Name':['Taken']}}",
            "{'errors':[{'path':'name','msg':'Taken'}]}",
            "{'violations':[{'field':'name','message':'Taken'}]}",
            "{'type':'/invalid','invalid-params':[{'name':'name','reason':'Taken'}]}");
    for (String shape : shapes) {
      for (int status : new int[] {400, 422}) {
        Throwable failure = updateFailure(Wire.response(status, shape));

        assertEquals(shape, "Taken null", boats.at(0).name.error() + " " + boats.at(0).len.error());
        assertTrue(((InvalidException) failure).userMessage().startsWith("Name"));
      }
    }
    assertFalse(
        updateFailure(Wire.response(400, "{'message':'Bad JSON'}")) instanceof InvalidException);
  }

  @Test
  public void aReportsOwnKeysAreNoFields() {
    Collection<Ticket> tickets = new Collection<>(Ticket::new, rest);
    Ticket ticket = tickets.add(new Ticket());
    List<Response> reports =
        List.of(
            Wire.response(422, "{'title':'Invalid'}")
                .withHeader("Content-Type", "application/problem+json"),
            Wire.response(422, "{'title':'Invalid','status':422}"),
            Wire.response(422, "{'type':'about:blank','title':'Invalid'}"),
            Wire.response(400, "{'title':'Invalid','detail':'Try again'}"));
    for (Response report : reports) {
      wire.instant = report;
      ticket.save().onFailure(expected -> {});
      assertEquals(report.body(), Map.of(), ticket.errors());
    }

    wire.instant = Wire.response(422, "{'title':['Too long']}");
    ticket.save().onFailure(expected -> {});
    assertEquals("Too long", ticket.title.error());
  }

  @Test
  public void halRecordsGetTheirIdsFromLinksByAnOption() {
    RestAdapter hal = rest.withIdsFromLinks();
    Collection<Boat> linked = new Collection<>(Boat::new, hal);
    wire.instant = Wire.response(200, "[" + LINKED + "]");
    linked.fetch();
    assertEquals("7", linked.at(0).id());

    wire.instant = Wire.response(201, LINKED.replace("7", "8"));
    assertEquals("8", linked.create(Boat.named("Gull")).value().id());
  }

  @Test
  public void withoutTheOptionHalRecordsFailAndNameIt() {
    wire.instant = Wire.response(200, "[" + LINKED + "]");
    assertTrue(
        boats.fetch().onFailure(e -> {}).failure().getMessage().contains("withIdsFromLinks"));
    assertNames();

    wire.instant = Wire.response(201, LINKED);
    Async<Boat> create = boats.create(Boat.named("Gull")).onFailure(expected -> {});
    assertTrue(create.failure().getMessage().contains("withIdsFromLinks"));
  }

  @Test
  public void pagesCanBeCountedFromZero() {
    Collection<Boat> paged =
        new Collection<>(Boat::new, rest.withPaging(Paging.byPageFromZero("page", "size", 1)));
    wire.instant = Wire.response(200, "[{'id':1}]");

    paged.fetch();
    paged.fetchMore();

    assertSent("GET /boats?page=0&size=1", "GET /boats?page=1&size=1");
  }

  @Test
  public void timesWithoutAZoneLoadAndGoBackAsTheyCame() {
    Collection<Ticket> tickets = new Collection<>(Ticket::new, rest);
    wire.instant = Wire.response(200, "[{'due':'2026-03-01T09:30:00','opens':'09:30:00','id':1}]");
    tickets.fetch();
    wire.instant = Response.of(204, "");

    tickets.at(0).save();

    assertEquals(TimeOfDay.of(9, 30), tickets.at(0).due.get().time());
    assertLastSent("PUT /boats/1 {'due':'2026-03-01T09:30:00','opens':'09:30:00','id':1}");
  }

  @Test
  public void aRowThatIsLeftOutShowsInLoadFailureUntilTheNextFetch() {
    Collection<Ticket> tickets = new Collection<>(Ticket::new, rest);
    wire.instant = Wire.response(200, "[{'id':1,'opens':'noon'},{'id':2}]");

    assertSucceeded(tickets.fetch());

    assertEquals(1, tickets.size());
    assertSame(unhandled.remove(0), tickets.loadFailure());
    assertEquals("opens", ((JsonException) tickets.loadFailure()).path());
    wire.instant = Wire.response(200, "[]");
    tickets.fetch();
    assertNull(tickets.loadFailure());
  }

  @Test
  public void aVersionIsReadAsOneNumberHoweverItIsSpelled() {
    for (String tag : List.of("12", "'12'", "W/'12'", "'12-gzip'", "W/'12--br'", "'12;zstd'")) {
      assertEquals(tag, 12, EntityTags.number(tag.replace('\'', '"')), 0);
    }
    for (String tag : List.of("", "''", "'", "'a12'", "'1-2'", "'-gzip'", "'1234567890123456'")) {
      assertEquals(tag, EntityTags.UNRANKED, EntityTags.number(tag.replace('\'', '"')), 0);
    }
  }

  private static final class Ticket extends Model {
    final Attribute<String> title = string("title");
    final Attribute<CalendarDateTime> due = localDateTime("due");

    Ticket() {
      string("status");
      string("type");
      timeOfDay("opens");
    }
  }
}
