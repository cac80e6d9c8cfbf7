// Who takes part in the offline benchmark, and how each one's page is driven.
import assert from 'node:assert/strict';
import { peerSite, serve } from '../sites.mjs';
import { Network } from './proxy.mjs';
import { person } from './server.mjs';
import { Visit } from './visit.mjs';

const LATENCY_MILLIS = 20;
const WRITE_PATIENCE_MILLIS = 300;

export const CONTESTANTS = {
  vertebra: { title: 'Vertebra', hidden: [] },
  rest: { title: 'on plain REST', hidden: ['Vertebra-Batch', 'Vertebra-Changes'] },
  raw: { title: 'raw IndexedDB', script: 'raw.js' },
  dexie: { title: 'Dexie', script: 'dexie.js' },
  rxdb: { title: 'RxDB', script: 'rxdb.js' },
  tanstack: { title: 'TanStack DB', script: 'tanstack.js' },
};

/** A contestant with storage of its own, beside a server that holds the first `count` people. */
class Contestant {
  constructor(browser, server, network) {
    Object.assign(this, { browser, server, network });
  }

  /** Gives `work` a new tab. */
  async visit(work, expected = this.expected) {
    const visit = await Visit.prepare(this.browser, this.network, expected);
    try {
      return await work(visit);
    } finally {
      await visit.tab.close();
    }
  }

  /** A first visit, in which the page fetches the records and stores them in its own way. */
  async fill(expected) {
    this.expected = expected;
    await this.visit((visit) => visit.load());
  }

  /** Runs `work` with latency, and checks that the server then has `count` more records. */
  async delivering(visit, count, work) {
    const before = await this.server.size();
    this.network.latency = LATENCY_MILLIS;
    const time = await visit.awaiting('delivery', work(), count * WRITE_PATIENCE_MILLIS);
    this.network.latency = 0;
    assert.equal(await this.server.size(), before + count, 'The server did not get each write once.');
    return time;
  }

  /** Deletes what it has stored. */
  async close() {
    const devTools = await this.browser.newCDPSession(this.browser.pages()[0]);
    await devTools.send('Storage.clearDataForOrigin', { origin: this.network.url, storageTypes: 'all' });
    await devTools.detach();
    this.network.close();
  }
}

const storing = (visit, inPage, people) =>
  visit.awaiting('the writes to be stored', visit.page.evaluate(inPage, people), people.length * WRITE_PATIENCE_MILLIS);

/** The contacts app, used through its import page. */
class App extends Contestant {
  syncs = true;

  /** Stores `people` offline and, if asked, delivers them. Gives the milliseconds that each took. */
  async write(people, deliver) {
    const expected = { count: await this.server.size() };
    return this.visit(async (visit) => {
      await visit.load('/import');
      await this.browser.setOffline(true);
      try {
        const store = await storing(visit, importFile, people);
        await visit.quiet();
        return { store, deliver: deliver ? await this.delivering(visit, people.length, () => this.#reconnect(visit)) : undefined };
      } finally {
        await visit.page.close();
        await this.browser.setOffline(false);
      }
    }, expected);
  }

  async #reconnect({ page }) {
    await page.evaluate(() => {
      const online = new Promise((resolve) => addEventListener('online', (event) => resolve(event.timeStamp)));
      window.delivery = online.then(async (start) => (await window.shown('.summary', 'All changes saved')) - start);
    });
    await this.browser.setOffline(false);
    return page.evaluate(() => window.delivery);
  }
}

/** Runs in the page. */
async function importFile(people) {
  const files = new DataTransfer();
  files.items.add(new File([JSON.stringify(people)], 'people.json', { type: 'application/json' }));
  const input = document.querySelector('.drop input');
  input.files = files.files;
  const start = performance.now();
  input.dispatchEvent(new Event('change', { bubbles: true }));
  const report = `Added ${people.length.toLocaleString('en')} contacts, skipped 0 duplicates, refused 0 records`;
  return (await window.shown('.report h3', report)) - start;
}

/** A page of peers/offline. None has an outbox, so only the raw one delivers: by plain POSTs. */
class Peer extends Contestant {
  async write(people, deliver) {
    return this.visit(async (visit) => {
      await visit.load();
      const store = await storing(visit, (people) => window.timeStoring(people), people);
      const post = () => visit.page.evaluate((people) => window.timePosting(people), people);
      const posts = deliver && (await visit.page.evaluate(() => 'timePosting' in window));
      return { store, deliver: posts ? await this.delivering(visit, people.length, post) : undefined };
    });
  }
}

export async function enter(name, browser, server) {
  const { script, hidden } = CONTESTANTS[name];
  const site = script ? await serve(await peerSite(`offline/${script}`, 'examples/contacts')) : server.url;
  const network = await Network.open({ api: server.url, site, hidden });
  return new (script ? Peer : App)(browser, server, network);
}

/** What a page must come to show, of the first `count` people. */
export function expectedOf(count) {
  const { compare } = new Intl.Collator('en');
  let firstName = person(1).name;
  for (let number = 2; number <= count; number++) {
    const { name } = person(number);
    firstName = compare(name, firstName) < 0 ? name : firstName;
  }
  return { firstName, count };
}
