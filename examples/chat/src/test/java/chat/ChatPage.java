package chat;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;

/** The chat as a user sees it. */
record ChatPage(Page page) {
  /** Part of the conversation on show. */
  Locator shown(String selector) {
    return page.locator(".conversation.active " + selector);
  }

  ChatPage ready() {
    assertThat(shown(".scroller")).hasAttribute("aria-busy", "false");
    return this;
  }

  ChatPage callYourself(String name) {
    page.getByLabel("Your name").fill(name);
    page.keyboard().press("Tab");
    return this;
  }

  void open(String channel) {
    link(channel).click();
    assertThat(shown("h2")).hasText(channel);
  }

  Locator link(String channel) {
    return page.locator(".channels a", new Page.LocatorOptions().setHasText(channel));
  }

  void say(String text) {
    shown("textarea").fill(text);
    shown("textarea").press("Enter");
  }

  /** Waits for these messages, in this order, all confirmed. */
  void expect(String... texts) {
    assertThat(shown(".message:not(.unsent) .text")).hasText(texts);
    assertThat(shown(".message")).hasCount(texts.length);
  }

  void expectWaiting(String... texts) {
    assertThat(shown(".message:has(.state:text('Waiting for a connection')) .text")).hasText(texts);
  }
}
