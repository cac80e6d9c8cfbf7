package vertebra.route;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import org.junit.Test;
import vertebra.route.internal.Root;

public class RootTest {
  private final Root shop = new Root("shop");
  private final Root top = new Root("");

  @Test
  public void slashesAroundARootMakeNoDifference() {
    for (String root : new String[] {"shop", "/shop", "/shop/", " /shop "}) {
      assertEquals("cart/2", new Root(root).address("/shop/cart/2"));
      assertEquals("", new Root(root).address("/shop"));
      assertEquals("?a=b/c", new Root(root).address("/shop/?a=b/c"));
    }
    assertEquals("cart", new Root("/").address("/cart"));
    assertEquals("", top.address("/"));
  }

  @Test
  public void nonAsciiRootMatchesItsEncodedForm() {
    assertEquals("menu", new Root("my/café").address("/my/caf%c3%a9/menu"));
    assertEquals("/caf%C3%A9/menu", new Root("café").url("menu", false));
    assertEquals("/caf%C3%A9/menu", new Root("caf%C3%A9").url("menu", false));
  }

  @Test
  public void rootEndsAtASegmentBoundary() {
    assertEquals("/shopping/cart", shop.address("/shopping/cart"));
    assertEquals("/", shop.address("/"));
    assertEquals("/a?x/b", new Root("a/b").address("/a?x/b"));
  }

  @Test
  public void homeHasATrailingSlashOnlyIfAskedFor() {
    assertEquals("/shop/cart", shop.url("cart", false));
    assertEquals("/shop", shop.url("", false));
    assertEquals("/shop?n=2", shop.url("?n=2", false));
    assertEquals("/shop/", shop.url("", true));
    assertEquals("/shop/?n=2", shop.url("?n=2", true));
    assertEquals("/", top.url("", false));
  }

  @Test
  public void noAddressLeadsOutsideTheRoot() {
    assertEquals("/shop/,../,%2e%2E/x", shop.url("../%2e%2E/x", false));
    assertEquals("/.//example.test", top.url("/example.test", false));
    assertEquals("/%5Cexample.test", top.url("\\example.test", false));
    assertEquals("/%09/example.test", top.url("\t/example.test", false));
  }

  @Test
  public void rootThatIsAWholeUrlIsRefused() {
    assertTrue(
        RouterFixture.refusalOf(() -> new Root("https://example.test/shop"))
            .contains("more than a path"));
  }
}
