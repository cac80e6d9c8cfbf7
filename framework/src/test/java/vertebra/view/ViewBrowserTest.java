package vertebra.view;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotSame;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static vertebra.view.Events.CLICK;

import elemental2.dom.CustomEvent;
import elemental2.dom.DomGlobal;
import elemental2.dom.Element;
import elemental2.promise.Promise;
import org.junit.Test;
import vertebra.event.Emitter;
import vertebra.event.EventType;
import vertebra.internal.Development;
import vertebra.state.Variable;

public class ViewBrowserTest extends Stage {
  private static final EventType<String> PING = EventType.named("ping");

  private class Card extends View {
    final Element title = find("h1");

    Card() {
      super(template("<div class='card'><h1></h1><p></p></div>"));
      on(CLICK, e -> log.add("card"));
    }
  }

  private final class FancyCard extends Card {
    final Element body = find("p");

    FancyCard() {
      on(CLICK, e -> log.add("fancy"));
    }
  }

  @Test
  public void aViewStartsAsAnEmptyDetachedDiv() {
    View view = new View();

    assertEquals("<div></div>", html(view));
    assertNull(view.element().parentNode);
  }

  @Test
  public void anExplicitIdOrClassBeatsTheAttribute() {
    Tag<?> tag =
        Tag.html("li").id("a").attribute("id", "b").attribute("class", "c").className(" d  e");
    Element built = new View(tag.attribute("title", "t").build()).element();

    assertEquals("<li id=\"a\" title=\"t\" class=\"d e\"></li>", Dom.get(built, "outerHTML"));
    assertEquals("c", Tag.html("p").attribute("class", "c").build().className);
  }

  @Test
  public void anAdoptedElementKeepsItsClassesAndGainsTheDeclaredOnes() {
    stage.innerHTML = "<p id='adopted' class='own'></p>";
    Element element = stage.firstElementChild;
    assertSame(element, new View("#adopted").element());

    View view = new View(Tag.adopt(element).className("added").attribute("lang", "fr").build());

    assertEquals("<p id=\"adopted\" class=\"own added\" lang=\"fr\"></p>", html(view));
    assertSame(stage, element.parentNode);
  }

  @Test
  public void theBuilderNestsHtmlAndSvg() {
    Element dot = Tag.svg("circle").className("dot").build();
    View view =
        new View(
            Tag.button()
                .text("<b>")
                .add(Tag.svg("svg").attribute("viewBox", "0 0 2 2").add(dot))
                .build());
    view.attribute(dot, "r", () -> 1);
    view.toggleClass(dot, "lit", () -> true);

    assertEquals("http://www.w3.org/2000/svg", dot.namespaceURI);
    assertEquals(
        "&lt;b&gt;<svg viewBox=\"0 0 2 2\"><circle class=\"dot lit\" r=\"1\"></circle></svg>",
        view.element().innerHTML);
    assertEquals("checkbox", Tag.input("checkbox").build().type);
  }

  @Test
  public void aSelectorThatMatchesNothingNamesTheViewAndTheSelector() {
    stage.className = "card";
    Card card = new Card();
    stage.appendChild(card.element());

    String message = refusal(() -> card.text(".card", () -> ""));

    String name = Development.enabled() ? "Card" : "View";
    assertTrue(
        message,
        message.startsWith(
            name + " <div class=\"card\"></div> has no element matching \".card\"."));
    assertTrue(refusal(() -> new View("#nil")).contains("page has no element matching \"#nil\""));
  }

  @Test
  public void aMissingOrMisshapenTemplateIsNamed() {
    stage.innerHTML = "<template id='two'><p></p><p></p></template><meta id='meta' content='x'>";
    for (String id : new String[] {"absent", "two", "meta"}) {
      assertEquals(
          "The page needs a <template id=\"" + id + "\"> that holds exactly one element.",
          refusal(() -> Template.byId(id)));
    }
  }

  @Test
  public void eachViewGetsItsOwnCopyWithoutTheSpaceBetweenCells() {
    stage.innerHTML = "<template id='row'> <tr>\n <td><b>a</b> <i>b</i></td>\n </tr> </template>";
    View first = new View(Template.byId("row"));
    View second = new View(Template.byId("row"));
    second.text("i", () -> "c");

    assertNotSame(first.element(), second.element());
    assertEquals("<tr><td><b>a</b> <i>b</i></td></tr>", html(first));
    assertEquals("<tr><td><b>a</b> <i>c</i></td></tr>", html(second));
  }

