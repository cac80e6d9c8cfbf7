package todos;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;

/** The app in one tab, as a person uses it. */
record TodoPage(Page page) {
  Locator find(String selector) {
    return page.locator(selector);
  }

  Locator row(int index) {
    return find(".todo-list li").nth(index);
  }

  TodoPage add(String... titles) {
    for (String title : titles) {
      find(".new-todo").fill(title);
      find(".new-todo").press("Enter");
    }
    return this;
  }

  void toggle(int index) {
    row(index).locator(".toggle").click();
  }

  Locator startEditing(int index) {
    row(index).locator("label").dblclick();
    return row(index).locator(".edit");
  }

  void follow(String filter) {
    find(".filters a").getByText(filter).click();
  }

  TodoPage reload() {
    page.reload();
    return this;
  }

  TodoPage openAnotherTab() {
    Page tab = page.context().newPage();
    tab.navigate(page.url());
    return new TodoPage(tab);
  }

  void assertShows(String... titles) {
    assertThat(find(".todo-list li label")).hasText(titles);
  }
}
