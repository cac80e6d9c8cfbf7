package contacts;

import static vertebra.view.Events.CLOSE;

import elemental2.dom.DomGlobal;
import elemental2.dom.HTMLDialogElement;
import vertebra.route.Verdict;
import vertebra.state.Async;
import vertebra.state.Deferred;
import vertebra.view.Template;
import vertebra.view.View;

/** A modal dialog that asks before something is lost. Escape means no. */
final class Question extends View {
  private final Deferred<Boolean> answer = new Deferred<>();

  private Question(String title, String consequence, String verb) {
    super(Template.byId("question"));
    text("h2", () -> title);
    text("p", () -> consequence);
    text("[value=yes]", () -> verb);
    HTMLDialogElement dialog = (HTMLDialogElement) element();
    on(CLOSE, e -> answer.succeed(dialog.returnValue.equals("yes")));
    answer.onDone(this::close);
    DomGlobal.document.body.append(dialog);
    dialog.showModal();
  }

  /** Closing the result withdraws the question. */
  static Async<Boolean> ask(String title, String consequence, String verb) {
    return new Question(title, consequence, verb).answer;
  }

  static Verdict beforeLeaving(String title, String consequence, String verb) {
    return Verdict.later(ask(title, consequence, verb).map(Verdict::allowIf));
  }
}
