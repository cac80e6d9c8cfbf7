package vertebra.sync.rest;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.Before;
import org.junit.Test;
import vertebra.json.Codecs;
import vertebra.model.Attribute;
import vertebra.model.Collection;
import vertebra.model.Model;
import vertebra.model.Page;
import vertebra.model.Query;
import vertebra.model.Reply;
import vertebra.model.SyncState;
import vertebra.model.Write;
import vertebra.state.Async;
import vertebra.state.CancelledException;
import vertebra.sync.Envelope;
import vertebra.sync.Request;
import vertebra.sync.Response;
import vertebra.sync.RestAdapter;
import vertebra.sync.StatusException;
import vertebra.sync.UnreadableException;

public class RequestsTest extends Harbour {
  @Before
  public void answerAtOnce() {
    wire.instant = Response.of(204, "");
  }

  @Test
  public void eachOperationHasItsVerbAndOnlyWritesOfValuesHaveABody() {
    Boat tern = tern();
    boats.fetch(Query.all().where("port", "A&B é").where("port", "C").where("unset", null));
    tern.fetch();
    boats.create(Boat.named("Gull"));
    tern.save();
    tern.destroy();

    assertSent(
        "GET /boats?port=A%26B%20%C3%A9&port=C",
        "GET /boats/7",
        "POST /boats {'name':'Gull'}",
        "PUT /boats/7 {'name':'Tern','len':9,'id':7}",
        "DELETE /boats/7");
    for (Request request : wire.requests) {
      assertEquals("application/json", request.header("accept"));
      assertEquals(
          request.body() == null ? null : "application/json", request.header("Content-Type"));
    }
  }

  @Test
  public void readOnlyAttributesAreNotSentAndUnknownFieldsAre() {
    stored("{'id':7,'name':'Tern','stamp':'x','rig':'gaff'}").save();
    assertSent("PUT /boats/7 {'name':'Tern','id':7,'rig':'gaff'}");
  }

  @Test
  public void aModelsOwnAdapterBeatsItsCollectionsAndIsAskedForEachRequest() {
    Boat tern = tern();
    String[] url = {"/ships/"};
    tern.own = api.at(() -> url[0]);
    tern.fetch();
    url[0] = "/wrecks?v=2";
    tern.fetch();
    tern.own = null;
    tern.fetch();
    assertSent("GET /ships/7/", "GET /wrecks/7?v=2", "GET /boats/7");
  }

  @Test
  public void havingNoUrlIsAnImmediateError() {
    Boat boat = Boat.named("Gull");
    assertThrows(IllegalStateException.class, boat::save);
    boat.own = api;
    assertEquals(
        "This REST adapter has no URL. Give it one with at(url).",
        boat.save().failure().getMessage());
    assertSent();
  }

  @Test
  public void aModelWithoutAnIdFetchesTheUrlItself() {
    Boat mine = new Boat();
    mine.own = api.at("/my-boat");
    mine.fetch();
    assertSent("GET /my-boat");
  }

  @Test
  public void idsAreEncodedAsOneSegment() {
    assertEquals("/boats/a%20b%2F%C3%A9%2B", rest.url("a b/é+"));
    assertEquals("/boats/..%2F..%2Fadmin%3F%23%5C%252e", rest.url("../../admin?#\\%2e"));
    assertEquals("/boats/!*'()-._~%F0%9F%9A%A4", rest.url("!*'()-._~🚤"));
  }

  @Test
  public void anIdThatWouldNameAnotherResourceIsRefused() {
    for (String id : new String[] {".", "..", ""}) {
      Boat boat = stored("{'id':'" + id + "','name':'Tern'}");
      assertTrue(boat.fetch().failure() instanceof IllegalArgumentException);
      assertTrue(boat.save().failure() instanceof IllegalArgumentException);
      assertTrue(boat.destroy().failure() instanceof IllegalArgumentException);
      assertThrows(IllegalArgumentException.class, () -> rest.withScope("/fleets", id));
    }
    assertSent();
  }

  @Test
  public void aUrlForOneCallIsUsedVerbatim() {
    tern().request().via(rest.withHost("/api").atExactly("/launch?now")).fetch();
    assertSent("GET /launch?now");
  }

