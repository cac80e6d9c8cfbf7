import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';

const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
};

/** WebDriver does not report a page's errors, so the page keeps them. */
const KEEP_ERRORS = `window.errors = [];
  addEventListener('error', (event) => errors.push(event.message));
  addEventListener('unhandledrejection', (event) => errors.push(String(event.reason)));`;

/** Serves a built site on loopback, and hands requests under /api/ to `api`. */
export class Host {
  port = 0;
  /** Code that runs first in each page. */
  prelude = '';
  #server;

  constructor(site, api) {
    this.#server = createServer(async (request, response) => {
      const { pathname } = new URL(request.url, 'http://localhost');
      // Nothing may come from the HTTP cache, or it could stand in for the service worker.
      response.setHeader('Cache-Control', 'no-cache');
      const script = KEEP_ERRORS + this.prelude;
      const hash = createHash('sha256').update(script).digest('base64');
      response.setHeader(
        'Content-Security-Policy',
        `script-src 'self' 'sha256-${hash}'; require-trusted-types-for 'script'`,
      );
      if (pathname.startsWith('/api/')) {
        return api.handle(pathname.slice('/api/'.length), request, response);
      }
      const name = pathname === '/' ? '/index.html' : pathname;
      const content = name === '/elsewhere.html' ? '<h1>Elsewhere</h1>' : await readFile(site + name).catch(() => null);
      response.writeHead(content ? 200 : 404, { 'Content-Type': TYPES[extname(name)] ?? 'text/plain' });
      response.end(name === '/index.html' ? `${content}`.replace('</head>', `<script>${script}</script>$&`) : content);
    });
  }

  /** After `stop`, listens on the same port as before. */
  async start() {
    await once(this.#server.listen(this.port, '127.0.0.1'), 'listening');
    this.port = this.#server.address().port;
  }

  stop() {
    this.#server.close();
    this.#server.closeAllConnections();
  }
}
