package libraries;

import javax.inject.Inject;
import org.dominokit.domino.ui.button.Button;
import vertebra.view.View;

/** A view with a Domino widget in it. */
final class BasketView extends View {
  @Inject
  BasketView(Basket basket) {
    Button add = Button.create("Add one").addClickListener(event -> basket.addOne());
    append(add.element());
    attribute(add.element(), "title", () -> basket.size.get() + " in the basket");
  }
}
