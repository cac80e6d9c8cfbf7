package vertebra.dom.internal;

import static vertebra.internal.BuiltIns.builtIn;

import elemental2.dom.DomGlobal;
import elemental2.dom.Element;
import vertebra.event.Subscription;
import vertebra.state.Batch;

/** Waits for custom elements whose library loads after the app has started. */
public final class Definitions {
  private Definitions() {}

  /** Whether {@code element} is a custom element that does not have its class yet. */
  public static boolean isAwaited(Element element) {
    return builtIn(element).localName.contains("-") && !element.matches(":defined");
  }

  /**
   * Runs {@code task} in a batch once the elements of this name in {@code root} have their class.
   */
  public static Subscription whenDefined(String name, Element root, Runnable task) {
    Subscription waiting = Subscription.of(() -> {});
    DomGlobal.customElements
        .whenDefined(name)
        .then(
            defined -> {
              if (!waiting.isClosed()) {
                waiting.close();
                // The browser upgrades only what is in the page.
                DomGlobal.customElements.upgrade(root);
                Batch.batch(task);
              }
              return null;
            });
    return waiting;
  }
}
