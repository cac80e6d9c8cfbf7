package vertebra.sync.rest;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;

import org.junit.After;
import org.junit.Test;
import vertebra.json.CalendarDateTime;
import vertebra.json.Json;
import vertebra.json.TimeOfDay;
import vertebra.json.Timestamp;
import vertebra.model.Attribute;
import vertebra.model.Collection;
import vertebra.model.Model;
import vertebra.state.Async;
import vertebra.sync.MemoryStorage;
import vertebra.sync.Response;
import vertebra.sync.RestAdapter;
import vertebra.sync.SyncException;
import vertebra.sync.offline.Environment;
import vertebra.sync.offline.Outbox;

/**
 * The presets, against answers that real servers gave, with fewer records and shorter pages: Spring
 * Boot 4.2.0 (Security 7.2.0, Data REST 5.2.0), Django REST framework 3.14.0 on Django 3.2.25, and
 * Rails 6.1.7.10.
 *
 * <p>A JVM has no page to read a CSRF token from, so the adapters that need one are given it.
 */
public class PresetsTest extends Harbour {
  private static final String NOT_ACCEPTED = "The server did not accept these values.";
  private static final String NOT_PERMITTED = "You do not have permission to do this.";
  private static final String SPRING_FORBIDDEN = springError(403, "'error':'Forbidden'");
  private static final String RAILS_UNPROCESSABLE = "{'status':422,'error':'Unprocessable Entity'}";

  private final RestAdapter spring = api.forSpring().at("/notes");
  private final RestAdapter springWithToken = spring.withHeader("X-CSRF-TOKEN", "of-the-page");
  private final RestAdapter dataRest = api.forSpringDataRest().at("/notes");
  private final RestAdapter django = api.forDjango().at("/notes");
  private final RestAdapter rails = api.forRails().at("/notes");
  private final RestAdapter railsWithToken = rails.withHeader("X-CSRF-Token", "of-the-page");
  private final Note note = new Note();
  private Outbox outbox;

  @After
  public void closeOutbox() {
    if (outbox != null) {
      outbox.close();
    }
  }

  @Test
  public void springListsABareArray() {
    assertOnePage(spring, "[{'id':1,'title':'One','version':0}]", 1);
  }

  @Test
  public void springPagesThroughAPage() {
    Collection<Note> notes =
        twoPages(
            spring,
            "{'content':[{'id':1}],'last':false,'number':0,'totalElements':2,'totalPages':2}",
            "{'content':[{'id':2}],'last':true,'number':1,'totalElements':2,'totalPages':2}");

    assertSent("GET /notes", "GET /notes?page=1");
    assertEquals(2, notes.total());
  }

  @Test
  public void springPagesThroughAPagedModel() {
    Collection<Note> notes =
        twoPages(
            spring,
            "{'content':[{'id':1}],'page':{'size':1,'number':0,'totalElements':2,'totalPages':2}}",
            "{'content':[{'id':2}],'page':{'size':1,'number':1,'totalElements':2,'totalPages':2}}");

    assertSent("GET /notes", "GET /notes?page=1");
    assertEquals(2, notes.total());
  }

  @Test
  public void springPagesThroughASliceWithNoTotal() {
    Collection<Note> notes =
        twoPages(
            spring,
            "{'content':[{'id':1}],'first':true,'last':false,'number':0,'size':1}",
            "{'content':[{'id':2}],'first':false,'last':true,'number':1,'size':1}");

    assertSent("GET /notes", "GET /notes?page=1");
    assertEquals(-1, notes.total());
  }

  @Test
  public void springsEmptyPageHasNoNext() {
    assertOnePage(
        spring, "{'content':[],'page':{'size':2,'number':0,'totalElements':0,'totalPages':0}}", 0);
  }

  @Test
  public void springsLocalTimesAreRead() {
    create(spring, Wire.response(201, "{'alarm':'07:15:00','due':'2026-03-01T09:30:00','id':1}"));

    assertEquals(TimeOfDay.of(7, 15), note.alarm.get());
    assertEquals(CalendarDateTime.parse("2026-03-01T09:30"), note.due.get());
  }

  @Test
  public void springsBindingErrorLandsOnTheAttribute() {
    String errors =
        "'error':'Bad Request','errors':[{'objectName':'note','field':'title','rejectedValue':'',"
            + "'codes':['NotBlank'],'arguments':[{'code':'title','defaultMessage':'title'}],"
            + "'bindingFailure':false,'code':'NotBlank','defaultMessage':'must not be blank'}]";

    assertEquals("Title: must not be blank.", refusal(spring, 400, springError(400, errors)));
    assertEquals("must not be blank", note.title.error());
  }

