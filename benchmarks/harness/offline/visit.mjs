// One visit to a contestant's page, watched from outside: by its markup, IndexedDB, the network and Chromium's trace.
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { Tab } from '../browser.mjs';

const QUIET_MILLIS = 500;

/** Runs in the page, before its own scripts. */
function installProbe({ firstName, count }) {
  window.storage = { begun: 0, open: 0 };
  const { transaction } = IDBDatabase.prototype;
  IDBDatabase.prototype.transaction = function (...parameters) {
    const begun = transaction.apply(this, parameters);
    window.storage.begun++;
    window.storage.open++;
    ['complete', 'abort'].forEach((type) => begun.addEventListener(type, () => window.storage.open--));
    return begun;
  };
  /** The time at which an element comes to have this text, or any. It fails if the app shows a failure first. */
  window.shown = (selector, text) =>
    new Promise((resolve, reject) => {
      const look = () => {
        const element = document.querySelector(selector);
        const problem = document.querySelector(':is(.problem, .sidebar .unavailable):not([hidden]), .refused:not(:empty)');
        if (problem) {
          reject(new Error(problem.textContent.trim()));
        } else if (element && (text === undefined || element.textContent === text)) {
          resolve(performance.now());
        } else {
          return;
        }
        observer.disconnect();
      };
      const observer = new MutationObserver(look);
      observer.observe(document, { subtree: true, childList: true, characterData: true, attributeFilter: ['hidden'] });
      look();
    });
  if (location.pathname !== '/blank') {
    const painted = (selector, text) => window.shown(selector, text).then(() => window.painted());
    window.milestones = Promise.all([
      painted('.contacts li'),
      painted('.contacts .name', firstName),
      painted('.count', `${count.toLocaleString('en')} contacts`),
    ]);
  }
}

export class Visit {
  /** Opens a blank page of the contestant's origin, so that starting a renderer is no part of the visit. */
  static async prepare(browser, network, expected) {
    const visit = new Visit();
    visit.network = network;
    visit.tab = await Tab.open(browser, `${network.url}/blank`);
    visit.page = visit.tab.page;
    visit.patience = 30_000 + 3 * expected.count;
    await visit.tab.press([]);
    await visit.page.addInitScript(installProbe, expected);
    await visit.tab.devTools.send('Performance.enable');
    return visit;
  }

  /** Fails if the page throws, or `work` takes far too long. `what` says what is awaited. */
  async awaiting(what, work, extraMillis = 0) {
    const waiting = new AbortController();
    const { signal } = waiting;
    const millis = this.patience + extraMillis;
    const late = setTimeout(millis, new Error(`Gave up waiting for ${what} after ${millis / 1000} s.`), { signal });
    const thrown = once(this.page, 'pageerror', { signal }).then(([error]) => error);
    const failure = Promise.race([late, thrown]).then((error) => Promise.reject(error));
    return Promise.race([work, failure]).finally(() => waiting.abort());
  }

  /** Loads the page until all is quiet. Gives the milliseconds from the navigation to three painted frames. */
  async load(address = '/') {
    const arrival = this.page.goto(this.network.url + address, { waitUntil: 'commit' });
    const milestones = arrival.then(() => this.page.evaluate(() => window.milestones));
    const [anyRow, rightRow, all] = await this.awaiting('the records', milestones);
    await this.quiet();
    return { anyRow, rightRow, all: Math.max(all, rightRow) };
  }

  /** Waits until IndexedDB, the API and the main thread have all been idle for a while. */
  async quiet() {
    const look = async () => {
      const { begun, open } = await this.page.evaluate(() => window.storage);
      const { metrics } = await this.tab.devTools.send('Performance.getMetrics');
      const busy = 1000 * metrics.find(({ name }) => name === 'TaskDuration').value;
      return { begun: begun + this.network.requests, open: open + this.network.unanswered, busy };
    };
    const watch = async () => {
      for (let before = await look(), now; ; before = now) {
        await setTimeout(QUIET_MILLIS);
        now = await look();
        if (before.open + now.open === 0 && now.begun === before.begun && now.busy - before.busy < QUIET_MILLIS / 20) {
          return;
        }
      }
    };
    await this.awaiting('the page to go quiet', watch());
  }

  /** Runs `work`, and adds to its result the main thread's longest task, by the clock and in processor time. */
  async traced(work) {
    const browser = this.page.context().browser();
    await browser.startTracing(this.page, { categories: ['disabled-by-default-devtools.timeline', 'blink.user_timing'] });
    let result, trace;
    try {
      result = await work();
      await this.page.evaluate(() => void performance.mark('main thread'));
    } finally {
      trace = JSON.parse(await browser.stopTracing()).traceEvents;
    }
    const { pid, tid } = trace.find(({ name }) => name === 'main thread');
    const tasks = trace.filter((event) => event.name === 'RunTask' && event.pid === pid && event.tid === tid);
    const fold = (field, combine) => tasks.reduce((sum, task) => combine(sum, task[field] ?? 0), 0) / 1000;
    return { ...result, task: fold('dur', Math.max), taskCpu: fold('tdur', Math.max), cpu: fold('tdur', (a, b) => a + b) };
  }

  /** Runs `work`, and gives a processor profile of the main thread. */
  async profiled(work) {
    const { devTools } = this.tab;
    await devTools.send('Profiler.enable');
    await devTools.send('Profiler.setSamplingInterval', { interval: 250 });
    await devTools.send('Profiler.start');
    await work();
    return (await devTools.send('Profiler.stop')).profile;
  }

  /** With buffers, and strings that are kept outside the heap, as IndexedDB's may be. */
  async memoryBytes() {
    await this.tab.collectGarbage();
    const { usedSize, backingStorageSize = 0 } = await this.tab.devTools.send('Runtime.getHeapUsage');
    return usedSize + backingStorageSize;
  }
}
