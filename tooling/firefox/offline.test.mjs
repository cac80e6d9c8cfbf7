import assert from 'node:assert/strict';
import { describe } from 'node:test';
import { INSECURE_HOST, useFirefox } from './firefox.mjs';
import { eventually } from './tab.mjs';

const PEOPLE = '.people span';
const BLOCKED = "Nothing can be saved: this browser's storage is blocked. Allow this site to store data.";
const STORES = { IndexedDB: '', localStorage: '?local' };

async function loaded(opening) {
  const tab = await opening;
  await tab.shows('.load', 'loaded');
  return tab;
}

async function add(tab, kind, name) {
  await tab.type('.new', name);
  await tab.click(`.add-${kind}`);
}

async function moveTo(tab, city) {
  await tab.type('.people .city', city);
  await tab.click('.people .save');
}

/** Queues writes that depend on each other, and has two tabs open when the server returns. */
async function writeWhileUnreachable({ host, api }, first, openSecond) {
  host.stop();
  await add(first, 'group', 'Kin');
  await first.shows('.state', 'offline 1');
  await add(first, 'person', 'Ada');
  await first.shows('.state', 'offline 2');
  await moveTo(first, 'Bath');
  await first.shows('.state', 'offline 3');
  const second = await openSecond();
  await second.shows(PEOPLE, 'Ada offline');

  await host.start();

  for (const tab of [first, second]) {
    await tab.shows('.state', 'saved 0');
    await tab.shows('.people [data-id=id2][data-group=id1] span', 'Ada saved');
    await tab.shows('.problem', '');
  }
  assert.deepEqual(api.received, ['POST groups', 'POST people', 'PUT people/id2']);
  assert.deepEqual(api.records.get('people/id2'), { id: 'id2', name: 'Ada', city: 'Bath', group: 'id1' });
}

async function writeAndReloadWhileUnreachable(stage, address) {
  const first = await loaded(stage.open(address));
  await first.untilAvailableOffline();
  await writeWhileUnreachable(stage, first, async () => {
    await first.reload();
    await first.shows(PEOPLE, 'Ada offline');
    return stage.open(address);
  });
}

describe('the outbox', () => {
  const story = useFirefox('outbox');

  for (const [store, address] of Object.entries(STORES)) {
    story(`writes queued in ${store} survive a reload, and two tabs send each once`, (stage) =>
      writeAndReloadWhileUnreachable(stage, address));
  }

  story('on plain http, with no locks and no worker, two tabs still send each write once', async (stage) => {
    const [first, second] = [await loaded(stage.open('', INSECURE_HOST)), await loaded(stage.open('', INSECURE_HOST))];
    const present = () => [navigator.locks, navigator.serviceWorker, crypto.randomUUID].map(Boolean);
    assert.deepEqual(await first.page.evaluate(present), [false, false, false]);

    await writeWhileUnreachable(stage, first, () => second);
  });

  story('without BroadcastChannel a write is still stored and sent', async ({ open, api }) => {
    const tab = await open();
    await tab.page.evaluateOnNewDocument(() => delete window.BroadcastChannel);
    await tab.reload();
    assert.equal(await tab.page.evaluate(() => 'BroadcastChannel' in window), false);
    await tab.shows('.load', 'loaded');

    await add(tab, 'person', 'Ada');

    await tab.shows('.people [data-id=id1] span', 'Ada saved');
    await tab.shows('.problem', '');
    assert.deepEqual(api.received, ['POST people']);
  });

  story('one tab sends, and when it closes the next repeats the write under its key', async ({ open, api }) => {
    const sender = await loaded(open());
    api.mute = true;
    await add(sender, 'person', 'Ada');
    await eventually(() => api.received, ['POST people']);
    const other = await loaded(open());
    await other.shows(PEOPLE, 'Ada pending');
    await eventually(() => other.page.evaluate(async () => (await navigator.locks.query()).pending.length), 1);
    assert.deepEqual(api.received, ['POST people']);
    api.mute = false;

    await sender.page.close();

    await other.shows(PEOPLE, 'Ada saved');
    assert.deepEqual(api.received, ['POST people', 'POST people']);
    assert.deepEqual([...api.records.keys()], ['people/id1']);
  });

  story('other attributes merge, and a clash waits across a reload for a choice', async ({ open, host, api }) => {
    const tab = await loaded(open());
    await add(tab, 'person', 'Ada');
    await tab.shows('.people [data-id=id1] span', 'Ada saved');
    host.stop();
    await moveTo(tab, 'Hull');
    await tab.shows('.state', 'offline 1');
    api.records.set('people/id1', { ...api.records.get('people/id1'), name: 'Ada L.', city: 'York' });

    await host.start();
    await tab.shows('.state', 'failed 1');
    await tab.reload();
    await tab.shows('.conflicts span', 'Hull or York');
    await tab.click('.conflicts .keep');

    await tab.shows(PEOPLE, 'Ada L. saved');
    const { name, city } = api.records.get('people/id1');
    assert.deepEqual([name, city], ['Ada L.', 'Hull']);
  });
});

describe('the outbox in a private window', () => {
  const story = useFirefox('outbox', { 'browser.privatebrowsing.autostart': true });

  story('writes survive a reload, and two tabs send each once', (stage) => writeAndReloadWhileUnreachable(stage, ''));
});

describe('the outbox where site data is blocked', () => {
  const story = useFirefox('outbox', { 'network.cookie.cookieBehavior': 2 });

  for (const [store, address] of Object.entries(STORES)) {
    story(`a save to ${store} fails with the reason, and the record stays on the page`, async ({ open, api }) => {
      const tab = await open(address);

      await add(tab, 'person', 'Ada');

      await tab.shows(PEOPLE, 'Ada failed');
      await tab.shows('.problem', BLOCKED);
      assert.deepEqual(api.received, []);
    });
  }
});
