// Prints results as Markdown.

export const fixed = (value, digits = 2) => value.toFixed(digits);
export const grouped = (value) => value.toLocaleString('en');

export function printTable(title, rows) {
  const widths = rows[0].map((heading, column) => Math.max(...rows.map((row) => row[column].length)));
  const line = (cells) => `| ${cells.map((cell, i) => (i ? cell.padStart(widths[i]) : cell.padEnd(widths[i]))).join(' | ')} |`;
  const rule = widths.map((width, i) => '-'.repeat(width - 1) + (i ? ':' : '-'));
  console.log(`\n${title}\n\n${[rows[0], rule, ...rows.slice(1)].map(line).join('\n')}\n`);
}

export function printTarget(target, met) {
  console.log(`${met ? 'met   ' : 'MISSED'}  ${target}`);
}

export function showProgress(part, round, rounds) {
  if (process.stderr.isTTY) {
    process.stderr.write(`${part}: round ${round + 1} of ${rounds}\r`);
  }
}
