package vertebra.view;

import elemental2.dom.ClipboardEvent;
import elemental2.dom.DragEvent;
import elemental2.dom.Event;
import elemental2.dom.FocusEvent;
import elemental2.dom.KeyboardEvent;
import elemental2.dom.MouseEvent;
import elemental2.dom.WheelEvent;

/**
 * The usual DOM events, meant to be imported statically. {@link DomEvent} makes any other.
 *
 * <pre>{@code
 * on(DOUBLE_CLICK, "label", e -> editing.set(true));
 * on(ESCAPE, ".edit", e -> editing.set(false));
 * }</pre>
 */
public final class Events {
  /** A click, a tap, or a key that activates a control. */
  public static final DomEvent<MouseEvent> CLICK = DomEvent.named("click");

  /** A double click. */
  public static final DomEvent<MouseEvent> DOUBLE_CLICK = DomEvent.named("dblclick");

  /** A request for the context menu. */
  public static final DomEvent<MouseEvent> CONTEXT_MENU = DomEvent.named("contextmenu");

  /** The mouse came onto the element; moves inside it do not count. */
  public static final DomEvent<MouseEvent> MOUSE_ENTER = DomEvent.named("mouseenter");

  /** The mouse left the element and all that is inside it. */
  public static final DomEvent<MouseEvent> MOUSE_LEAVE = DomEvent.named("mouseleave");

  /** A mouse button, pen or finger went down. */
  public static final DomEvent<MouseEvent> POINTER_DOWN = DomEvent.named("pointerdown");

  /** A pointer moved. */
  public static final DomEvent<MouseEvent> POINTER_MOVE = DomEvent.named("pointermove");

  /** A mouse button, pen or finger came up. */
  public static final DomEvent<MouseEvent> POINTER_UP = DomEvent.named("pointerup");

  /** The browser took a pointer over, to scroll for instance. */
  public static final DomEvent<MouseEvent> POINTER_CANCEL = DomEvent.named("pointercancel");

  /** A wheel or trackpad turned. */
  public static final DomEvent<WheelEvent> WHEEL = DomEvent.named("wheel");

  /** Any key went down, even one that an input method takes. */
  public static final DomEvent<KeyboardEvent> KEY_DOWN = DomEvent.named("keydown");

  /** A key came up. */
  public static final DomEvent<KeyboardEvent> KEY_UP = DomEvent.named("keyup");

  /** Enter was pressed, and not to finish composing text. */
  public static final DomEvent<KeyboardEvent> ENTER = DomEvent.key("Enter");

  /** Escape was pressed, and not to cancel composing text. */
  public static final DomEvent<KeyboardEvent> ESCAPE = DomEvent.key("Escape");

  /** The user changed a control's value. */
  public static final DomEvent<Event> INPUT = DomEvent.named("input");

  /** The user committed a control's value. */
  public static final DomEvent<Event> CHANGE = DomEvent.named("change");

  /** A form is about to be submitted. */
  public static final DomEvent<Event> SUBMIT = DomEvent.named("submit");

  /** A form is about to be reset. */
  public static final DomEvent<Event> RESET = DomEvent.named("reset");

  /** The element itself gained the focus. */
  public static final DomEvent<FocusEvent> FOCUS = DomEvent.named("focus");

  /** The element itself lost the focus. */
  public static final DomEvent<FocusEvent> BLUR = DomEvent.named("blur");

  /** The element, or one inside it, gained the focus. */
  public static final DomEvent<FocusEvent> FOCUS_IN = DomEvent.named("focusin");

  /** The element, or one inside it, lost the focus. */
  public static final DomEvent<FocusEvent> FOCUS_OUT = DomEvent.named("focusout");

  /** The element or the document scrolled. */
  public static final DomEvent<Event> SCROLL = DomEvent.named("scroll");

  /** The window changed size. */
  public static final DomEvent<Event> RESIZE = DomEvent.named("resize");

  /** The document's tab was hidden or shown. */
  public static final DomEvent<Event> VISIBILITY_CHANGE = DomEvent.named("visibilitychange");

  /** An image or frame loaded. */
  public static final DomEvent<Event> LOAD = DomEvent.named("load");

  /** An image or other resource failed to load. */
  public static final DomEvent<Event> ERROR = DomEvent.named("error");

  /** A {@code details} element or popover opened or closed. */
  public static final DomEvent<Event> TOGGLE = DomEvent.named("toggle");

  /** A {@code dialog} closed. */
  public static final DomEvent<Event> CLOSE = DomEvent.named("close");

  /** The user is copying. */
  public static final DomEvent<ClipboardEvent> COPY = DomEvent.named("copy");

  /** The user is cutting. */
  public static final DomEvent<ClipboardEvent> CUT = DomEvent.named("cut");

  /** The user is pasting. */
  public static final DomEvent<ClipboardEvent> PASTE = DomEvent.named("paste");

  /** The user began to drag the element. */
  public static final DomEvent<DragEvent> DRAG_START = DomEvent.named("dragstart");

  /** The user stopped dragging the element. */
  public static final DomEvent<DragEvent> DRAG_END = DomEvent.named("dragend");

  /** Something was dragged onto the element. */
  public static final DomEvent<DragEvent> DRAG_ENTER = DomEvent.named("dragenter");

  /** Something is being dragged over the element. */
  public static final DomEvent<DragEvent> DRAG_OVER = DomEvent.named("dragover");

  /** Something was dragged off the element. */
  public static final DomEvent<DragEvent> DRAG_LEAVE = DomEvent.named("dragleave");

  /** Something was dropped on the element. */
  public static final DomEvent<DragEvent> DROP = DomEvent.named("drop");

  /** A CSS transition finished. */
  public static final DomEvent<Event> TRANSITION_END = DomEvent.named("transitionend");

  /** A CSS animation finished. */
  public static final DomEvent<Event> ANIMATION_END = DomEvent.named("animationend");

  private Events() {}
}
