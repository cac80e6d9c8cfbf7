package vertebra.view.form;

import static vertebra.internal.BuiltIns.builtIn;
import static vertebra.internal.BuiltIns.document;

import elemental2.dom.Element;
import elemental2.dom.NodeList;
import java.util.List;
import vertebra.event.Subscription;

/** Shows one field's error beside its controls, and ties the two together for screen readers. */
final class ErrorDisplay extends Subscription {
  private static final String DESCRIBED_BY = "aria-describedby";
  private static int lastId;

  private final Element root;
  private List<Control> marked = List.of();

  /** Holds the message; null while none shows. */
  private Element holder;

  private boolean holderIsOurs;

  ErrorDisplay(Element root) {
    this.root = root;
  }

  /**
   * Shows {@code message}, or nothing for null.
   *
   * @param name the attribute's name, or null
   * @param evenAlone whether to show it at the end of the form if it has no other place
   */
  void show(String name, String message, List<Control> controls, boolean evenAlone) {
    unmark();
    if (message == null || (controls.isEmpty() && !evenAlone)) {
      release();
      return;
    }
    if (holder == null
        || (!holderIsOurs && !builtIn(root).contains(holder))
        || holder.parentNode == null) {
      release();
      holder = slotFor(name);
      holderIsOurs = holder == null;
      holder = holderIsOurs ? insertHolder(controls) : holder;
    }
    String text = holderIsOurs && controls.isEmpty() ? name + ": " + message : message;
    if (!text.equals(holder.textContent)) {
      holder.textContent = text;
    }
    mark(controls);
  }

  @Override
  protected void onClose() {
    unmark();
    release();
  }

  private Element slotFor(String name) {
    NodeList<Element> slots = builtIn(root).querySelectorAll("[data-error-for]");
    for (int i = 0; i < slots.length; i++) {
      if (slots.getAt(i).getAttribute("data-error-for").equals(name)) {
        return slots.getAt(i);
      }
    }
    return null;
  }

  private Element insertHolder(List<Control> controls) {
    Element made = document().createElement("span");
    made.className = "field-error";
    made.setAttribute("role", "alert");
    if (controls.isEmpty()) {
      builtIn(root).appendChild(made);
    } else {
      endOf(controls.get(controls.size() - 1)).insertAdjacentElement("afterend", made);
    }
    return made;
  }

  /** Inside a label, the message would become part of the control's name. */
  private static Element endOf(Control control) {
    Element label = control.element.closest("label");
    Element next = control.element.nextElementSibling;
    if (label == null && control.isTickable() && next != null && builtIn(next).matches("label")) {
      return next;
    }
    return label == null ? control.element : label;
  }

  private void mark(List<Control> controls) {
    if (holder.id.isEmpty()) {
      holder.id = "vertebra-error-" + ++lastId;
    }
    marked = controls;
    for (Control control : marked) {
      control.element.setAttribute("aria-invalid", "true");
      control.element.setAttribute(DESCRIBED_BY, (otherIds(control) + " " + holder.id).trim());
    }
  }

  private void unmark() {
    for (Control control : marked) {
      control.element.removeAttribute("aria-invalid");
      String others = otherIds(control);
      if (others.isEmpty()) {
        control.element.removeAttribute(DESCRIBED_BY);
      } else {
        control.element.setAttribute(DESCRIBED_BY, others);
      }
    }
    marked = List.of();
  }

  private String otherIds(Control control) {
    String ids = control.element.getAttribute(DESCRIBED_BY);
    return ids == null ? "" : (" " + ids + " ").replace(" " + holder.id + " ", " ").trim();
  }

  private void release() {
    if (holder != null && holderIsOurs) {
      holder.remove();
    } else if (holder != null) {
      holder.textContent = "";
    }
    holder = null;
  }
}
