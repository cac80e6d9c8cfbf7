// WebKitGTK's MiniBrowser, by WebDriver. Neither Playwright nor Puppeteer can drive it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { eventually, PATIENCE } from './tab.mjs';

export const INSECURE_HOST = '[::ffff:127.0.0.1]';

/** An automated session is always a private one. */
const OPTIONS = { blocked: ['--enable-html5-database=false', '--enable-html5-local-storage=false'] };

const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE007',
  Escape: '\uE00C',
  End: '\uE010',
  Home: '\uE011',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
};

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function call(method, url, body) {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) {
    throw new Error(`WebDriver's answer to ${url}: ${value.error}. ${value.message}`);
  }
  return value;
}

export async function launch(storage) {
  const port = await freePort();
  const driver = spawn('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`], { stdio: 'ignore' });
  driver.unref();
  process.once('exit', () => driver.kill());
  const root = `http://127.0.0.1:${port}`;
  await eventually(async () => (await call('GET', `${root}/status`)).ready, true);
  const alwaysMatch = {
    timeouts: { pageLoad: PATIENCE, script: PATIENCE },
    'webkitgtk:browserOptions': { binary: process.env.MINIBROWSER, args: ['--automation', ...(OPTIONS[storage] ?? [])] },
  };
  const { sessionId } = await call('POST', `${root}/session`, { capabilities: { alwaysMatch } });
  const session = `${root}/session/${sessionId}`;
  // The first window stays open, since the session ends with its last.
  const first = await call('GET', `${session}/window`);
  let current = first;

  async function send(handle, path, body = {}, method = 'POST') {
    if (current !== handle) {
      await call('POST', `${session}/window`, { handle });
      current = handle;
    }
    return call(method, `${session}/${path}`, body);
  }

  return {
    async open(url) {
      // A tab that is not in front gets no input.
      const { handle } = await send(first, 'window/new', { type: 'window' });
      await send(handle, 'url', { url });
      return pageOf((...command) => send(handle, ...command));
    },
    close: () => call('DELETE', session).finally(() => driver.kill()),
  };
}

function pageOf(send) {
  const act = (type, actions) => send('actions', { actions: [{ type, id: type, actions }] });
  return {
    evaluate: (script, args) => send('execute/sync', { script: `return (${script})(...arguments)`, args }),
    async click(selector, count) {
      const origin = await send('element', { using: 'css selector', value: selector });
      const click = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
      // A click within half a second of the last would count as one more in its series.
      const apart = { type: 'pause', duration: count > 1 ? 600 : 0 };
      await act('pointer', [apart, { type: 'pointerMove', origin, x: 0, y: 0 }, ...Array(count).fill(click).flat()]);
    },
    press: (keys) =>
      act('key', keys.flatMap((key) => ['keyDown', 'keyUp'].map((type) => ({ type, value: KEYS[key] ?? key })))),
    reload: () => send('refresh'),
    close: () => send('window', null, 'DELETE'),
  };
}
