// RxDB on its free Dexie storage, without its development checks: an index, bulkInsert, and observed queries.
import { createRxDatabase } from 'rxdb';
import { getRxStorageDexie } from 'rxdb/plugins/storage-dexie';
import { SCREEN, showCount, showRows, sortKey, start } from './page.js';

const text = { type: ['string', 'null'] };
const schema = {
  version: 0,
  primaryKey: 'id',
  type: 'object',
  properties: {
    id: { type: 'string', maxLength: 10 },
    key: { type: 'string', maxLength: 40 },
    name: { type: 'string' },
    email: text,
    phone: text,
    photo: text,
    group_id: { type: ['number', 'null'] },
    created_at: text,
    version: { type: 'number' },
  },
  required: ['id', 'key', 'name'],
  indexes: ['key'],
};

createRxDatabase({ name: 'contacts', storage: getRxStorageDexie() }).then(async (database) => {
  const { contacts } = await database.addCollections({ contacts: { schema } });
  const sort = [{ key: 'asc' }];
  await start({
    async store(records) {
      const documents = records.map((record) => ({ ...record, id: String(record.id), key: sortKey(record.name) }));
      const { error } = await contacts.bulkInsert(documents);
      if (error.length > 0) {
        throw new Error(`RxDB refused ${error.length} records.`);
      }
    },
    async show() {
      await new Promise((shown) => contacts.find({ sort, limit: SCREEN }).$.subscribe((rows) => shown(showRows(rows))));
      await window.painted();
      contacts.find({ sort }).$.subscribe(showCount);
    },
  });
});
