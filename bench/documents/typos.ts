import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { examplesIn, labelsOf, treesIn, weightsFrom } from '../../scripts/fit/typos.js';
import { WEIGHTS } from '../../src/spell/documents/fitted.js';
import { outputOf } from '../../test/support/cli.js';
import { folderWith } from '../../test/support/files.js';
import { skeletonOf } from '../../test/support/rendering.js';
import { requireDebian } from '../support/debian.js';
import { median, once } from '../support/measure.js';
import { OTHERS } from '../support/sections.js';
import { table, time, times, whole } from '../support/table.js';
import { percent } from './tools.js';

type Report = { word: string; replacement?: string; file?: string };

async function ours(...args: string[]): Promise<Report[]> {
  return (await outputOf([...args, '--json']))
    .split('\n')
    .filter(Boolean)
    .map((line: string) => JSON.parse(line));
}

/** It changes a word only where it knows one correction. */
function codespell(cwd: string): Report[] {
  const { stdout } = spawnSync('codespell', ['--disable-colors', '.'], { cwd, encoding: 'utf8' });
  return Array.from(stdout.matchAll(/^.*?:\d+: (\S+) ==> (.*)$/gm), ([, word, right]) => ({
    word,
    replacement: right,
  }));
}

async function written(tree: string): Promise<Report[]> {
  const copy = folderWith()();
  cpSync(tree, copy, { recursive: true });
  const changes = await ours('correct', '--write', copy);
  for (const file of new Set(changes.flatMap((own) => (own.file?.endsWith('.md') ? own.file : [])))) {
    const [before, after] = [file.replace(copy, tree), file].map((path) =>
      skeletonOf(readFileSync(path, 'utf8'), 'md'),
    );
    if (before !== after) throw new Error(`The markup of ${file} has changed.`);
  }
  return changes;
}

/** Counts distinct words. Each tree is judged by signs that were fitted on the others. */
export async function typos(folder: string): Promise<void> {
  requireDebian({ codespell: '/usr/bin/codespell' });
  const examples = examplesIn(folder);
  const tools: Record<string, (tree: string) => Promise<Report[]>> = {
    '`check`': (tree) => ours('check', '--limit=0', tree),
    '`check --typos`': (tree) => ours('check', '--typos', tree),
    codespell: async (tree) => codespell(tree).map(({ word }) => ({ word })),
    '`correct --write`': written,
    '`codespell -w`': async (tree) => codespell(tree).filter(({ replacement }) => !/[,|]/.test(replacement ?? '')),
  };
  const totals = Object.keys(tools).map(() => ({ all: 0, right: 0 }));
  let labelled = 0;
  for (const tree of treesIn(folder)) {
    Object.assign(WEIGHTS, weightsFrom(examples.filter((own) => own.tree !== tree)));
    const labels = labelsOf(folder, tree);
    labelled += labels.size;
    for (const [place, [name, run]] of Object.entries(tools).entries()) {
      const reports = new Map(
        (await run(join(folder, tree))).map((own) => [own.word.toLowerCase(), own.replacement?.toLowerCase()]),
      );
      const wrong = [...reports].filter(([word, right]) => (right ? labels.get(word) !== right : !labels.has(word)));
      totals[place].all += reports.size;
      totals[place].right += reports.size - wrong.length;
      if (name.includes('--'))
        console.error(`${name} in ${tree}, wrong: ${wrong.map((pair) => pair.join(' ').trim()).join(', ')}`);
    }
  }
  const row = table(
    `Projects with ${labelled} labelled typos`,
    'Tool',
    'Reported or changed',
    'Right',
    'Wrong',
    'Of the typos',
  );
  for (const [place, name] of Object.keys(tools).entries()) {
    const { all, right } = totals[place];
    row(name, whole(all), whole(right), percent(all - right, all), percent(right, labelled));
  }
}

export function speed(folder: string): void {
  const env = { ...process.env, XDG_CACHE_HOME: folderWith()() };
  const commands: Record<string, string[]> = {
    ...Object.fromEntries(
      OTHERS.map((own) => [
        `\`check\` of ${own.name}`,
        [process.execPath, join(own.folder, 'dist/cli/main.js'), 'check'],
      ]),
    ),
    '`check`': [process.execPath, resolve('dist/cli/main.js'), 'check'],
    '`check --typos`': [process.execPath, resolve('dist/cli/main.js'), 'check', '--typos'],
    codespell: ['codespell'],
  };
  const timeOf = ([command, ...args]: string[]): number =>
    treesIn(folder).reduce(
      (sum, tree) => sum + once(() => spawnSync(command, [...args, '.'], { cwd: join(folder, tree), env }))[1],
      0,
    );
  const rounds = Array.from({ length: 5 }, () => Object.values(commands).map(timeOf));
  const row = table('All the projects, with a warm cache', 'Tool', 'Time', 'Against the first');
  for (const [place, name] of Object.keys(commands).entries())
    row(
      name,
      time(median(rounds.map((round) => round[place]))),
      times(median(rounds.map((round) => round[0] / round[place]))),
    );
}
