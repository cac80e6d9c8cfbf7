// Builds the sites, runs the benchmarks and prints their tables.
import { spawnSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { launch } from './browser.mjs';
import { data } from './data.mjs';
import { heap, rows } from './rows.mjs';
import { size, todos } from './todos.mjs';

const PARTS = { rows, heap, data, todos, size };
const USAGE = `Usage: bin/bench [--rounds N] [--no-build] [${Object.keys(PARTS).join('] [')}]`;
const OPTIONS = { rounds: { type: 'string' }, 'no-build': { type: 'boolean' }, help: { type: 'boolean' } };

function readArguments() {
  try {
    const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
    const unknown = positionals.find((part) => !Object.hasOwn(PARTS, part));
    if (unknown !== undefined) {
      throw new Error(`There is no part called "${unknown}".`);
    }
    if (!/^[1-9]\d*$/.test(values.rounds ?? '1')) {
      throw new Error(`--rounds takes a whole number from 1, not "${values.rounds}".`);
    }
    return { ...values, parts: positionals.length > 0 ? positionals : Object.keys(PARTS) };
  } catch (error) {
    console.error(`${error.message}\n${USAGE}`);
    process.exit(2);
  }
}

const { parts, rounds, help, 'no-build': built } = readArguments();
if (help) {
  console.log(USAGE);
  process.exit();
}
if (!built) {
  console.error('Building the optimised sites.');
  const modules = 'app-todos,benchmarks/rows,benchmarks/data';
  const { status } = spawnSync('bin/build', ['-q', '-Pbench', '-pl', modules, '-am'], {
    cwd: new URL('../..', import.meta.url),
    stdio: ['ignore', process.stderr, process.stderr],
  });
  if (status !== 0) {
    process.exit(1);
  }
}
const browser = await launch();
try {
  console.log(`Chromium ${browser.browser().version()}, ${availableParallelism()} cores of ${cpus()[0].model}`);
  for (const part of parts) {
    await PARTS[part](browser, rounds && Number(rounds));
  }
} finally {
  await browser.close();
}
