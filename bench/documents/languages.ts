import { compileHunspell } from '../../dist/hunspell/index.js';
import { Speller } from '../../dist/spell/index.js';
import { isHeldOut } from '../../scripts/misspellings.js';
import { correctionsOf, textsOf } from '../hunspell/corpus.js';
import { filesAt, stemOf } from '../hunspell/library.js';
import { table, whole } from '../support/table.js';
import { percent } from './tools.js';

const MESSAGES = 4000;

/** `correct` with a bare Hunspell dictionary: on misspellings that stand alone, and on LibreOffice's translated messages. */
export function languages(isTuning: boolean): void {
  const row = table(
    'With no counts and no pairs',
    'Language',
    'Misspellings',
    'Fixed',
    'Changes right',
    'Mean confidence',
    'Words of clean text',
    'Changed',
  );
  for (const language of ['de', 'fr', 'cs']) {
    const speller = new Speller(compileHunspell(filesAt(stemOf(language))));
    const pairs = correctionsOf(language).filter(
      (pair) => isHeldOut(pair) !== isTuning && !speller.check(pair[0]) && speller.check(pair[1]),
    );
    const changes = pairs.flatMap(([wrong, right]) =>
      speller.correct(wrong).changes.map((change) => ({ ...change, right })),
    );
    const fixed = changes.filter(({ replacement, right }) => replacement === right).length;
    const sentences = textsOf(language).filter((text) => /^\p{Lu}.{40,}\.$/u.test(text));
    const clean = sentences
      .filter((_, index) => index % 2 === Number(isTuning))
      .slice(0, MESSAGES)
      .join('\n\n');
    const words = clean.split(/\s+/).length;
    const harmed = speller.correct(clean).changes;
    const confidence = changes.reduce((sum, change) => sum + change.confidence, 0);
    row(
      language,
      whole(pairs.length),
      percent(fixed, pairs.length),
      percent(fixed, changes.length),
      percent(confidence, changes.length),
      whole(words),
      percent(harmed.length, words, 2),
    );
    if (isTuning) console.error(harmed.map(({ word, replacement }) => `${word}>${replacement}`).join(' '));
  }
}
