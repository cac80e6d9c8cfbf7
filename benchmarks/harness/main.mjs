// Builds the sites, runs the benchmarks and prints their tables.
import { spawnSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { readArguments } from './arguments.mjs';
import { launch } from './browser.mjs';
import { data } from './data.mjs';
import { offline } from './offline.mjs';
import { heap, rows } from './rows.mjs';
import { size, todos } from './todos.mjs';

const PARTS = { rows, heap, data, todos, size, offline };
const MODULES = {
  rows: 'benchmarks/rows',
  heap: 'benchmarks/rows',
  data: 'benchmarks/data',
  todos: 'app-todos',
  size: 'app-todos',
  offline: 'examples/contacts,examples/server',
};

function build({ parts, profile }) {
  const mode = profile ? 'readable' : 'optimized';
  console.error(`Building the sites in ${mode} mode.`);
  const modules = parts.map((part) => MODULES[part]).join();
  const { status } = spawnSync('bin/build', ['-q', '-Pbench', `-Dvertebra.mode=${mode}`, '-pl', modules, '-am'], {
    cwd: new URL('../..', import.meta.url),
    stdio: ['ignore', process.stderr, process.stderr],
  });
  if (status !== 0) {
    process.exit(1);
  }
}

const options = readArguments(Object.keys(PARTS));
if (!options.built) {
  build(options);
}
const browser = await launch();
try {
  console.log(`Chromium ${browser.browser().version()}, ${availableParallelism()} cores of ${cpus()[0].model}`);
  for (const part of options.parts) {
    await PARTS[part](browser, options.rounds, options);
  }
} finally {
  await browser.close();
}
