// TanStack DB: its IndexedDB collection, which holds all records in memory, an index, and a live query.
import { BasicIndex, createCollection, createIndexedDB, createLiveQueryCollection, indexedDBCollectionOptions } from '@tanstack/db';
import { SCREEN, showCount, showRows, start } from './page.js';

createIndexedDB({ name: 'contacts', version: 1, stores: ['contacts'] }).then(async (db) => {
  const options = indexedDBCollectionOptions({ db, name: 'contacts', getKey: (contact) => contact.id });
  const contacts = createCollection({ ...options, autoIndex: 'eager', defaultIndexType: BasicIndex });
  await contacts.preload();
  await start({
    store: (records) => contacts.insert(records).isPersisted.promise,
    async show() {
      const screen = createLiveQueryCollection((query) =>
        query
          .from({ contact: contacts })
          .orderBy(({ contact }) => contact.name)
          .limit(SCREEN),
      );
      showRows(await screen.toArrayWhenReady());
      screen.subscribeChanges(() => showRows(screen.toArray));
      showCount(contacts.toArray);
    },
  });
});
