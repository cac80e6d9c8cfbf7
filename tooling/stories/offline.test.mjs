import assert from 'node:assert/strict';
import { describe } from 'node:test';
import { INSECURE_HOST, useBrowser } from './stage.mjs';
import { eventually } from './tab.mjs';

const PEOPLE = '.people span';
const BLOCKED = "Nothing can be saved: this browser's storage is blocked. Allow this site to store data.";
const LOCK = 'vertebra-outbox:indexedDB:vertebra:outbox';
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
  const story = useBrowser('outbox');

  for (const [store, address] of Object.entries(STORES)) {
    story(`writes queued in ${store} survive a reload, and two tabs send each once`, (stage) =>
      writeAndReloadWhileUnreachable(stage, address));
  }

  story('on plain http, with no locks and no worker, two tabs still send each write once', async (stage) => {
    const [first, second] = [await loaded(stage.open('', INSECURE_HOST)), await loaded(stage.open('', INSECURE_HOST))];
    const present = () => [navigator.locks, navigator.serviceWorker, crypto.randomUUID].map(Boolean);
    assert.deepEqual(await first.evaluate(present), [false, false, false]);

    await writeWhileUnreachable(stage, first, () => second);
  });

  story('without BroadcastChannel a write is still stored and sent', async ({ open, host, api }) => {
    host.prelude = 'delete window.BroadcastChannel';
    const tab = await open();
    assert.equal(await tab.evaluate(() => 'BroadcastChannel' in window), false);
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
    await eventually(() => other.evaluate(async () => (await navigator.locks.query()).pending.length), 1);
    assert.deepEqual(api.received, ['POST people']);
    api.mute = false;

    await sender.close();

    await other.shows(PEOPLE, 'Ada saved');
    assert.deepEqual(api.received, ['POST people', 'POST people']);
    assert.deepEqual([...api.records.keys()], ['people/id1']);
  });

  /** Starts to count the calls to the lock's holder. Gives a wait for more of them than a frozen one gets. */
  async function countCalls(tab) {
    await tab.evaluate((name) => {
      window.calls = 0;
      window.channel = new BroadcastChannel(name);
      window.channel.onmessage = ({ data }) => (window.calls += data === 'call');
    }, LOCK);
    return () => eventually(() => tab.evaluate(() => window.calls > 6), true);
  }

  story('a slow sender that is awake keeps the lock', async ({ open, api }) => {
    const sender = await loaded(open());
    const calledOften = await countCalls(sender);
    api.mute = true;
    await add(sender, 'person', 'Ada');
    await eventually(() => api.received, ['POST people']);

    await open();
    await calledOften();

    assert.deepEqual(api.received, ['POST people']);
  });

  story('so does a tab of the first release, which answers no calls', async ({ open, api }) => {
    const tab = await loaded(open());
    const old = await open('elsewhere.html');
    const calledOften = await countCalls(old);
    await old.evaluate((name) => {
      navigator.locks.request(name, () => new Promise((release) => (window.release = release)));
    }, LOCK);
    await eventually(() => old.evaluate(() => 'release' in window), true);

    await add(tab, 'person', 'Ada');
    await calledOften();

    assert.deepEqual(api.received, []);
    await old.evaluate(() => window.release());
    await tab.shows(PEOPLE, 'Ada saved');
  });

  for (const [store, address] of Object.entries(STORES)) {
    story(`a sender on ${store} that is left for another page gives way, and goes on after Back`, async (stage) => {
      const sender = await loaded(stage.open(address));
      stage.api.mute = true;
      await add(sender, 'person', 'Ada');
      await eventually(() => stage.api.received, ['POST people']);
      const other = await loaded(stage.open(address));
      await other.shows(PEOPLE, 'Ada pending');
      stage.api.mute = false;

      await sender.leaveFor(async () => {
        await other.shows(PEOPLE, 'Ada saved');
        await other.close();
      });

      await sender.shows(PEOPLE, 'Ada saved');
      await add(sender, 'person', 'Bo');
      await sender.shows(PEOPLE, 'Ada saved', 'Bo saved');
      await sender.shows('.problem', '');
      assert.deepEqual([...stage.api.records.keys()], ['people/id1', 'people/id2']);
    });
  }

  story('a page with its database open is kept for Back, and catches up', async ({ open }) => {
    const tab = await loaded(open());
    await add(tab, 'person', 'Ada');
    await tab.shows(PEOPLE, 'Ada saved');

    assert.equal(await tab.leaveFor(() => {}), true);

    await add(await loaded(open()), 'person', 'Bo');
    await tab.shows(PEOPLE, 'Ada saved', 'Bo saved');
  });

  story('a save made as the page is left arrives once, and the page goes on after Back', async ({ open, api }) => {
    const tab = await loaded(open());
    await tab.type('.new', 'Ada');
    await tab.evaluate(() => {
      addEventListener('pagehide', () => document.querySelector('.add-person').click(), { once: true });
    });

    await tab.leaveFor(() => {});

    await tab.shows(PEOPLE, 'Ada saved');
    await add(tab, 'person', 'Bo');
    await tab.shows(PEOPLE, 'Ada saved', 'Bo saved');
    await tab.shows('.problem', '');
    assert.deepEqual(api.received, ['POST people', 'POST people']);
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
  const story = useBrowser('outbox', 'private');

  story('writes survive a reload, and two tabs send each once', (stage) => writeAndReloadWhileUnreachable(stage, ''));
});

describe('the outbox where site data is blocked', () => {
  const story = useBrowser('outbox', 'blocked');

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
