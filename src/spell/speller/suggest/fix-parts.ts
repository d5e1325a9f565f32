import { isHyphen, splitAtSeparators } from '../../../text/separators.js';
import type { Vocabulary } from '../vocabulary.js';
import type { Candidate } from './top-candidates.js';

/** Input with more wrong parts than this is a text rather than a word. */
const MAX_WRONG_PARTS = 6;

/**
 * Suggests corrections for a phrase or a hyphenated word by fixing only its wrong parts. `rank` gives the candidates
 * for one part.
 */
export function fixParts(
  word: string,
  vocabulary: Vocabulary,
  rank: (part: string) => readonly Candidate[],
): Candidate[] {
  const pieces = splitAtSeparators(word);
  if (pieces.length === 1) return [];
  const isHyphenAt = (place: number): boolean => pieces[place]?.length === 1 && isHyphen(pieces[place].charCodeAt(0));
  const isWrong = (part: string, place: number): boolean =>
    place % 2 === 0 &&
    part !== '' &&
    !vocabulary.acceptsWhole(part) &&
    !vocabulary.isBoundForm(part, !isHyphenAt(place - 1), !isHyphenAt(place + 1));
  const wrong = [...pieces.keys()].filter((place) => isWrong(pieces[place], place));
  if (wrong.length > MAX_WRONG_PARTS) return [];
  const choices = wrong.map((place) => rank(pieces[place]));
  if (choices.some(({ length }) => length === 0)) return [];
  const best = [...pieces];
  for (const [index, place] of wrong.entries()) best[place] = choices[index][0].word;
  const bestCost = choices.reduce((sum, [{ cost }]) => sum + cost, 0);
  // Each result differs from the best combination in at most one part.
  return wrong.flatMap((place, index) =>
    choices[index].map(({ word: part, cost }) => ({
      word: best.map((piece, at) => (at === place ? part : piece)).join(''),
      cost: bestCost - choices[index][0].cost + cost,
    })),
  );
}
