package chat;

import static vertebra.view.Events.SCROLL;

import elemental2.dom.Element;
import vertebra.view.View;

/**
 * The reader's place in a conversation.
 *
 * <p>The style sheet has the scroller measure from its bottom, so its offsets are negative. The
 * browser then follows new messages, and holds still while older ones are added.
 */
final class Scrollback extends View {
  /** How near the top, in pixels, the reader gets before older messages are wanted. */
  private static final int NEAR_TOP = 300;

  /** A message, and where it was after the last scroll. Null while the reader is at the bottom. */
  private Element landmark;

  private double landmarkOffset;

  Scrollback(Element scroller) {
    super(scroller);
    on(SCROLL, e -> remember());
  }

  boolean isNearTop() {
    return element().scrollHeight - element().clientHeight + element().scrollTop < NEAR_TOP;
  }

  void toBottom() {
    element().scrollTop = 0;
  }

  /** Makes up for messages that came while the conversation was hidden, and had no layout. */
  void restore() {
    if (landmark != null && landmark.isConnected) {
      element().scrollTop += offsetOf(landmark) - landmarkOffset;
    }
  }

  private void remember() {
    landmark = element().scrollTop > -1 ? null : element().querySelector(".message");
    landmarkOffset = landmark == null ? 0 : offsetOf(landmark);
  }

  private double offsetOf(Element message) {
    return message.getBoundingClientRect().top - element().getBoundingClientRect().top;
  }
}
