// Starts Chromium, and opens pages that can be clicked, timed and weighed.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const IDLE_MILLIS = 60;

/** Gives one window, since each further one would load the browser's own interface again. */
export async function launch() {
  const onPath = process.env.PATH.split(path.delimiter).flatMap((dir) => NAMES.map((name) => path.join(dir, name)));
  const executablePath = process.env.CHROME_BIN || onPath.find((file) => existsSync(file));
  if (!executablePath) {
    throw new Error('Chromium is not on PATH. Install it, or set CHROME_BIN.');
  }
  // Frames are not to be paced by a display.
  const args = ['--disable-frame-rate-limit', '--disable-gpu-vsync'];
  const viewport = { width: 1024, height: 768 };
  return chromium.launchPersistentContext('', { executablePath, args, viewport, locale: 'en', serviceWorkers: 'block' });
}

/** Runs in the page. A message posted from an animation frame arrives once that frame is painted. */
function installStopwatch() {
  window.painted = () =>
    new Promise((resolve) =>
      requestAnimationFrame(() => {
        const channel = new MessageChannel();
        channel.port1.onmessage = () => resolve(performance.now());
        channel.port2.postMessage(null);
      }),
    );
  let start;
  let frame;
  const begin = () => {
    frame = window.painted();
    start = performance.now();
  };
  const end = () => {
    const script = performance.now() - start;
    window.reportClick(frame.then((time) => ({ script, total: time - start })));
  };
  // These run before and after all of the page's own listeners.
  window.addEventListener('click', begin, true);
  window.addEventListener('click', end);
}

/** One page, in a renderer process of its own. */
export class Tab {
  #errors = [];

  static async open(browser, url) {
    const tab = new Tab();
    tab.page = await browser.newPage();
    tab.page.on('pageerror', (error) => tab.#errors.push(error));
    tab.devTools = await tab.page.context().newCDPSession(tab.page);
    await tab.page.addInitScript(installStopwatch);
    await tab.page.goto(url);
    return tab;
  }

  /** Clicks each of these from script, and waits for one frame. */
  async press(selectors) {
    await this.page.bringToFront();
    await this.page.evaluate((selectors) => {
      window.reportClick = () => {};
      selectors.forEach((selector) => document.querySelector(selector).click());
      return window.painted();
    }, selectors);
  }

  /** Clicks with the mouse. Gives the milliseconds to the end of the handlers, and to the painted frame. */
  async timeClick(selector) {
    const { x, y } = await this.page.evaluate((selector) => {
      window.timing = new Promise((resolve) => (window.reportClick = resolve));
      const box = document.querySelector(selector).getBoundingClientRect();
      return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
    }, selector);
    // Hovering and pressing paint frames of their own, which are not the click's work.
    await this.page.mouse.move(x, y);
    await this.page.mouse.down();
    await this.page.evaluate(() => window.painted());
    // An idle page paints at once. One that has just painted waits up to 17 ms for the next tick.
    await setTimeout(IDLE_MILLIS);
    await this.page.mouse.up();
    return this.page.evaluate(() => window.timing);
  }

  async collectGarbage() {
    await this.devTools.send('HeapProfiler.collectGarbage');
  }

  async heapBytes() {
    await this.collectGarbage();
    return (await this.devTools.send('Runtime.getHeapUsage')).usedSize;
  }

  /** Closes the page, and fails if it ever threw. */
  async close() {
    await this.page.close();
    if (this.#errors.length > 0) {
      throw this.#errors[0];
    }
  }
}
