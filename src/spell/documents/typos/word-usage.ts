// Counts how a project uses each word. A typo is rare and stands in sentences, while a term is frequent or stands in
// code.

import { detached } from '../../../base/strings.js';
import { Kind, kindOf } from '../../../text/characters.js';
import { normalize } from '../../../text/normalize.js';
import { isApostrophe, withStraightApostrophes } from '../../../text/separators.js';
import { Trie } from '../../../trie/trie.js';
import { lineBefore } from '../code-context.js';

/** A longer run of letters and digits is data, and says nothing about words. */
const MAX_RUN_LENGTH = 60;
/** Base64 is looked for only after a run that is longer than this, or that ends in one of its two symbols. */
const LONG_RUN = 20;
const BASE64 = /[A-Za-z\d+/]{56,}/y;
/** A word that is used this often can be what another word was meant to be. */
const MIN_ESTABLISHED = 3;

/** An e-mail address in brackets, and a name that has the line to itself before one, as in a list of authors. */
const ADDRESS = / [<(][^\s@<>()]{1,64}@/g;
const NAME_ALONE = /^[\s*#/-]*((?:[\p{L}\p{M}.'’-]+ ){1,2}[\p{L}\p{M}.'’-]+)$/u;

export interface WordCounts {
  readonly key: string;
  all: number;
  /** The number of uses with white space before, and white space or punctuation after, as in a sentence. */
  spaced: number;
  /** With a capital that is explained neither by the start of a sentence nor by camel case. */
  asName: number;
  /** As a whole identifier in code, as in `f(`, `a.b` and `x =`. */
  asIdentifier: number;
}

/** The form under which a word is counted. */
export const usageKey = (word: string): string => withStraightApostrophes(normalize(word, 'NFC').toLowerCase());

/** Each half of a surrogate pair is `Other`, so words in the astral planes are not counted. */
const kindOfUnit = (text: string, index: number): Kind =>
  index >= 0 && index < text.length ? kindOf(text.charCodeAt(index)) : Kind.Space;

/** The end of the letters and digits at `start`, with any apostrophes that have a small letter after them. */
function runEnd(text: string, start: number): number {
  let end = start + 1;
  while (
    kindOfUnit(text, end) <= Kind.Digit ||
    (isApostrophe(text.charCodeAt(end)) && kindOfUnit(text, end + 1) === Kind.Small)
  )
    end++;
  return end;
}

function encodedDataEnd(text: string, start: number): number | undefined {
  BASE64.lastIndex = start;
  return BASE64.test(text) ? BASE64.lastIndex : undefined;
}

/** Whether the capital of the word at `start` is explained by its opening a sentence. */
function startsSentence(text: string, start: number, end: number): boolean {
  if (text[end] !== ' ' || kindOfUnit(text, end + 1) !== Kind.Small) return false;
  return /(^\s*|[\n.!?#*>/"]\s*)$/.test(text.slice(Math.max(0, start - 4), start));
}

const isSpaceAt = (text: string, index: number): boolean => kindOfUnit(text, index) === Kind.Space;

const isSpaced = (text: string, start: number, end: number): boolean =>
  isSpaceAt(text, start - 1) && (isSpaceAt(text, end) || (isSpaceAt(text, end + 1) && '.,;:!?'.includes(text[end])));

function isIdentifierAt(text: string, start: number, end: number): boolean {
  const [before, after] = [text[start - 1], text[end]];
  if (before === '_' || after === '_') return false;
  if (after === '(' || after === '[' || after === '=' || (after === ' ' && text[end + 1] === '=')) return true;
  if (before === '.') return kindOfUnit(text, start - 2) <= Kind.Digit;
  return before === '$' || (before === '`' && after === '`') || (before === '>' && text[start - 2] === '-');
}

/** The parts of `camelCase` count as words. */
const WORD_IN_RUN = /\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}\p{M}]+(?:['’]\p{Ll}+)?/gu;

/** A run of letters and digits as it was written, with the counts of the words in it. */
interface CountedRun {
  readonly words: readonly WordCounts[];
  readonly isOneWord: boolean;
  readonly isCapitalised: boolean;
}

/**
 * The word counts of a project. Its size follows the number of distinct words, and the order of the texts makes no
 * difference.
 */
export class WordUsage {
  /** How many words have been counted, with repeats. */
  total = 0;
  /** The words that are used often enough to be offered as corrections. */
  readonly established = new Trie();
  readonly #counts = new Map<string, WordCounts>();
  /** Saves splitting and folding a run each time that it is met. */
  readonly #runs = new Map<string, CountedRun>();
  readonly #personalNames = new Set<string>();

  /** Whether the word is part of someone's name in a list of authors. */
  isPersonalName(key: string): boolean {
    return this.#personalNames.has(key);
  }

  usesOf(key: string): number {
    return this.#counts.get(key)?.all ?? 0;
  }

  /** A word from a text that was not learned is taken to be used once, in a sentence. */
  countsOf(key: string): Readonly<WordCounts> {
    return this.#counts.get(key) ?? { key, all: 1, spaced: 1, asName: 0, asIdentifier: 0 };
  }

  learn(text: string): this {
    for (let start = 0; start < text.length; start++) {
      if (kindOf(text.charCodeAt(start)) > Kind.Digit) continue;
      const end = runEnd(text, start);
      const dataEnd =
        end - start > LONG_RUN || text[end] === '+' || text[end] === '/' ? encodedDataEnd(text, start) : undefined;
      if (dataEnd === undefined && end - start <= MAX_RUN_LENGTH) this.#count(text, start, end);
      start = dataEnd ?? end;
    }
    for (const { index } of text.includes('@') ? text.matchAll(ADDRESS) : [])
      for (const name of NAME_ALONE.exec(lineBefore(text, index))?.[1].split(/[ .-]+/) ?? [])
        this.#personalNames.add(detached(usageKey(name)));
    return this;
  }

  #count(text: string, start: number, end: number): void {
    const written = text.slice(start, end);
    const { words, isOneWord, isCapitalised } = this.#runs.get(written) ?? this.#addRun(detached(written));
    for (const counts of words) if (++counts.all === MIN_ESTABLISHED) this.established.add(counts.key);
    this.total += words.length;
    if (isCapitalised && text[start - 1] !== '_' && !startsSentence(text, start, end)) words[0].asName++;
    if (!isOneWord) return;
    if (isIdentifierAt(text, start, end)) words[0].asIdentifier++;
    else if (isSpaced(text, start, end)) words[0].spaced++;
  }

  #addRun(written: string): CountedRun {
    const parts = written.match(WORD_IN_RUN) ?? [];
    const words = parts.map(usageKey).map((key) => {
      const counts = this.#counts.get(key) ?? { key, all: 0, spaced: 0, asName: 0, asIdentifier: 0 };
      this.#counts.set(key, counts);
      return counts;
    });
    const run = { words, isOneWord: parts[0] === written, isCapitalised: /^\p{Lu}/u.test(parts[0] ?? '') };
    this.#runs.set(written, run);
    return run;
  }
}
