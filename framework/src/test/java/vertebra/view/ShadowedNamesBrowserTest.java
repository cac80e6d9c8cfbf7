package vertebra.view;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static vertebra.internal.BuiltIns.builtIn;
import static vertebra.internal.BuiltIns.document;

import elemental2.core.JsObject;
import elemental2.dom.CustomEvent;
import elemental2.dom.DomGlobal;
import elemental2.dom.Element;
import elemental2.dom.HTMLInputElement;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import vertebra.browser.HashHistory;
import vertebra.model.Collection;
import vertebra.route.Router;
import vertebra.state.Async;
import vertebra.state.Variable;
import vertebra.view.form.FileChooser;
import vertebra.view.form.Form;

/** Every form here has a control for each of its members, and the document an image for each. */
public class ShadowedNamesBrowserTest extends Stage {
  private static String namedAfterMembers(Object object, String tagStart) {
    StringBuilder html = new StringBuilder();
    for (Object each = JsObject.getPrototypeOf(object);
        each != null;
        each = JsObject.getPrototypeOf(each)) {
      for (String name : JsObject.getOwnPropertyNames(each).asList()) {
        html.append(tagStart).append(" name=").append(name).append('>');
      }
    }
    return html.append(tagStart).append(" name=host>").toString();
  }

  private static String form(String content) {
    return "<form>"
        + content
        + namedAfterMembers(document().createElement("form"), "<input type=button hidden")
        + "</form>";
  }

  private void withImages(Runnable test) {
    Element images = document().createElement("div");
    images.setAttribute("hidden", "");
    images.innerHTML = namedAfterMembers(DomGlobal.document, "<img");
    stage.appendChild(images);
    try {
      assertEquals("img", Dom.<Element>get(DomGlobal.document, "createElement").localName);
      test.run();
    } finally {
      images.remove();
    }
  }

  private static List<String> namesIn(Element container) {
    List<String> names = new ArrayList<>();
    builtIn(container).querySelectorAll("b").asList().forEach(each -> names.add(each.textContent));
    return names;
  }

  private static View row(Template template, Item item) {
    View row = new View(template);
    row.text("b", item.name);
    return row;
  }

  @Test
  public void aFormIsTheRootOfAView() {
    withImages(
        () -> {
          View view = show(form("<b></b><i></i>"));
          Element form = builtIn(view.root);
          assertEquals("input", Dom.<Element>get(view.root, "remove").localName);
          Variable<Boolean> on = new Variable<>(true);
          DomEvent<CustomEvent<String>> own = DomEvent.named("own");
          view.text("i", () -> "" + on.get());
          view.toggleClass("on", on);
          view.attribute(view.root, "title", () -> "Boats");
          view.property(view.root, "noValidate", on);
          view.property(view.root, "action", () -> "javascript:alert(1)");
          view.style(view.root, "color", () -> "red");
          view.visible(view.root, on);
          view.on(Events.CLICK, "b", event -> log.add("click"));
          view.on(own, event -> log.add(event.detail));
          view.onDocument(own, event -> log.add("document"));
          view.prepend(new View());
          view.append(Tag.html("u").text("end").build());
          Tag.adopt(view.root).id("boats").className("wide").attribute("tabindex", "0").build();

          click(view.find("b"));
          view.dispatch(own, "sent");
          view.focus(view.root);

          assertLog("click", "sent", "document");
          assertFailures("A script URL in action is refused, since it would run data as code.");
          assertTrue(form.matches("#boats.on.wide[title=Boats][novalidate][style*=red]"));
          assertSame(view.root, document().activeElement);
          assertTrue(
              assertThrows(IllegalArgumentException.class, () -> view.find("q"))
                  .getMessage()
                  .contains("<form"));
          on.set(false);
          assertTrue(form.matches("[hidden]:not(.on,[novalidate],[action])"));
          assertEquals("false", view.<Element>find("i").textContent);
          view.setContent(new View());
          view.close();
          assertNull(form.parentNode);
        });
  }

  @Test
  public void formsAreFoundAndPassedInATemplate() {
    View view = show("<div>" + form("") + form("<b></b>") + "<i></i></div>");

    view.text("b", () -> "in");
    view.text("i", () -> "after");

    assertEquals("inafter", view.root.textContent);
  }

  @Test
  public void formsAreTheRowsAndTheContainerOfAList() {
    withImages(
        () -> {
          Template template = template(form("<b></b>"));
          Collection<Item> items = items("abc");
          View view = show(form(""));
          // The list empties its container, so these controls join the form from outside it.
          builtIn(view.root).id = "outer";
          show("<p>" + namedAfterMembers(view.root, "<input type=hidden form=outer") + "</p>");
          KeyedList<Item> list = view.list(view.root, items, item -> row(template, item));
          Selection<Item> selection = list.highlight("first", () -> items.at(0)).selectable();
          list.whenEmpty(View::new);

          click(list.rowOf(items.at(1)).find("b"));
          items.add(item("d"));
          List<Item> all = items.toList();
          items.reset(List.of(all.get(3), all.get(1), all.get(0)));

          assertEquals(List.of("d", "b", "a"), namesIn(view.root));
          assertSame(all.get(1), selection.get());
          assertTrue(
              builtIn(list.rowOf(all.get(3)).root).matches(".first[role=option][aria-selected]"));
          items.reset(List.of());
          assertEquals(1, builtIn(view.root).childElementCount);
        });
  }

  @Test
  public void formsAreTheRowsOfAVirtualListInAForm() {
    withImages(
        () -> {
          Template template = template(form("<b></b>"));
          View view = show(form("<div></div>"));
          Collection<Item> items = items("abc");
          VirtualList<Item> list = view.virtualList("div", items, item -> row(template, item));

          list.scrollTo(items.at(2));

          assertEquals(List.of("a", "b", "c"), namesIn(view.root));
        });
  }

  @Test
  public void formsAreShownByRegionsAndStacks() {
    Region region = show("<div></div>").region(stage.lastElementChild);
    View first = region.show(new View(template(form(""))));
    assertSame(first, region.current());
    Stack stack = region.show(new Stack(template(form("")).copy()));
    View page = stack.add("page", parent -> new View(template(form(""))));

    stack.activate("page");
    assertTrue(builtIn(page.root).matches("form > .active:not([hidden])"));
    stack.deactivate();

    assertTrue(builtIn(page.root).matches("[hidden]"));
    assertTrue(first.isClosed());
  }

  @Test
  public void suchAFormIsBoundCheckedAndSubmitted() {
    withImages(
        () -> {
          View view = show(form("<input name=name><button></button>"));
          Item item = item("Tern");
          Form form = view.own(Form.bind(view.root, item));
          form.onSubmit(() -> Async.succeeded(log.add(item.name.get())));
          view.own(FileChooser.accepting("image/*").bind(view.root, file -> {}, refusal -> {}));
          HTMLInputElement name = view.find("input");

          name.value = "Skua";
          send(name, "input", true);
          item.name.setError("Taken.");
          assertEquals("Taken.", view.<Element>find(".field-error").textContent);
          click(view.find("button"));

          assertLog("Skua");
          assertFalse(form.isDirty());
        });
  }

  @Test
  public void aHistoryKeepsTheTitle() {
    String before = DomGlobal.document.title;
    withImages(
        () -> {
          Router router = new Router(owner.own(HashHistory.create().showTitles().restoreScroll()));
          owner.own(router).route("*any", match -> match.setTitle(() -> "Boats"));
          router.start();
          assertEquals("Boats", document().title);
          router.close();
        });
    assertEquals(before, DomGlobal.document.title);
  }
}
