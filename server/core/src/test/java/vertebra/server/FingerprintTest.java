package vertebra.server;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.Test;

public class FingerprintTest {
  private static final String BODY = "{'name':'Zoë','tags':[7,true,null]}";

  /** If this fails, the keys in users' databases no longer match their requests. */
  @Test
  public void aStoredFingerprintStaysTrue() {
    assertEquals("SnoREFEFP_v8gcQVDeNcxr7a", of("PUT", "/api/a/7?x=1", BODY));
  }

  @Test
  public void otherSpellingsOfARequestAreTheSame() {
    String clean = of("PUT", "/api/a/7", BODY);

    assertEquals(clean, of("PUT", "/api/a/%37", BODY));
    assertEquals(
        clean, of("PUT", "/api/a/7", "{ 'tags': ['7', true, null], 'name': 'Zo\\u00eb' }"));
    assertEquals(clean, of("PUT", "/api/a/7", BODY.replace("7", "7.0")));
    assertEquals(clean, of("PUT", "/api/a/7", BODY.replace('\'', '"').getBytes(UTF_16)));
  }

  @Test
  public void requestsThatMeanSomethingElseDiffer() {
    List<String> all =
        List.of(
            of("PUT", "/a/b", "{}"),
            of("POST", "/a/b", "{}"),
            of("PUT", "/a%2Fb", "{}"),
            of("PUT", "/a/b?c", "{}"),
            of("PUT", "/a/b", ""),
            of("PUT", "/a/b", "{"),
            of("PUT", "/a/b", "[]"),
            of("PUT", "/a/b", "{'a':null}"),
            of("PUT", "/a/b", "{'a':'null'}"),
            of("PUT", "/a/b", "['a','b']"),
            of("PUT", "/a/b", "['b','a']"),
            of("PUT", "/a/b", "['ab']"),
            of("PUT", "/a/b", "[['a'],'b']"),
            of("PUT", "/a/b", "[9007199254740992]"),
            of("PUT", "/a/b", "[9007199254740993]"));

    assertEquals(all, all.stream().distinct().toList());
  }

  private static String of(String method, String url, String body) {
    return of(method, url, body.replace('\'', '"').getBytes(UTF_8));
  }

  private static String of(String method, String url, byte[] body) {
    return Fingerprint.of(
        Call.of(method, url)
            .withHeaders(Map.of("Content-Type", "application/json"))
            .withBody(body));
  }
}