  @Test
  public void springsErrorOfTheWholeRecordNamesNoField() {
    String errors =
        "'error':'Bad Request','errors':[{'objectName':'note','codes':['Sensible.note'],"
            + "'code':'Sensible','defaultMessage':'The note makes no sense'}]";

    assertEquals("The note makes no sense.", refusal(spring, 400, springError(400, errors)));
    assertTrue(note.errors().isEmpty());
  }

  @Test
  public void springsDefaultRefusalBlamesNoAttribute() {
    assertEquals(NOT_ACCEPTED, refusal(spring, 400, springError(400, "'error':'Bad Request'")));
    assertTrue(note.errors().isEmpty());
  }

  @Test
  public void springsProblemDetailBlamesNoAttribute() {
    Response problem =
        problem(400, "{'detail':'Invalid request content.','status':400,'title':'Bad Request'}");

    assertEquals(NOT_ACCEPTED, userMessage(create(spring, problem)));
    assertTrue(note.errors().isEmpty());
  }

  @Test
  public void aWriteWaitsAtSpringsLoginPage() {
    assertWaitsForSignIn(
        spring,
        Response.of(200, "<!DOCTYPE html><html lang=\"en\"></html>")
            .withHeader("Content-Type", "text/html;charset=UTF-8")
            .withRedirectUrl("http://localhost/login;jsessionid=FB3B14A8"));
  }

  @Test
  public void aWriteWaitsWhenSpringForbidsThePagesToken() {
    assertWaitsForSignIn(springWithToken, Wire.response(403, SPRING_FORBIDDEN));
  }

  @Test
  public void aWriteWaitsWhenSpringsReasonIsTheToken() {
    String body = springError(403, "'error':'Forbidden','message':'Stale CSRF token'");

    assertWaitsForSignIn(springWithToken, Wire.response(403, body));
  }

  @Test
  public void aWriteIsRefusedWhenSpringGivesAnotherReason() {
    String body = "{'detail':'That is not your note','status':403,'title':'Forbidden'}";

    assertRefused(springWithToken, problem(403, body), NOT_PERMITTED);
  }

  @Test
  public void aWriteWithNoTokenIsRefusedWhenSpringForbidsIt() {
    assertRefused(spring, Wire.response(403, SPRING_FORBIDDEN), NOT_PERMITTED);
  }

  @Test
  public void dataRestPagesByLinksAndTakesIdsFromThem() {
    String counts = "'page':{'size':1,'totalElements':2,'totalPages':2,'number':";
    Collection<Note> notes =
        twoPages(
            dataRest,
            ("{'_embedded':{'notes':[" + hal(1, "One") + "]},")
                + "'_links':{'next':{'href':'http://localhost/notes?page=1&size=1'}},"
                + (counts + "0}}"),
            ("{'_embedded':{'notes':[" + hal(2, "Two") + "]},")
                + "'_links':{'prev':{'href':'http://localhost/notes?page=0&size=1'}},"
                + (counts + "1}}"));

    assertSent("GET /notes", "GET /notes?page=1&size=1");
    assertEquals("Two", notes.get("2").title.get());
    assertEquals(2, notes.total());
  }

  @Test
  public void dataRestListsNothing() {
    assertOnePage(
        dataRest,
        "{'_embedded':{'notes':[]},"
            + "'_links':{'self':{'href':'http://localhost/notes?page=0&size=2'}},"
            + "'page':{'number':0,'size':2,'totalElements':0,'totalPages':0}}",
        0);
  }

  @Test
  public void dataRestsVersionGuardsTheNextUpdate() {
    queueCreate(dataRest, Wire.response(201, hal(38, "One")).withHeader("ETag", "\"0\""));

    note.title.set("Two");
    note.save();
    settle();

    assertEquals("PUT /notes/38", wire.last().toString());
    assertEquals("\"0\"", wire.last().header("If-Match"));
  }

  @Test
  public void dataRestMayAnswerADeleteWithTheRecord() {
    create(dataRest, Wire.response(201, hal(38, "One")));

    Async<Void> destroyed = note.destroy();
    wire.answer(200, hal(38, "One"));

    assertLastSent("DELETE /notes/38");
    assertSucceeded(destroyed);
  }

  @Test
  public void dataRestsErrorLandsOnTheAttribute() {
    String body =
        "{'errors':[{'entity':'Note','invalidValue':'','message':'must not be blank',"
            + "'property':'title'}]}";

    assertEquals("Title: must not be blank.", refusal(dataRest, 400, body));
    assertEquals("must not be blank", note.title.error());
  }

