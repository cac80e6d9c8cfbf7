// The todo app: how the cost of toggling grows with what is stored, and the size of its JavaScript.
import assert from 'node:assert/strict';
import { readFile, readdir } from 'node:fs/promises';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { Tab } from './browser.mjs';
import { printShares } from './bytes.mjs';
import { fixed, grouped, printTable, printTarget, showProgress } from './report.mjs';
import { Samples, inTurn } from './samples.mjs';
import { builtSite, serve } from './sites.mjs';

const MODULE = 'app-todos';
const SIZES = [50, 500, 5000];
const TOGGLES = 16;
// Work that followed the number of items would cost ten or a hundred times as much.
const SAME = 1.5;

/** Runs in the page. The format is the one in docs/storage.md. */
function store(count) {
  for (let i = 0; i < count; i++) {
    const record = { title: `Item ${i}`, completed: false, id: `item-${i}` };
    const entry = { format: 1, schema: 1, place: String(5e14 + i), record };
    localStorage.setItem(`todos-vertebra:record/${record.id}`, JSON.stringify(entry));
  }
}

/** Runs in the page. Counts what is done at once, so no work can have been put off past the timing. */
async function toggle([selector, index]) {
  window.reportClick = () => {};
  const box = document.querySelectorAll(selector)[index];
  await window.painted();
  const start = performance.now();
  box.click();
  await null;
  const time = performance.now() - start;
  const shown = document.querySelectorAll('.todo-list li.completed').length;
  const stored = Object.values(localStorage).filter((entry) => entry.includes('"completed":true')).length;
  return { time, shown, stored };
}

async function timeToggle(tab, selector, index, done) {
  const { time, ...counts } = await tab.page.evaluate(toggle, [selector, index]);
  assert.deepEqual(counts, { shown: done, stored: done }, `Clicking ${selector} went wrong.`);
  return time;
}

export async function todos(browser, rounds = 2) {
  const url = await serve(builtSite(MODULE));
  const samples = new Samples();
  for (let round = 0; round < rounds; round++) {
    showProgress('todos', round, rounds);
    for (const size of inTurn(SIZES, round)) {
      const tab = await Tab.open(browser, url);
      await tab.page.evaluate(store, size);
      await tab.page.reload();
      await tab.page.waitForFunction((size) => document.querySelectorAll('.todo-list li').length === size, size);
      for (let i = 0; i < TOGGLES; i++) {
        samples.add(['one', size], await timeToggle(tab, '.toggle', i >> 1, 1 - (i % 2)));
      }
      for (const done of [size, 0]) {
        samples.add(['all', size], await timeToggle(tab, '.toggle-all', 0, done));
      }
      await tab.page.evaluate(() => localStorage.clear());
      await tab.close();
    }
  }

  const one = (size) => samples.median(['one', size]);
  const each = (size) => samples.median(['all', size]) / size;
  printTable(`Todo app: ms of script, storing included, medians of ${rounds} rounds`, [
    ['Stored items', ...SIZES.map(grouped)],
    ['toggle one', ...SIZES.map((size) => fixed(one(size)))],
    ['toggle all', ...SIZES.map((size) => fixed(each(size) * size, 1))],
    ['toggle all, for each item', ...SIZES.map((size) => fixed(each(size), 3))],
  ]);
  printTarget(`one toggle costs the same with 5,000 as with 50 (within ${SAME} times)`, one(5000) <= SAME * one(50));
  printTarget(`toggle-all is linear (each item within ${SAME} times)`, each(5000) <= SAME * Math.min(each(50), each(500)));
}

export async function size() {
  const site = builtSite(MODULE);
  const files = await readdir(site, { recursive: true });
  const scripts = files.filter((file) => file.endsWith('.js'));
  const sizes = await Promise.all(
    scripts.map(async (file) => gzipSync(await readFile(path.join(site, file)), { level: 9 }).length),
  );
  const total = sizes.reduce((sum, bytes) => sum + bytes);
  const parts = scripts.map((file, i) => `${file} ${grouped(sizes[i])}`).join(', ');
  console.log(`\nTodo app: ${grouped(total)} bytes of gzipped JavaScript (${parts})\n`);
  printTarget('at most 15 KB', total <= 15_000);
  const map = files.find((file) => file.endsWith('.map'));
  if (map) {
    const read = (file) => readFile(path.join(site, file), 'utf8');
    printShares(await read(scripts.find((file) => file.startsWith('app.'))), JSON.parse(await read(map)));
  }
}
