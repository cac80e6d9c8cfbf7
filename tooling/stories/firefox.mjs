// Firefox, by Puppeteer over WebDriver BiDi.
import puppeteer from 'puppeteer-core';
import { PATIENCE } from './tab.mjs';

export const INSECURE_HOST = 'plain.test';

const PREFERENCES = {
  private: { 'browser.privatebrowsing.autostart': true },
  blocked: { 'network.cookie.cookieBehavior': 2 },
};

export async function launch(storage) {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: process.env.FIREFOX_BIN,
    extraPrefsFirefox: { 'network.dns.localDomains': INSECURE_HOST, ...PREFERENCES[storage] },
    timeout: PATIENCE,
  });
  return { open: async (url) => open(await browser.newPage(), url), close: () => browser.close() };
}

async function open(page, url) {
  page.setDefaultTimeout(PATIENCE);
  await page.goto(url);
  return {
    evaluate: (script, values) => page.evaluate(script, ...values),
    async click(selector, count) {
      await page.bringToFront();
      await page.click(selector, { count });
    },
    async press(keys) {
      for (const key of keys) {
        await page.keyboard.press(key);
      }
    },
    reload: () => page.reload(),
    close: () => page.close(),
  };
}
