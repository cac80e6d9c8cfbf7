import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';

// Longer than the outbox's longest wait between attempts.
export const PATIENCE = 90_000;

/** Waits until `read` gives the expected value, and fails with the difference if it never does. */
export async function eventually(read, expected) {
  for (const end = Date.now() + PATIENCE; ; await setTimeout(100)) {
    try {
      return assert.deepEqual(await read(), expected);
    } catch (failure) {
      if (Date.now() > end) {
        throw failure;
      }
    }
  }
}

/** One tab, as a person uses it: by real clicks and keys, with the tab in front. */
export class Tab {
  constructor(page) {
    this.page = page;
  }

  async click(selector, count = 1) {
    await this.page.bringToFront();
    await eventually(() => this.isVisible(selector), true);
    await this.page.click(selector, { count });
  }

  /** Replaces a field's text. A newline presses Enter. */
  async type(selector, text) {
    await this.click(selector, 3);
    await this.page.keyboard.type(text);
  }

  /** Waits until the elements that match hold exactly these texts. */
  shows(selector, ...texts) {
    const read = (query) => [...document.querySelectorAll(query)].map((each) => each.textContent);
    return eventually(() => this.page.evaluate(read, selector), texts);
  }

  isVisible(selector) {
    return this.page.evaluate((query) => document.querySelector(query).checkVisibility(), selector);
  }

  untilAvailableOffline() {
    return eventually(() => this.page.evaluate(() => navigator.serviceWorker.controller?.state), 'activated');
  }

  reload() {
    return this.page.reload();
  }
}
