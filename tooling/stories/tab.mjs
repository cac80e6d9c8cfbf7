import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';

// Longer than the outbox's longest wait between attempts.
export const PATIENCE = Number(process.env.PATIENCE ?? 90_000);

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
  /** The uncaught errors of the pages that it has left. */
  errors = [];
  #page;

  /** `page` comes from firefox.mjs or webkit.mjs. */
  constructor(page) {
    this.#page = page;
  }

  async click(selector, count = 1) {
    await eventually(() => this.isVisible(selector), true);
    await this.#page.click(selector, count);
  }

  /** Replaces a field's text. A newline presses Enter. */
  async type(selector, text) {
    await this.click(selector);
    await this.evaluate(() => document.activeElement.select());
    await this.write(text);
  }

  /** Types wherever the caret is. */
  write(text) {
    return this.press(...[...text].map((key) => (key === '\n' ? 'Enter' : key)));
  }

  /** Each key is a character, or a name such as Escape. */
  press(...keys) {
    return this.#page.press(keys);
  }

  evaluate(script, ...values) {
    return this.#page.evaluate(script, values);
  }

  /** Waits until the elements that match hold exactly these texts. */
  shows(selector, ...texts) {
    return this.has(selector, 'textContent', ...texts);
  }

  /** The same for any property. */
  has(selector, property, ...values) {
    const read = (query, name) => [...document.querySelectorAll(query)].map((each) => each[name]);
    return eventually(() => this.evaluate(read, selector, property), values);
  }

  isVisible(selector) {
    return this.evaluate((query) => document.querySelector(query).checkVisibility(), selector);
  }

  untilAvailableOffline() {
    return eventually(() => this.evaluate(() => navigator.serviceWorker.controller?.state), 'activated');
  }

  async reload() {
    await this.#takeErrors();
    await this.#page.reload();
  }

  /** Goes to another page, runs `meanwhile`, and comes back. Gives whether the browser kept the page. */
  async leaveFor(meanwhile) {
    await this.#takeErrors();
    await this.evaluate(() => {
      window.kept = true;
      setTimeout(() => location.assign('elsewhere.html'));
    });
    await this.shows('h1', 'Elsewhere');
    await meanwhile();
    await this.evaluate(() => void setTimeout(() => history.back()));
    await eventually(() => this.evaluate(() => location.pathname), '/');
    return this.evaluate(() => 'kept' in window);
  }

  async close() {
    if (this.#page) {
      await this.#takeErrors();
      await this.#page.close();
      this.#page = null;
    }
  }

  async #takeErrors() {
    this.errors.push(...(await this.evaluate(() => window.errors?.splice(0) ?? [])));
  }
}
