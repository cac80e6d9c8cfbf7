// The contacts app at real size, beside raw IndexedDB and three libraries: return visits, writes and scrolling.
import assert from 'node:assert/strict';
import { CONTESTANTS, enter, expectedOf } from './offline/contestants.mjs';
import { person, withServer } from './offline/server.mjs';
import { printOffline, printScrolling } from './offline/tables.mjs';
import { writeProfile } from './profile.mjs';
import { Samples, inTurn } from './samples.mjs';
import { builtSite } from './sites.mjs';

export const FIGURES = ['visit', 'store', 'deliver', 'scroll'];
const SCROLLED_ROWS = 100_000;

/** Gives `work` these contestants by name, each of which has stored `size` records from one server. */
async function withContestants(browser, names, size, work) {
  await withServer(builtSite('examples/contacts'), size, async (server) => {
    const entrants = new Map();
    const expected = expectedOf(size);
    try {
      for (const name of names) {
        entrants.set(name, await enter(name, browser, server));
      }
      await work(entrants, (entrant) => entrant.fill(expected));
    } finally {
      for (const entrant of entrants.values()) {
        await entrant.close();
      }
    }
  });
}

function returnVisit(entrant) {
  return entrant.visit(async (visit) => {
    const before = entrant.network.downloaded;
    const times = await visit.traced(() => visit.load());
    const download = entrant.syncs ? entrant.network.downloaded - before : undefined;
    const read = await visit.page.evaluate(() => window.readMillis);
    return { ...times, read, download, heap: await visit.memoryBytes() };
  });
}

async function measure(browser, size, { figures, with: names, writes, rounds }) {
  const samples = new Samples();
  const failed = new Set();
  await withContestants(browser, names, size, async (entrants, fill) => {
    // One that cannot cope with a size is reported, and the others go on.
    const each = async (stage, order, step) => {
      for (const name of order.filter((name) => !failed.has(name))) {
        console.error(`${size} records, ${stage}: ${name}`);
        try {
          const results = Object.entries((await step(entrants.get(name), name)) ?? {});
          results.forEach(([figure, value]) => value !== undefined && samples.add([figure, name], value));
        } catch (error) {
          console.error(`${CONTESTANTS[name].title} failed with ${size} records: ${error.message}`);
          failed.add(name);
          process.exitCode = 1;
        }
      }
    };
    await each('first visit', names, fill);
    for (let round = 0; figures.includes('visit') && round < rounds; round++) {
      await each(`round ${round + 1}`, inTurn(names, round), returnVisit);
    }
    if (figures.includes('store') || figures.includes('deliver')) {
      await each('writes', names, (entrant, name) => {
        const first = size + 1 + writes * names.indexOf(name);
        const people = Array.from({ length: writes }, (unused, i) => person(first + i));
        return entrant.write(people, figures.includes('deliver'));
      });
    }
  });
  printOffline(samples, { size, names, failed, writes, rounds });
}

/** The wheel, the scroll bar from end to end, and keys. A frame is painted after each step. */
async function scroll(page) {
  const list = page.locator('.contacts');
  const painted = () => page.evaluate(() => window.painted());
  await list.hover();
  for (let step = 0; step < 150; step++) {
    await page.mouse.wheel(0, step < 100 ? 240 : -240);
    await painted();
  }
  for (let step = 1; step <= 100; step++) {
    await list.evaluate((list, share) => (list.scrollTop = share * list.scrollHeight), step / 100);
    await painted();
  }
  assert.equal(await list.locator('li').last().getAttribute('aria-posinset'), String(SCROLLED_ROWS));
  for (const key of ['Home', 'PageDown', 'PageDown', 'End', 'PageUp', 'ArrowUp']) {
    await list.press(key);
    await painted();
  }
}

function scrolling(browser) {
  return withContestants(browser, ['vertebra'], SCROLLED_ROWS, async (entrants, fill) => {
    const app = entrants.get('vertebra');
    await fill(app);
    await app.visit(async (visit) => {
      await visit.load();
      printScrolling(SCROLLED_ROWS, await visit.traced(() => scroll(visit.page)));
    });
  });
}

function profile(browser, size, file) {
  return withContestants(browser, ['vertebra'], size, async (entrants, fill) => {
    const app = entrants.get('vertebra');
    await fill(app);
    await writeProfile(file, await app.visit((visit) => visit.profiled(() => visit.load())));
  });
}

export async function offline(browser, rounds = 3, options) {
  if (options.profile) {
    return profile(browser, options.sizes.at(-1), options.profile);
  }
  for (const size of options.figures.some((figure) => figure !== 'scroll') ? options.sizes : []) {
    await measure(browser, size, { ...options, rounds });
  }
  if (options.figures.includes('scroll')) {
    await scrolling(browser);
  }
}
