// Writes the bundled English as modules, from the data packages.

import { renameSync, writeFileSync } from 'node:fs';
import americanFiles from 'dictionary-en';
import britishFiles from 'dictionary-en-gb';
import { storeOf } from '../src/dawg/dawg.js';
import { ensureAllTables } from '../src/dawg/tables.js';
import { Dawg, encodeDawg } from '../src/index.js';
import { foldText } from '../src/text/fold.js';
import { weighEnglish } from './english/frequencies.js';
import { offensiveAmong } from './english/offensive.js';
import { englishPairEntries } from './english/pairs.js';
import { extraWords, hunspellWords, largeAmerican, softwareTerms } from './english/sources.js';

const FORWARD = { reverseIndex: false };

/** The credit has to be the first line, which the build keeps with the data. */
function writeModule(path: string, credit: string, values: Record<string, Dawg | string>): void {
  const constants = Object.entries(values).map(([name, value]) => {
    const text = typeof value === 'string' ? value : Buffer.from(encodeDawg(value)).toString('base64');
    return `export const ${name}: string = '${text}';\n`;
  });
  writeFileSync(`${path}.tmp`, `/*! ${credit} See NOTICE.md in lexomaton. */\n${constants.join('')}`);
  renameSync(`${path}.tmp`, path);
}

/** The words are shipped with the small tables that a first suggestion would otherwise have to build. */
function withTables(words: Dawg): { WORDS: Dawg; TABLES: string } {
  const { labels, weightSummary, scriptCounts } = ensureAllTables(storeOf('words', words));
  return { WORDS: words, TABLES: JSON.stringify({ labels, weightSummary, scriptCounts }) };
}

const large = largeAmerican();
const sources = [americanFiles, britishFiles].map(hunspellWords);
const [american, british] = sources.map(({ words }) => {
  const listed = new Set(words);
  const accented = large.filter(
    (word) => /[^ -~]/.test(word) && listed.has(word.normalize('NFD').replace(/\p{M}/gu, '')),
  );
  return new Set([...words, ...accented, ...extraWords()]);
});
const either = new Set([...american, ...british]);
const onlyIn = (own: Set<string>, other: Set<string>): string[] => [...own].filter((word) => !other.has(word));

const folded = new Set(Array.from(either, foldText));
const listOf = (words: readonly string[], known: ReadonlySet<string>): Dawg =>
  Dawg.from(
    words.filter((word) => word.length > 1 && !known.has(word)),
    FORWARD,
  );
writeModule(
  'src/spell/documents/terms.generated.ts',
  "Software terms from cspell's dictionaries, and rarer English words from SCOWL.",
  {
    TERMS: listOf(softwareTerms(), either),
    RARE_WORDS: listOf(
      large.map((word) => word.toLowerCase()).filter((word) => !word.endsWith("'s")),
      folded,
    ),
  },
);
const americanWords = Dawg.fromEntries(weighEnglish(american));
writeModule(
  'src/spell/en/british.generated.ts',
  'British words from SCOWL, with frequencies from SUBTLEXus and Google Books Ngram.',
  withTables(
    Dawg.fromEntries(weighEnglish(british).map(([word, weight]) => [word, americanWords.weightOf(word) ?? weight])),
  ),
);
writeModule('src/spell/en/pairs.generated.ts', 'Pairs of English words from Google Books Ngram, by way of SymSpell.', {
  PAIRS: Dawg.fromEntries(englishPairEntries(), FORWARD),
});
writeModule('src/spell/en/usage.generated.ts', 'English words from SCOWL and cuss that vary or are never suggested.', {
  VARIANTS: Dawg.from(
    [...onlyIn(american, british), ...onlyIn(british, american)].filter((word) => /^[a-z]+$/.test(word)),
    FORWARD,
  ),
  UNSUGGESTED: Dawg.from([...sources.flatMap(({ unsuggested }) => unsuggested), ...offensiveAmong(either)], FORWARD),
});
// This module is written last, since set-up.js takes its age for that of all of them.
writeModule(
  'src/spell/en/data.generated.ts',
  'English words from SCOWL, with frequencies from SUBTLEXus and Google Books Ngram.',
  withTables(americanWords),
);
