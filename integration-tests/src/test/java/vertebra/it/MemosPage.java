package vertebra.it;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.regex.Pattern;

/** One tab of the memos fixture. */
record MemosPage(Page page) {
  static MemosPage open(BrowserContext profile, String url) {
    Page page = profile.newPage();
    page.navigate(url);
    return new MemosPage(page).settled();
  }

  MemosPage settled() {
    assertThat(page.locator("#count")).hasText(Pattern.compile("^\\d+$"));
    return this;
  }

  MemosPage reload() {
    page.reload();
    return settled();
  }

  MemosPage add(String text) {
    page.fill("#new", text);
    page.press("#new", "Enter");
    return this;
  }

  MemosPage shows(String... texts) {
    assertThat(page.locator("li span")).hasText(texts);
    return this;
  }

  Locator alert() {
    return page.locator("[role=alert]");
  }
}
