// Saves a processor profile, and says where its time went.
import { writeFile } from 'node:fs/promises';
import { fixed, printTable } from './report.mjs';

const SHOWN = 30;

export async function writeProfile(file, profile) {
  await writeFile(file, JSON.stringify(profile));
  const nodes = new Map(profile.nodes.map((node) => [node.id, node]));
  const own = new Map();
  profile.samples.forEach((id, i) => {
    const { functionName, lineNumber } = nodes.get(id).callFrame;
    const name = `${functionName || '(anonymous)'}${lineNumber < 0 ? '' : `:${lineNumber + 1}`}`;
    own.set(name, (own.get(name) ?? 0) + profile.timeDeltas[i] / 1000);
  });
  own.delete('(idle)');
  const slowest = [...own].sort((a, b) => b[1] - a[1]).slice(0, SHOWN);
  printTable(`${file} opens in Chromium's Performance panel. The functions with the most time of their own:`, [
    ['Function and line', 'ms'],
    ...slowest.map(([name, time]) => [name, fixed(time, 1)]),
  ]);
}
