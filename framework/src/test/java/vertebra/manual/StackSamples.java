package vertebra.manual;

import vertebra.route.History;
import vertebra.state.Variable;
import vertebra.view.Manager;
import vertebra.view.Stack;
import vertebra.view.View;

/** The samples in the manual's page on stacks. */
abstract class StackSamples extends View {
  static final class InboxView extends View {}

  static final class MailView extends View {
    private final Variable<String> id = new Variable<>(null);

    MailView(Stack pages) {
      on(Manager.ACTIVATED, activation -> id.set(activation.match().param("id")));
      on(Manager.DEACTIVATED, activation -> id.set(null));
      visible(".back", () -> pages.active() == this);
    }
  }

  void pages(History history) {
    Stack pages = own(new Stack(find("main")));
    pages.add("inbox", stack -> new InboxView());
    pages.add("mail", MailView::new);
    pages.setDefault("inbox");
    pages.follow(
        history,
        router -> {
          router.route("", match -> pages.activate("inbox"));
          router.route("mail/:id", match -> pages.activate("mail", match));
        });
  }

  void tools(View pen, View eraser) {
    Manager tools = own(new Manager());
    tools.add(pen);
    tools.add(eraser);
    tools.activate(pen);
  }
}
