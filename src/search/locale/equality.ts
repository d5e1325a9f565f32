import { isLetter, kindOf } from '../../text/characters.js';

/**
 * Decides when two texts count as equal. A contraction is a sequence of characters that collates as one letter, such as
 * Danish `aa`.
 */
export interface Equality {
  equals(a: string, b: string): boolean;
  /**
   * False only if no continuation of `start` can equal `whole`. A contraction with the continuation is not considered.
   */
  mayStart(start: string, whole: string): boolean;
  /** Whether this grapheme can form a contraction with what follows it. */
  startsContraction(grapheme: string): boolean;
}

export const LITERAL: Equality = {
  equals: (a, b) => a === b,
  mayStart: (start, whole) => whole.startsWith(start),
  startsContraction: () => false,
};

interface IgnoredDifferences {
  readonly ignoreCase: boolean;
  readonly ignoreDiacritics: boolean;
  readonly ignoreWidth: boolean;
}

/** Collates after every letter. */
const HIGHEST = '\uffff';
/** The combining grapheme joiner: ignored by collation, except that it keeps two letters from contracting. */
const BLOCKER = '\u034f';
/**
 * Characters from this code point on are not tested for contractions between graphemes. The kana, which have some, are
 * below it.
 */
const IDEOGRAPHS_START = 0x3100;
const WIDTH_FORMS = /[\u3000\uff01-\uffee]/g;
/** `WIDTH_FORMS` without the two half-width voicing marks, which collate as accents. */
const WIDTH_LETTERS = /[\u3000\uff01-\uff9d\uffa0-\uffee]/g;
/** Marks a full-width or half-width form. It is a private-use character, so it collates as a letter of its own. */
const WIDTH_MARK = '\uf8ff';

const followersByBlock = new Map<number, readonly string[]>();

/**
 * The characters that might form a contraction after `unit`: the Latin letters, and the letters in its own block of
 * 256.
 */
function followersOf(unit: number): readonly string[] {
  const block = unit & ~0xff;
  let followers = followersByBlock.get(block);
  if (followers === undefined) {
    const run = (start: number, length: number): string[] =>
      Array.from({ length }, (_, index) => String.fromCharCode(start + index));
    followers = [...new Set([...run(0, 0x180), ...run(block, 0x100)])].filter(
      (next) => isLetter(kindOf(next.charCodeAt(0))) || "·'".includes(next),
    );
    followersByBlock.set(block, followers);
  }
  return followers;
}

/**
 * Equality under the locale's search collation. `Intl.Collator` decides everything, so the library ships no collation
 * tables.
 */
export class CollatedEquality implements Equality {
  readonly #compare: (a: string, b: string) => number;
  readonly #compareLetters: (a: string, b: string) => number;
  readonly #ignoreWidth: boolean;
  readonly #contracts = new Map<string, boolean>();

  constructor(locale: string, { ignoreCase, ignoreDiacritics, ignoreWidth }: IgnoredDifferences) {
    const comparer = (sensitivity: Intl.CollatorOptions['sensitivity']): ((a: string, b: string) => number) =>
      new Intl.Collator(locale, { usage: 'search', sensitivity, numeric: false }).compare;
    this.#compare = comparer(
      ignoreCase ? (ignoreDiacritics ? 'base' : 'accent') : ignoreDiacritics ? 'case' : 'variant',
    );
    this.#compareLetters = comparer('base');
    this.#ignoreWidth = ignoreWidth;
  }

  equals(a: string, b: string): boolean {
    return this.#compare(this.#applyWidthOption(a), this.#applyWidthOption(b)) === 0;
  }

  mayStart(start: string, whole: string): boolean {
    const [prefix, text] = [this.#applyWidthOption(start), this.#applyWidthOption(whole)];
    // `HIGHEST` is appended twice, in case the pattern itself continues with that character.
    return this.#compareLetters(prefix, text) <= 0 && this.#compareLetters(text, prefix + HIGHEST + HIGHEST) <= 0;
  }

  /**
   * Tests all possible followers in one comparison: if putting `BLOCKER` before each changes the collation, one of them
   * contracts.
   */
  startsContraction(grapheme: string): boolean {
    const first = this.#applyWidthOption(grapheme).replace(WIDTH_MARK, '');
    if (first.charCodeAt(0) >= IDEOGRAPHS_START || first.length > 4) return false;
    let contracts = this.#contracts.get(first);
    if (contracts === undefined) {
      const followers = followersOf(first.charCodeAt(0));
      const pairs = (between: string): string => first + between + followers.join(`0${first}${between}`);
      contracts = this.#compareLetters(pairs(''), pairs(BLOCKER)) !== 0;
      this.#contracts.set(first, contracts);
    }
    return contracts;
  }

  /**
   * `Intl.Collator` can only ignore width together with case. To control width separately, this either normalises it
   * away, or marks each full-width or half-width form so that it differs as a letter does.
   */
  #applyWidthOption(text: string): string {
    if (this.#ignoreWidth) return text.replace(WIDTH_FORMS, (form) => form.normalize('NFKC'));
    return text.replace(WIDTH_LETTERS, `${WIDTH_MARK}$&`);
  }
}