  @Test
  public void hostScopeAndSegmentsJoinWithSingleSlashes() {
    RestAdapter type = api.withHost("https://api.example.org/").withScope("/fleets/3/").at("boats");
    assertEquals("https://api.example.org/fleets/3/boats/7/crew", type.url("7", "crew"));
    assertEquals("https://api.example.org/ports/a%2Fb/boats", type.withScope("ports", "a/b").url());
    assertEquals("../boats/7", type.at("../boats").url("7"));
    assertEquals("https://b.example/boats", type.at(" https://b.example/boats ").url());
  }

  @Test
  public void variantsReplaceVerbsHeadersAndTransportWithoutChangingTheirSource() {
    RestAdapter common = api.withHeader("X-Fleet", "1").withMethod(Write.Kind.UPDATE, "patch");
    Boat tern = tern();
    tern.own = common.at("/boats").withReadMethod("POST").withHeader("x-fleet", "2");
    tern.save();
    tern.fetch();
    tern.request().via(common.at("/boats")).fetch();
    Wire other = new Wire();
    tern.request().via(rest.withTransport(other)).fetch();

    assertSent("PATCH /boats/7 {'name':'Tern','len':9,'id':7}", "POST /boats/7", "GET /boats/7");
    assertEquals("2", wire.requests.get(1).header("X-Fleet"));
    assertEquals("1", wire.last().header("X-Fleet"));
    assertNull(other.last().header("X-Fleet"));
  }

  @Test
  public void theBearerTokenIsReadWhenTheRequestIsSent() {
    String[] token = {null};
    RestAdapter signedIn = rest.withBearer(() -> token[0]);
    signedIn.read("7");
    assertNull(wire.last().header("Authorization"));
    token[0] = " abc\n";
    signedIn.read("7");
    assertEquals("Bearer abc", wire.last().header("Authorization"));
  }

  @Test
  public void aHookCanCancelARequest() {
    Boat tern = tern();
    tern.own = rest.beforeSend(request -> null).withHeader("X-Late", "1");
    assertTrue(tern.save().failure() instanceof CancelledException);
    assertEquals(SyncState.FAILED, tern.syncState());
    assertSent();
  }

  @Test
  public void aHeaderCannotBreakOutOfItsLineAndItsValueIsNotQuoted() {
    Throwable failure = rest.withBearer(() -> "secret\r\nX-Admin: 1").read("7").failure();
    assertTrue(failure instanceof IllegalArgumentException);
    assertFalse(failure.getMessage().contains("secret"));
    assertThrows(IllegalArgumentException.class, () -> rest.withHeader("X-Name", "船"));
    assertThrows(IllegalArgumentException.class, () -> rest.withHeader("X: y", "z"));
    assertThrows(IllegalArgumentException.class, () -> rest.withReadMethod("GET /admin"));
    assertSent();
  }

  @Test
  public void onlyThePagesOwnOriginIsToldThatAScriptAsks() {
    rest.read("7");
    assertEquals("XMLHttpRequest", wire.last().header("X-Requested-With"));
    rest.withHost("https://api.example.org").read("7");
    assertNull(wire.last().header("X-Requested-With"));
  }

  @Test
  public void emulatingHttpDisguisesPutPatchAndDelete() {
    Boat tern = tern();
    RestAdapter old = rest.emulatingHttp(true);
    tern.own = old;
    tern.fetch();
    boats.create(Boat.named("Gull"), request -> request.via(old));
    tern.request().via(old.emulatingHttp(false)).patching().save(tern.len.to(10));
    tern.request().patching().save(tern.len.to(11));
    tern.save();
    tern.destroy();

    assertSent(
        "GET /boats/7",
        "POST /boats {'name':'Gull'}",
        "PATCH /boats/7 {'len':10}",
        "POST /boats/7 {'len':11}",
        "POST /boats/7 {'name':'Tern','len':11,'id':7}",
        "POST /boats/7");
    List<String> verbs = new ArrayList<>();
    wire.requests.forEach(request -> verbs.add("" + request.header("X-HTTP-Method-Override")));
    assertEquals(List.of("null", "null", "null", "PATCH", "PUT", "DELETE"), verbs);
  }