  @Test
  public void aTemplatesOwnPartIsFoundWithoutASearchAndAheadOfChildViews() {
    View view = show("<div><ul></ul><p><i></i><b>own</b></p></div>");
    view.list("ul", items("a"), item -> new View(template("<li><b>row</b></li>")));
    Dom.set(view.element(), "querySelector", null);

    assertEquals("own", view.find("b").textContent);
  }

  @Test
  public void aSubclassAddsToItsAncestorsHandlersAndParts() {
    FancyCard card = new FancyCard();
    click(card.title);
    click(card.body);

    assertLog("card", "fancy", "card", "fancy");
  }

  @Test
  public void contentTakesNodesAndViewsAndLookupSeesIt() {
    View view = show("<div><b>old</b></div>");
    assertEquals("old", view.find("b").textContent);
    View last = view.append(new View(template("<u></u>")));
    View first = view.prepend(new View(template("<i></i>")));
    view.append(Tag.html("hr").build());
    view.prepend(Tag.html("br").build());
    assertEquals("<div><br><i></i><b>old</b><u></u><hr></div>", html(view));
    assertEquals("old", view.find("b").textContent);

    view.setContent(last);
    assertEquals("<div><u></u></div>", html(view));
    assertTrue(first.isClosed());
    assertFalse(last.isClosed());

    view.setContent(Tag.html("b").text("new").build());
    assertEquals("new", view.find("b").textContent);
    assertTrue(last.isClosed());
    assertEquals(
        "A closed view cannot be shown. Make a new one.", refusal(() -> view.append(last)));
  }

  @Test
  public void closingIsAnnouncedInPlaceAndThenEndsEverything() {
    Emitter bus = new Emitter();
    Variable<String> name = new Variable<>("a");
    View view = show("<div><b></b></div>");
    View child = view.append(new View());
    view.text("b", name);
    view.own(bus.on(PING, log::add));
    view.on(View.CLOSING, closing -> log.add("view " + closing.element().isConnected));
    child.on(View.CLOSING, closing -> log.add("child " + closing.element().isConnected));

    view.close();
    view.close();
    name.set("b");

    assertLog("view true", "child true");
    assertNull(view.element().parentNode);
    assertEquals("a", view.element().textContent);
    assertFalse(bus.hasListeners() || view.hasListeners());
  }

  @Test
  public void aClosingListenerThatThrowsDoesNotKeepTheViewOpen() {
    View view = show("<div></div>");
    View child = view.append(new View());
    view.on(
        View.CLOSING,
        closing -> {
          throw new IllegalArgumentException("broken");
        });

    assertEquals("broken", refusal(view::close));
    assertTrue(child.isClosed());
    assertNull(view.element().parentNode);
  }

  @Test
  public void aCustomEventCarriesItsDetailToAnAncestor() {
    DomEvent<CustomEvent<Item>> chosen = DomEvent.named("chosen");
    View parent = show("<div></div>");
    View child = parent.append(new View());
    parent.on(chosen, "div", e -> log.add(e.detail.name.get()));
    assertTrue(child.dispatch(chosen, item("a")));

    parent.on(chosen, CustomEvent::preventDefault);
    assertFalse(child.dispatch(chosen, item("b")));
    assertLog("a", "b");
  }

  @Test
  public void focusWaitsForTheBindingThatShowsTheField() {
    View view = show("<p><input></p>");
    Variable<Boolean> editing = new Variable<>(false);
    view.visible("input", editing);
    view.on(
        CLICK,
        e -> {
          view.focus("input");
          editing.set(true);
        });

    click(view.element());

    assertSame(view.find("input"), DomGlobal.document.activeElement);
  }

  @Test
  public Promise<Void> aViewCanAskForFocusBeforeItIsInThePage() {
    View view = owner.own(new View(template("<p><input></p>")));
    view.focus("input");
    stage.appendChild(view.element());

    return Promise.resolve(view)
        .then(
            shown -> {
              assertSame(shown.find("input"), DomGlobal.document.activeElement);
              return null;
            });
  }

  private static String html(View view) {
    return Dom.get(view.element(), "outerHTML");
  }

  private static String refusal(Runnable action) {
    return assertThrows(IllegalArgumentException.class, action::run).getMessage();
  }
}
