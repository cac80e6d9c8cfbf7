package vertebra.view;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import elemental2.dom.DomGlobal;
import elemental2.dom.Element;
import elemental2.dom.HTMLDialogElement;
import elemental2.promise.Promise;
import jsinterop.base.Js;
import org.junit.Test;
import vertebra.dom.internal.Listeners;
import vertebra.state.Async;
import vertebra.state.CancelledException;
import vertebra.state.Deferred;

public class ModalBrowserTest extends Stage {
  private static final class Picker extends Modal<String> {
    Picker() {
      super(template("<dialog id=picker><button>red</button></dialog>"));
      on(Events.CLICK, "button", (event, button) -> answer(button.textContent));
    }
  }

  private static Element inPage(String selector) {
    return DomGlobal.document.querySelector(selector);
  }

  private static Promise<Void> when(Async<?> result, Runnable assertions) {
    return new Promise<Void>(
            (resolve, reject) -> result.onDone(() -> resolve.onInvoke((Void) null)))
        .then(
            done -> {
              assertions.run();
              return null;
            });
  }

  private Element focusedButton() {
    Element button = show("<ul><li><button>Open</button></li></ul>").find("button");
    button.focus();
    return button;
  }

  @Test
  public void theAnswerComesWithTheDialogGoneAndTheFocusBack() {
    Element opener = focusedButton();
    Picker picker = new Picker();
    Async<String> result = owner.own(picker.open());
    result.onSuccess(colour -> log.add(colour + " " + opener.matches(":focus")));
    assertSame(result, picker.open());
    assertTrue(inPage("#picker:modal button").matches(":focus"));

    click(picker.find("button"));

    assertLog("red true");
    assertNull(inPage("#picker"));
  }

  @Test
  public Promise<Void> aDialogThatTheBrowserClosesGivesNull() {
    Picker picker = new Picker();
    Async<String> result = owner.own(picker.open()).onSuccess(colour -> log.add("" + colour));
    Js.<HTMLDialogElement>uncheckedCast(picker.element()).close("ignored");
    return when(result, () -> assertLog("null"));
  }

  @Test
  public void closingTheResultOrTheViewWithdrawsTheDialog() {
    Element opener = focusedButton();
    new Picker().open().close();
    assertNull(inPage("#picker"));
    assertTrue(opener.matches(":focus"));

    Picker picker = new Picker();
    Async<String> result = picker.open();
    picker.close();
    assertTrue(result.failure() instanceof CancelledException);
  }

  @Test
  public Promise<Void> whenTheAnswerRemovesTheOpenerWhatWasAroundItTakesTheFocus() {
    Element row = focusedButton().parentElement;
    Element list = row.parentElement;
    Deferred<Void> focused = new Deferred<>();
    Listeners.on(list, "focus", event -> focused.succeed(null));
    Picker picker = new Picker();
    owner.own(picker.open()).onSuccess(colour -> row.remove());

    click(picker.find("button"));

    return when(
        focused,
        () -> {
          list.blur();
          assertFalse(list.hasAttribute("tabindex"));
        });
  }

  @Test
  public void aRootThatIsNoDialogIsRefused() {
    assertEquals(
        "The root of a Modal must be a <dialog>, but is a <div>.",
        assertThrows(IllegalArgumentException.class, () -> new Modal<Void>(template("<div></div>")))
            .getMessage());
  }

  @Test
  public Promise<Void> aPlainConfirmationIsLabelledStartsOnCancelAndGivesTheChoice() {
    Async<Boolean> first = owner.own(Confirmation.ask("Delete <b>?", null, "Delete"));
    Element dialog = inPage("dialog.confirmation[role=alertdialog]");
    assertEquals("Delete <b>?", inPage("#" + dialog.getAttribute("aria-labelledby")).textContent);
    assertEquals("Cancel", DomGlobal.document.activeElement.textContent);
    click(DomGlobal.document.activeElement);
    Async<Boolean> second =
        first.then(
            no -> {
              Async<Boolean> again = Confirmation.ask("Delete?", "For good.", "Delete");
              click(inPage(".confirmation [value=yes]"));
              return again;
            });
    return when(second, () -> assertEquals("false true", first.value() + " " + second.value()));
  }
}
