// The data layer beside Backbone's, at two sizes.
import assert from 'node:assert/strict';
import { Tab } from './browser.mjs';
import { fixed, grouped, printTable, printTarget, showProgress } from './report.mjs';
import { Samples, geometricMean, inTurn } from './samples.mjs';
import { builtSite, peerSite, serve } from './sites.mjs';

const MODULE = 'benchmarks/data';
const NAMES = ['Vertebra', 'Backbone'];
const SIZES = [10_000, 100_000];
const WARM_UPS = 2;
const TRIALS = {
  create: 'create models',
  set: 'set, with two listeners',
  fill: 'collection set, all new',
  merge: 'collection set, merging',
  sort: 'sort by name',
  lookup: 'look up each by id',
  read: 'JSON text in',
  write: 'JSON text out',
  filter: '1,000 edits under a live filter',
};

/** Runs in the page. Of the later records, a tenth are changed and a hundredth replace others. */
function installRecords(sizes) {
  const person = (id) => {
    const name = (Math.imul(id, 0x9e3779b1) >>> 0).toString(36);
    return { id, name, email: `${name}@example.com`, age: 20 + (id % 60), active: id % 3 > 0 };
  };
  window.inputs = {};
  for (const size of sizes) {
    const records = Array.from({ length: size }, (unused, i) => person(i + 1));
    const later = records.map((each, i) =>
      i % 100 === 1 ? person(size + i) : i % 10 === 0 ? { ...each, age: each.age + 1 } : each,
    );
    window.inputs[size] = [JSON.stringify(records), JSON.stringify(later)];
  }
}

/** Runs in the page. */
function timeWork() {
  const start = performance.now();
  window.describe = window.work();
  return performance.now() - start;
}

/** Runs in the page. The digest ignores the order of keys. */
async function digestOutcome() {
  const text = window.describe();
  const keys = ['id', 'name', 'email', 'age', 'active'];
  const outcome = text.startsWith('[') ? JSON.stringify(JSON.parse(text), keys) : text;
  return new Uint8Array(await crypto.subtle.digest('SHA-1', new TextEncoder().encode(outcome))).join();
}

async function attempt(tab, trial, size, collecting) {
  await tab.page.bringToFront();
  await tab.page.evaluate(
    ([trial, size]) => {
      window.describe = window.work = null;
      window.work = window.trials[trial](...window.inputs[size]);
    },
    [trial, size],
  );
  if (collecting) {
    await tab.collectGarbage();
  }
  return tab.page.evaluate(timeWork);
}

async function compareOutcomes(tabs, trial) {
  const [ours, theirs] = await Promise.all(NAMES.map((name) => tabs[name].page.evaluate(digestOutcome)));
  assert.equal(ours, theirs, `The libraries disagree on the outcome of "${TRIALS[trial]}".`);
}

async function measure(browser, rounds, collecting) {
  const tabs = {
    Vertebra: await Tab.open(browser, await serve(builtSite(MODULE))),
    Backbone: await Tab.open(browser, await serve(await peerSite('backbone-data.js', MODULE))),
  };
  await Promise.all(NAMES.map((name) => tabs[name].page.evaluate(installRecords, SIZES)));
  const samples = new Samples();
  for (const size of SIZES) {
    const count = size === SIZES[0] ? 3 * rounds : rounds;
    for (let round = size === SIZES[0] ? -WARM_UPS : 0; round < count; round++) {
      showProgress(`data, ${grouped(size)}`, Math.max(round, 0), count);
      for (const trial of Object.keys(TRIALS)) {
        for (const name of inTurn(NAMES, round + WARM_UPS)) {
          samples.add([round < 0 ? 'warm-up' : trial, size, name], await attempt(tabs[name], trial, size, collecting));
        }
        if (round === 0) {
          await compareOutcomes(tabs, trial);
        }
      }
    }
  }
  await Promise.all(NAMES.map((name) => tabs[name].close()));
  return samples;
}

/** An app collects garbage when V8 chooses, so those figures come first, and the targets are theirs. */
export async function data(browser, rounds = 3) {
  const { lead, mean } = report(await measure(browser, rounds, false), rounds, 'as an app runs');
  for (const size of SIZES) {
    printTarget(`at least twice as fast as Backbone with ${grouped(size)} records`, mean(size) >= 2);
    printTarget(`slower in none with ${grouped(size)} records`, Object.keys(TRIALS).every((trial) => lead(trial, size) >= 1));
  }
  report(await measure(browser, rounds, true), rounds, 'with a full collection before each sample');
}

function report(samples, rounds, manner) {
  const trials = Object.keys(TRIALS);
  const lead = (trial, size) => samples.median([trial, size, 'Backbone']) / samples.median([trial, size, 'Vertebra']);
  const mean = (size) => geometricMean(trials.map((trial) => lead(trial, size)));
  const cells = (trial, size) => [...NAMES.map((name) => fixed(samples.median([trial, size, name]))), fixed(lead(trial, size), 1)];
  printTable(`Data layer, ${manner}: ms, medians of ${3 * rounds} rounds at the smaller size and ${rounds} at the larger`, [
    ['Work', ...SIZES.flatMap((size) => [`Vertebra, ${grouped(size)}`, 'Backbone', 'times faster'])],
    ...trials.map((trial) => [TRIALS[trial], ...SIZES.flatMap((size) => cells(trial, size))]),
    ['geometric mean', ...SIZES.flatMap((size) => ['', '', fixed(mean(size), 1)])],
  ]);
  return { lead, mean };
}
