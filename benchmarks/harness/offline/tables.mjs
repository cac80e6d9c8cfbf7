// Prints the offline benchmark's figures, and holds them against the targets.
import { fixed, grouped, printTable, printTarget } from '../report.mjs';
import { CONTESTANTS } from './contestants.mjs';

const LIBRARIES = ['dexie', 'rxdb', 'tanstack'];
const whole = (value) => grouped(Math.round(value));

export function printOffline(samples, { size, names, failed, writes, rounds }) {
  const of = (figure, name) => (samples.has([figure, name]) ? samples.median([figure, name]) : undefined);
  const rows = [
    ['return visit, to a first row, ms', 'anyRow', whole],
    ['to the right first row, ms', 'rightRow', whole],
    ['to all records in memory, ms', 'all', whole],
    ['getAll and sort alone, ms', 'read', whole],
    ['longest task, ms', 'task', whole],
    ['longest task, processor ms', 'taskCpu', whole],
    ['all tasks, processor ms', 'cpu', whole],
    ['heap, MB', 'heap', (bytes) => fixed(bytes / 1e6, 1)],
    ['heap, bytes a record', 'heap', (bytes) => whole(bytes / size)],
    ['downloaded again, KB', 'download', (bytes) => fixed(bytes / 1e3, 1)],
    [`storing ${grouped(writes)} writes, ms`, 'store', whole],
    ['delivering them, ms', 'deliver', whole],
  ].filter(([, figure]) => names.some((name) => of(figure, name) !== undefined));
  const cell = (figure, name, format) => (of(figure, name) === undefined ? (failed.has(name) ? 'failed' : '') : format(of(figure, name)));
  printTable(`Offline, ${grouped(size)} records: visits are medians of ${rounds} rounds, and writes one`, [
    ['Work', ...names.map((name) => CONTESTANTS[name].title)],
    ...rows.map(([label, figure, format]) => [label, ...names.map((name) => cell(figure, name, format))]),
  ]);

  // A target is left out if one of its figures was not measured.
  const target = (label, value, limit) => Number.isNaN(value + limit) || printTarget(label, value <= limit);
  const ours = (figure) => of(figure, 'vertebra');
  target('a first row within 1.5 times the raw read', ours('anyRow'), 1.5 * of('read', 'raw'));
  target('the right first row within 1.5 times the raw read', ours('rightRow'), 1.5 * of('read', 'raw'));
  target('no task over 100 ms', ours('task'), 100);
  target('a heap of at most 1 KB a record', ours('heap'), 1000 * size);
  target('under 10 KB downloaded again', ours('download'), 10_000);
  target('under 10 KB downloaded again, without the change log', of('download', 'rest'), 10_000);
  target('storing within 3 times one transaction', ours('store'), 3 * of('store', 'raw'));
  target('delivering within 0.1 of plain POSTs', ours('deliver'), 0.1 * of('deliver', 'raw'));
  target('delivering within 1.15 of plain POSTs, without batches', of('deliver', 'rest'), 1.15 * of('deliver', 'raw'));
  for (const name of LIBRARIES) {
    target(`the right first row ahead of ${CONTESTANTS[name].title}`, ours('rightRow'), of('rightRow', name));
    target(`all records ahead of ${CONTESTANTS[name].title}`, ours('all'), of('all', name));
  }
}

export function printScrolling(rows, { task, taskCpu, cpu }) {
  printTable(`Scrolling ${grouped(rows)} rows`, [
    ['Work', 'Vertebra'],
    ['longest task, ms', fixed(task, 1)],
    ['longest task, processor ms', fixed(taskCpu, 1)],
    ['all tasks, processor ms', whole(cpu)],
  ]);
  printTarget('no task over 50 ms', task <= 50);
}
