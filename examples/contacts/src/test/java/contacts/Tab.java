package contacts;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import io.vertebra.testing.Accessibility;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** The app in one tab, as a person uses it. */
record Tab(Page page) {
  Locator find(String selector) {
    return page.locator(selector);
  }

  Locator field(String name) {
    return find(".editor [name=" + name + "]");
  }

  /** Clicks the link or button with this text. */
  Tab press(String label) {
    find(":is(a, button):visible:text-is('" + label + "')").last().click();
    return this;
  }

  Tab fill(String name, String text) {
    field(name).fill(text);
    return this;
  }

  Tab save() {
    press("Save");
    assertThat(find("article")).isVisible();
    return this;
  }

  Tab add(String name) {
    return press("New contact").fill("name", name).save();
  }

  Tab open(String name) {
    find(".contacts li").filter(new Locator.FilterOptions().setHasText(name)).click();
    return this;
  }

  Tab importFile(byte[] content) {
    find(".drop input").setInputFiles(new FilePayload("people.json", "application/json", content));
    return this;
  }

  Tab shows(String selector, String text) {
    assertThat(find(selector)).containsText(text);
    return this;
  }

  Tab lists(String... names) {
    assertThat(find(".contacts .name")).hasText(names);
    return this;
  }

  Tab isAt(String pathPattern) {
    assertThat(page).hasURL(Pattern.compile(":\\d+/" + pathPattern + "$"));
    return this;
  }

  Tab synced() {
    return shows(".summary", "All changes saved");
  }

  /** Checks the page with axe-core, and leaves a picture of it in target/screenshots. */
  Tab audit(String name) {
    page.screenshot(
        new Page.ScreenshotOptions().setPath(Path.of("target", "screenshots", name + ".png")));
    Accessibility.assertNoSeriousFindings(page);
    return this;
  }
}
