import { addTo } from '../../../base/maps.js';
import { detached } from '../../../base/strings.js';
import { Dawg } from '../../../dawg/dawg.js';
import { type Casing, casingFor, WordCase } from '../../../text/casing.js';
import { isLetter } from '../../../text/characters.js';
import { readableForm } from '../../../text/plain-form.js';
import { hasKind, tokensIn, wordsOf } from '../text/words.js';
import {
  type CountedText,
  type CountOptions,
  checkCountOptions,
  forEachText,
  MAX_COUNTED_LENGTH,
} from './counted-texts.js';

type SpellingCount = [spelling: string, count: number];

/**
 * Counts the words of texts, and returns them as a weighted dictionary for a `Speller`. `The` and `THE` count as `the`
 * if that occurs too, so a word keeps its capitals only if it needs them. A word with hyphens is counted whole, and so
 * is each of its parts. Numbers are left out.
 */
export function countWords(texts: Iterable<CountedText>, options: CountOptions = {}): Dawg {
  const { locale, minCount } = checkCountOptions(options);
  const casing = casingFor(locale);
  const counts = new Map<string, number>();
  forEachText(texts, (text, count) => {
    for (const word of wordsOf(text)) {
      const parts = tokensIn(text, word);
      for (const span of parts.length > 1 ? [word, ...parts] : parts) {
        if (span.end - span.start > MAX_COUNTED_LENGTH || !hasKind(text, span, isLetter)) continue;
        const spelling = readableForm(text.slice(span.start, span.end));
        const known = counts.get(spelling);
        // A slice would keep its whole text alive, so a new key is a copy.
        counts.set(known === undefined ? detached(spelling) : spelling, (known ?? 0) + count);
      }
    }
  });
  const byLowerCase = new Map<string, SpellingCount[]>();
  for (const entry of counts) addTo(byLowerCase, casing.lower(entry[0]), entry);
  return Dawg.fromEntries(
    [...byLowerCase]
      .filter(([, spellings]) => spellings.reduce((sum, [, count]) => sum + count, 0) >= minCount)
      .flatMap(([lower, spellings]) => mergeCases(lower, spellings, casing)),
  );
}

/** Respells each case of one word as the entry that would make a speller accept it, if the texts have that entry. */
function mergeCases(lower: string, spellings: readonly SpellingCount[], casing: Casing): SpellingCount[] {
  const hasLower = spellings.some(([spelling]) => spelling === lower);
  const [commonest] = spellings
    .filter(([spelling]) => casing.caseOf(spelling) !== WordCase.Capitals)
    .sort((a, b) => b[1] - a[1]);
  return spellings.map(([spelling, count]) => {
    const isCapitals = casing.caseOf(spelling) === WordCase.Capitals;
    if (hasLower && (isCapitals || spelling === casing.capitalise(lower))) return [lower, count];
    return [isCapitals && commonest ? commonest[0] : spelling, count];
  });
}
