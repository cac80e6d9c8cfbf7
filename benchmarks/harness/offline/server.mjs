// Starts the example server on a database that holds some contacts.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import sqlite from 'node-sqlite3-wasm';

const JAR = fileURLToPath(new URL('../../../examples/server/target/server.jar', import.meta.url));
const FIRST = ['Amara', 'Björn', 'Chen', 'Dara', 'Émile', 'Farid', 'Greta', 'Hana', 'Ines', 'Jon', 'Kofi', 'Lucía', 'Mei'];
const SYLLABLES = ['ba', 'den', 'fi', 'gor', 'ha', 'kin', 'lo', 'mar', 'ne', 'pol', 'ra', 'sen', 'ti', 'vo', 'wen', 'zu'];
const GROUPS = 10;

/** More would not fit into one reply, so a larger book leaves out its nulls and times. */
const MOST_FULL_RECORDS = 350_000;
const withoutExtras = (key, value) => (value === null || key === 'created_at' ? undefined : value);

/** The fields of one contact. Names are in no order, and no two are alike. */
export function person(number) {
  // Multiplying by an odd number permutes the 24-bit numbers.
  const digits = [...((Math.imul(number, 0x9e3779b1) >>> 0) % 2 ** 24).toString(16).padStart(6, '0')];
  const surname = digits.map((digit) => SYLLABLES[parseInt(digit, 16)]).join('');
  return {
    name: `${FIRST[number % FIRST.length]} ${surname[0].toUpperCase()}${surname.slice(1)}`,
    email: `p${number}@example.org`,
    phone: `555 ${String(number).padStart(7, '0')}`,
  };
}

/** Writes storage format 1, which every later server has to open. Through the API it would take minutes. */
function seed(file, count) {
  const database = new sqlite.Database(file);
  database.exec(`BEGIN;
    CREATE TABLE changes (position INTEGER PRIMARY KEY, cursor TEXT UNIQUE, message TEXT);
    CREATE TABLE replies (key TEXT PRIMARY KEY, request TEXT, refusal INTEGER, body TEXT);
    CREATE TABLE photos (hash TEXT PRIMARY KEY, bytes BLOB);`);
  const fill = (table, rows, fieldsOf) => {
    database.exec(`CREATE TABLE ${table} (id INTEGER PRIMARY KEY AUTOINCREMENT, parent INTEGER, json TEXT NOT NULL);
      CREATE INDEX ${table}_by_parent ON ${table} (parent);`);
    const insert = database.prepare(`INSERT INTO ${table} VALUES (?, ?, ?)`);
    for (let id = 1; id <= rows; id++) {
      const record = { id, ...fieldsOf(id), created_at: '2026-01-05T09:30:00Z', version: 1 };
      insert.run([id, record.group_id ?? null, JSON.stringify(record, rows > MOST_FULL_RECORDS ? withoutExtras : null)]);
    }
    insert.finalize();
  };
  fill('groups', GROUPS, (id) => ({ name: `Group ${id}` }));
  fill('contacts', count, (id) => ({ ...person(id), group_id: id % 3 ? null : 1 + (id % GROUPS), photo: null }));
  fill('channels', 0);
  fill('messages', 0);
  database.exec('COMMIT');
  database.close();
}

async function addressOf(child) {
  for await (const line of createInterface({ input: child.stdout })) {
    const [address] = line.match(/http:\/\/127\.0\.0\.1:\d+/) ?? [];
    if (address) {
      child.stdout.resume();
      return address;
    }
  }
  throw new Error(`${JAR} did not start. Run bin/bench offline without --no-build, which builds it.`);
}

/** Gives `work` a server of `site` with `count` contacts, and then stops it and deletes its data. */
export async function withServer(site, count, work) {
  const data = await mkdtemp(path.join(tmpdir(), 'vertebra-bench-'));
  seed(path.join(data, 'vertebra.db'), count);
  const java = process.env.JAVA_HOME ? path.join(process.env.JAVA_HOME, 'bin/java') : 'java';
  const env = { ...process.env, PORT: '0', VERTEBRA_DATA: data };
  const child = spawn(java, ['-jar', JAR, site], { env, stdio: ['ignore', 'pipe', 'inherit'] });
  const ended = once(child, 'close');
  const stop = () => child.kill();
  process.once('exit', stop);
  try {
    const url = await addressOf(child);
    const size = async () => Number((await fetch(`${url}/api/contacts?limit=1`)).headers.get('X-Total-Count'));
    // A server that has never been written to has no cursor to give, and no real one is in that state.
    const write = { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: '{"name": "Everyone else"}' };
    await fetch(`${url}/api/groups`, write);
    return await work({ url, size });
  } finally {
    stop();
    process.off('exit', stop);
    await ended;
    await rm(data, { recursive: true });
  }
}
