import { isLetter, Kind } from '../../text/characters.js';
import { withoutInvisibles } from '../../text/plain-form.js';
import { isUnspaced, scriptOf } from '../../text/scripts.js';
import type { Vocabulary } from '../vocabulary.js';
import { Addresses } from './addresses.js';
import { EntryFinder } from './entries.js';
import {
  hasKind,
  humpsOf,
  isApostrophe,
  kindAt,
  nextWordStart,
  partsOf,
  type Span,
  startsWord,
  widthOf,
  wordEnd,
} from './words.js';

export interface Misspelling {
  /** As it stands in the text. */
  word: string;
  /** In UTF-16 units, so that `text.slice(start, end)` is the word. */
  start: number;
  end: number;
}

/** Of the marks that a dictionary counts as letters, at most this many are tried on either side of a word. */
const MAX_WORD_MARKS = 64;

/**
 * Finds the misspellings of one text. It is cut into words, and nearly all are right as they stand. Each of the others is
 * cut into parts, and a part is a misspelling unless one of these speaks for it:
 *
 *   1. it is right, or has a digit, or is in a script that no dictionary covers;
 *   2. it is inside an address;
 *   3. it is inside an entry, such as `Node.js` or `Sri Lanka`.
 */
export class TextChecker {
  readonly #text: string;
  readonly #vocabulary: Vocabulary;
  readonly #splitsIdentifiers: boolean;
  readonly #addresses: Addresses;
  #entries: EntryFinder | undefined;
  /** The starts before this have been searched for entries, and the furthest that one reaches is `#listedUpTo`. */
  #searchedUpTo = 0;
  #listedUpTo = 0;

  constructor(text: string, vocabulary: Vocabulary, splitsIdentifiers: boolean) {
    this.#text = text;
    this.#vocabulary = vocabulary;
    this.#splitsIdentifiers = splitsIdentifiers;
    this.#addresses = new Addresses(text, (word) => vocabulary.acceptsWord(word), splitsIdentifiers);
  }

