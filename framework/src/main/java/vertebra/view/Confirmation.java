package vertebra.view;

import elemental2.dom.DomGlobal;
import elemental2.dom.Element;
import vertebra.internal.Counter;
import vertebra.route.Verdict;
import vertebra.state.Async;

/**
 * Asks before something is lost, in a {@link Modal} dialog.
 *
 * <pre>{@code
 * own(Confirmation.ask("Delete this task?", "This cannot be undone.", "Delete"))
 *     .onSuccess(yes -> {
 *       if (yes) {
 *         task.destroy();
 *       }
 *     });
 * }</pre>
 *
 * <p>The markup is that of the page's {@code <template id="confirmation">}: a {@code <dialog>} with
 * an {@code h2}, a {@code p}, and a {@code <form method="dialog">} in which one button has the
 * value {@code yes}. A page with none gets a plain dialog of the class {@code confirmation}, whose
 * other button says "Cancel". Escape, and any other button, mean no.
 */
public final class Confirmation {
  private static final String TEMPLATE = "confirmation";

  private Confirmation() {}

  /**
   * Gives true if the user chooses {@code action}. Closing the result withdraws the question.
   * {@code detail} may be null.
   */
  public static Async<Boolean> ask(String question, String detail, String action) {
    boolean styled = DomGlobal.document.getElementById(TEMPLATE) != null;
    Element markup = styled ? Template.byId(TEMPLATE).copy() : plainMarkup();
    return new Question(markup, question, detail, action).open();
  }

  /** The same question as the verdict of a route's guard, which allows on a yes. */
  public static Verdict toLeave(String question, String detail, String action) {
    return Verdict.later(ask(question, detail, action).map(Verdict::allowIf));
  }

  /** The harmless button is first, and so has the focus. */
  private static Element plainMarkup() {
    return Tag.html("dialog")
        .className(TEMPLATE)
        .add(Tag.html("h2"))
        .add(Tag.html("p"))
        .add(
            Tag.form()
                .attribute("method", "dialog")
                .add(Tag.html("button").attribute("value", "no").text("Cancel"))
                .text(" ")
                .add(Tag.html("button").attribute("value", "yes")))
        .build();
  }

  private static final class Question extends Modal<Boolean> {
    private static final Counter IDS = Counter.create();

    Question(Element markup, String question, String detail, String action) {
      super(markup);
      text("h2", () -> question);
      text("p", () -> detail);
      visible("p", () -> detail != null);
      text("[value=yes]", () -> action);
      Dom.setDefault(root, "role", "alertdialog");
      pointTo("h2", "aria-labelledby");
      pointTo("p", "aria-describedby");
    }

    @Override
    protected Boolean resultOf(String button) {
      return "yes".equals(button);
    }

    /** The id is new each time, since two questions can be open at once. */
    private void pointTo(String selector, String relation) {
      Element part = find(selector);
      Dom.setDefault(part, "id", "vertebra-question-" + IDS.next());
      Dom.setDefault(root, relation, part.id);
    }
  }
}
