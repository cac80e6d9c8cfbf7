package vertebra.view;

import static vertebra.internal.BuiltIns.builtIn;

import elemental2.core.JsArray;
import elemental2.dom.Element;
import elemental2.promise.Promise;
import jsinterop.annotations.JsPackage;
import jsinterop.annotations.JsProperty;
import jsinterop.annotations.JsType;
import jsinterop.base.Js;

/** A child of a {@link Stack}: brings it on and off in steps that CSS can animate. */
final class Layer {
  private static final String LEAVING = "leaving";

  final String name;
  final View view;
  private final Element root;
  private final String display;
  private boolean active;

  /** Counts changes, so that the end of an interrupted exit hides nothing. */
  private int changes;

  Layer(String name, View view) {
    this.name = name;
    this.view = view;
    root = builtIn(view.root);
    String inline = Dom.style(root).display;
    display = "none".equals(inline) ? "" : inline;
    root.classList.remove(Manager.ACTIVE_CLASS);
    setHidden(true);
  }

  void setActive(boolean wanted) {
    if (wanted == active) {
      return;
    }
    active = wanted;
    changes++;
    root.toggleAttribute("inert", !wanted);
    if (wanted) {
      setHidden(false);
      // A transition needs a style to start from, and asking for animations computes one.
      animations();
      root.classList.add(Manager.ACTIVE_CLASS);
    } else {
      root.classList.replace(Manager.ACTIVE_CLASS, LEAVING);
      hideWhenStill(changes);
    }
  }

  private void hideWhenStill(int exit) {
    if (exit != changes) {
      return;
    }
    JsArray<Animation> running = animations();
    for (int i = 0; i < running.length; i++) {
      Animation animation = running.getAt(i);
      if (willEnd(animation)) {
        animation.getFinished().then(done -> resume(exit), cancelled -> resume(exit));
        return;
      }
    }
    setHidden(true);
  }

  private Promise<Object> resume(int exit) {
    hideWhenStill(exit);
    return null;
  }

  private static boolean willEnd(Animation animation) {
    return "running".equals(animation.getPlayState())
        && Double.isFinite(animation.getEffect().getComputedTiming().getEndTime());
  }

  private void setHidden(boolean hidden) {
    root.classList.remove(LEAVING);
    root.toggleAttribute("hidden", hidden);
    Dom.style(root).setProperty("display", hidden ? "none" : display, hidden ? "important" : "");
  }

  private JsArray<Animation> animations() {
    return Js.<Animated>uncheckedCast(root).getAnimations();
  }

  /** With the three below, the part of Web Animations that elemental2 lacks. */
  @JsType(isNative = true, namespace = JsPackage.GLOBAL, name = "?")
  private interface Animated {
    JsArray<Animation> getAnimations();
  }

  @JsType(isNative = true, namespace = JsPackage.GLOBAL, name = "?")
  private interface Animation {
    @JsProperty
    Promise<Object> getFinished();

    @JsProperty
    String getPlayState();

    @JsProperty
    Effect getEffect();
  }

  @JsType(isNative = true, namespace = JsPackage.GLOBAL, name = "?")
  private interface Effect {
    Timing getComputedTiming();
  }

  @JsType(isNative = true, namespace = JsPackage.GLOBAL, name = "?")
  private interface Timing {
    @JsProperty
    double getEndTime();
  }
}
