package vertebra.view.form;

import static vertebra.internal.BuiltIns.builtIn;

import elemental2.dom.Element;
import elemental2.dom.Event;
import elemental2.dom.HTMLFormElement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import jsinterop.base.Js;
import vertebra.dom.internal.Listeners;
import vertebra.event.Owner;
import vertebra.event.Subscription;
import vertebra.model.Attribute;
import vertebra.model.Model;
import vertebra.model.ModelEvents;
import vertebra.model.Origin;
import vertebra.state.Async;
import vertebra.state.Value;
import vertebra.state.Variable;
import vertebra.state.internal.Graph;
import vertebra.state.internal.Reaction;

/**
 * Ties each named control of a form to the model's attribute of that name, in both directions.
 *
 * <pre>{@code
 * Form form = own(Form.bind(find("form"), contact));
 * form.onSubmit(contact::save);
 * match.guardLeaving(form::isDirty, this::askToDiscard);
 * }</pre>
 *
 * <p>Text is converted to the attribute's type as it is typed, and nothing is saved. Errors show
 * beside their fields. Text that cannot be converted stays in its control, leaves the attribute as
 * it was, and keeps the form from being submitted.
 */
public final class Form extends Owner {
  private final Wiring wiring;
  private final Variable<Baseline> baseline = new Variable<>(null);
  private final Variable<Boolean> submitting = new Variable<>(false);
  private Model model;

  /** Ends the bindings to the current model. */
  private Owner bound = new Owner();

  private Form(Element root) {
    wiring = own(new Wiring(root));
  }

  /** Binds the controls in {@code root}, which need not be a {@code <form>}, until closed. */
  public static Form bind(Element root, Model model) {
    return bind(root, () -> model);
  }

  /** Binds to whichever model {@code model} gives. While that is null, the controls are empty. */
  public static Form bind(Element root, Value<? extends Model> model) {
    Form form = new Form(root);
    form.own(model.watch(form::rebind));
    return form;
  }

  /**
   * Sets attributes from the enabled controls, once and as one change, without validating. Returns
   * false if some text could not be converted; that attribute keeps its value and gets an error.
   */
  public static boolean read(Element root, Model model) {
    Graph graph = Graph.begin();
    try {
      return Snapshot.read(root, model);
    } finally {
      graph.end();
    }
  }

  /** Shows the model's values in the controls, once. */
  public static void fill(Element root, Model model) {
    Snapshot.fill(root, model);
  }

  /** Binds the controls that match {@code selector} to {@code field}, whatever their names. */
  public Subscription add(String selector, Field<?> field) {
    Subscription added = wiring.add(field, control -> control.element.matches(selector), selector);
    wiring.refresh();
    return added;
  }

  /**
   * Runs {@code save} when the user submits a valid form, unless an earlier result is pending. If
   * the result fails and leaves errors on attributes, as a 422 does, the first gets the focus and
   * the failure counts as handled. Closing the form does not cancel the result.
   *
   * <p>The button decides as in HTML. With {@code formnovalidate} nothing is checked. Under {@code
   * method="dialog"} the dialog closes once the result succeeds. A button with {@code formaction}
   * is left to the browser. So is a dialog's Cancel: one that closes the dialog and has {@code
   * formnovalidate}, or has {@code formmethod="dialog"} beside an ordinary submit button.
   */
  public Subscription onSubmit(Supplier<? extends Async<?>> save) {
    // The browser's own check would come first, and hide the model's messages behind its bubble.
    builtIn(formElement()).noValidate = true;
    return own(Listeners.on(wiring.root, "submit", event -> onSubmission(event, save)));
  }

