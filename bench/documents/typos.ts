// Measures how well and how fast typos are found and fixed in projects whose typos are labelled.
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { requireDebian } from '../../scripts/data/packages.js';
import { collectExamples, fitWeights, listTrees, readLabels } from '../../scripts/fit/typos.js';
import { WEIGHTS } from '../../src/spell/documents/fitted.js';
import { outputOf } from '../../test/support/cli.js';
import { folderWith } from '../../test/support/files.js';
import { skeletonOf } from '../../test/support/rendering.js';
import { median, once } from '../support/measure.js';
import { OTHERS } from '../support/sections.js';
import { table, time, times, whole } from '../support/table.js';
import { installedPeers, parseJsonLines, type Report, runPeer } from './peers.js';
import { percent } from './tools.js';

const SPEED_ROUNDS = 3;

const runLexomaton = async (...args: string[]): Promise<Report[]> =>
  parseJsonLines(await outputOf([...args, '--json']));

/**
 * Corrects a copy of a project, and makes sure that an independent parser sees the same Markdown structure afterwards.
 */
async function correctCopy(tree: string): Promise<Report[]> {
  const copy = folderWith()();
  cpSync(tree, copy, { recursive: true });
  const changes = await runLexomaton('correct', '--write', copy);
  for (const file of new Set(changes.flatMap((own) => (own.file?.endsWith('.md') ? own.file : [])))) {
    const [before, after] = [file.replace(copy, tree), file].map((path) =>
      skeletonOf(readFileSync(path, 'utf8'), 'md'),
    );
    if (before !== after) throw new Error(`The markup of ${file} has changed.`);
  }
  return changes;
}

/** Each tool's alarms, which have no replacement, or its changes. */
async function reportsByTool(tree: string, peers: ReturnType<typeof installedPeers>): Promise<[string, Report[]][]> {
  const theirs = peers.map((peer): [string, Report[]] => [peer.name, runPeer(peer, tree)]);
  return [
    ['`check --typos`', await runLexomaton('check', '--typos', '--limit=0', tree)],
    ...theirs.map(([name, reports]): [string, Report[]] => [name, reports.map(({ word }) => ({ word }))]),
    ['`correct --write`', await correctCopy(tree)],
    ...theirs.map(([name, reports]): [string, Report[]] => [
      `\`${name} -w\``,
      reports.filter((own) => own.replacement),
    ]),
  ];
}

/** Counts distinct words. Each project is judged with weights that were fitted on the others. */
export async function typos(folder: string): Promise<void> {
  requireDebian({ codespell: '/usr/bin/codespell' });
  const peers = installedPeers();
  const examples = collectExamples(folder);
  const totals = new Map<string, { all: number; right: number }>();
  let labelled = 0;
  for (const tree of listTrees(folder)) {
    Object.assign(WEIGHTS, fitWeights(examples.filter((own) => own.tree !== tree)));
    const labels = readLabels(folder, tree);
    labelled += labels.size;
    for (const [name, reports] of await reportsByTool(join(folder, tree), peers)) {
      const distinct = new Map(reports.map((own) => [own.word.toLowerCase(), own.replacement?.toLowerCase()]));
      const wrong = [...distinct].filter(([word, right]) => (right ? labels.get(word) !== right : !labels.has(word)));
      const { all = 0, right = 0 } = totals.get(name) ?? {};
      totals.set(name, { all: all + distinct.size, right: right + distinct.size - wrong.length });
      const listed = wrong.map((pair) => pair.join(' ').trim()).join(', ');
      console.error(`${name} in ${tree}: ${wrong.length} of ${distinct.size} wrong. ${listed}`);
    }
  }
  const columns = ['Tool', 'Reported or changed', 'Right', 'Of those, right', 'Of the typos'];
  const row = table(`Projects with ${labelled} labelled typos`, ...columns);
  for (const [name, { all, right }] of totals)
    row(name, whole(all), whole(right), percent(right, all), percent(right, labelled));
}

/** The median time to check all the projects, one process for each. */
export function speed(folder: string): void {
  const env = { ...process.env, XDG_CACHE_HOME: folderWith()() };
  const checkWith = (root: string): string[] => [
    process.execPath,
    resolve(root, 'dist/cli/main.js'),
    'check',
    '--typos',
    '.',
  ];
  const commands: (readonly [name: string, command: readonly string[]])[] = [
    ['`check --typos`', checkWith('.')],
    ...OTHERS.map((own) => [`\`check --typos\` of ${own.name}`, checkWith(own.folder)] as const),
    ...installedPeers().map(({ name, command }) => [name, command] as const),
  ];
  const timeOn = (trees: readonly string[], [program, ...args]: readonly string[]): number =>
    trees.reduce((sum, tree) => sum + once(() => spawnSync(program, args, { cwd: join(folder, tree), env }))[1], 0);
  const trees = listTrees(folder);
  // This fills the cache of ready dictionaries.
  for (const [, command] of commands) timeOn(trees.slice(0, 1), command);
  const rounds = Array.from({ length: SPEED_ROUNDS }, () => commands.map(([, command]) => timeOn(trees, command)));
  const row = table('All the projects, with a warm cache', 'Tool', 'Time', 'Speed against the first');
  for (const [index, [name]] of commands.entries())
    row(
      name,
      time(median(rounds.map((round) => round[index]))),
      times(median(rounds.map((round) => round[0] / round[index]))),
    );
}
