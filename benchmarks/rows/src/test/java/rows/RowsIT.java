package rows;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import io.vertebra.testing.Browser;
import io.vertebra.testing.SiteServer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;

/** The table after each operation of the benchmark, on the optimised bundle. */
public class RowsIT {
  @Rule public final Browser browser = new Browser();
  @Rule public final SiteServer server = new SiteServer(SiteServer.builtSite(), "/rows/");
  private Page page;

  @Before
  public void createRows() {
    page = browser.open(server.url(""));
    page.click("#run");
  }

  @Test
  public void buttonsCreateReplaceAppendAndClearRows() {
    assertEquals(ids(1, 1_000), column(1));
    assertTrue(column(2).stream().allMatch(label -> label.matches("[a-z]+ [a-z]+ [a-z]+")));
    assertThat(page.locator("tbody > tr > td:nth-child(4):last-child:empty")).hasCount(1_000);
    page.click("#run");
    assertEquals(ids(1_001, 2_000), column(1));
    page.click("#add");
    assertEquals(ids(1_001, 3_000), column(1));
    page.click("#clear");
    page.click("#swaprows");
    assertThat(page.locator("tbody")).isEmpty();
    page.click("#runlots");
    assertEquals(ids(3_001, 13_000), column(1));
  }

  @Test
  public void updateMarksEveryTenthLabel() {
    List<String> labels = new ArrayList<>(column(2));
    for (int i = 0; i < labels.size(); i += 10) {
      labels.set(i, labels.get(i) + " !!!");
    }

    page.click("#update");

    assertEquals(labels, column(2));
  }

  @Test
  public void onlyTheLatestRowClickedIsSelected() {
    cell(5, 2).locator("a").click();
    cell(2, 2).locator("a").click();

    assertThat(page.locator("tr.danger > td:first-child")).hasText(new String[] {"2"});
  }

  @Test
  public void swappingAndRemovingKeepEachRowsOwnElement() {
    page.evalOnSelectorAll(
        "tbody > tr", "rows => rows.forEach(r => r.born = r.cells[0].innerText)");
    List<String> ids = new ArrayList<>(ids(1, 1_000));

    page.click("#swaprows");
    Collections.swap(ids, 1, 998);
    assertEquals(ids, column(1));
    cell(2, 3).locator("a > span").click();
    ids.remove("999");

    assertEquals(ids, column(1));
    assertEquals(ids, page.evalOnSelectorAll("tbody > tr", "rows => rows.map(r => r.born)"));
  }

  private Locator cell(int row, int column) {
    return page.locator("tbody > tr:nth-child(" + row + ") > td:nth-child(" + column + ")");
  }

  private List<String> column(int column) {
    return page.locator("tbody > tr > td:nth-child(" + column + ")").allTextContents();
  }

  private static List<String> ids(int first, int last) {
    return IntStream.rangeClosed(first, last).mapToObj(String::valueOf).toList();
  }
}