  /**
   * Shows every error, moves the focus to the first, and says whether there was none. Constraints
   * in the markup, such as {@code required}, are checked last and reported by the browser.
   */
  public boolean validate() {
    wiring.refresh();
    boolean valid = model == null || model.validate();
    for (FieldBinding<?> binding : new ArrayList<>(wiring.bindings)) {
      valid &= binding.validate();
    }
    if (!valid) {
      focusFirstError();
      return false;
    }
    for (Control control : Control.within(wiring.root)) {
      if (!control.reportValidity()) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether leaving would lose something: the model has changed on this page since it was bound or
   * submitted, or a control holds unconvertible text. Observable.
   */
  public boolean isDirty() {
    return baseline.get().differs() || wiring.hasProblem();
  }

  /** Whether the result of a submission is pending. Observable. */
  public boolean isSubmitting() {
    return submitting.get();
  }

  private void rebind(Model next) {
    List<Attribute<?>> former = model == null ? List.of() : model.attributes();
    bound.close();
    bound = own(new Owner());
    model = next;
    // The former model's values must not linger in controls that the next one does not fill.
    former.forEach(this::empty);
    if (next != null) {
      for (Attribute<?> attribute : next.attributes()) {
        String name = attribute.name();
        bound.own(wiring.add(Field.of(attribute), control -> control.name().equals(name), null));
      }
      bound.own(next.on(ModelEvents.ATTRIBUTE_CHANGE, this::acceptIfStored));
    }
    baseline.set(new Baseline(next));
    submitting.set(false);
  }

  private <T> void empty(Attribute<T> attribute) {
    Conversion<T> conversion = new Conversion<>(attribute.codec());
    conversion.show(
        conversion.encode(null),
        Control.those(
            Control.within(wiring.root),
            each -> each.name().equals(attribute.name()) && wiring.bindingOf(each) == null));
  }

  /** A value that came from a store is no unsaved change, and a reset must not undo it. */
  private void acceptIfStored(Attribute<?> attribute) {
    if (model.origin() != Origin.LOCAL) {
      baseline.get().accept(attribute);
      for (FieldBinding<?> binding : wiring.bindings) {
        if (binding.attribute() == attribute) {
          binding.keepAsOriginal();
        }
      }
    }
  }

  private void onSubmission(Event event, Supplier<? extends Async<?>> save) {
    Submission submission = new Submission(event);
    if (submission.cancels() || !isOurs(submission.form)) {
      return;
    }
    // Until the checks have passed, nothing may be sent, even if one of them throws.
    boolean passed = false;
    try {
      passed = !submitting.get() && (!submission.validates() || validate());
    } finally {
      if (!passed || !submission.goesElsewhere()) {
        event.preventDefault();
      }
    }
    if (passed && !submission.goesElsewhere()) {
      submit(save, submission);
    }
  }

  /** The root may hold other forms too, such as that of a confirmation. */
  private boolean isOurs(Element form) {
    return form == formElement()
        || !Control.those(Control.within(form), each -> wiring.bindingOf(each) != null).isEmpty();
  }

  private void submit(Supplier<? extends Async<?>> save, Submission submission) {
    Model submitted = model;
    Baseline before = baseline.get();
    // Clean from here on, so that the handler can navigate without meeting the form's own guard.
    baseline.set(new Baseline(model));
    Async<?> result;
    try {
      result = save.get();
    } catch (RuntimeException e) {
      baseline.set(before);
      throw e;
    }
    if (model == submitted) {
      // The handler's own changes, such as a new id, went with the submission.
      baseline.set(new Baseline(model));
      submitting.set(true);
      result.onDone(
          () -> {
            if (!isClosed() && model == submitted) {
              finish(result, before);
              if (result.failure() == null) {
                submission.complete();
              }
            }
          });
    }
  }

  private void finish(Async<?> result, Baseline before) {
    submitting.set(false);
    if (result.failure() == null) {
      wiring.bindings.forEach(FieldBinding::keepAsOriginal);
      return;
    }
    baseline.set(before);
    // By the end of the batch a draft has its original's errors, and controls are enabled again.
    own(new Reaction() {
          @Override
          protected void react() {
            close();
            Graph.isolate(() -> reveal(result));
          }
        })
        .schedule();
  }

  private void reveal(Async<?> failed) {
    for (FieldBinding<?> binding : wiring.bindings) {
      binding.showError();
      if (binding.error() != null) {
        failed.onFailure(shown -> {});
      }
    }
    focusFirstError();
  }

  private void focusFirstError() {
    for (Control control : Control.within(wiring.root)) {
      if (control.element.getAttribute("aria-invalid") != null) {
        control.element.focus();
        if (control.hasFocus()) {
          return;
        }
      }
    }
  }

  private HTMLFormElement formElement() {
    Element root = builtIn(wiring.root);
    Element form = root.matches("form") ? wiring.root : root.querySelector("form");
    if (form == null) {
      throw new IllegalStateException(
          "onSubmit needs a <form>, but the bound element is none and holds none. Bind the form.");
    }
    return Js.uncheckedCast(form);
  }
}
