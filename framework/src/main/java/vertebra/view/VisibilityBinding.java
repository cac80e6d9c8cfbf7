package vertebra.view;

import static vertebra.internal.BuiltIns.builtIn;

import elemental2.dom.Element;
import vertebra.state.Value;
import vertebra.state.internal.Reaction;

/** Shows and hides an element. */
final class VisibilityBinding extends Reaction {
  private final Element target;
  private final Value<Boolean> shown;
  private final String display;

  VisibilityBinding(Element target, Value<Boolean> shown) {
    this.target = builtIn(target);
    this.shown = shown;
    String inline = Dom.style(target).display;
    display = "none".equals(inline) ? "" : inline;
  }

  @Override
  protected void react() {
    boolean hidden = !Dom.isTrue(shown.get());
    target.toggleAttribute("hidden", hidden);
    // The attribute alone loses to any rule that sets display, and does nothing in SVG.
    Dom.style(target).setProperty("display", hidden ? "none" : display, hidden ? "important" : "");
  }
}
