import { isLetter, Kind, kindOf } from '../../text/characters.js';
import { splitIdentifier } from '../../text/identifiers.js';
import { TYPED_APOSTROPHES } from '../../text/separators.js';
import { LetterReader, MAX_KEY_LENGTH, type Run, RunKind, type SourceLetter } from './letters.js';
import { type DigitGroup, GroupLink, lettersOfNumber, linkBetween } from './numbers.js';

/** What only the full reading knows: parts of names, groups of digits, signs that are words, and long words. */
const NOT_PLAIN = new RegExp(
  `[a-z][A-Z]|[A-Z]{2}[a-z]|\\d[^A-Za-z\\d]{1,3}\\d|[^A-Za-z\\d ,.()/-]|(?:^| )[,.()/-]+(?: |$)|\\w{${MAX_KEY_LENGTH + 1}}`,
);
/** Most names are so, and this is the quicker test. */
const SIMPLE_NAME = /^[A-Z]?[a-z]+(?:(?:,? |-)[A-Z]?[a-z]+)*$/;
/** These mostly part words, so beside one they are no words themselves. */
const PARTING = /^[,.()"/-]+$/;
/** These say nothing of what is wanted. */
const LISTING = /[,;、]/g;
/** `l'`, `dell'` and `jusqu'` are such, and what follows in `we'll` is no word. */
const ELISION = { mostLetters: 5, contraction: /^(.|ll|re|ve)$/ };

/**
 * A text is a row of pieces: its runs of digits, the parts of its names, and so on. A word covers one or more of them,
 * so words may overlap, as `idle`, `idleTimeout` and `Timeout` do. A sign covers none.
 */
export interface Word {
  readonly letters: readonly SourceLetter[];
  readonly key: string;
  readonly piece: number;
  readonly width: number;
}

export interface TypedWord {
  readonly key: string;
  /** In characters, and 0 for signs. */
  readonly length: number;
  /** It may be the start of a word wherever it stands in the query. */
  readonly isOpen: boolean;
  /** Typed right before and after it. */
  readonly signs: readonly [before: string, after: string];
}

export interface TypedQuery {
  /** As it was typed, and then with each row of groups of digits as one number, if that differs. */
  readonly readings: readonly (readonly TypedWord[])[];
  /** Those that stand alone among its words. */
  readonly looseSigns: readonly string[];
}

const keyOf = (letters: readonly SourceLetter[]): string => letters.reduce((key, letter) => key + letter.key, '');
const startOf = ({ letters }: Run): number => letters[0].start;
const endOf = ({ letters }: Run): number => letters[letters.length - 1].end;
const touch = (first: Run | undefined, second: Run | undefined): boolean =>
  !!first && !!second && endOf(first) === startOf(second);

function wordOf(letters: readonly SourceLetter[], piece: number, width: number): Word {
  const kept = letters.length > MAX_KEY_LENGTH ? letters.slice(0, MAX_KEY_LENGTH) : letters;
  return { letters: kept, key: keyOf(kept), piece, width };
}

const wordsFromEachOf = (letters: readonly SourceLetter[], piece: number, width: number): Word[] =>
  letters.map((_, start) => wordOf(letters.slice(start, start + MAX_KEY_LENGTH), piece + start * width, width));

/** The whole, the parts of `camelCase`, and what follows an elided article. */
function wordsOfName(text: string, run: Run, piece: number): Word[] {
  const { letters } = run;
  if (/^.[a-z]*$/.test(text.slice(startOf(run), endOf(run)))) return [wordOf(letters, piece, 1)];
  const humps = new Set(splitIdentifier(text, { start: startOf(run), end: endOf(run) }).map(({ start }) => start));
  const gap = letters.findIndex(({ start }, place) => place > 0 && start > letters[place - 1].end);
  const elision =
    gap > 0 && gap <= ELISION.mostLetters && !ELISION.contraction.test(keyOf(letters.slice(gap))) ? gap : -1;
  const cuts = letters.flatMap(({ start }, place) =>
    place === 0 || place === elision || humps.has(start) ? [place] : [],
  );
  if (cuts.length === 1) return [wordOf(letters, piece, 1)];
  const [first, ...rest] = cuts.map((cut, place) => wordOf(letters.slice(cut, cuts[place + 1]), piece + place, 1));
  const whole = wordOf(letters, piece, Math.min(cuts.length, MAX_KEY_LENGTH));
  return cuts[1] === elision ? [whole, ...rest] : [first, whole, ...rest];
}

/** Each group, each start of a decimal or a version, and each row of groups between two spaces as one number. */
function wordsOfNumber(groups: readonly DigitGroup[], piece: number): Word[] {
  const words: Word[] = [];
  for (const [from, { letters, link }] of groups.entries()) {
    words.push(wordOf(letters, piece + from, 1));
    let isDecimal = link !== GroupLink.Point;
    for (let to = from + 1, length = letters.length; to < groups.length && length < MAX_KEY_LENGTH; to++) {
      const row = groups.slice(from, to + 1);
      length += groups[to].letters.length;
      isDecimal &&= groups[to].link === GroupLink.Point;
      if (isDecimal) words.push(wordOf(lettersOfNumber(row, true), piece + from, row.length));
      const nextLink = length < MAX_KEY_LENGTH ? (groups[to + 1]?.link ?? GroupLink.None) : GroupLink.None;
      const isWhole =
        (link <= GroupLink.Space && nextLink <= GroupLink.Space) || (isDecimal && nextLink !== GroupLink.Point);
      const joined = isWhole ? wordOf(lettersOfNumber(row, false), piece + from, row.length) : undefined;
      if (joined && joined.key !== words[words.length - 1].key) words.push(joined);
    }
  }
  return words;
}

/** The runs that are no signs, with those that are groups of one number together. */
function chainsOf(
  text: string,
  runs: readonly Run[],
  isJoined: (link: GroupLink) => boolean,
): (Run & DigitGroup & { place: number })[][] {
  const chains: (Run & DigitGroup & { place: number })[][] = [];
  let previous: Run | undefined;
  for (const [place, run] of runs.entries()) {
    if (run.kind === RunKind.Signs) continue;
    const link = linkBetween(text, previous, run);
    if (!isJoined(link)) chains.push([]);
    chains[chains.length - 1].push({ kind: run.kind, letters: run.letters, link, place });
    previous = run;
  }
  return chains;
}

const isAnyLink = (link: GroupLink): boolean => link !== GroupLink.None;

/** Cuts the texts of items and queries into words. */
export class WordReader {
  readonly #letters: LetterReader;

  constructor(locale: string | undefined) {
    this.#letters = new LetterReader(locale);
  }

  /** The text in ASCII with the same words, if it is in Latin letters and no words overlap. Most are, and are read faster so. */
  plainly(text: string): string | undefined {
    if (this.#letters.hasDotlessI) return undefined;
    const isSimple = (own: string): boolean => own.length <= MAX_KEY_LENGTH && SIMPLE_NAME.test(own);
    if (isSimple(text)) return text;
    const plain = text.replace(/[^ -~]/g, (character) => {
      const kind = kindOf(character.charCodeAt(0));
      const key = isLetter(kind) && !TYPED_APOSTROPHES.includes(character) ? this.#letters.keyOf(character) : '';
      return !/^[a-z]+$/.test(key) ? '\uffff' : kind === Kind.Capital ? key.toUpperCase() : key;
    });
    return isSimple(plain) || !NOT_PLAIN.test(plain) ? plain : undefined;
  }

  /** In the order of their first pieces, the narrowest first, and then the signs. */
  wordsOfItem(text: string): Word[] {
    const runs = this.#letters.runsOf(text);
    const words: Word[] = [];
    let piece = 0;
    for (const chain of chainsOf(text, runs, isAnyLink)) {
      const [run] = chain;
      if (run.kind === RunKind.Letters) for (const word of wordsOfName(text, run, piece)) words.push(word);
      else
        for (const word of run.kind === RunKind.Digits
          ? wordsOfNumber(chain, piece)
          : wordsFromEachOf(run.letters, piece, 1))
          words.push(word);
      piece = words[words.length - 1].piece + 1;
    }
    for (const [place, run] of runs.entries()) {
      const isBesideWord = touch(runs[place - 1], run) || touch(run, runs[place + 1]);
      if (run.kind !== RunKind.Signs || (isBesideWord && PARTING.test(keyOf(run.letters)))) continue;
      for (const word of wordsFromEachOf(run.letters, Math.max(0, piece - 1), 0)) if (word.key !== '') words.push(word);
    }
    return words;
  }

  /** Signs are its words only where it has no others. */
  readQuery(text: string): TypedQuery {
    const runs = this.#letters.runsOf(text);
    const signsAt = (place: number): string =>
      runs[place]?.kind === RunKind.Signs ? keyOf(runs[place].letters).replace(LISTING, '') : '';
    const isAfterWord = (place: number): boolean => touch(runs[place - 1], runs[place]);
    const typedAs = (letters: readonly SourceLetter[], isOpen: boolean, signs: TypedWord['signs']): TypedWord[] => {
      const { key, letters: kept } = wordOf(letters, 0, 0);
      return key === '' ? [] : [{ key, length: kept.length, isOpen, signs }];
    };
    if (runs.every(({ kind }) => kind === RunKind.Signs))
      return {
        readings: [
          runs.flatMap(({ letters }) => typedAs(letters, true, ['', '']).map((word) => ({ ...word, length: 0 }))),
        ],
        looseSigns: [],
      };
    const readingOf = (keepsPoints: boolean): TypedWord[] =>
      chainsOf(text, runs, keepsPoints ? (link) => link === GroupLink.Point : isAnyLink).flatMap((chain) => {
        const [first, last] = [chain[0].place, chain[chain.length - 1].place];
        return typedAs(lettersOfNumber(chain, keepsPoints), chain[0].kind === RunKind.Unspaced, [
          isAfterWord(first) && !isAfterWord(first - 1) ? signsAt(first - 1) : '',
          isAfterWord(last + 1) ? signsAt(last + 1) : '',
        ]);
      });
    const asTyped = readingOf(true);
    const regrouped = runs.some(({ kind }) => kind === RunKind.Digits) ? readingOf(false) : asTyped;
    const isSame =
      regrouped.length === asTyped.length && regrouped.every(({ key }, place) => key === asTyped[place].key);
    return {
      readings: isSame ? [asTyped] : [asTyped, regrouped],
      looseSigns: runs
        .map((_, place) => (isAfterWord(place) || isAfterWord(place + 1) ? '' : signsAt(place)))
        .filter(Boolean),
    };
  }

  /** Each run of signs in a text. */
  signsOf(text: string): Run[] {
    return this.#letters.runsOf(text).filter(({ kind }) => kind === RunKind.Signs);
  }
}
