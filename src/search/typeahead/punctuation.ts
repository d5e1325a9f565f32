// Punctuation beside the words of a query, as in `C++` or `.NET`, never decides whether an item matches, but it does
// rank the items. So it is not looked up in the index, but in the text of each item whose words have matched.

import { normalize } from '../../text/normalize.js';
import type { Run, SourceCharacter } from './runs.js';
import type { QueryTerm } from './term.js';
import type { ItemWord, Tokenizer } from './tokenizer.js';

export interface PunctuationMatch {
  /** How many of the query's runs of punctuation the item lacks. */
  readonly missing: number;
  /** The item's characters that matched punctuation of the query, for highlighting. */
  readonly found: readonly SourceCharacter[];
  /**
   * For each term, the index of its word. A term may have moved to a repeat of that word that has the right
   * punctuation.
   */
  readonly places: readonly number[];
}

/** The characters that spell `punctuation` starting at index `from`, or undefined if they spell something else. */
function matchAt(
  characters: readonly SourceCharacter[],
  from: number,
  punctuation: string,
): SourceCharacter[] | undefined {
  let key = '';
  let to = from;
  for (; to < characters.length && key.length < punctuation.length; to++) key += characters[to].key;
  return key.startsWith(punctuation) ? characters.slice(from, to) : undefined;
}

/** The characters before and after a word that match a term's punctuation. A side that does not match is undefined. */
function matchAround(
  { characters }: ItemWord,
  [before, after]: QueryTerm['punctuation'],
  runs: readonly Run[],
): (SourceCharacter[] | undefined)[] {
  const leading =
    runs.find((run) => run.characters[run.characters.length - 1].end === characters[0].start)?.characters ?? [];
  const trailing =
    runs.find((run) => run.characters[0].start === characters[characters.length - 1].end)?.characters ?? [];
  const start = leading.findIndex(
    (_, from) =>
      leading
        .slice(from, from + before.length + 1)
        .map(({ key }) => key)
        .join('') === before,
  );
  return [before === '' ? [] : start < 0 ? undefined : leading.slice(start), matchAt(trailing, 0, after)];
}

/** Looks for the query's punctuation in an item's text. `matched` has the index of the word that each term matched. */
export function matchPunctuation(
  text: string,
  terms: readonly QueryTerm[],
  matched: readonly number[],
  standalonePunctuation: readonly string[],
  tokenizer: Tokenizer,
): PunctuationMatch {
  // Most items have none of the punctuation, and this quick test saves tokenizing them.
  const decomposed = normalize(text, 'NFKD');
  const mayHave = (punctuation: string): boolean =>
    punctuation !== '' && (decomposed.includes(punctuation[0]) || /\w/.test(punctuation));
  const runs =
    standalonePunctuation.some(mayHave) || terms.some(({ punctuation }) => punctuation.some(mayHave))
      ? tokenizer.punctuationRunsOf(text)
      : [];
  const words = runs.length > 0 ? tokenizer.wordsOfItem(text) : [];
  const places = [...matched];
  const sought: (SourceCharacter[] | undefined)[] = standalonePunctuation.map((punctuation) => {
    for (const { characters } of runs) {
      for (let from = 0; from < characters.length; from++) {
        const found = matchAt(characters, from, punctuation);
        if (found) return found;
      }
    }
    return undefined;
  });
  const countFound = (around: readonly unknown[]): number => around.filter(Boolean).length;
  for (const [index, { punctuation }] of terms.entries()) {
    const key = words[places[index]]?.key;
    let best: (SourceCharacter[] | undefined)[] = punctuation.map((signs) => (signs === '' ? [] : undefined));
    for (const place of key === undefined || countFound(best) === best.length ? [] : [places[index], ...words.keys()]) {
      if (words[place].key !== key || (place !== places[index] && places.includes(place))) continue;
      const around = matchAround(words[place], punctuation, runs);
      if (countFound(around) > countFound(best)) [best, places[index]] = [around, place];
    }
    sought.push(...best);
  }
  return { missing: sought.length - countFound(sought), found: sought.flatMap((signs) => signs ?? []), places };
}
