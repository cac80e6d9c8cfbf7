import assert from 'node:assert/strict';
import { after, before, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import puppeteer from 'puppeteer-core';
import { Api } from './api.mjs';
import { Host } from './host.mjs';
import { PATIENCE, Tab } from './tab.mjs';

const SITES = { todos: '../../app-todos/target/site', outbox: 'target/site' };

/** Firefox takes this name to mean loopback, but does not trust it as it does localhost. */
export const INSECURE_HOST = 'plain.test';

/** Firefox reports this as a page error even when the page handles the refusal. */
const WORKER_REFUSED = /^Failed to register.*Storage access is restricted/;

let stories = 0;

/**
 * Gives the enclosing suite a Firefox and one of the sites, and returns the function that declares its stories.
 * A story gets a server and an origin of its own, and fails if one of its pages throws an uncaught error.
 */
export function useFirefox(site, preferences = {}) {
  let launching;
  // Started by the first story, so that a suite whose stories are all filtered out costs nothing.
  const firefox = () =>
    (launching ??= puppeteer.launch({
      browser: 'firefox',
      executablePath: process.env.FIREFOX_BIN,
      extraPrefsFirefox: { 'network.dns.localDomains': INSECURE_HOST, ...preferences },
      timeout: PATIENCE,
    }));
  before(() => assert.ok(process.env.FIREFOX_BIN, 'Set FIREFOX_BIN, or run bin/test-firefox.'));
  after(async () => (await launching)?.close());

  return (name, play) =>
    it(name, async (test) => {
      const browser = await firefox();
      const api = new Api();
      const host = new Host(fileURLToPath(new URL(SITES[site], import.meta.url)), api);
      const ownHost = `story${++stories}.localhost`;
      const pages = [];
      const errors = [];
      await host.start();
      test.after(async () => {
        host.stop();
        await Promise.all(pages.filter((page) => !page.isClosed()).map((page) => page.close()));
      });

      async function open(address = '', hostName = ownHost) {
        const page = await browser.newPage();
        pages.push(page);
        page.setDefaultTimeout(PATIENCE);
        page.on('pageerror', (error) => errors.push(error.message));
        await page.goto(`http://${hostName}:${host.port}/${address}`);
        return new Tab(page);
      }

      await play({ open, host, api });
      assert.deepEqual(errors.filter((message) => !WORKER_REFUSED.test(message)), []);
    });
}
