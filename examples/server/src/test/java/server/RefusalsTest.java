package server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static server.Client.assertRefused;
import static server.Client.expect;
import static server.Client.header;

import io.vertebra.testing.ExampleServer;
import java.net.http.HttpResponse;
import java.util.List;
import models.Contact;
import org.junit.After;
import org.junit.ClassRule;
import org.junit.Test;
import vertebra.json.Json;

public class RefusalsTest {
  @ClassRule public static final ExampleServer SERVER = Client.newServer();
  private final Client api = new Client(SERVER);

  @After
  public void nothingWasStored() {
    assertEquals(0, api.count("contacts"));
  }

  @Test
  public void fieldErrorsAreThoseOfTheSharedModel() {
    Contact contact = new Contact();
    contact.set(contact.name.to(" "), contact.email.to("ada"), contact.photo.to("/elsewhere"));
    contact.validate();

    Json errors = expect(422, post(contact.toJson().toString())).get("errors");

    assertEquals(3, contact.errors().size());
    contact.errors().forEach((field, error) -> assertEquals(Json.of(error), errors.get(field)));
  }

  @Test
  public void eachFieldOfTheWrongTypeIsNamed() {
    Json errors = expect(422, post("{'name':['Ada'],'group_id':true}")).get("errors");

    assertTrue(errors.get("name").asString().contains("expected text"));
    assertTrue(errors.get("group_id").asString().contains("expected a number or text"));
  }

  @Test
  public void aKeyToAMissingParentIsAFieldError() {
    Json errors = expect(422, post("{'name':'Ada','group_id':99}")).get("errors");

    assertEquals("Does not exist, or was deleted.", errors.get("group_id").asString());
  }

  @Test
  public void aBodyMustBeOneWellFormedObject() {
    assertRefused(400, "line 1", post("{'name':"));
    assertRefused(400, "The body", post(""));
    for (String other : List.of("[]", "null", "7", "'Ada'")) {
      assertRefused(400, "as an object", post(other));
    }
  }

  @Test
  public void aBodyHasLimitsOfSizeAndDepth() {
    assertRefused(413, "100000 bytes", post("{'name':'" + "a".repeat(100_000) + "'}"));
    assertRefused(400, String.valueOf(Json.MAX_DEPTH), post("{'name':" + "[".repeat(50_000)));
  }

  @Test
  public void aBodyMustBeJsonInAUnicodeEncoding() {
    assertRefused(415, "application/json", post("name=Ada", "Content-Type", "text/plain"));
    byte[] latin = "{\"name\":\"Zoë\"}".getBytes(ISO_8859_1);
    assertRefused(400, "UTF-8", SERVER.sendBytes("POST", "/api/contacts", latin));
  }

  @Test
  public void aWrongMethodIsToldTheRightOnes() {
    var response = api.send("DELETE", "/api/contacts", null);

    assertRefused(405, "takes only", response);
    assertEquals("GET, HEAD, POST", header(response, "Allow"));
    assertRefused(405, "takes only", api.send("POST", "/api/contacts/1", "{}"));
    assertRefused(405, "takes only", api.send("POST", "/contacts", "{}"));
    assertRefused(405, "Not Allowed", api.send("PROPFIND", "/api/contacts", null));
    assertRefused(426, "WebSocket", api.send("GET", "/api/changes", null));
  }

  @Test
  public void aBadParameterOrHeaderIsNamed() {
    for (String query : List.of("limit=0", "limit=ten", "after=-1", "order=up", "group_id=x")) {
      assertRefused(400, query.split("=")[0], api.send("GET", "/api/contacts?" + query, null));
    }
    assertRefused(400, "Idempotency-Key", post("{}", "Idempotency-Key", "k".repeat(256)));
    assertRefused(431, "Too Large", post("{}", "X-Padding", "k".repeat(10_000)));
  }

  @Test
  public void anotherSitesPageIsRefused() {
    assertRefused(403, "other sites", post("{'name':'Ada'}", "Origin", "https://example.org"));
  }

  private HttpResponse<String> post(String body, String... headers) {
    return api.send("POST", "/api/contacts", body, headers);
  }
}
