package chat;

import static vertebra.view.Events.ENTER;
import static vertebra.view.Events.SUBMIT;

import elemental2.dom.DomGlobal;
import elemental2.dom.Event;
import java.util.function.Function;
import models.Message;
import vertebra.state.Async;
import vertebra.state.Variable;
import vertebra.view.Template;
import vertebra.view.View;

/** The field for a new message. Enter sends it, and Shift+Enter starts a new line. */
final class Composer extends View {
  private final Variable<String> draft = new Variable<>("");
  private final Variable<String> problem = new Variable<>(null);
  private final Function<Message, Async<Message>> sender;

  Composer(Room room, Function<Message, Async<Message>> sender) {
    super(Template.byId("composer"));
    this.sender = sender;
    bind("textarea", draft);
    attribute("textarea", "placeholder", () -> "Message #" + room.name.get());
    attribute("textarea", "aria-invalid", () -> problem.get() != null);
    text(".error", problem);
    on(ENTER.when(e -> !e.shiftKey), "textarea", this::send);
    on(SUBMIT, this::send);
  }

  /** Takes the focus, except on a touch screen, where a keyboard would cover the conversation. */
  void offerFocus() {
    if (!DomGlobal.window.matchMedia("(pointer: coarse)").matches) {
      focus("textarea");
    }
  }

  private void send(Event event) {
    event.preventDefault();
    focus("textarea");
    String text = draft.get().trim();
    if (text.isEmpty()) {
      return;
    }
    Message message = new Message();
    message.text.set(text);
    draft.set("");
    problem.set(null);
    sender.apply(message).onFailure(failure -> giveBack(message, failure));
  }

  /** A message that is too long, or that storage has no room for, never reached the outbox. */
  private void giveBack(Message message, Throwable failure) {
    draft.set((message.text.get() + "\n" + draft.get()).trim());
    problem.set(message.text.error() != null ? message.text.error() : failure.getMessage());
  }
}
