// The network between one contestant and the server. Its port gives the contestant an origin, and so storage, of its own.
import { createServer, request as send } from 'node:http';
import { connect } from 'node:net';
import { Transform, pipeline } from 'node:stream';

// A new renderer loads fonts and locale data for its first page. That would add the same time to every figure.
const BLANK = `<link rel="icon" href="data:,"><p style="font-family: system-ui">Zoë <b>Zoë</b> <input><button>Go</button>
  <script>new Intl.Collator().compare('é', (1000).toLocaleString())</script>`;

export class Network {
  /** Milliseconds for a round trip to the API. */
  latency = 0;
  /** What the API has sent, uncompressed: headers, bodies and WebSocket frames. */
  downloaded = 0;
  /** Requests to the API so far, and those of them not yet answered. */
  requests = 0;
  unanswered = 0;
  #sockets = new Set();
  #server;

  /** `api` and `site` are addresses on loopback. Answers lose the headers named in `hidden`. */
  static async open({ api, site, hidden = [] }) {
    const network = new Network();
    const server = createServer((request, response) =>
      network.#forward(request, response, request.url.startsWith('/api/') ? api : site, hidden),
    );
    server.on('upgrade', (request, socket) => network.#tunnel(request, socket, new URL(api)));
    server.on('connection', (socket) => network.#sockets.add(socket));
    await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
    network.#server = server;
    network.url = `http://127.0.0.1:${server.address().port}`;
    return network;
  }

  close() {
    this.#server.close();
    this.#sockets.forEach((socket) => socket.destroy());
  }

  /** Runs `step` after half a round trip. Steps keep their order. */
  #travel(step) {
    return this.latency ? setTimeout(step, this.latency / 2) : step();
  }

  #forward(request, response, target, hidden) {
    if (request.url === '/blank') {
      response.writeHead(200, { 'Content-Type': 'text/html; charset=utf-8' }).end(BLANK);
      return;
    }
    const isApi = request.url.startsWith('/api/');
    const travel = (step) => (isApi ? this.#travel(step) : step());
    const count = (bytes) => (this.downloaded += isApi ? bytes : 0);
    if (isApi) {
      this.requests++;
      this.unanswered++;
      response.on('close', () => this.unanswered--);
    }
    const headers = { ...request.headers, 'accept-encoding': 'identity' };
    const answer = (reply) => {
      hidden.forEach((name) => delete reply.headers[name.toLowerCase()]);
      count(reply.rawHeaders.join(': ').length);
      response.writeHead(reply.statusCode, reply.headers);
      reply.on('data', (chunk) => count(chunk.length));
      pipeline(reply, response, () => {});
    };
    travel(() => {
      const outgoing = send(new URL(request.url, target), { method: request.method, headers });
      outgoing.on('response', (reply) => travel(() => answer(reply))).on('error', () => response.destroy());
      request.pipe(outgoing);
    });
  }

  #tunnel(request, socket, api) {
    const upstream = connect({ host: api.hostname, port: api.port, noDelay: true });
    // Without the offer of extensions, frames are not compressed.
    const headers = Object.entries(request.headers).filter(([name]) => name !== 'sec-websocket-extensions');
    upstream.write([`GET ${request.url} HTTP/1.1`, ...headers.map((header) => header.join(': ')), '', ''].join('\r\n'));
    const delayed = new Transform({
      transform: (chunk, encoding, done) => {
        this.downloaded += chunk.length;
        this.#travel(() => delayed.writableEnded || delayed.push(chunk));
        done();
      },
    });
    pipeline(socket, upstream, delayed, socket, () => upstream.destroy());
  }
}
