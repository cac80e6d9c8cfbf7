package vertebra.view.form;

import static vertebra.internal.BuiltIns.builtIn;

import java.util.List;
import java.util.function.Predicate;
import vertebra.event.Owner;
import vertebra.json.Json;
import vertebra.model.Attribute;
import vertebra.state.Batch;
import vertebra.state.MutableValue;
import vertebra.state.Value;
import vertebra.state.Variable;

/** A field at work: keeps one value and its controls in agreement. */
final class FieldBinding<T> extends Owner {
  final Predicate<Control> claims;
  final boolean byName;
  private final Wiring wiring;
  private final Field<T> field;
  private final ErrorDisplay display;

  /** Why the text of {@link #edited} has no value, or null. */
  private final Variable<String> problem = new Variable<>(null);

  /** False while the user is still typing the text that has the problem. */
  private final Variable<Boolean> problemIsDue = new Variable<>(false);

  /** Ends the subscriptions to the current target. */
  private Owner watching = new Owner();

  private MutableValue<T> target;

  /** The target, if it is an attribute. */
  private Attribute<T> attribute;

  private Conversion<T> conversion;

  /** What a reset returns to. */
  private T original;

  /** The control that the user last changed, until the value changes by other means. */
  private Control edited;

  /** The value as the controls last left it or showed it, by which an echo is known. */
  private Json agreed;

  private boolean typing;
  private T beforeTyping;

  /** The error that the rules gave when last run from here. Any other came from a server. */
  private String ruleError;

  FieldBinding(Wiring wiring, Field<T> field, Predicate<Control> claims, boolean byName) {
    this.wiring = wiring;
    this.field = field;
    this.claims = claims;
    this.byName = byName;
    display = own(new ErrorDisplay(wiring.root));
  }

  void start() {
    own(field.target.watch(this::retarget));
  }

  List<Control> controls() {
    return Control.those(
        Control.within(wiring.root), each -> claims.test(each) && wiring.bindingOf(each) == this);
  }

  /** Takes in what the user has just done to {@code control}. */
  void edit(Control control) {
    if (target == null || !field.fromControls) {
      return;
    }
    if (!typing) {
      typing = true;
      beforeTyping = target.get();
    }
    edited = control;
    control.markSeen();
    try {
      Json json = conversion.read(sourcesOf(control));
      take(json == null ? null : conversion.decode(json));
      clearProblem();
    } catch (UnconvertibleText e) {
      // The way to "1,234" leads through 1.23, which the user never meant.
      take(beforeTyping);
      edited = control;
      problem.set(control.explain(e));
    }
    if (attribute != null && attribute.error() != null) {
      runRules();
    }
  }

  /** Takes in the finished edit, and shows what is wrong with it. */
  void commit(Control control) {
    edit(control);
    leave(control);
  }

  void leave(Control control) {
    catchUp(control);
    if (typing) {
      typing = false;
      problemIsDue.set(problem.get() != null);
      runRules();
    }
  }

  /** Shows every error now, and says whether there is none. */
  boolean validate() {
    refresh();
    for (Control control : Conversion.withoutFallbacks(controls())) {
      if (!control.isDisabled()) {
        leave(control);
      }
    }
    runRules();
    problemIsDue.set(problem.get() != null);
    showError();
    return error() == null;
  }

  /** Runs the rules again if an error of theirs is showing. */
  void recheck() {
    if (ruleError != null && ruleError.equals(attribute.error())) {
      runRules();
    }
  }

  /** Whether there is text that the value does not reflect. Observable. */
  boolean hasProblem() {
    return problem.get() != null;
  }

  /** What to tell the user, or null. Observable. */
  String error() {
    if (hasProblem()) {
      return problemIsDue.get() ? problem.get() : null;
    }
    return attribute == null ? null : attribute.error();
  }

  Attribute<T> attribute() {
    return attribute;
  }

  /** Makes the present value the one that a reset returns to. */
  void keepAsOriginal() {
    original = target == null ? null : target.get();
  }

  void reset() {
    if (target != null && field.fromControls) {
      take(original);
    }
    if (attribute != null) {
      attribute.setError(null);
    }
    forgetEdit();
    show();
  }

  void refresh() {
    Conversion.withoutFallbacks(controls()).forEach(this::catchUp);
    if (hasProblem() && (!builtIn(wiring.root).contains(edited.element) || edited.isDisabled())) {
      forgetEdit();
    }
    show();
    showError();
  }

  void showError() {
    display.show(attribute == null ? null : attribute.name(), error(), controls(), isOrphan());
  }

  /** The controls that an edit of {@code control} takes the value from. */
  private List<Control> sourcesOf(Control control) {
    return Control.those(
        controls(),
        each ->
            conversion.isList()
                || each.element == control.element
                || (control.maySendNothing() && each.is("hidden")));
  }

  /**
   * Takes in a change that fired no event: a password manager's, or the half-typing or erasing of a
   * date, whose value stays empty.
   */
  private void catchUp(Control control) {
    boolean malformed = control.isMalformed();
    boolean known = hasProblem() && edited.element == control.element;
    boolean unheard = known ? !malformed && control.text().isEmpty() : malformed;
    if (!control.isDisabled()
        && (unheard || (control.hasUnseenChange() && !wiring.isResetting()))) {
      edit(control);
    }
  }

  /** Whether an error here would otherwise go unseen, as no other binding has the attribute. */
  private boolean isOrphan() {
    for (FieldBinding<?> other : wiring.bindings) {
      if (other != this && other.attribute == attribute && !other.byName) {
        return false;
      }
    }
    return byName;
  }

  private void retarget(MutableValue<T> next) {
    watching.close();
    watching = own(new Owner());
    target = next;
    attribute = next instanceof Attribute ? (Attribute<T>) next : null;
    ruleError = null;
    agreed = null;
    forgetEdit();
    keepAsOriginal();
    if (next == null) {
      show();
    } else {
      conversion = field.conversionFor(next);
      Value<Json> json = () -> conversion.encode(next.get());
      watching.own(json.watch(this::onValue));
    }
    Value<String> error = this::error;
    watching.own(error.watch(message -> showError()));
  }

  private void onValue(Json value) {
    if (!value.equals(agreed)) {
      agreed = value;
      forgetEdit();
      recheck();
    }
    show();
  }

  private void take(T value) {
    Json json = conversion.encode(value);
    agreed = json;
    if (!json.equals(conversion.encode(target.get()))) {
      target.set(value);
    }
    // A listener that corrects the value back to what it was leaves the watcher nothing to see.
    if (!json.equals(conversion.encode(target.get()))) {
      agreed = conversion.encode(target.get());
      edited = null;
      show();
    }
  }

  private void show() {
    List<Control> controls = controls();
    if (!field.toControls || conversion == null) {
      controls.forEach(Control::markSeen);
      return;
    }
    // Text stays as it was typed. In a list of texts, closing a gap would move it under the caret.
    boolean keepsText = edited != null && !edited.isChoice();
    controls.removeIf(
        each ->
            wiring.isComposing(each)
                || (keepsText && (conversion.isList() || each.element == edited.element)));
    conversion.show(
        target == null ? Json.ofNull() : conversion.encode(Batch.untracked(target::get)), controls);
  }

  private void runRules() {
    if (attribute != null) {
      attribute.validate();
      ruleError = attribute.error();
    }
  }

  private void forgetEdit() {
    edited = null;
    typing = false;
    clearProblem();
  }

  private void clearProblem() {
    problem.set(null);
    problemIsDue.set(false);
  }
}
