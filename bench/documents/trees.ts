// Compares `check` with cspell on real trees of documentation: the alarms on the clean text, and the share of planted
// typos found.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unpackDebian, unpackNpm } from '../../scripts/data/packages.js';
import { folderWith } from '../../test/support/files.js';
import { seeded } from '../../test/support/random.js';
import { shownText } from '../../test/support/rendering.js';
import { table, time, times, whole } from '../support/table.js';
import { alarmsOf, COMMANDS, percent, typosOf } from './tools.js';

const TYPOS_IN_FILE = 8;

type Tree = readonly [name: string, ending: string, folder: () => string];

const TREES: readonly Tree[] = [
  ['CLI for Microsoft 365, MkDocs', 'md', () => join(unpackNpm('@pnp/cli-microsoft365', '6.3.0'), 'docs')],
  ['AI SDK, MDX', 'mdx', () => join(unpackNpm('ai', '6.0.347'), 'docs')],
  ['Django REST framework, HTML', 'html', () => unpackDebian('python-djangorestframework-doc')],
];

function textsOf([, ending, unpack]: Tree): string[] {
  const folder = unpack();
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name));
  return paths
    .filter((path) => path.endsWith(`.${ending}`) && existsSync(path))
    .sort()
    .map((path) => readFileSync(path, 'utf8'));
}

const folderOf = (texts: readonly string[], ending: string): string =>
  folderWith(Object.fromEntries(texts.map((text, index) => [`${index}.${ending}`, text])))();

/** The words that an independent parser shows as text. There are none if it refuses the document. */
function shownWordsOf(text: string, ending: string): string[] {
  try {
    return shownText(text, ending).split(/[.,;:!?)]*\s+\(?/);
  } catch {
    return [];
  }
}

/** Mistypes some words of a file. It lists the typos that the independent parser shows as text, as `line:word`. */
function plant(text: string, ending: string, random: (bound: number) => number): [text: string, planted: string[]] {
  const shown = new Set(shownWordsOf(text, ending));
  const words = [...text.matchAll(/(?<=[\s>*_[(])[a-z]+(?=[\s<*_\]),.:])/g)].filter(
    ([word]) => shown.has(word) && typosOf.has(word),
  );
  const typos = new Map<number, [right: string, wrong: string]>();
  for (let tries = 0; tries < TYPOS_IN_FILE && words.length > 0; tries++) {
    const { 0: word, index } = words[random(words.length)];
    const choices = typosOf.get(word) as string[];
    const typo = choices[random(choices.length)];
    if (!text.includes(typo) && ![...typos.values()].some(([, other]) => other === typo))
      typos.set(index, [word, typo]);
  }
  let changed = text;
  for (const [index, [word, typo]] of [...typos].sort(([a], [b]) => b - a))
    changed = changed.slice(0, index) + typo + changed.slice(index + word.length);
  const seen = new Set(shownWordsOf(changed, ending));
  const planted = [...typos].filter(([, [, typo]]) => seen.has(typo));
  return [changed, planted.map(([index, [, typo]]) => `${text.slice(0, index).split('\n').length}:${typo}`)];
}

export function checkTrees(): void {
  const row = table(
    'Documentation trees',
    'Tree',
    'Files',
    'Alarms',
    'cspell',
    'Typos planted',
    'Found',
    'cspell',
    'Time',
    'Faster by',
  );
  for (const tree of TREES) {
    const [name, ending] = tree;
    const texts = textsOf(tree);
    const random = seeded(1);
    const plantings = texts.map((text) => plant(text, ending, random));
    const planted = plantings.flatMap(([, typos], index) => typos.map((typo) => `${index}.${ending}:${typo}`));
    const folder = folderOf(
      plantings.map(([text]) => text),
      ending,
    );
    const clean = folderOf(texts, ending);
    const [[ours, ourTime], [theirs, theirTime]] = COMMANDS.map((command) => alarmsOf(command, clean));
    const missed = COMMANDS.map((command) => new Set(alarmsOf(command, folder)[0])).map((found) =>
      planted.filter((typo) => !found.has(typo)),
    );
    const shares = missed.map(({ length }) => percent(planted.length - length, planted.length));
    row(
      name,
      ...[texts, ours, theirs, planted].map(({ length }) => whole(length)),
      ...shares,
      time(ourTime),
      times(theirTime / ourTime),
    );
    console.error(`Missed: ${missed[0].join(' ')}`);
  }
}
