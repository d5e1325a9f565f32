import { isLetter, Kind, kindAt } from '../../../text/characters.js';
import { widthOf } from '../../../text/code-points.js';
import { type Extent, startsWord } from '../../../text/extent.js';
import { splitIdentifier } from '../../../text/identifiers.js';
import { withoutInvisibles } from '../../../text/plain-form.js';
import { isUnspaced, scriptOf } from '../../../text/scripts.js';
import { elisionEnd, isApostrophe } from '../../../text/separators.js';
import { findBestPath, type Piece } from '../viterbi.js';
import type { Vocabulary } from '../vocabulary.js';
import { addressTest } from './addresses.js';
import { hasKind, nextWord, rejoined, tokensIn } from './words.js';

/** A misspelled word, and its place in the text. */
export interface Misspelling {
  /** The word as it stands in the text. */
  word: string;
  /** The offset of the word in UTF-16 units, so that `text.slice(start, end)` is the word. */
  start: number;
  /** The offset just after the word. */
  end: number;
}

/** Of the marks that a dictionary counts as letters, at most this many are tried on either side of a word. */
const MAX_WORD_MARKS = 64;
/**
 * How far before a word an entry that contains it may start: the length of the longest entry plus some `spare`
 * invisible characters, up to `most`.
 */
const LOOK_BACK = { most: 256, spare: 8 };

const ACRONYM_ENDING = /^(ful|ed|ing|able|less|like|ify|ified|ize|ized)$/;

/**
 * Finds the misspellings of one text. Nearly all words are right as they stand. Each other word is split at its
 * hyphens, and a part is a misspelling unless:
 *
 * 1. it is right, or has a digit, or is in a script that no dictionary covers;
 * 2. it is inside an address; or
 * 3. it is inside a longer entry, such as `Node.js` or `Sri Lanka`.
 */
export class TextChecker {
  private readonly isInAddress: (word: Extent) => boolean;
  /** Entries that start before `searchedUpTo` have been looked for, and the furthest of them ends at `listedUpTo`. */
  private searchedUpTo = 0;
  private listedUpTo = 0;

  constructor(
    private readonly text: string,
    private readonly vocabulary: Vocabulary,
    private readonly splitsIdentifiers: boolean,
  ) {
    this.isInAddress = addressTest(text, splitsIdentifiers ? undefined : (word) => vocabulary.acceptsWhole(word));
  }

  misspellings(): Misspelling[] {
    const text = this.text;
    const found: Misspelling[] = [];
    for (let word = nextWord(text, 0); word !== undefined; word = nextWord(text, word.end)) {
      if (this.isRight(word)) continue;
      for (const span of this.wrongIn(word)) found.push({ word: this.textOf(span), ...span });
    }
    return found;
  }

  private wrongIn(word: Extent): Extent[] {
    const text = this.text;
    const vocabulary = this.vocabulary;
    if (!vocabulary.covers(this.textOf(word)) || this.isInAddress(word)) return [];
    if (isUnspaced(scriptOf(text.codePointAt(word.start) as number))) return this.gapsIn(word);
    if (vocabulary.isRemoved(this.textOf(word))) return this.isInEntry(word) ? [] : [word];
    const parts = tokensIn(text, word);
    const isRight = (part: Extent, place: number): boolean =>
      parts.length > 1 &&
      (this.isRight(part) || vocabulary.isBoundForm(this.textOf(part), place === 0, place === parts.length - 1));
    const suspects = parts.filter((part, place) => !isRight(part, place));
    // A dictionary can forbid a word whose parts are all right.
    if (suspects.length === 0) return vocabulary.isForbidden(this.textOf(word)) ? [word] : [];
    return suspects
      .flatMap((part) => (this.splitsIdentifiers ? this.wrongSubwordsIn(part) : [part]))
      .filter((span) => !this.isExcused(span) && !this.isInEntry(span));
  }

  private wrongSubwordsIn(part: Extent): Extent[] {
    const { casing } = this.vocabulary;
    const subwords = splitIdentifier(this.text, part);
    // Identifiers do not keep the case of names, so a subword is tried in capitals, which any entry accepts.
    const isRight = (subword: Extent): boolean =>
      this.isRight(subword) ||
      (subwords.length > 1 &&
        (subword.end - subword.start < 2 || this.vocabulary.acceptsWhole(casing.upper(this.textOf(subword)))));
    const wrong = subwords.filter((subword) => !isRight(subword));
    // In `RESTful` and `XORed`, the last capital belongs to the ones before it.
    return wrong.filter(({ start, end }) => {
      const capitals = subwords.find((subword) => subword.end === start && /^[A-Z]+$/.test(this.textOf(subword)));
      return capitals === undefined || !ACRONYM_ENDING.test(this.text.slice(start + 1, end));
    });
  }

