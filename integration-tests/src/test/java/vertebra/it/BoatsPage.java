package vertebra.it;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;

/** Drives the "rest" fixture. */
record BoatsPage(Page page) {
  BoatsPage type(String text) {
    page.fill("#name", text);
    return this;
  }

  BoatsPage press(String button) {
    page.click("#" + button);
    return this;
  }

  BoatsPage ends(String outcome) {
    return shows("output", outcome);
  }

  BoatsPage lists(String boats) {
    return shows("#list", boats);
  }

  BoatsPage shows(String selector, String text) {
    assertThat(page.locator(selector)).hasText(text);
    return this;
  }
}
