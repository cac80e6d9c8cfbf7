package vertebra.view.form;

import static vertebra.internal.BuiltIns.builtIn;

import elemental2.dom.Element;
import elemental2.dom.Event;
import elemental2.dom.HTMLDialogElement;
import jsinterop.base.Js;
import jsinterop.base.JsArrayLike;

/** What the user asked for in submitting a form, as its markup and that of the button say. */
final class Submission {
  private static final String SPECIAL = "[formmethod=dialog i],[formnovalidate],[formaction]";

  final Element form;

  /** Null if a script submitted the form. */
  private final Element button;

  Submission(Event event) {
    form = Js.uncheckedCast(event.target);
    button = Js.uncheckedCast(Js.asPropertyMap(event).get("submitter"));
  }

  /** Whether it only closes the dialog, which the browser will do. */
  boolean cancels() {
    return closesDialog() && (!validates() || (has("formmethod") && hasOrdinaryButton()));
  }

  boolean validates() {
    return !has("formnovalidate");
  }

  /** Whether the browser is to send it to an address of the button's own. */
  boolean goesElsewhere() {
    return has("formaction") && !closesDialog();
  }

  /** Does what the browser would have done at once, now that the values are saved. */
  void complete() {
    HTMLDialogElement dialog = Js.uncheckedCast(builtIn(form).closest("dialog"));
    if (dialog == null || !closesDialog()) {
      return;
    }
    if (has("value")) {
      dialog.close(button.getAttribute("value"));
    } else {
      dialog.close();
    }
  }

  private boolean closesDialog() {
    return has("formmethod")
        ? button.matches("[formmethod=dialog i]")
        : builtIn(form).matches("[method=dialog i]");
  }

  private boolean hasOrdinaryButton() {
    JsArrayLike<Element> controls =
        Js.uncheckedCast(Js.asPropertyMap(builtIn(form)).get("elements"));
    for (int i = 0; i < controls.getLength(); i++) {
      Element each = controls.getAt(i);
      if ("submit".equals(Js.asPropertyMap(each).get("type")) && !each.matches(SPECIAL)) {
        return true;
      }
    }
    return false;
  }

  private boolean has(String attribute) {
    return button != null && button.hasAttribute(attribute);
  }
}