  @Test
  public void emulatingJsonSendsAForm() {
    Boat tern = tern();
    RestAdapter forms = rest.emulatingJson(true);
    tern.request().via(forms).patching().save(tern.name.to("A&B"));
    tern.own = forms.emulatingHttp(true);
    tern.request().patching().save(tern.len.to(1));
    tern.destroy();

    assertSent(
        "PATCH /boats/7 model=%7B%22name%22%3A%22A%26B%22%7D",
        "POST /boats/7 model=%7B%22len%22%3A1%7D&_method=PATCH", "POST /boats/7 _method=DELETE");
    assertEquals("application/x-www-form-urlencoded", wire.last().header("Content-Type"));
  }

  @Test
  public void aWritesKeyAndVersionGoOutAsHeadersAndTheEtagComesBack() {
    wire.instant = Wire.response(200, "{'v':5}").withHeader("etag", "\"4\"");
    Write write = Write.of(Write.Kind.UPDATE, "id", "7", Wire.json("{}"));
    Reply reply = rest.write(write.withIdempotencyKey("k1").withVersion("\"3\"")).value();

    assertEquals("k1", wire.last().header("Idempotency-Key"));
    assertEquals("\"3\"", wire.last().header("If-Match"));
    assertEquals("\"4\"", reply.version());
  }

  @Test
  public void aVersionFieldStandsInForAMissingOrWeakEtag() {
    wire.instant = Wire.response(200, "{'v':5}").withHeader("ETag", "W/\"5\"");
    assertEquals("W/\"5\"", rest.read("7").value().version());
    assertEquals("\"5\"", rest.versionedBy("v").read("7").value().version());
    Page page = rest.versionedBy("v").firstPage(Wire.json("[]"));
    assertEquals("\"a\"", page.versionOf(Wire.json("{'v':'a'}")));
    assertNull(page.versionOf(Wire.json("{}")));
  }

  @Test
  public void everyDigitOfALongIdSurvivesInThePathAndTheBody() {
    stored("{'id':9007199254740993,'name':'Tern'}").save();
    stored("{'id':'9007199254740995','name':'Gull'}").save();
    assertSent(
        "PUT /boats/9007199254740993 {'name':'Tern','id':9007199254740993}",
        "PUT /boats/9007199254740995 {'name':'Gull','id':'9007199254740995'}");
  }

  @Test
  public void anAttributeOfTypeLongKeepsEveryDigitOfAnId() {
    Collection<Hull> hulls = new Collection<>(Hull::new, api.at("/hulls"));
    wire.instant = Wire.response(200, "[{'id':9007199254740993},{'id':'9007199254740995'}]");
    hulls.fetch();
    wire.instant = Response.of(204, "");
    hulls.forEach(Hull::save);
    assertEquals(Long.valueOf(9007199254740993L), hulls.at(0).number.get());
    assertSent(
        "GET /hulls",
        "PUT /hulls/9007199254740993 {'id':9007199254740993}",
        "PUT /hulls/9007199254740995 {'id':9007199254740995}");
  }

  @Test
  public void aRecordCanTravelInAnEnvelope() {
    Boat tern = tern();
    tern.own = rest.withEnvelope(Envelope.none().bodyIn("boat").recordIn("data.boat"));
    wire.instant = Wire.response(200, "{'data':{'boat':{'len':12}}}");
    tern.save();
    assertSent("PUT /boats/7 {'boat':{'name':'Tern','len':9,'id':7}}");
    assertEquals(12, (int) tern.len.get());

    wire.instant = Wire.response(200, "{'ok':true}");
    assertSucceeded(tern.save());
    assertTrue(tern.fetch().failure() instanceof UnreadableException);
  }

  @Test
  public void anActionOfOnesOwnGetsTheHeadersAndTheFailures() {
    wire.instant = Response.of(403, "No");
    Async<Response> launch =
        rest.withHeader("X-Fleet", "1").send(Request.of("post", rest.url("7", "launch")));
    assertSent("POST /boats/7/launch");
    assertEquals("1", wire.last().header("X-Fleet"));
    assertEquals(403, ((StatusException) launch.failure()).status());
  }

  private static final class Hull extends Model {
    final Attribute<Long> number = attribute("id", Codecs.longInteger());
  }
}
