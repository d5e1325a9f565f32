import { isLetter, Kind, kindOf } from '../../text/characters.js';
import { splitIdentifier } from '../../text/identifiers.js';
import { TYPED_APOSTROPHES } from '../../text/separators.js';
import { joinInitialisms, readInitialism } from './initialisms.js';
import { type DigitGroup, GroupLink, joinDigitGroups, linkBetween } from './numbers.js';
import { MAX_KEY_LENGTH, type Run, RunKind, RunReader, type SourceCharacter } from './runs.js';

/** Matches what the ASCII fast path cannot tokenize: camel case, grouped digits, initialisms, indexed punctuation and long words. */
const NEEDS_FULL_TOKENIZER = new RegExp(
  `[a-z][A-Z]|[A-Z]{2}[a-z]|\\d[^A-Za-z\\d]{1,3}\\d|(?:^|[^A-Za-z])[A-Za-z](?:\\. ?|-)[A-Za-z](?![A-Za-z])|[^A-Za-z\\d ,.()/-]|(?:^| )[,.()/-]+(?: |$)|\\w{${MAX_KEY_LENGTH + 1}}`,
);
/** A quicker test than `NEEDS_FULL_TOKENIZER`, which most names pass. */
const SIMPLE_NAME = /^[A-Za-z][a-z]+(?:(?:,? |-)[A-Za-z][a-z]+)*$/;
/** Punctuation that usually just separates words. It is not indexed where it touches a word. */
const WORD_SEPARATORS = /^[,.()"/-]+$/;
/** List separators in a query say nothing about the wanted item, so they are ignored. */
const LIST_SEPARATORS = /[,;、]/g;
/** Tells an elided word, such as `l'`, `dell'` or `jusqu'`, from an English contraction, such as `we'll`. */
const ELISION = { maxLetters: 5, contraction: /^(.|ll|re|ve)$/ };

/**
 * A word under which an item is indexed. Words may overlap, so they form a token graph, as in Lucene. The smallest
 * parts of a text, such as a group of digits or one part of a camel-case name, each have a position, and a word covers
 * one or more positions. In `idleTimeout`, `idle` and `Timeout` cover one each, and the whole name covers both.
 */
export interface ItemWord {
  readonly characters: readonly SourceCharacter[];
  readonly key: string;
  /** The first position that the word covers. */
  readonly position: number;
  /** The number of positions that it covers, which is 0 for punctuation. */
  readonly positionLength: number;
}

/** A word of a query. */
export interface TypedToken {
  readonly key: string;
  /** The number of characters, which decides the typos allowed. It is 0 for punctuation. */
  readonly length: number;
  /** The word matches as a prefix even if it is not the last of the query. */
  readonly isAlwaysPrefix: boolean;
  /** The punctuation that was typed directly before and after the word. */
  readonly punctuation: readonly [before: string, after: string];
}

export interface TypedQuery {
  /**
   * First the words as they were typed. Then, if it differs, the same with grouped digits and initialisms joined.
   */
  readonly tokenizations: readonly (readonly TypedToken[])[];
  /** The runs of punctuation that touch no word, such as the `&` of `salt & pepper`. */
  readonly standalonePunctuation: readonly string[];
}

const keyOf = (characters: readonly SourceCharacter[]): string =>
  characters.reduce((key, character) => key + character.key, '');
const startOf = ({ characters }: Run): number => characters[0].start;
const endOf = ({ characters }: Run): number => characters[characters.length - 1].end;
const touch = (first: Run | undefined, second: Run | undefined): boolean =>
  !!first && !!second && endOf(first) === startOf(second);

function wordOf(characters: readonly SourceCharacter[], position: number, positionLength: number): ItemWord {
  const kept = characters.length > MAX_KEY_LENGTH ? characters.slice(0, MAX_KEY_LENGTH) : characters;
  return { characters: kept, key: keyOf(kept), position, positionLength };
}

/**
 * One word for each suffix, so that a prefix search finds any substring. `positionLength` is 1, or 0 for punctuation.
 */
const suffixWordsOf = (characters: readonly SourceCharacter[], position: number, positionLength: number): ItemWord[] =>
  characters.map((_, start) =>
    wordOf(characters.slice(start, start + MAX_KEY_LENGTH), position + start * positionLength, positionLength),
  );

/** The words of a run of letters: the whole run, the parts of `camelCase`, and what follows an elision such as `l'`. */
function wordsOfLetters(text: string, run: Run, position: number): ItemWord[] {
  const { characters } = run;
  if (/^.[a-z]*$/.test(text.slice(startOf(run), endOf(run)))) return [wordOf(characters, position, 1)];
  const partStarts = new Set(splitIdentifier(text, { start: startOf(run), end: endOf(run) }).map(({ start }) => start));
  const gap = characters.findIndex(({ start }, place) => place > 0 && start > characters[place - 1].end);
  const elision =
    gap > 0 && gap <= ELISION.maxLetters && !ELISION.contraction.test(keyOf(characters.slice(gap))) ? gap : -1;
  const starts = characters.flatMap(({ start }, place) =>
    place === 0 || place === elision || partStarts.has(start) ? [place] : [],
  );
  if (starts.length === 1) return [wordOf(characters, position, 1)];
  const [first, ...rest] = starts.map((from, place) =>
    wordOf(characters.slice(from, starts[place + 1]), position + place, 1),
  );
  const whole = wordOf(characters, position, Math.min(starts.length, MAX_KEY_LENGTH));
  return starts[1] === elision ? [whole, ...rest] : [first, whole, ...rest];
}

/**
 * The words of a number: each group of digits, each prefix of a decimal or a version (`2.18` of `2.18.0`), and each
 * series of groups between two spaces, joined into one number.
 */
function wordsOfNumber(groups: readonly DigitGroup[], position: number): ItemWord[] {
  const words: ItemWord[] = [];
  for (const [from, { characters, link }] of groups.entries()) {
    words.push(wordOf(characters, position + from, 1));
    let isDecimal = link !== GroupLink.Point;
    for (let to = from + 1, length = characters.length; to < groups.length && length < MAX_KEY_LENGTH; to++) {
      const series = groups.slice(from, to + 1);
      length += groups[to].characters.length;
      isDecimal &&= groups[to].link === GroupLink.Point;
      if (isDecimal) words.push(wordOf(joinDigitGroups(series, true), position + from, series.length));
      const nextLink = length < MAX_KEY_LENGTH ? (groups[to + 1]?.link ?? GroupLink.None) : GroupLink.None;
      const isWhole =
        (link <= GroupLink.Space && nextLink <= GroupLink.Space) || (isDecimal && nextLink !== GroupLink.Point);
      const joined = isWhole ? wordOf(joinDigitGroups(series, false), position + from, series.length) : undefined;
      if (joined && joined.key !== words[words.length - 1].key) words.push(joined);
    }
  }
  return words;
}

/**
 * Groups the runs into chains, and leaves out punctuation. Runs of digits whose link passes `isJoined` share a chain,
 * and every other run is a chain by itself. `place` is a run's index in `runs`.
 */
function chainsOf(
  text: string,
  runs: readonly Run[],
  isJoined: (link: GroupLink) => boolean,
): (Run & DigitGroup & { place: number })[][] {
  const chains: (Run & DigitGroup & { place: number })[][] = [];
  let previous: Run | undefined;
  for (const [place, run] of runs.entries()) {
    if (run.kind === RunKind.Punctuation) continue;
    const link = linkBetween(text, previous, run);
    if (!isJoined(link)) chains.push([]);
    chains[chains.length - 1].push({ kind: run.kind, characters: run.characters, link, place });
    previous = run;
  }
  return chains;
}

const isAnyLink = (link: GroupLink): boolean => link !== GroupLink.None;

const typedPunctuationOf = (run: Run | undefined): string =>
  run?.kind === RunKind.Punctuation ? keyOf(run.characters).replace(LIST_SEPARATORS, '') : '';

function typedAs(
  characters: readonly SourceCharacter[],
  isAlwaysPrefix: boolean,
  punctuation: TypedToken['punctuation'],
): TypedToken[] {
  const { key, characters: kept } = wordOf(characters, 0, 0);
  return key === '' ? [] : [{ key, length: kept.length, isAlwaysPrefix, punctuation }];
}

/** The words of a query. With `keepsPoints`, only the groups of a decimal or a version are joined into one number. */
function buildTypedWords(text: string, runs: readonly Run[], keepsPoints: boolean): TypedToken[] {
  const isAfterWord = (place: number): boolean => touch(runs[place - 1], runs[place]);
  return chainsOf(text, runs, keepsPoints ? (link) => link === GroupLink.Point : isAnyLink).flatMap((chain) => {
    const [first, last] = [chain[0].place, chain[chain.length - 1].place];
    return typedAs(joinDigitGroups(chain, keepsPoints), chain[0].kind === RunKind.Unspaced, [
      isAfterWord(first) && !isAfterWord(first - 1) ? typedPunctuationOf(runs[first - 1]) : '',
      isAfterWord(last + 1) ? typedPunctuationOf(runs[last + 1]) : '',
    ]);
  });
}

/** Splits the texts of items and queries into words. */
export class Tokenizer {
  readonly #runReader: RunReader;

  constructor(locale: string | undefined) {
    this.#runReader = new RunReader(locale);
  }

  /**
   * Prepares the fast path for indexing, which most items take. Returns an ASCII version of the text whose words are
   * simply its runs of letters and of digits, or undefined if the text needs `wordsOfItem`.
   */
  toSimpleAscii(text: string): string | undefined {
    if (this.#runReader.hasDotlessI) return undefined;
    const isSimple = (candidate: string): boolean => candidate.length <= MAX_KEY_LENGTH && SIMPLE_NAME.test(candidate);
    if (isSimple(text)) return text;
    const ascii = text.replace(/[^ -~]/g, (character) => {
      const kind = kindOf(character.charCodeAt(0));
      const key = isLetter(kind) && !TYPED_APOSTROPHES.includes(character) ? this.#runReader.keyOf(character) : '';
      return !/^[a-z]+$/.test(key) ? '\uffff' : kind === Kind.Capital ? key.toUpperCase() : key;
    });
    return isSimple(ascii) || !NEEDS_FULL_TOKENIZER.test(ascii) ? ascii : undefined;
  }

  /** The words in order of position, shortest first where they start together. Indexed punctuation comes last. */
  wordsOfItem(text: string): ItemWord[] {
    const runs = this.#runReader.runsOf(text);
    const words: ItemWord[] = [];
    let position = 0;
    for (const chain of chainsOf(text, runs, isAnyLink)) {
      const [run] = chain;
      if (run.kind === RunKind.Letters) for (const word of wordsOfLetters(text, run, position)) words.push(word);
      else
        for (const word of run.kind === RunKind.Digits
          ? wordsOfNumber(chain, position)
          : suffixWordsOf(run.characters, position, 1))
          words.push(word);
      const initials = readInitialism(text, runs, run.place)?.run.characters;
      if (initials) words.push(wordOf(initials, position, Math.min(initials.length, MAX_KEY_LENGTH)));
      position = words[words.length - 1].position + 1;
    }
    for (const [place, run] of runs.entries()) {
      const isBesideWord = touch(runs[place - 1], run) || touch(run, runs[place + 1]);
      if (run.kind !== RunKind.Punctuation || (isBesideWord && WORD_SEPARATORS.test(keyOf(run.characters)))) continue;
      for (const word of suffixWordsOf(run.characters, Math.max(0, position - 1), 0))
        if (word.key !== '') words.push(word);
    }
    return words;
  }

  /** Punctuation becomes a word of the query only if the query has no letters or digits. */
  tokenizeQuery(text: string): TypedQuery {
    const runs = this.#runReader.runsOf(text);
    if (runs.every(({ kind }) => kind === RunKind.Punctuation))
      return {
        tokenizations: [
          runs.flatMap(({ characters }) => typedAs(characters, true, ['', '']).map((word) => ({ ...word, length: 0 }))),
        ],
        standalonePunctuation: [],
      };
    const asTyped = buildTypedWords(text, runs, true);
    const joined = joinInitialisms(text, runs);
    const mayRegroup = joined.length < runs.length || runs.some(({ kind }) => kind === RunKind.Digits);
    const regrouped = mayRegroup ? buildTypedWords(text, joined, false) : asTyped;
    const isSame =
      regrouped.length === asTyped.length && regrouped.every(({ key }, place) => key === asTyped[place].key);
    return {
      tokenizations: isSame ? [asTyped] : [asTyped, regrouped],
      standalonePunctuation: runs
        .map((run, place) =>
          touch(runs[place - 1], run) || touch(run, runs[place + 1]) ? '' : typedPunctuationOf(run),
        )
        .filter(Boolean),
    };
  }

  /** The folded words and punctuation of a text as one string, in which the amount of white space makes no difference. */
  foldWhole(text: string): string {
    return this.#runReader
      .runsOf(text)
      .map(({ characters }) => keyOf(characters))
      .join(' ');
  }

  punctuationRunsOf(text: string): Run[] {
    return this.#runReader.runsOf(text).filter(({ kind }) => kind === RunKind.Punctuation);
  }
}
