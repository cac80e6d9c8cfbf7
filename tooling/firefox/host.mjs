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

/** Serves a built site on loopback, and hands requests under /api/ to `api`. */
export class Host {
  port = 0;
  #server;

  constructor(site, api) {
    this.#server = createServer(async (request, response) => {
      const { pathname } = new URL(request.url, 'http://localhost');
      // Nothing may come from the HTTP cache, or it could stand in for the service worker.
      response.setHeader('Cache-Control', 'no-store');
      response.setHeader('Content-Security-Policy', "script-src 'self'");
      if (pathname.startsWith('/api/')) {
        return api.handle(pathname.slice('/api/'.length), request, response);
      }
      const name = pathname === '/' ? '/index.html' : pathname;
      const content = await readFile(site + name).catch(() => null);
      response.writeHead(content ? 200 : 404, { 'Content-Type': TYPES[extname(name)] ?? 'text/plain' });
      response.end(content);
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
