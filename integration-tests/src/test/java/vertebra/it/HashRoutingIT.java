package vertebra.it;

import org.junit.Test;

public class HashRoutingIT extends RoutingModeContract {
  @Override
  void open(String address) {
    open("hash", address);
  }

  @Test
  public void handEditedHashRunsTheRouteOnce() {
    open("");

    page.navigate(server.url("#items/7"));
    assertShows("item 7", 2);
    page.navigate(server.url("#/tag/%E2%"));
    assertShows("not found tag/%E2%", 3);
    page.goBack();

    assertShows("item 7", 4);
  }

  @Test
  public void leaveGuardUndoesAHandEditedHash() {
    open("");
    page.click("#edit");
    page.evaluate("location.href = location.href");
    page.check("#unsaved");

    page.evaluate("location.hash = '/items/7'");
    page.click("#keep");
    assertAt("edit");
    go(-1);
    page.click("#keep");

    assertAt("edit");
    assertShows("edit", 2);
  }
}
