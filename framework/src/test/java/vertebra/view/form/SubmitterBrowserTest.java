package vertebra.view.form;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;

import elemental2.dom.DomGlobal;
import elemental2.dom.HTMLDialogElement;
import elemental2.dom.HTMLElement;
import java.util.ArrayList;
import java.util.List;
import jsinterop.base.Js;
import org.junit.Test;
import vertebra.dom.internal.Listeners;
import vertebra.event.Subscription;
import vertebra.state.Async;
import vertebra.state.Deferred;

public class SubmitterBrowserTest extends FormFixture {
  private final HTMLDialogElement dialog =
      Js.uncheckedCast(DomGlobal.document.createElement("dialog"));
  private final List<Deferred<Void>> saves = new ArrayList<>();

  private void open(String method, String buttons) {
    root.method = method;
    bound("<input name=name>" + buttons).onSubmit(this::save);
    DomGlobal.document.body.appendChild(dialog).appendChild(root);
    owner.own(Subscription.of(dialog::remove));
    dialog.show();
  }

  private Async<Void> save() {
    saves.add(new Deferred<>());
    return saves.get(saves.size() - 1);
  }

  private void assertCancels(String selector) {
    for (String name : List.of("Skua", "")) {
      dialog.show();
      type("input", name);
      at(selector).click();
      assertFalse(dialog.open);
      assertEquals(0, saves.size());
    }
  }

  @Test
  public void cancelClosesTheDialogAndSavesNothing() {
    open(
        "post",
        "<button></button><button id=a formmethod=dialog formnovalidate value=no></button>"
            + "<input id=b type=submit formmethod=DIALOG value=no>");

    assertCancels("#a");
    assertCancels("#b");
    assertEquals("no", dialog.returnValue);
  }

  @Test
  public void underMethodDialogFormnovalidateAloneCancels() {
    open("dialog", "<button></button><button formnovalidate></button>");

    assertCancels("[formnovalidate]");
  }

  @Test
  public void underMethodDialogTheDialogClosesOnceSaved() {
    open("dialog", "<button value=ok></button>");

    at("button").click();
    boat.name.setError("Taken.");
    saves.get(0).fail(new IllegalStateException());
    assertTrue(dialog.open);
    at("button").click();
    assertTrue(dialog.open);
    saves.get(1).succeed(null);

    assertFalse(dialog.open);
    assertEquals("ok", dialog.returnValue);
  }

  @Test
  public void whereEveryButtonClosesTheDialogTheOneThatValidatesSaves() {
    open(
        "get",
        "<button formmethod=dialog formnovalidate></button><button id=ok formmethod=dialog></button>");

    at("#ok").click();
    saves.get(0).succeed(null);

    assertFalse(dialog.open);
  }

  @Test
  public void anotherFormmethodKeepsTheDialogOpen() {
    open("dialog", "<button formmethod=post></button>");

    at("button").click();
    saves.get(0).succeed(null);

    assertTrue(dialog.open);
  }

  @Test
  public void formnovalidateSavesWithoutTheChecks() {
    open("post", "<input name=rig required><button formnovalidate></button>");
    type("input", "");

    at("button").click();

    assertEquals(1, saves.size());
    assertNull(errorAt("input"));
  }

  @Test
  public void formactionIsLeftToTheBrowserOnceValid() {
    open("post", "<button formaction=/export></button>");
    List<Boolean> stopped = new ArrayList<>();
    owner.own(
        Listeners.on(
            dialog,
            "submit",
            event -> {
              stopped.add(event.defaultPrevented);
              event.preventDefault();
            }));

    at("button").click();
    type("input", "");
    at("button").click();

    assertEquals(List.of(false, true), stopped);
    assertEquals(0, saves.size());
  }

  @Test
  public void anotherFormInTheRootSavesNothing() {
    dialog.innerHTML = "<form><input name=name></form><form method=dialog><button></button></form>";
    DomGlobal.document.body.appendChild(dialog);
    owner.own(Subscription.of(dialog::remove));
    owner.own(Form.bind(dialog, boat)).onSubmit(this::save);
    dialog.show();

    Js.<HTMLElement>uncheckedCast(dialog.querySelector("button")).click();

    assertFalse(dialog.open);
    assertEquals(0, saves.size());
  }
}
