package libraries;

import static elemental2.dom.DomGlobal.document;
import static org.jboss.elemento.Elements.button;
import static org.jboss.elemento.EventType.click;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import elemental2.dom.HTMLElement;
import java.util.Date;
import org.gwtproject.i18n.shared.DateTimeFormat;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WidgetsBrowserTest {
  private final Shop shop = DaggerShop.create();
  private final BasketView view = shop.newView();

  @BeforeEach
  void show() {
    document.body.append(view.element());
  }

  @AfterEach
  void close() {
    view.close();
  }

  @Test
  void aDominoButtonInAViewChangesStateAndFollowsIt() {
    HTMLElement add = view.find("button.dui-btn");

    add.click();
    add.click();

    assertEquals("Add one", add.textContent);
    assertEquals(2, shop.basket().size.get());
    assertEquals("2 in the basket", add.title);
  }

  @Test
  void aDominoButtonLeavesWithItsView() {
    HTMLElement add = view.find("button.dui-btn");

    view.close();
    shop.basket().addOne();

    assertFalse(add.isConnected);
    assertEquals("0 in the basket", add.title);
  }

  @Test
  void aDefineChoosesTheLibrarysLocale() {
    long midJuly = 196L * 24 * 60 * 60 * 1000;

    assertEquals("juillet", DateTimeFormat.getFormat("MMMM").format(new Date(midJuly)));
  }

  @Test
  void elementoBuildsElementsAndHandlesTheirEvents() {
    view.element()
        .append(button("More").css("more").on(click, e -> shop.basket().addOne()).element());

    view.<HTMLElement>find(".more").click();

    assertEquals("1 in the basket", view.<HTMLElement>find(".dui-btn").title);
  }
}