  @Test
  public void dataRestsFailedCommitIsPutInPlainWords() {
    assertEquals(
        "This conflicts with a change that was made elsewhere.",
        refusal(dataRest, 409, "{'message':'Could not commit changes!'}"));
  }

  @Test
  public void djangoGetsATrailingSlashOnEveryUrl() {
    create(django, Wire.response(201, "{'id':1,'title':'One'}"));
    note.destroy();

    assertSent("POST /notes/ {'title':'One'}", "DELETE /notes/1/");
  }

  @Test
  public void djangoListsABareArray() {
    assertOnePage(django, "[{'id':1,'title':'One'}]", 1);
  }

  @Test
  public void djangosEmptyPageHasNoNext() {
    assertOnePage(django, "{'count':0,'next':null,'previous':null,'results':[]}", 0);
  }

  @Test
  public void djangoPagesWithACount() {
    Collection<Note> notes =
        twoPages(
            django,
            "{'count':2,'next':'http://localhost/notes/?limit=1&offset=1','results':[{'id':1}]}",
            "{'count':2,'next':null,'results':[{'id':2}]}");

    assertSent("GET /notes/", "GET /notes/?limit=1&offset=1");
    assertEquals(2, notes.total());
  }

  @Test
  public void djangoPagesByACursorThatStaysEncoded() {
    Collection<Note> notes =
        twoPages(
            django,
            "{'next':'http://localhost/notes/?cursor=cD0xOQ%3D%3D','results':[{'id':1}]}",
            "{'next':null,'results':[{'id':2}]}");

    assertSent("GET /notes/", "GET /notes/?cursor=cD0xOQ%3D%3D");
    assertEquals(-1, notes.total());
  }

  @Test
  public void djangosErrorLandsOnTheAttribute() {
    assertEquals(
        "Title: This field may not be blank.",
        refusal(django, 400, "{'title':['This field may not be blank.']}"));
    assertEquals("This field may not be blank.", note.title.error());
  }

  @Test
  public void djangosErrorOfTheWholeRecordNamesNoField() {
    assertEquals(
        "The note makes no sense.",
        refusal(django, 400, "{'non_field_errors':['The note makes no sense.']}"));
  }

  @Test
  public void djangoMayHaveFieldsNamedLikeThoseOfAReport() {
    assertEquals(
        "Message: Too short. Detail: Too long.",
        refusal(django, 400, "{'message':['Too short.'],'detail':['Too long.']}"));
  }

  @Test
  public void aWriteWaitsWhenDjangosSessionHasEnded() {
    assertWaitsForSignIn(
        django, Wire.response(403, "{'detail':'Authentication credentials were not provided.'}"));
  }

  @Test
  public void aWriteWaitsWhenDjangosCsrfCheckFails() {
    assertWaitsForSignIn(
        django, Wire.response(403, "{'detail':'CSRF Failed: CSRF cookie not set.'}"));
  }

  @Test
  public void aWriteIsRefusedWhenDjangoDeniesPermission() {
    String body = "{'detail':'You do not have permission to perform this action.'}";

    assertRefused(django, Wire.response(403, body), NOT_PERMITTED);
  }

  @Test
  public void railsListsABareArray() {
    assertOnePage(rails, "[{'id':1,'title':'One','url':'http://localhost/notes/1.json'}]", 1);
  }

  @Test
  public void railsTimesAreRead() {
    String body =
        "{'id':1,'alarm':'2000-01-01T07:15:00.000+01:00','created_at':'2026-03-01T09:30:00.000Z'}";

    assertSucceeded(create(rails, Wire.response(201, body)));
    assertEquals(TimeOfDay.of(7, 15), note.alarm.get());
    assertEquals(Timestamp.parse("2026-03-01T09:30:00Z"), note.created.get());
  }

  @Test
  public void railsErrorsLandOnTheAttributeOrOnNone() {
    Response invalid =
        Response.of(422, "{\"title\":[\"can't be blank\"],\"base\":[\"The note makes no sense\"]}");

    assertRefused(railsWithToken, invalid, "Title: can't be blank. The note makes no sense.");
    assertEquals("can't be blank", note.title.error());
  }

  @Test
  public void railsErrorOfAnAssociationLandsOnItsKey() {
    assertEquals("Parent: must exist.", refusal(rails, 422, "{'parent':['must exist']}"));
    assertEquals("must exist", note.parent.error());
    assertNull(note.title.error());
  }

  @Test
  public void aWriteWaitsWhenRailsRedirectsItToANewSession() {
    assertWaitsForSignIn(
        rails,
        Wire.response(406, "{'status':406,'error':'Not Acceptable'}")
            .withRedirectUrl("http://localhost/session/new"));
  }