  private isExcused(span: Extent): boolean {
    const text = this.text;
    if (!hasKind(text, span, isLetter) || hasKind(text, span, (kind) => kind === Kind.Digit)) return true;
    const word = this.textOf(span);
    if (!this.vocabulary.covers(word)) return true;
    const isRight = (piece: string): boolean => this.vocabulary.acceptsWhole(piece);
    const whole = rejoined(text, span);
    if (whole !== undefined && isRight(whole)) return true;
    // French and Italian dictionaries may list l' and the noun apart.
    const cut = elisionEnd(word);
    if (cut > 0 && isRight(word.slice(cut)) && this.vocabulary.isListed(word.slice(0, cut))) return true;
    // An invisible character may be all that separates two words.
    const pieces = withoutInvisibles(word.replaceAll('\u00ad', ''), ' ').split(/ +/);
    return (pieces.length > 1 && pieces.every(isRight)) || this.isRightWithMarks(span);
  }

  /** Whether the word is right together with the punctuation around it that a dictionary counts as letters. */
  private isRightWithMarks(span: Extent): boolean {
    const text = this.text;
    for (const { wordMarks } of this.vocabulary.dictionaries.map(({ grammar }) => grammar)) {
      if (!wordMarks) continue;
      const belongs = (index: number): boolean =>
        index >= 0 && index < text.length && (kindAt(text, index) <= Kind.Digit || wordMarks.includes(text[index]));
      let { start, end } = span;
      while (span.start - start < MAX_WORD_MARKS && belongs(start - 1)) start--;
      while (end - span.end < MAX_WORD_MARKS && belongs(end)) end++;
      const widest = [
        { start, end },
        { start: span.start, end },
        { start: span.start, end: Math.min(end, span.end + 1) },
      ];
      if (widest.some((wide) => wide.end - wide.start > span.end - span.start && this.isRight(wide))) return true;
    }
    return false;
  }

  private isInEntry(span: Extent): boolean {
    const text = this.text;
    const isInWord = (index: number): boolean => kindAt(text, index) <= Kind.Digit;
    const isEdge = (index: number): boolean => !(isInWord(index - 1) && isInWord(index));
    const longest = Math.max(...this.vocabulary.dictionaries.map((dictionary) => dictionary.longest));
    const reach = Math.min(LOOK_BACK.most, longest + LOOK_BACK.spare);
    for (let start = Math.max(this.searchedUpTo, span.start - reach); start <= span.start; start++) {
      if (!isEdge(start) || kindAt(text, start) === Kind.Space) continue;
      for (const end of this.vocabulary.endsFrom(text, start)) {
        const goesOn = isApostrophe(text.charCodeAt(end)) && startsWord(kindAt(text, end + 1));
        const whole = goesOn ? (nextWord(text, end) as Extent).end : end;
        if (whole <= Math.max(span.start, this.listedUpTo) || !isEdge(end)) continue;
        if (this.vocabulary.acceptsWhole(text.slice(start, whole).replace(/\s+/g, ' '))) this.listedUpTo = whole;
      }
    }
    this.searchedUpTo = span.start + 1;
    return this.listedUpTo >= span.end;
  }

  /** For a script with no spaces: segments the text to cover as much as possible with words, and returns the rest. */
  private gapsIn({ start, end }: Extent): Extent[] {
    const text = this.text;
    const piecesAt = (from: number): (Piece & { isGap: boolean })[] => {
      const index = start + from;
      const words = this.vocabulary
        .endsFrom(text, index)
        .filter((to) => to <= end && this.isRight({ start: index, end: to }));
      const next = from + widthOf(text.codePointAt(index) as number);
      const gap = { to: next, cost: Number(isLetter(kindAt(text, index))), isGap: true };
      return [...words.map((to) => ({ to: to - start, cost: 0, isGap: false })), gap];
    };
    const gaps: Extent[] = [];
    let from = start;
    for (const { to, isGap } of findBestPath(end - start, piecesAt) ?? []) {
      const goesOn = gaps[gaps.length - 1]?.end === from;
      if (isGap) gaps.push({ start: goesOn ? (gaps.pop() as Extent).start : from, end: start + to });
      from = start + to;
    }
    return gaps.filter((gap) => hasKind(text, gap, isLetter));
  }

  private isRight(span: Extent): boolean {
    return this.vocabulary.acceptsWhole(this.textOf(span));
  }

  private textOf({ start, end }: Extent): string {
    return this.text.slice(start, end);
  }
}
