// IndexedDB and fetch with no library: one getAll and a sort, one transaction, and POSTs in turn.
import { SCREEN, showCount, showRows, start, timed } from './page.js';

const done = (source, event) =>
  new Promise((resolve, reject) => {
    source.addEventListener(event, () => resolve(source.result));
    source.addEventListener('error', () => reject(source.error));
  });

window.timePosting = timed(async (people) => {
  for (const fields of people) {
    const request = { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(fields) };
    await (await fetch('/api/contacts', request)).json();
  }
});

const opening = indexedDB.open('contacts');
opening.onupgradeneeded = () => opening.result.createObjectStore('contacts', { keyPath: 'id' });
done(opening, 'success').then((database) =>
  start({
    store(records) {
      const transaction = database.transaction('contacts', 'readwrite');
      const contacts = transaction.objectStore('contacts');
      records.forEach((record) => contacts.put(record));
      return done(transaction, 'complete');
    },
    async show() {
      const begun = performance.now();
      const contacts = await done(database.transaction('contacts').objectStore('contacts').getAll(), 'success');
      contacts.sort((a, b) => a.name.localeCompare(b.name));
      window.readMillis = performance.now() - begun;
      showRows(contacts.slice(0, SCREEN));
      showCount(contacts);
    },
  }),
);
