// The nine operations on the table, and what each must leave in the page.
import assert from 'node:assert/strict';

const ROW = new RegExp(
  '<tr(?: class="(danger|)")?><td class="id">(\\d+)</td>' +
    '<td class="name"><a class="label">([a-z]+ [a-z]+ [a-z]+(?: !!!)*)</a></td>' +
    '<td class="action"><a class="remove"><span aria-hidden="true"></span></a></td><td></td></tr>',
  'g',
);

/** Reads the table as markup, since touching its nodes would give each a wrapper on the heap. */
export async function readRows(tab) {
  const markup = await tab.page.evaluate(() => document.querySelector('tbody').innerHTML);
  assert.equal(markup.replace(ROW, '').slice(0, 300), '', 'The table holds something other than rows.');
  return [...markup.matchAll(ROW)].map(([, state, id, label]) => ({ id: Number(id), label, selected: !!state }));
}

/** Expects new rows after those that stay. Their labels are random, and their ids count on. */
function created(count, staying = () => []) {
  return (before, after) => {
    const kept = staying(before);
    const highest = Math.max(0, ...before.map((row) => row.id));
    const firstId = before.length > 0 ? highest + 1 : after[0]?.id;
    const fresh = (unused, i) => ({
      id: firstId + i,
      label: after[kept.length + i]?.label.replaceAll(' !!!', ''),
      selected: false,
    });
    return [...kept, ...Array.from({ length: count }, fresh)];
  };
}

const cell = (index, column) => `tbody > tr:nth-child(${index + 1}) > td:nth-child(${column})`;

// Each starts with the table that the one before it left, unless "from" names a button that sets the
// scene. One with "repeats" is quick enough to need more samples, and "click" and "expect" are told
// which repeat this is. A "slow" one runs in every other round.
export const OPERATIONS = [
  { name: 'create 1,000 rows', click: () => '#run', expect: created(1000) },
  { name: 'append 1,000 rows', click: () => '#add', expect: created(1000, (rows) => rows) },
  { name: 'replace 1,000 rows', from: '#run', click: () => '#run', expect: created(1000) },
  {
    name: 'update every 10th row',
    repeats: 3,
    click: () => '#update',
    expect: (rows) => rows.map((row, i) => (i % 10 ? row : { ...row, label: `${row.label} !!!` })),
  },
  {
    name: 'select a row',
    repeats: 3,
    click: (repeat) => `${cell(repeat + 1, 2)} > a`,
    expect: (rows, after, repeat) => rows.map((row, i) => ({ ...row, selected: i === repeat + 1 })),
  },
  {
    name: 'swap two rows',
    repeats: 3,
    click: () => '#swaprows',
    expect: (rows) => rows.with(1, rows[998]).with(998, rows[1]),
  },
  {
    name: 'remove a row',
    repeats: 3,
    click: () => `${cell(3, 3)} > a > span`,
    expect: (rows) => rows.toSpliced(3, 1),
  },
  { name: 'clear 1,000 rows', from: '#run', click: () => '#clear', expect: () => [] },
  { name: 'create 10,000 rows', click: () => '#runlots', expect: created(10000), slow: true },
];

/** Times one click, and fails unless the table is then exactly as it should be. */
export async function perform(tab, operation, repeat) {
  const before = await readRows(tab);
  const timing = await tab.timeClick(operation.click(repeat));
  const after = await readRows(tab);
  assert.deepEqual(after, operation.expect(before, after, repeat), `${operation.name} went wrong at ${tab.page.url()}`);
  return timing;
}
