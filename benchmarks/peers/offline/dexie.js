// Dexie: an index, bulkAdd, and live queries for a first screen and then for all.
import { Dexie, liveQuery } from 'dexie';
import { SCREEN, showCount, showRows, sortKey, start } from './page.js';

const database = new Dexie('contacts');
database.version(1).stores({ contacts: 'id, key' });
const inOrder = () => database.contacts.orderBy('key');

start({
  store: (records) => database.contacts.bulkAdd(records.map((record) => ({ ...record, key: sortKey(record.name) }))),
  async show() {
    await new Promise((shown) => liveQuery(() => inOrder().limit(SCREEN).toArray()).subscribe((rows) => shown(showRows(rows))));
    await window.painted();
    liveQuery(() => inOrder().toArray()).subscribe(showCount);
  },
});