  @Test
  public void aWriteWaitsWhenRailsRejectsItsToken() {
    assertWaitsForSignIn(railsWithToken, Wire.response(422, RAILS_UNPROCESSABLE));
  }

  @Test
  public void aWriteWaitsWhenRailsInDevelopmentNamesTheToken() {
    assertWaitsForSignIn(
        rails,
        Response.of(422, "ActionController::InvalidAuthenticityToken in NotesController#create\n"));
  }

  @Test
  public void aWriteWithNoTokenIsRefusedWhenRailsCannotProcessIt() {
    assertRefused(rails, Wire.response(422, RAILS_UNPROCESSABLE), NOT_ACCEPTED);
  }

  @Test
  public void aWriteIsRefusedWhenRailsInDevelopmentNamesAnInvalidRecord() {
    assertRefused(
        railsWithToken,
        Response.of(422, "ActiveRecord::RecordInvalid in NotesController#create\n"),
        NOT_ACCEPTED);
  }

  @Test
  public void aWriteIsRefusedWhenRailsForbidsIt() {
    assertRefused(
        railsWithToken,
        Response.of(403, "").withHeader("Content-Type", "text/html"),
        NOT_PERMITTED);
  }

  private void assertOnePage(RestAdapter server, String body, int size) {
    Collection<Note> notes = new Collection<>(Note::new, server);
    Async<Void> fetched = notes.fetch();
    wire.answer(200, body);

    assertSucceeded(fetched);
    assertEquals(size, notes.size());
    assertFalse(notes.hasMore());
  }

  /** Fetches two pages of one record each, and checks that the list ends there. */
  private Collection<Note> twoPages(RestAdapter server, String first, String second) {
    Collection<Note> notes = new Collection<>(Note::new, server);
    notes.fetch();
    wire.answer(200, first);
    assertTrue(notes.hasMore());

    notes.fetchMore();
    wire.answer(200, second);
    assertFalse(notes.hasMore());
    assertEquals(2, notes.size());
    return notes;
  }

  private Async<Note> create(RestAdapter server, Response answer) {
    note.title.set("One");
    Async<Note> created = new Collection<>(Note::new, server).create(note).onFailure(e -> {});
    wire.answer(answer);
    return created;
  }

  /** What the user is told of a create that gets this answer. */
  private String refusal(RestAdapter server, int status, String body) {
    return userMessage(create(server, Wire.response(status, body)));
  }

  private void queueCreate(RestAdapter server, Response answer) {
    outbox = Outbox.over(new MemoryStorage().named("notes"), new Environment() {});
    // An outbox whose refusals no one has asked for reports them as unhandled.
    outbox.refused();
    note.title.set("One");
    new Collection<>(Note::new, outbox.adapter("notes", server)).create(note);
    settle();
    wire.answer(answer);
    settle();
  }

  private void assertWaitsForSignIn(RestAdapter server, Response answer) {
    queueCreate(server, answer);
    assertTrue(outbox.needsCredentials());
    assertEquals(1, outbox.size());
    assertEquals(0, outbox.refused().size());

    outbox.resume();
    settle();
    wire.answer(201, "{'id':1,'title':'One'}");
    settle();
    assertEquals(0, outbox.size());
    assertEquals("1", note.id());
  }

  private void assertRefused(RestAdapter server, Response answer, String userMessage) {
    queueCreate(server, answer);
    assertFalse(outbox.needsCredentials());
    assertEquals(1, outbox.refused().size());
    assertEquals(userMessage, outbox.refused().at(0).userMessage());
  }

  private void settle() {
    clock.advance(100);
  }

  private static String userMessage(Async<?> failed) {
    return ((SyncException) failed.failure()).userMessage();
  }

  private static Response problem(int status, String body) {
    return Wire.response(status, body).withHeader("Content-Type", "application/problem+json");
  }

  private static String springError(int status, String fields) {
    return "{'timestamp':'2026-12-21T05:16:49.113Z','status':"
        + (status + "," + fields + ",'path':'/notes'}");
  }

  private static String hal(int id, String title) {
    String link = "{'href':'http://localhost/notes/" + id + "'}";
    return "{'_links':{'self':" + link + ",'note':" + link + "},'title':'" + title + "'}";
  }

  private static final class Note extends Model {
    final Attribute<String> title = string("title");
    final Attribute<CalendarDateTime> due = localDateTime("due");
    final Attribute<TimeOfDay> alarm = timeOfDay("alarm");
    final Attribute<Timestamp> created = instant("created_at");
    final Attribute<Json> parent = foreignKey("parent_id");
  }
}
