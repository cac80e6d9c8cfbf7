package vertebra.view;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static vertebra.state.Batch.batch;

import elemental2.dom.Element;
import elemental2.dom.HTMLElement;
import elemental2.dom.HTMLInputElement;
import elemental2.dom.Node;
import java.util.List;
import org.junit.Test;
import vertebra.event.Subscription;
import vertebra.state.Variable;

public class BindingsBrowserTest extends Stage {
  private final Variable<Object> value = new Variable<>(null);
  private final Variable<Boolean> flag = new Variable<>(null);

  @Test
  public void textIsOneNodeThatChangesWhenTheBatchEnds() {
    View view = show("<p><b>a <i>placeholder</i></b></p>");
    Element target = view.find("b");
    Subscription binding = view.text("b", value);
    assertEquals("", target.innerHTML);
    value.set(1);
    Node node = target.firstChild;

    batch(
        () -> {
          value.set("<i>");
          assertEquals("1", target.textContent);
        });
    binding.close();
    value.set("unseen");

    assertEquals("&lt;i&gt;", target.innerHTML);
    assertSame(node, target.firstChild);
  }

  @Test
  public void aBindingThatCannotChangeIsNotKept() {
    View view = show("<p><b></b></p>");

    assertTrue(view.text("b", () -> "fixed").isClosed());
    assertEquals("fixed", view.element().textContent);
  }

  @Test
  public void anAttributeFollowsTextNumbersBooleansAndNull() {
    View view = show("<p><b title='t'></b></p>");
    Element target = view.find("b");
    view.attribute("b", "title", value);
    view.attribute("b", "aria-busy", value);
    for (Object each : new Object[] {null, "\"x", 2, true, false}) {
      value.set(each);
      log.add(target.getAttribute("title") + "|" + target.getAttribute("aria-busy"));
    }

    assertLog("null|null", "\"x|\"x", "2|2", "|true", "null|false");
  }

  @Test
  public void aPropertyGetsNativeValues() {
    View view = show("<p><input></p>");
    HTMLInputElement input = view.find("input");
    view.property("input", "disabled", flag);
    view.property("input", "title", value);
    view.property("input", "tabIndex", () -> 3);
    assertEquals("false  3", input.disabled + " " + input.title + " " + input.tabIndex);

    flag.set(true);
    value.set(7);

    assertEquals("true 7 3", input.disabled + " " + input.title + " " + input.tabIndex);
  }

  @Test
  public void aClassComesAndGoesBesideTheOthers() {
    View view = show("<p><b class='on own'></b></p>");
    view.toggleClass("on", flag);
    view.toggleClass("b", "on", flag);
    for (Boolean each : new Boolean[] {null, true, false}) {
      flag.set(each);
      log.add(view.element().className + "|" + view.find("b").className);
    }

    assertLog("|own", "on|own on", "|own");
  }

  @Test
  public void aStyleTakesOneValueAndNeverASecondDeclaration() {
    View view = show("<p><b></b></p>");
    view.style("b", "margin-top", value);
    for (String each : new String[] {"2px", "1px; color: red", "3px", null}) {
      value.set(each);
      log.add(Dom.style(view.find("b")).cssText);
    }

    assertLog("margin-top: 2px;", "", "margin-top: 3px;", "");
  }

  @Test
  public void visibilityBeatsADisplayRuleAndLiftsTheHiddenAttribute() {
    View view = show("<div><b hidden>text</b></div>");
    HTMLElement target = view.find("b");
    target.style.display = "flex";
    view.visible("b", flag);
    assertEquals(0, target.offsetHeight);

    flag.set(true);

    assertTrue(target.offsetHeight > 0);
    assertEquals("flex", target.style.display);
    assertFalse(target.hasAttribute("hidden"));
  }

  @Test
  public void markupGetsInOnlyByTheUnsafeWay() {
    View view = show("<p><b></b></p>");
    view.unsafeHtml("b", () -> "<i>raw</i>");

    assertEquals("raw", view.find("i").textContent);
  }

  @Test
  public void whatWouldRunAsCodeCannotBeBound() {
    View view = show("<p><iframe></iframe><script></script></p>");
    for (String name : List.of("onclick", "ONLOAD", "srcdoc", "innerHTML", "outerHTML")) {
      assertRefused(name, () -> view.attribute("iframe", name, value));
      assertRefused(name, () -> view.property("iframe", name, value));
      assertRefused(name, () -> Tag.html("p").attribute(name, ""));
    }
    assertRefused("<script>", () -> view.text("script", value));
    assertRefused("<script>", () -> view.attribute("script", "src", value));
    assertRefused("<script>", () -> Tag.svg("script"));
  }

  @Test
  public void aScriptUrlIsDroppedAndReportedHoweverItIsSpelt() {
    View view = show("<p><a></a><a></a></p>");
    view.attribute("a", "href", value);
    view.property("a + a", "href", value);
    String report = "A script URL in href is refused, since it would run data as code.";
    for (String url : List.of("javascript:f()", " \u0001JaVaScRiPt:f()", "ja\tva\nscript\r:f()")) {
      value.set("notes/javascript:intro");
      assertEquals(2, view.element().querySelectorAll("[href]").length);

      value.set(url);

      assertNull(view.element().querySelector("[href]"));
      assertFalse(Tag.link(url).build().hasAttribute("href"));
      assertFailures(report, report, report);
    }
  }

  @Test
  public void everyAttributeThatTakesAUrlIsGuarded() {
    String data = "data:text/html,x";
    assertFalse(keeps(Tag.form(), "action", "javascript:f()"));
    assertFalse(keeps(Tag.button(), "formAction", "javascript:f()"));
    assertFalse(keeps(Tag.svg("a"), "xlink:href", "javascript:f()"));
    assertFalse(keeps(Tag.svg("animate"), "values", "#a; javascript:f()"));
    assertFalse(keeps(Tag.html("iframe"), "src", data));
    assertFalse(keeps(Tag.html("object"), "data", data));
    assertEquals(6, failures.size());
    failures.clear();

    assertTrue(keeps(Tag.link("#"), "href", data));
    assertTrue(keeps(Tag.html("p"), "title", "JavaScript: a history"));
  }

  private static boolean keeps(Tag<?> tag, String name, String text) {
    return text.equals(tag.attribute(name, text).build().getAttribute(name));
  }

  private static void assertRefused(String what, Runnable binding) {
    assertEquals(
        what + " is refused, since it would run data as code.",
        assertThrows(IllegalArgumentException.class, binding::run).getMessage());
  }
}
