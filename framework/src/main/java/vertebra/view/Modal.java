package vertebra.view;

import elemental2.dom.DomGlobal;
import elemental2.dom.Element;
import elemental2.dom.HTMLDialogElement;
import jsinterop.base.Js;
import vertebra.dom.internal.Listeners;
import vertebra.state.Async;
import vertebra.state.Deferred;
import vertebra.state.internal.Graph;

/**
 * A view that is shown once, as a modal {@code <dialog>}, and gives a result.
 *
 * <pre>{@code
 * final class ColourPicker extends Modal<String> {
 *   ColourPicker() {
 *     super(Template.byId("colours"));
 *     on(CLICK, "[data-colour]", (e, button) -> answer(button.getAttribute("data-colour")));
 *   }
 * }
 *
 * own(new ColourPicker().open()).onSuccess(colourOrNull -> ...);
 * }</pre>
 *
 * <p>The browser keeps the focus inside, and makes the rest of the page inert. The view closes with
 * its answer. By the time that anyone hears of it, the focus is back where it was.
 *
 * @param <T> the result
 */
public class Modal<T> extends View {
  private final HTMLDialogElement dialog;
  private final Deferred<T> result = new Deferred<>();

  /** Null until the dialog is opened. */
  private FocusReturn opener;

  private boolean answered;
  private T value;

  /** A copy of {@code template}, whose one element is a {@code <dialog>}. */
  public Modal(Template template) {
    super(template);
    dialog = asDialog(root);
  }

  /** Adopts {@code element}, which is a {@code <dialog>}. */
  public Modal(Element element) {
    super(element);
    dialog = asDialog(root);
  }

  /**
   * Shows the dialog, at the end of the body unless it is in the page already. Closing the result,
   * or the view, withdraws it: the result is then cancelled. A later call gives the same result.
   */
  public final Async<T> open() {
    if (opener == null && !isClosed()) {
      opener = new FocusReturn();
      result.onDone(this::close);
      own(Listeners.on(dialog, "close", event -> closedByBrowser()));
      if (!dialog.isConnected) {
        DomGlobal.document.body.appendChild(dialog);
      }
      dialog.returnValue = "";
      dialog.showModal();
    }
    return result;
  }

  /** Closes the dialog with this result. Only the first answer counts. */
  protected final void answer(T answer) {
    if (!isClosed()) {
      answered = true;
      value = answer;
      close();
    }
  }

  /**
   * The result when the browser closes the dialog, which is null unless this is overridden.
   *
   * @param button the {@code value} of the button that submitted a {@code <form method="dialog">},
   *     and empty after Escape
   */
  protected T resultOf(String button) {
    return null;
  }

  @Override
  protected void onClose() {
    Graph graph = Graph.begin();
    try {
      super.onClose();
    } finally {
      if (opener != null) {
        dialog.close();
        opener.restore();
      }
      if (answered) {
        result.succeed(value);
      } else {
        result.close();
      }
      graph.end();
    }
  }

  private void closedByBrowser() {
    try {
      answer(resultOf(dialog.returnValue));
    } catch (RuntimeException e) {
      result.fail(e);
    }
  }

  private static HTMLDialogElement asDialog(Element root) {
    if (!"dialog".equals(root.localName)) {
      throw new IllegalArgumentException(
          "The root of a Modal must be a <dialog>, but is a <" + root.localName + ">.");
    }
    return Js.uncheckedCast(root);
  }
}