  misspellings(): Misspelling[] {
    const text = this.#text;
    const found: Misspelling[] = [];
    for (let start = nextWordStart(text, 0), end = 0; start < text.length; start = nextWordStart(text, end)) {
      end = wordEnd(text, start);
      if (this.#vocabulary.acceptsWord(text.slice(start, end))) continue;
      for (const span of this.#wrongIn({ start, end })) found.push({ word: text.slice(span.start, span.end), ...span });
    }
    return found;
  }

  #wrongIn(word: Span): Span[] {
    const text = this.#text;
    const vocabulary = this.#vocabulary;
    if (!vocabulary.covers(this.#textOf(word)) || this.#addresses.cover(word)) return [];
    if (isUnspaced(scriptOf(text.codePointAt(word.start) as number))) return this.#gapsIn(word);
    if (vocabulary.isRemoved(this.#textOf(word))) return this.#isInEntry(word) ? [] : [word];
    const parts = partsOf(text, word);
    const isRight = (part: Span, place: number): boolean =>
      parts.length > 1 &&
      (this.#isRight(part) || vocabulary.isBoundForm(this.#textOf(part), place === 0, place === parts.length - 1));
    const suspects = parts.filter((part, place) => !isRight(part, place));
    // A dictionary with rules can forbid a word whose parts are all right.
    if (suspects.length === 0) return vocabulary.isForbidden(this.#textOf(word)) ? [word] : [];
    return suspects
      .flatMap((part) => (this.#splitsIdentifiers ? this.#wrongHumpsIn(part) : [part]))
      .filter((span) => !this.#isExcused(span) && !this.#isInEntry(span));
  }

  #wrongHumpsIn(part: Span): Span[] {
    const { casing } = this.#vocabulary;
    const humps = humpsOf(this.#text, part);
    // A name keeps no capital inside an identifier.
    const isRight = (hump: Span): boolean =>
      this.#isRight(hump) ||
      (humps.length > 1 &&
        (hump.end - hump.start < 2 || this.#vocabulary.acceptsWord(casing.upper(this.#textOf(hump)))));
    return humps.filter((hump) => !isRight(hump));
  }

  #isExcused(span: Span): boolean {
    const text = this.#text;
    if (!hasKind(text, span, isLetter) || hasKind(text, span, (kind) => kind === Kind.Digit)) return true;
    const word = this.#textOf(span);
    if (!this.#vocabulary.covers(word)) return true;
    const isRight = (piece: string): boolean => this.#vocabulary.acceptsWord(piece);
    // French and Italian dictionaries may list l' and the noun apart.
    const cut = word.search(/['’]/) + 1;
    if (cut > 0 && isRight(word.slice(cut)) && this.#vocabulary.isElided(word.slice(0, cut))) return true;
    // What is invisible may also be all that stands between two words.
    const pieces = withoutInvisibles(word.replaceAll('\u00ad', ''), ' ').split(/ +/);
    return (pieces.length > 1 && pieces.every(isRight)) || this.#isRightWithMarks(span);
  }

  /** A dictionary with rules says which marks can belong to its words, and those words need not be entries. */
  #isRightWithMarks(span: Span): boolean {
    const text = this.#text;
    for (const { rules } of this.#vocabulary.inflected) {
      const belongs = (index: number): boolean =>
        index >= 0 &&
        index < text.length &&
        (kindAt(text, index) <= Kind.Digit || rules.wordCharacters.includes(text[index]));
      let { start, end } = span;
      while (span.start - start < MAX_WORD_MARKS && belongs(start - 1)) start--;
      while (end - span.end < MAX_WORD_MARKS && belongs(end)) end++;
      const widest = [
        { start, end },
        { start: span.start, end },
        { start: span.start, end: Math.min(end, span.end + 1) },
      ];
      if (widest.some((wide) => wide.end - wide.start > span.end - span.start && this.#isRight(wide))) return true;
    }
    return false;
  }

  #isInEntry(span: Span): boolean {
    const text = this.#text;
    this.#entries ??= new EntryFinder(this.#vocabulary.languages);
    const isInWord = (index: number): boolean => kindAt(text, index) <= Kind.Digit;
    const isEdge = (index: number): boolean => !(isInWord(index - 1) && isInWord(index));
    for (let start = Math.max(this.#searchedUpTo, span.start - this.#entries.reach); start <= span.start; start++) {
      if (!isEdge(start) || kindAt(text, start) === Kind.Space) continue;
      for (const end of this.#entries.endsFrom(text, start)) {
        const whole =
          isApostrophe(text.charCodeAt(end)) && startsWord(kindAt(text, end + 1)) ? wordEnd(text, end + 1) : end;
        if (whole <= Math.max(span.start, this.#listedUpTo) || !isEdge(end)) continue;
        if (this.#vocabulary.acceptsWord(text.slice(start, whole).replace(/\s+/g, ' '))) this.#listedUpTo = whole;
      }
    }
    this.#searchedUpTo = span.start + 1;
    return this.#listedUpTo >= span.end;
  }

  /** In a script with no spaces: what is left over when as much as can be is cut into words. */
  #gapsIn({ start, end }: Span): Span[] {
    const text = this.#text;
    this.#entries ??= new EntryFinder(this.#vocabulary.languages);
    const leftOver = new Int32Array(end - start + 1);
    /** For each offset, where the word that starts there ends, or 0 if a character is passed over. */
    const wordEnds = new Int32Array(end - start);
    for (let index = end - 1; index >= start; index--) {
      leftOver[index - start] = leftOver[index - start + 1] + Number(isLetter(kindAt(text, index)));
      for (const after of this.#entries.endsFrom(text, index)) {
        if (
          after > end ||
          leftOver[after - start] > leftOver[index - start] ||
          !this.#isRight({ start: index, end: after })
        )
          continue;
        leftOver[index - start] = leftOver[after - start];
        wordEnds[index - start] = after;
      }
    }
    const gaps: Span[] = [];
    for (let index = start, from = start; index <= end; ) {
      if (index < end && wordEnds[index - start] === 0) {
        index += widthOf(text.codePointAt(index) as number);
        continue;
      }
      if (hasKind(text, { start: from, end: index }, isLetter)) gaps.push({ start: from, end: index });
      index = index === end ? end + 1 : wordEnds[index - start];
      from = index;
    }
    return gaps;
  }

  #isRight(span: Span): boolean {
    return this.#vocabulary.acceptsWord(this.#textOf(span));
  }

  #textOf({ start, end }: Span): string {
    return this.#text.slice(start, end);
  }
}
