package vertebra.sync.rest;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import vertebra.model.ModelEvents;
import vertebra.model.Query;
import vertebra.model.Reply;
import vertebra.state.Async;
import vertebra.state.CancelledException;
import vertebra.sync.ConflictException;
import vertebra.sync.InvalidException;
import vertebra.sync.NetworkException;
import vertebra.sync.NotFoundException;
import vertebra.sync.Response;
import vertebra.sync.StatusException;
import vertebra.sync.TimedOutException;
import vertebra.sync.UnreadableException;

public class FailuresTest extends Harbour {
  private StatusException refusal(Response response) {
    Async<Reply> read = rest.read("7").onFailure(expected -> {});
    wire.answer(response);
    return (StatusException) read.failure();
  }

  @Test
  public void aFailuresMessageEndsWithTheServersExplanation() {
    assertExplained(" Too late.", 403, "{'message':'Too late.'}");
    assertExplained(" Use a new key.", 422, "{'message':'Use a new key.'}");
    assertExplained(" name: Is taken.", 422, "{'message':'Bad','errors':{'name':['Is taken.']}}");
    assertExplained("", 502, "<h1>Bad gateway</h1>");
    assertExplained(" " + "a".repeat(299) + "...", 500, "{'error':'" + "a".repeat(999) + "'}");
  }

  private void assertExplained(String explanation, int status, String body) {
    Async<Void> fetch = boats.fetch().onFailure(expected -> {});
    wire.answer(status, body);
    assertEquals(
        "GET /boats was answered with " + status + "." + explanation, fetch.failure().getMessage());
  }

  @Test
  public void aStatusFailureCarriesTheResponseAndNamesTheRequestWithoutItsQuery() {
    Async<Void> fetch = boats.fetch(Query.all().where("key", "secret"));
    wire.answer(Response.of(500, "Aground").withHeader("X-Trace", "t1"));

    StatusException failure = (StatusException) fetch.failure();
    assertEquals("GET /boats was answered with 500.", failure.getMessage());
    assertEquals("Aground", failure.response().body());
    assertEquals("t1", failure.response().header("x-trace"));
  }

  @Test
  public void theUsualStatusesHaveTheirOwnTypes() {
    assertTrue(refusal(Response.of(404, "")) instanceof NotFoundException);
    assertTrue(refusal(Response.of(410, "")) instanceof NotFoundException);
    assertTrue(refusal(Response.of(409, "")) instanceof ConflictException);
    assertTrue(refusal(Response.of(412, "")) instanceof ConflictException);
    assertTrue(refusal(Response.of(422, "")) instanceof InvalidException);
  }

  @Test
  public void onlySomeStatusesAreWorthAnotherTry() {
    List<Integer> passing = new ArrayList<>();
    for (int status : new int[] {304, 400, 401, 404, 408, 409, 422, 425, 429, 500, 501, 503}) {
      if (refusal(Response.of(status, "")).isTransient()) {
        passing.add(status);
      }
    }
    assertEquals(List.of(408, 425, 429, 500, 503), passing);
  }

  private double wait(String retryAfter, String date) {
    return refusal(
            Response.of(503, "").withHeader("Retry-After", retryAfter).withHeader("Date", date))
        .retryAfterMillis();
  }

  @Test
  public void retryAfterIsSecondsOrADateOnTheServersClock() {
    assertEquals(120_000, wait(" 120 ", null), 0);
    assertEquals(
        86_401_000, wait("Fri, 01 Mar 2024 00:00:00 GMT", "Wed, 28 Feb 2024 23:59:59 GMT"), 0);
    clock.advance(784_111_770_000d);
    assertEquals(7000, wait("Sun, 06 Nov 1994 08:49:37 GMT", null), 0);
    assertEquals(0, wait("Sat, 05 Nov 1994 08:49:37 GMT", null), 0);
    assertEquals(0, wait("soon", null), 0);
    assertEquals(0, wait("-5", null), 0);
    assertEquals(0, wait(null, null), 0);
  }

  @Test
  public void aSuccessThatIsNotJsonIsAFailure() {
    Boat tern = tern();
    hear(tern, ModelEvents.SYNC, ModelEvents.ERROR);
    Async<Void> save = tern.save();
    wire.answer(200, "<!doctype html>");
    assertEquals("<!doctype html>", ((UnreadableException) save.failure()).response().body());
    assertHeard("error");
  }

  @Test
  public void aSlowRequestIsAbortedAndTheQueueMovesOn() {
    Async<Void> first = tern().request().via(rest.withTimeout(500)).save();
    Async<Boat> second = boats.create(Boat.named("Gull"), r -> r.via(rest.withTimeout(500)));
    first.onFailure(e -> heard.add(e.getMessage()));
    clock.advance(500);

    assertTrue(first.failure() instanceof TimedOutException);
    assertHeard("PUT /boats/7 got no answer in 500 ms. Try again, or allow it longer.");
    assertTrue(wire.answers.get(0).failure() instanceof CancelledException);
    clock.advance(499);
    wire.answer(201, "{'id':8}");
    assertSucceeded(second);
    assertFalse(clock.runNext());
  }

  @Test
  public void aFailureThatNobodyHandlesIsReportedOnce() {
    boats.create(Boat.named("Gull"));
    wire.answers.get(0).fail(new NetworkException(wire.last()));
    clock.advance(0);
    assertEquals(1, unhandled.size());
    assertTrue(unhandled.remove(0) instanceof NetworkException);
  }

  @Test
  public void fieldErrorsAreOnTheAttributesBeforeTheCallerHears() {
    String[] shapes = {
      "{'errors':{'name':['Taken','Short'],'names':['No']}}",
      "{'name':['Taken']}",
      "{'message':'Invalid','errors':{'name':'Taken'}}",
      "{'errors':{'name':{'message':'Taken'}}}",
      "{'errors':{'name':{'first':['Taken']}}}",
      "{'errors':[{'field':'name','defaultMessage':'Taken'}]}",
      "[{'field':'name[0]','message':'Taken'},'Sorry']",
      "{'errors':[{'source':{'pointer':'/data/attributes/name'},'detail':'Taken'}]}",
      "{'errors':[{'pointer':'#/name','detail':'Taken'}]}"
    };
    Boat tern = tern();
    for (String shape : shapes) {
      heard.clear();
      tern.save().onFailure(e -> heard.add(tern.name.error() + " " + tern.len.error()));
      wire.answer(422, shape);
      assertEquals(shape, List.of("Taken null"), heard);
    }
  }

  @Test
  public void a422OfAnyOtherShapeIsStillAFailure() {
    Boat tern = tern();
    for (String body : new String[] {"", "Invalid", "null", "7", "{'errors':[7,null,{}]}"}) {
      Async<Void> save = tern.save();
      wire.answer(422, body);
      assertTrue(save.failure() instanceof InvalidException);
      assertNull(tern.name.error());
    }
  }

  @Test
  public void aLateRefusalLandsOnTheMember() {
    Boat tern = tern();
    hear(boats, ModelEvents.ERROR);
    feed.fail("7", refusal(Wire.response(422, "{'len':['Too long']}")));
    assertEquals("Too long", tern.len.error());
    assertHeard("error");
  }
}
