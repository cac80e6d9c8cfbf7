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
  printTarget('at most 1.15 times plain DOM', mean('Vertebra') <= 1.15);
  printTarget('no worse than Solid', mean('Vertebra') <= mean('Solid'));
}

export async function heap(browser, rounds = 3) {
  const urls = await servePages();
  const samples = new Samples();
  for (let round = 0; round < rounds; round++) {
    showProgress('heap', round, rounds);
    for (const name of inTurn(NAMES, round)) {
      const tab = await Tab.open(browser, urls[name]);
      await tab.press([]);
      samples.add(['no rows', name], await tab.heapBytes());
      await tab.press(['#run']);
      samples.add(['1,000 rows', name], await tab.heapBytes());
      assert.equal((await readRows(tab)).length, 1000);
      await tab.close();
    }
  }

  const line = (state) => [state, ...NAMES.map((name) => fixed(samples.median([state, name]) / 1e6))];
  printTable(`JavaScript heap: MB after garbage collection, medians of ${rounds} rounds`, [
    ['Page', ...NAMES],
    line('no rows'),
    line('1,000 rows'),
  ]);
  const full = (name) => samples.median(['1,000 rows', name]);
  printTarget("no larger than Solid's with 1,000 rows", full('Vertebra') <= full('Solid'));
}
