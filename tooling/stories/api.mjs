import { createHash } from 'node:crypto';
import { json } from 'node:stream/consumers';

const tagOf = (content) => `"${createHash('sha256').update(JSON.stringify(content)).digest('hex')}"`;

/** A REST server's lists, creates and updates, with ETags and idempotency keys. */
export class Api {
  /** By path, such as people/id1. */
  records = new Map();
  /** The method and path of each write that arrived, repeats included. */
  received = [];
  /** While set, a write is carried out and its connection is left hanging. */
  mute = false;
  /** While set, a write is refused with these messages, by field. */
  errors = null;
  #answers = new Map();

  async handle(path, request, response) {
    const writes = request.method !== 'GET';
    const [status, content] = writes ? this.#writeOnce(path, request, await json(request)) : this.#read(path);
    if (!(writes && this.mute)) {
      response.writeHead(status, { 'Content-Type': 'application/json', ETag: tagOf(content) });
      response.end(JSON.stringify(content));
    }
  }

  #read(path) {
    if (path.includes('/')) {
      return this.records.has(path) ? [200, this.records.get(path)] : [404, {}];
    }
    return [200, [...this.records].filter(([key]) => key.startsWith(path)).map(([, record]) => record)];
  }

  #writeOnce(path, { method, headers }, record) {
    this.received.push(`${method} ${path}`);
    if (this.errors) {
      return [422, { errors: this.errors }];
    }
    const key = headers['idempotency-key'];
    if (!this.#answers.has(key)) {
      const answer = method === 'POST' ? this.#create(path, record) : this.#update(path, record, headers['if-match']);
      this.#answers.set(key, answer);
    }
    return this.#answers.get(key);
  }

  #create(path, record) {
    const id = `id${this.records.size + 1}`;
    this.records.set(`${path}/${id}`, { ...record, id });
    return this.#read(`${path}/${id}`);
  }

  #update(path, record, expectedTag) {
    if (!this.records.has(path)) {
      return [404, {}];
    }
    if (expectedTag && expectedTag !== tagOf(this.records.get(path))) {
      return [412, {}];
    }
    this.records.set(path, record);
    return [200, record];
  }
}
