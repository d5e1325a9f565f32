import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { decodeTrie } from 'cspell-trie-lib';
import { Trait } from '../../src/spell/affixes/analysis.js';
import type { InflectedWords } from '../../src/spell/affixes/inflected-words.js';
import { contentsOf } from '../../src/spell/dictionary/spelling-dictionary.js';
import { compileHunspell } from '../../src/spell/hunspell/index.js';

/** The lists of cspell that the command line takes its software terms from, by package. */
export const TERM_LISTS: Readonly<Record<string, readonly string[]>> = {
  'software-terms': [
    'softwareTerms.txt.gz',
    'software-tools.txt',
    'computing-acronyms.txt',
    'networkingTerms.txt',
    'webServices.txt',
    'coding-compound-terms.txt',
    'posix-errno.txt',
    'posix-signals.txt',
  ],
  companies: ['companies.txt'],
  cpp: ['cpp-refined.txt.gz'],
  css: ['css.txt'],
  filetypes: ['../filetypes.txt.gz'],
  fullstack: ['fullstack.txt'],
  git: ['git-terms.txt'],
  golang: ['go.txt'],
  html: ['html.txt.gz'],
  node: ['node.txt'],
  npm: ['npm.txt'],
  'public-licenses': ['../public-licenses.txt.gz'],
  python: ['python-common.txt', 'python.txt'],
  rust: ['rust.txt.gz', 'crates.txt.gz'],
  shell: ['shell-all-words.txt'],
  typescript: ['typescript.txt'],
};

function readCspell(name: string, file: string): string {
  const bytes = readFileSync(join(`node_modules/@cspell/dict-${name}`, file));
  return (file.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString();
}

export function hunspellWords(source: { aff: Uint8Array; dic: Uint8Array }): {
  words: string[];
  unsuggested: string[];
} {
  const { searchable, checker } = contentsOf('dictionary', compileHunspell(source)).words as InflectedWords;
  // Digits and ordinals are there only as parts for Hunspell's compound rules.
  const words = [...searchable.formsUnder('')].filter((word) => !/^\d/.test(word));
  return { words, unsuggested: words.filter((word) => checker.traitsOf(word) & Trait.Unsuggested) };
}

/**
 * SCOWL's large American list, from cspell's copy. Entries that cspell marks as folded, forbidden or joining are
 * skipped.
 */
export function largeAmerican(): string[] {
  return [...decodeTrie(readCspell('en_us', 'en_US.trie.gz')).words()].filter((word) => /^\p{L}[\p{L}']*$/u.test(word));
}

const readOwnList = (name: string): string[] =>
  readFileSync(`scripts/english/${name}`, 'utf8').replace(/^#.*/gm, '').match(/\S+/g) ?? [];

/** The software terms in lower case, split into runs of letters as the checker splits text. */
export function softwareTerms(): string[] {
  const lines = Object.entries(TERM_LISTS).flatMap(([name, files]) =>
    files.flatMap((file) => readCspell(name, `dict/${file}`).split('\n')),
  );
  const entries = lines.filter((line) => !/^[#!]/.test(line));
  // A short piece of a longer name is no term, and would hide the misspelling of a short word.
  const piecesOf = (entry: string): string[] =>
    (entry.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? []).filter(({ length }) => length > 3);
  const wordsIn = (entry: string): string[] => [
    ...piecesOf(entry),
    ...(/^[*~+]*(\p{L}+)[*+]*$/u.exec(entry)?.slice(1) ?? []),
  ];
  return [...entries.flatMap(wordsIn).map((word) => word.toLowerCase()), ...readOwnList('extra-terms.txt')];
}

export function extraWords(): string[] {
  const entries = readOwnList('extra-words.txt');
  return entries.flatMap((entry) => {
    const [word, kind] = entry.replaceAll('_', ' ').split('/');
    const root = word.replace(/e$/, '');
    return [word, ...(kind ? [`${word}s`] : []), ...(kind === 'v' ? [`${root}ed`, `${root}ing`] : [])];
  });
}
