// The misspellings and the commands that the benchmark of documentation trees uses.
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { CODESPELL, readPairs } from '../../scripts/data/misspellings.js';
import { unpackDebian } from '../../scripts/data/packages.js';
import { folderWith } from '../../test/support/files.js';
import { once } from '../support/measure.js';

/** codespell's misspellings, by the right word. */
export const typosOf = new Map<string, string[]>();
for (const [wrong, right] of readPairs(unpackDebian('codespell') + CODESPELL))
  typosOf.set(right, [...(typosOf.get(right) ?? []), wrong]);

export const percent = (count: number, total: number, digits = 1): string =>
  `${((100 * count) / total).toFixed(digits)}%`;

/** Runs a checker, and returns each alarm as `file:line:word`, with the time of the fastest run. */
export function alarmsOf(
  command: readonly string[],
  cwd: string,
  runCount = 1,
): [alarms: string[], nanoseconds: number] {
  const runs = Array.from({ length: runCount }, () =>
    once(() => spawnSync(process.execPath, command, { cwd, encoding: 'utf8', maxBuffer: 1 << 28 }).stdout),
  );
  const found = runs[0][0].matchAll(/^(\S+?):(\d+):\d+(?:: (\S+)| - .*?\((.*?)\))/gm);
  return [
    Array.from(found, ([, file, line, ours, theirs]) => `${file}:${line}:${ours ?? theirs}`),
    Math.min(...runs.map(([, elapsed]) => elapsed)),
  ];
}

/** By default cspell skips words of under four letters, and would miss the typos among them. */
const CSPELL_SETTINGS = folderWith({ 'cspell.json': '{ "minWordLength": 2 }' })('cspell.json');

export const COMMANDS = [
  [resolve('dist/cli/main.js'), 'check', '.'],
  [
    resolve('bench/node_modules/cspell/bin.mjs'),
    'lint',
    '--config',
    CSPELL_SETTINGS,
    '--no-progress',
    '--no-summary',
    '--no-color',
    '.',
  ],
];
