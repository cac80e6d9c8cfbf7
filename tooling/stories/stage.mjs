import assert from 'node:assert/strict';
import { after, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { Api } from './api.mjs';
import { Host } from './host.mjs';
import { Tab } from './tab.mjs';

const SITES = { todos: '../../app-todos/target/site', forms: 'target/forms', outbox: 'target/outbox' };

assert.ok(process.env.ENGINE, 'Run the stories with bin/test-firefox or bin/test-webkit.');
const engine = await import(`./${process.env.ENGINE}.mjs`);

/** A name of loopback that the browser does not trust as it does localhost. */
export const { INSECURE_HOST } = engine;

let stories = 0;

/**
 * Gives the enclosing suite a browser and one of the sites, and returns the function that declares its stories.
 * A story gets a server and an origin of its own, and fails if one of its pages throws an uncaught error.
 * `storage` is 'usual', 'private' or 'blocked'.
 */
export function useBrowser(site, storage = 'usual') {
  let launching;
  after(async () => (await launching)?.close());

  return (name, play) =>
    it(name, async (test) => {
      // Started by the first story, so that a suite whose stories are all filtered out costs nothing.
      const browser = await (launching ??= engine.launch(storage));
      const api = new Api();
      const host = new Host(fileURLToPath(new URL(SITES[site], import.meta.url)), api);
      const ownHost = `story${++stories}.localhost`;
      const tabs = [];
      async function closeTabs() {
        for (const tab of tabs) {
          await tab.close();
        }
      }
      await host.start();
      test.after(() => {
        host.stop();
        return closeTabs();
      });

      async function open(address = '', hostName = ownHost) {
        tabs.push(new Tab(await browser.open(`http://${hostName}:${host.port}/${address}`)));
        return tabs.at(-1);
      }

      await play({ open, host, api });
      await closeTabs();
      assert.deepEqual(tabs.flatMap((tab) => tab.errors), []);
    });
}
