// Reads the command line.
import path from 'node:path';
import { parseArgs } from 'node:util';
import { FIGURES } from './offline.mjs';
import { CONTESTANTS } from './offline/contestants.mjs';

const OPTIONS = {
  rounds: { type: 'string' },
  'no-build': { type: 'boolean' },
  help: { type: 'boolean' },
  sizes: { type: 'string', default: '5000,50000' },
  figures: { type: 'string', default: FIGURES.join() },
  with: { type: 'string', default: Object.keys(CONTESTANTS).join() },
  writes: { type: 'string', default: '1000' },
  profile: { type: 'string' },
};

const usage = (parts) => `Usage: bin/bench [--rounds N] [--no-build] [${parts.join('] [')}]
For offline, with the defaults:
  --sizes ${OPTIONS.sizes.default}
  --figures ${OPTIONS.figures.default}
  --with ${OPTIONS.with.default}
  --writes ${OPTIONS.writes.default}
  --profile FILE    profiles one return visit at the last size, in the readable build, and measures nothing`;

const items = (list) => [...new Set(list.split(',').map((item) => item.trim()))];

function number(option, text, least) {
  if (!/^\d{1,7}$/.test(text) || Number(text) < least) {
    throw new Error(`--${option} takes a whole number from ${least}, not "${text}".`);
  }
  return Number(text);
}

function among(known, chosen, noun) {
  const unknown = chosen.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new Error(`There is no ${noun} called "${unknown}".`);
  }
  return chosen;
}

/** Ends the process if the arguments are wrong, or ask for help. */
export function readArguments(parts) {
  try {
    const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
    if (values.help) {
      console.log(usage(parts));
      process.exit();
    }
    if (values.profile !== undefined && positionals.join() !== 'offline') {
      throw new Error('--profile goes with the part offline alone.');
    }
    return {
      parts: positionals.length > 0 ? among(parts, positionals, 'part') : parts,
      built: values['no-build'],
      rounds: values.rounds === undefined ? undefined : number('rounds', values.rounds, 1),
      sizes: items(values.sizes).map((size) => number('sizes', size, 2)),
      figures: among(FIGURES, items(values.figures), 'figure'),
      with: among(Object.keys(CONTESTANTS), items(values.with), 'contestant'),
      writes: number('writes', values.writes, 2),
      profile: values.profile && path.resolve(values.profile),
    };
  } catch (error) {
    console.error(`${error.message}\n${usage(parts)}`);
    process.exit(2);
  }
}
