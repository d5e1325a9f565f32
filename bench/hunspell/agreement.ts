// npm run test:agreement -- [random|languages]
// Compares verdicts with those of libhunspell, on real dictionaries and on small random ones.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { filesAt, stemOf } from '../../scripts/data/hunspell.js';
import { distinctWordsOf, LANGUAGES } from '../../scripts/data/libreoffice.js';
import { requireDebian } from '../../scripts/data/packages.js';
import { arcAt, arcCountOf, isFinal, labelOf, targetOf } from '../../src/graph/layout.js';
import { MisspellingFilter } from '../../src/spell/affixes/check/misspelling-filter.js';
import { contentsOf } from '../../src/spell/dictionary/spelling-dictionary.js';
import { compileHunspell } from '../../src/spell/hunspell/index.js';
import { Speller, type SpellingDictionary } from '../../src/spell/index.js';
import { seeded } from '../../test/support/random.js';
import { mixedDictionary } from '../../test/support/random-hunspell.js';
import { typos } from '../support/lists.js';
import { runSections } from '../support/sections.js';
import { table, whole } from '../support/table.js';
import { askLibrary } from './oracle.js';

const SAMPLE_SIZE = 10_000;
const RANDOM_FILES = 4000;
/** A pattern with a third field, which is written in place of the boundary. */
const FUSED = /^CHECKCOMPOUNDPATTERN \S+ \S+ \S/m;

export interface Tally {
  total: number;
  /** Words on which Hunspell's own tests ask for another answer than 1.7.1 gives. */
  apart: number;
  theirs: string[];
  ours: string[];
}

function tally(
  dictionary: SpellingDictionary,
  words: readonly string[],
  verdicts: readonly (boolean | undefined)[],
): Tally {
  const speller = new Speller(dictionary);
  const { checker, forms, rules } = contentsOf('dictionary', dictionary).words;
  const misspellingFilter = new MisspellingFilter(forms, rules);
  const lowered = (word: string): string => word[0].toLowerCase() + word.slice(1);
  const isNewlyRight = (word: string): boolean =>
    /[٠-۹]/.test(word) ||
    word.startsWith('/') ||
    word
      .split('-')
      .some((part) => /^\p{Lu}.*\p{Lu}/u.test(part) && /\p{Ll}/u.test(part) && speller.check(lowered(part)));
  const isNewlyWrong = (word: string): boolean =>
    rules.compounds.usesFlags &&
    [word, ...word.split('-')].some((part) =>
      [part, part.toLowerCase()].some((form) => misspellingFilter.isTypo(checker.toStoredForm(form))),
    );
  const result: Tally = {
    total: verdicts.filter((verdict) => verdict !== undefined).length,
    apart: 0,
    theirs: [],
    ours: [],
  };
  for (const [index, word] of words.entries()) {
    if (verdicts[index] === undefined || speller.check(word) === verdicts[index]) continue;
    if (verdicts[index] ? isNewlyWrong(word) : isNewlyRight(word)) result.apart++;
    else (verdicts[index] ? result.theirs : result.ours).push(word);
  }
  return result;
}

/** Forms from random walks through the graph, of those that we accept. */
function ownForms(dictionary: SpellingDictionary): string[] {
  const { words } = contentsOf('dictionary', dictionary);
  const random = seeded(SAMPLE_SIZE);
  const forms = new Set<string>();
  while (forms.size < SAMPLE_SIZE) {
    const graph = words.forms.graphs[random(words.forms.graphs.length)];
    let form = '';
    for (let state = graph.root; arcCountOf(graph, state) > 0 && !(isFinal(graph, state) && random(3) === 0); ) {
      const arc = arcAt(graph, state, random(arcCountOf(graph, state)));
      form += String.fromCodePoint(labelOf(graph, arc));
      state = targetOf(graph, arc);
    }
    if (words.has(form)) forms.add(words.checker.toDisplayForm(form));
  }
  return [...forms];
}

const agreed = ({ total, theirs, ours }: Tally): string =>
  `${(100 * (1 - (theirs.length + ours.length) / total)).toFixed(2)}%`;

function compareLanguages(): void {
  const row = table(
    'Agreement with libhunspell',
    'Language',
    'Words of text',
    'Edits',
    'Own forms',
    'Only it accepts',
    'Only we accept',
    'Counted apart',
  );
  for (const language of LANGUAGES) {
    const dictionary = compileHunspell(filesAt(stemOf(language)));
    const real = distinctWordsOf(language);
    const samples = [real, typos(real, SAMPLE_SIZE).filter((word) => word !== ''), ownForms(dictionary)];
    const answers = askLibrary(samples.map((words) => ({ stem: stemOf(language), words })));
    const tallies = samples.map((words, index) => tally(dictionary, words, answers[index]));
    const shown = (side: 'theirs' | 'ours'): string => {
      const words = tallies.flatMap((own) => own[side]);
      return words.length + (words.length > 0 ? ` (${words.slice(0, 2).join(', ')})` : '');
    };
    row(
      language,
      ...tallies.map(agreed),
      shown('theirs'),
      shown('ours'),
      whole(tallies.reduce((sum, { apart }) => sum + apart, 0)),
    );
  }
}

function compareRandomFiles(): void {
  const folder = mkdtempSync(join(tmpdir(), 'lexomaton-bench-'));
  const sources = Array.from({ length: RANDOM_FILES }, (_, seed) => {
    const { aff, dic, words } = mixedDictionary(seed);
    // 1.7.1 accepts half of a circumfix, which the tests forbid.
    const source = { aff: aff.replace('CIRCUMFIX x\n', ''), dic, words, stem: join(folder, String(seed)) };
    for (const kind of ['aff', 'dic'] as const) writeFileSync(`${source.stem}.${kind}`, source[kind]);
    return source;
  });
  const tallies = askLibrary(sources).map((verdicts, index) =>
    tally(compileHunspell(sources[index]), sources[index].words, verdicts),
  );
  rmSync(folder, { recursive: true });
  const row = table(
    `Verdicts under ${whole(RANDOM_FILES)} random dictionaries, those that differ by design included`,
    'Dictionaries',
    'Words',
    'Differ',
    'Share',
  );
  const kinds: [name: string, fuses: boolean[]][] = [
    ['with no fused boundary', [false]],
    ['with one', [true]],
    ['all', [false, true]],
  ];
  for (const [name, fuses] of kinds) {
    const own = tallies.filter((_, index) => fuses.includes(FUSED.test(sources[index].aff)));
    const total = own.reduce((sum, { total }) => sum + total, 0);
    const differing = own.reduce((sum, { apart, theirs, ours }) => sum + apart + theirs.length + ours.length, 0);
    row(name, whole(total), whole(differing), `${((100 * differing) / total).toFixed(4)}%`);
  }
}

requireDebian({ 'libhunspell-dev': '/usr/include/hunspell/hunspell.h', gcc: '/usr/bin/cc' });
await runSections(process.argv.slice(2), { random: compareRandomFiles, languages: compareLanguages });
