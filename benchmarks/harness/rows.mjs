// The keyed table in four libraries: the time of each operation, and the heap.
import assert from 'node:assert/strict';
import { Tab } from './browser.mjs';
import { OPERATIONS, perform, readRows } from './operations.mjs';
import { fixed, printTable, printTarget, showProgress } from './report.mjs';
import { Samples, geometricMean, inTurn } from './samples.mjs';
import { builtSite, peerSite, serve } from './sites.mjs';

const MODULE = 'benchmarks/rows';
const NAMES = ['plain DOM', 'Vertebra', 'Solid', 'Backbone'];
const WARM_UPS = 3;

async function servePages() {
  return {
    'plain DOM': await serve(await peerSite('plain.js', MODULE)),
    Vertebra: await serve(builtSite(MODULE)),
    Solid: await serve(await peerSite('solid.jsx', MODULE)),
    Backbone: await serve(await peerSite('backbone.js', MODULE)),
  };
}

async function warmUp(tab) {
  const small = OPERATIONS.filter((operation) => operation.repeats);
  for (let i = 0; i < WARM_UPS; i++) {
    await tab.press(['#run', ...small.map((operation) => operation.click(i)), '#clear']);
  }
}

async function timeRound(browser, urls, round, samples) {
  const tabs = {};
  for (const name of inTurn(NAMES, round)) {
    tabs[name] = await Tab.open(browser, urls[name]);
    await warmUp(tabs[name]);
  }
  for (const [index, operation] of OPERATIONS.filter((each) => !each.slow || round % 2 === 0).entries()) {
    for (const name of inTurn(NAMES, index + (operation.slow ? round / 2 : round))) {
      await tabs[name].press(operation.from ? [operation.from] : []);
      await tabs[name].collectGarbage();
      for (let repeat = 0; repeat < (operation.repeats ?? 1); repeat++) {
        const { script, total } = await perform(tabs[name], operation, repeat);
        samples.add([operation.name, name, 'script'], script);
        samples.add([operation.name, name, 'total'], total);
      }
    }
  }
  await Promise.all(Object.values(tabs).map((tab) => tab.close()));
}

export async function rows(browser, rounds = 9) {
  const urls = await servePages();
  const samples = new Samples();
  for (let round = 0; round < rounds; round++) {
    showProgress('rows', round, rounds);
    await timeRound(browser, urls, round, samples);
  }

  const median = (operation, name, span) => samples.median([operation.name, name, span]);
  const mean = (name) =>
    geometricMean(OPERATIONS.map((each) => median(each, name, 'total') / median(each, 'plain DOM', 'total')));
  const cell = (each, name) => `${fixed(median(each, name, 'total'), 1)} (${fixed(median(each, name, 'script'), 1)})`;
  printTable(`Rows: ms from click to painted frame (of which script), medians of ${rounds} rounds`, [
    ['Operation', ...NAMES],
    ...OPERATIONS.map((each) => [each.name, ...NAMES.map((name) => cell(each, name))]),
    ['geometric mean, over plain DOM', ...NAMES.map((name) => fixed(mean(name)))],
  ]);
  printTarget('under 1.10 times plain DOM', mean('Vertebra') < 1.1);
  printTarget('no worse than Solid', mean('Vertebra') <= mean('Solid'));
}

/** An id and ten attributes, as a server would send them. */
function order(id) {
  const name = (Math.imul(id, 0x9e3779b1) >>> 0).toString(36);
  return {
    id,
    label: `${['brisk', 'calm', 'dusty'][id % 3]} amber ${name.replace(/\d/g, 'o')}`,
    customer: `Customer ${name}`,
    email: `${name}@example.com`,
    city: ['Bergen', 'Cork', 'Gdynia', 'Porto'][id % 4],
    status: id % 5 ? 'shipped' : 'open',
    placed: new Date(1.7e12 + id * 3.6e6).toISOString(),
    note: id % 4 ? null : `Leave it with the neighbour at number ${id}`,
    quantity: 1 + (id % 12),
    total: id * 1.25,
    paid: id % 3 > 0,
  };
}

// Each fills a fresh page, and may return a check of it, to run once the heap is weighed.
const HEAP_STATES = {
  'no rows': (tab) => tab.press([]),
  async '1,000 rows'(tab) {
    await tab.press(['#run']);
    return () => readRows(tab).then((rows) => assert.equal(rows.length, 1000));
  },
  async '1,000 rows of ten attributes'(tab) {
    const orders = Array.from({ length: 1000 }, (unused, i) => order(i + 1));
    await tab.page.evaluate((text) => void (document.querySelector('main').dataset.orders = text), JSON.stringify(orders));
    await tab.press(['#orders']);
    await tab.page.evaluate(() => delete document.querySelector('main').dataset.orders);
    return async () => assert.deepEqual(await readRows(tab), orders.map(({ id, label }) => ({ id, label, selected: false })));
  },
};

export async function heap(browser, rounds = 3) {
  const urls = await servePages();
  const samples = new Samples();
  const states = Object.keys(HEAP_STATES);
  for (let round = 0; round < rounds; round++) {
    showProgress('heap', round, rounds);
    for (const name of inTurn(NAMES, round)) {
      for (const state of states) {
        const tab = await Tab.open(browser, urls[name]);
        const check = await HEAP_STATES[state](tab);
        samples.add([state, name], await tab.heapBytes());
        await check?.();
        await tab.close();
      }
    }
  }

  printTable(`JavaScript heap: MB after garbage collection, medians of ${rounds} rounds`, [
    ['Page', ...NAMES],
    ...states.map((state) => [state, ...NAMES.map((name) => fixed(samples.median([state, name]) / 1e6))]),
  ]);
  for (const state of states.slice(1)) {
    printTarget(`no larger than Solid's with ${state}`, samples.median([state, 'Vertebra']) <= samples.median([state, 'Solid']));
  }
}
