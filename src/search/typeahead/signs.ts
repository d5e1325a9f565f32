import { normalize } from '../../text/normalize.js';
import type { Run, SourceLetter } from './letters.js';
import type { QueryWord } from './term.js';
import type { Word, WordReader } from './words.js';

export interface SignMatch {
  /** How many of the typed signs the item lacks. */
  readonly missing: number;
  /** Those that it has. */
  readonly found: readonly SourceLetter[];
  /** Of the words. One may have moved to another use of the same word, which has the signs. */
  readonly places: readonly number[];
}

/** The letters from `from` on that spell `signs`. */
function spelling(letters: readonly SourceLetter[], from: number, signs: string): SourceLetter[] | undefined {
  let key = '';
  let to = from;
  for (; to < letters.length && key.length < signs.length; to++) key += letters[to].key;
  return key.startsWith(signs) ? letters.slice(from, to) : undefined;
}

function signsAround(
  { letters }: Word,
  [before, after]: QueryWord['signs'],
  runs: readonly Run[],
): (SourceLetter[] | undefined)[] {
  const leading = runs.find((run) => run.letters[run.letters.length - 1].end === letters[0].start)?.letters ?? [];
  const trailing = runs.find((run) => run.letters[0].start === letters[letters.length - 1].end)?.letters ?? [];
  const start = leading.findIndex(
    (_, from) =>
      leading
        .slice(from, from + before.length + 1)
        .map(({ key }) => key)
        .join('') === before,
  );
  return [before === '' ? [] : start < 0 ? undefined : leading.slice(start), spelling(trailing, 0, after)];
}

/**
 * Signs beside a word are not indexed, since most are only punctuation. They are sought in the text of an item whose
 * words have matched.
 */
export function matchSigns(
  text: string,
  terms: readonly QueryWord[],
  matched: readonly number[],
  looseSigns: readonly string[],
  reader: WordReader,
): SignMatch {
  // Most items have none of the signs, and need not be read.
  const plain = normalize(text, 'NFKD');
  const mayHave = (signs: string): boolean => signs !== '' && (plain.includes(signs[0]) || /\w/.test(signs));
  const runs = looseSigns.some(mayHave) || terms.some(({ signs }) => signs.some(mayHave)) ? reader.signsOf(text) : [];
  const words = runs.length > 0 ? reader.wordsOfItem(text) : [];
  const places = [...matched];
  const sought: (SourceLetter[] | undefined)[] = looseSigns.map((signs) => {
    for (const { letters } of runs) {
      for (let from = 0; from < letters.length; from++) {
        const found = spelling(letters, from, signs);
        if (found) return found;
      }
    }
    return undefined;
  });
  const countFound = (around: readonly unknown[]): number => around.filter(Boolean).length;
  for (const [index, { signs }] of terms.entries()) {
    const key = words[places[index]]?.key;
    let best: (SourceLetter[] | undefined)[] = signs.map((own) => (own === '' ? [] : undefined));
    for (const place of key === undefined || countFound(best) === best.length ? [] : [places[index], ...words.keys()]) {
      if (words[place].key !== key || (place !== places[index] && places.includes(place))) continue;
      const around = signsAround(words[place], signs, runs);
      if (countFound(around) > countFound(best)) [best, places[index]] = [around, place];
    }
    sought.push(...best);
  }
  return { missing: sought.length - countFound(sought), found: sought.flatMap((own) => own ?? []), places };
}
