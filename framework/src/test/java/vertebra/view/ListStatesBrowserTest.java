package vertebra.view;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import elemental2.dom.Element;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import vertebra.model.Collection;
import vertebra.model.LiveList;
import vertebra.state.Async;
import vertebra.state.Deferred;
import vertebra.sync.Response;
import vertebra.sync.RestAdapter;

public class ListStatesBrowserTest extends Stage {
  private static final String STATES =
      "<p data-list-state=loading></p><p data-list-state=empty></p>"
          + "<p data-list-state=failed><button data-retry>Again</button></p>";

  private Deferred<Response> reply;
  private final Collection<Item> items =
      new Collection<>(
          Item::new,
          RestAdapter.over(
                  request -> {
                    reply = new Deferred<>();
                    return reply;
                  })
              .at("/items"));
  private final ListStates states = ListStates.of(items, items::fetch);

  private void assertShown(String expected) {
    List<String> shown = new ArrayList<>();
    for (Element each : stage.querySelectorAll("p:not([hidden])").asList()) {
      shown.add(each.getAttribute("data-list-state"));
    }
    assertEquals(expected, String.join(" ", shown));
  }

  @Test
  public void aListLoadsFailsIsRetriedAndFills() {
    View view = show("<div>" + STATES + "</div>");
    view.own(states.load().bind(view.element()));
    assertShown("loading");
    reply.succeed(Response.of(503, null));
    assertShown("failed");

    view.find("button").focus();
    click(view.find("button"));
    assertShown("loading");
    assertTrue(view.element().matches(":focus"));
    reply.succeed(Response.of(200, "[]"));
    assertShown("empty");
    items.add(item("a"));
    assertShown("");

    states.load();
    assertShown("");
    reply.succeed(Response.of(503, null));
    assertShown("failed");
  }

  @Test
  public void aSearchThatFindsNothingIsNoMatchOrElseEmpty() {
    items.add(item("a"));
    LiveList<Item> none = items.filter(item -> false);
    View plain = show("<div>" + STATES + "</div>");
    plain.own(states.showing(() -> none).bind(plain.element()));
    View full = show("<div>" + STATES + "<p data-list-state=no-match></p></div>");
    full.own(states.showing(() -> none).bind(full.element()));
    assertShown("empty no-match");
  }

  @Test
  public void aCollectionThatTheListNeedsCountsToo() {
    View view = show("<div>" + STATES + "</div>");
    ListStates both =
        ListStates.of(items(""), () -> Async.succeeded(null)).needing(items, items::fetch);
    view.own(both.load().bind(view.element()));
    assertShown("loading");
    reply.succeed(Response.of(500, null));
    assertShown("failed");
  }

  @Test
  public void aMisspeltStateIsNamed() {
    Element root = show("<div><p data-list-state=error></p></div>").element();
    assertEquals(
        "\"error\" is no state of a list. A data-list-state is one of [loading, failed, empty, no-match].",
        assertThrows(IllegalArgumentException.class, () -> states.bind(root)).getMessage());
  }
}
