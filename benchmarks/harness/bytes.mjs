// Says where a bundle's bytes come from, by its source map.
import { SourceMap } from 'node:module';
import { gzipSync } from 'node:zlib';
import { grouped, printTable } from './report.mjs';

const gzipped = (text) => gzipSync(text, { level: 9 }).length;

function partOf(source) {
  const [, root, name] = source?.match(/(?:^|\/)(vertebra|todos)\/(\w+)/) ?? [];
  return root === 'vertebra' ? `vertebra.${name}` : root === 'todos' ? 'the app' : 'JRE, J2CL and elemental2';
}

/** A part's share is what gzip makes of the bundle with it, less what it makes without. */
export function printShares(code, payload) {
  const map = new SourceMap(payload);
  const characters = code.split('\n').flatMap((line, row) =>
    [...line.split(''), '\n'].map((text, column) => ({ text, part: partOf(map.findEntry(row, column).originalSource) })),
  );
  const without = (part) => characters.filter((each) => each.part !== part).map((each) => each.text).join('');
  const whole = gzipped(without(null));
  const shares = [...new Set(characters.map((each) => each.part))]
    .map((part) => [part, whole - gzipped(without(part))])
    .sort((a, b) => b[1] - a[1]);
  const rest = whole - shares.reduce((sum, [, bytes]) => sum + bytes, 0);
  printTable('Gzipped bytes of the bundle, by part', [
    ['Part', 'Bytes'],
    ...[...shares, ['common to several', rest]].map(([part, bytes]) => [part, grouped(bytes)]),
  ]);
}
