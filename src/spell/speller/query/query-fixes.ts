// Finds what the unknown words of a search query may have been meant as.

import { getOrCreate } from '../../../base/maps.js';
import { WordCase } from '../../../text/casing.js';
import { isLetter, kindOf } from '../../../text/characters.js';
import { codePointsOf } from '../../../text/code-points.js';
import { plainForm, readableForm } from '../../../text/plain-form.js';
import { hasParts, withApostrophesOf } from '../../../text/separators.js';
import { findCandidates } from '../suggest/suggest.js';
import { isShort } from '../text/words.js';
import type { QueryVocabulary } from './query-vocabulary.js';

/** The number of candidates that are taken from `suggest`. */
const POOL = 8;
/** The site's words are searched at two edits for a word of this length, and otherwise at one. */
const MIN_LENGTH_FOR_TWO_EDITS = 4;
/** No longer text is split or joined. */
const MAX_RESPACED = 48;
/** A word with digits and fewer letters than this is a model number, and a near one would be another product. */
const MIN_LETTERS_WITH_DIGITS = 4;
/** One digit inside a word may be a finger that hit the row above, as in `pyth9n`. */
const STRAY_DIGIT = /^\D+\d\D+$/;

/** A correction, in the case that was typed. It either respells a word, or changes only what stands between words. */
export interface QueryFix {
  readonly text: string;
  /** `letter` is a letter that was typed for a space, or a space for a letter. */
  readonly kind: 'spelling' | 'spaces' | 'letter';
  /** The listed phrase that it completes, if any. */
  readonly phrase?: string;
}

const digitsOf = (word: string): string => word.match(/\d+/g)?.join() ?? '';

/** Lists the possible corrections of a query's words. It caches its answers, so an instance serves one call. */
export class QueryFixes {
  private readonly known = new Map<string, readonly QueryFix[]>();

  constructor(private readonly words: QueryVocabulary) {}

  /** The corrections of one unknown word. */
  ofWord(typed: string): readonly QueryFix[] {
    return getOrCreate(this.known, typed, () => {
      const plain = readableForm(typed);
      const key = this.words.keyOf(plain);
      const isPlain = !hasParts(key) && digitsOf(key) === '';
      const respelled = isPlain ? this.findSpellings(key) : this.findWholeSpellings(key);
      return this.finish(typed, [
        ...this.findSplits(plain, isPlain),
        ...respelled.map((word): QueryFix => {
          const isSplit = word.includes(' ') && this.words.keyOf(word).replaceAll(' ', '') === key;
          return { text: this.inCaseOf(plain, word), kind: isSplit ? 'spaces' : 'spelling' };
        }),
      ]);
    });
  }

  /** The corrections of an unknown word which a listed phrase spells as `meant`. */
  inPhrase(typed: string, meant: string, phrase: string): readonly QueryFix[] {
    const text = this.inCaseOf(readableForm(typed), plainForm(meant));
    return this.finish(typed, [{ text, kind: 'spelling', phrase }, ...this.ofWord(typed)]);
  }

  /** The corrections that join some neighbouring words, or move the space between two. */
  ofWords(typed: readonly string[]): readonly QueryFix[] {
    const { words } = this;
    const plain = typed.map(readableForm);
    const whole = plain.join('');
    if (whole.length > MAX_RESPACED) return [];
    return getOrCreate(this.known, typed.join(' '), () => {
      const fixes: QueryFix[] = words.mayOffer(whole) ? [{ text: whole, kind: 'spaces' }] : [];
      if (plain.length > 2 || digitsOf(whole) !== '') return this.finish(typed.join(' '), fixes);
      for (const cut of [plain[0].length - 1, plain[0].length + 1]) {
        const halves = [whole.slice(0, cut), whole.slice(cut)];
        if (halves.every((half) => half !== '' && words.mayOffer(half)))
          fixes.push({ text: halves.join(' '), kind: 'spaces' });
      }
      const [first, second] = plain.map((word) => words.keyOf(word));
      for (const word of words.findNear(first + second, 1, words.vocabulary.dictionaries)) {
        const key = words.keyOf(word);
        if (key.length === whole.length + 1 && key.startsWith(first) && key.endsWith(second) && words.mayOffer(word))
          fixes.push({ text: this.inCaseOf(whole, word), kind: 'letter' });
      }
      return this.finish(typed.join(' '), fixes);
    });
  }

