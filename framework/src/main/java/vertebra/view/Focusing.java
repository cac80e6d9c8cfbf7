package vertebra.view;

import static vertebra.internal.BuiltIns.builtIn;

import elemental2.dom.Element;
import elemental2.promise.Promise;
import java.util.function.Supplier;
import vertebra.state.internal.Reaction;

/** Moves the focus once. Being the newest reaction, it runs after the bindings that are due. */
final class Focusing extends Reaction {
  private final Supplier<Element> target;

  Focusing(Supplier<Element> target) {
    this.target = target;
  }

  @Override
  protected void react() {
    Element element = builtIn(target.get());
    element.focus();
    if (element.matches(":focus")) {
      close();
      return;
    }
    // A view that asks from its constructor is not in the page until its maker has put it there.
    Promise.resolve("")
        .then(
            later -> {
              if (!isClosed()) {
                close();
                element.focus();
              }
              return null;
            });
  }
}
