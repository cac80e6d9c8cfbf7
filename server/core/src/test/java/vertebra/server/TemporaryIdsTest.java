package vertebra.server;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import org.junit.Test;
import vertebra.json.Json;

public class TemporaryIdsTest {
  private final TemporaryIds ids = new TemporaryIds();

  @Test
  public void onlyWholeValuesAndWholeSegmentsAreReplaced() {
    ids.learn("tmp-a", json("{'id':9007199254740993}"), null);

    assertEquals(
        json("{'tmp-a':[{'deep':9007199254740993},'tmp-ab']}"),
        ids.replacedIn(json("{'tmp-a':[{'deep':'tmp-a'},'tmp-ab']}")));
    assertEquals(
        "/a/9007199254740993/tmp-ab/?q=/tmp-a", ids.replacedIn("/a/tmp-a/tmp-ab/?q=/tmp-a"));
  }

  @Test
  public void anIdThatIsTextStaysOneSegment() {
    ids.learn("tmp-a", json("{'id':'a/b c?'}"), null);

    assertEquals("/notes/a%2Fb%20c%3F", ids.replacedIn("/notes/tmp-a"));
  }

  @Test
  public void withNoIdInTheBodyTheLocationGivesIt() {
    ids.learn("number", null, "http://localhost/notes/7/?fresh");
    ids.learn("quoted", json("{'code':'7'}"), "/notes/7");
    ids.learn("text", json("[]"), "/notes/a%20b");

    assertEquals(json("[7,'7','a b']"), ids.replacedIn(json("['number','quoted','text']")));
    assertFalse(ids.learn("none", json("{'id':null}"), null));
  }

  private static Json json(String text) {
    return Json.parse(text.replace('\'', '"'));
  }
}