  private findSpellings(key: string): string[] {
    const { words } = this;
    // Any one or two letters are near many words, so only their accents are corrected.
    if (isShort(key))
      return words.findNear(key, 0, words.vocabulary.dictionaries).filter((word) => words.mayOffer(word));
    // `suggest` ranks names low for a word in lower case, and knows nothing of the site, so that is searched too.
    const onSite = words.findNear(key, key.length >= MIN_LENGTH_FOR_TWO_EDITS ? 2 : 1, words.site);
    return [
      ...findCandidates(key, { count: POOL }, words.vocabulary).map(({ word }) => plainForm(word)),
      ...onSite.filter((word) => words.mayOffer(word)),
    ].filter((word) => digitsOf(word) === '');
  }

  /** The entries that are one edit from a word with hyphens or digits. Its numbers must stay as they are. */
  private findWholeSpellings(key: string): string[] {
    const { words } = this;
    const letters = key.split(/\d+/).filter((run) => run !== '');
    if (codePointsOf(key).map(kindOf).filter(isLetter).length < MIN_LETTERS_WITH_DIGITS) return [];
    const isMisspelled = !letters.every((run) => words.isKnown(run));
    const keepsNumbers = (word: string): boolean =>
      digitsOf(word) === digitsOf(key) || (digitsOf(word) === '' && STRAY_DIGIT.test(key));
    return isMisspelled || STRAY_DIGIT.test(key)
      ? words
          .findNear(key, 1, words.vocabulary.dictionaries)
          .filter((word) => keepsNumbers(word) && words.mayOffer(word))
      : [];
  }

  /**
   * The ways to read a word as two. One with hyphens or digits is split only into a listed pair, as `iphone11` may be.
   */
  private findSplits(word: string, isPlain: boolean): QueryFix[] {
    const { words } = this;
    const fixes: QueryFix[] = [];
    if (word.length > MAX_RESPACED) return fixes;
    const isPair = (first: string, second: string): boolean =>
      words.model.hasPair(words.keyOf(first), words.keyOf(second));
    // A language that writes its compounds as one word may forbid splits.
    const needsPair = !isPlain || words.vocabulary.dictionaries[0].grammar.forbidsSplits;
    for (const cut of new Set([...words.vocabulary.endsFrom(word, 0), /^\d*/.exec(word)?.[0].length ?? 0])) {
      const first = word.slice(0, cut);
      if (first === '' || /^\d\d/.test(word.slice(cut - 1)) || !words.mayOffer(first)) continue;
      const [rest, afterLetter] = [word.slice(cut), word.slice(cut + 1)];
      if (rest !== '' && (!needsPair || isPair(first, rest)) && words.mayOffer(rest))
        fixes.push({ text: `${first} ${rest}`, kind: 'spaces' });
      if (isPlain && isPair(first, afterLetter) && words.mayOffer(afterLetter))
        fixes.push({ text: `${first} ${afterLetter}`, kind: 'letter' });
    }
    return fixes;
  }

  /** A search ignores case, so a name that was typed in lower case stays so. */
  private inCaseOf(typed: string, word: string): string {
    const { casing } = this.words.vocabulary;
    const typedCase = casing.caseOf(typed);
    return typedCase === WordCase.Lower ? casing.lower(word) : casing.inCase(word, typedCase);
  }

  /** Keeps the first of the fixes that differ only in case, and gives each the apostrophes that were typed. */
  private finish(typed: string, fixes: readonly QueryFix[]): QueryFix[] {
    const byKey = new Map<string, QueryFix>();
    for (const fix of fixes)
      getOrCreate(byKey, this.words.keyOf(fix.text), () => ({ ...fix, text: withApostrophesOf(typed, fix.text) }));
    byKey.delete(this.words.keyOf(typed));
    return [...byKey.values()];
  }
}
