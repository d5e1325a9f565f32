import { isLetter, kindOf } from '../../text/characters.js';

/** What a search needs to know about when two texts count as the same. */
export interface Equality {
  equals(a: string, b: string): boolean;
  /** False only if nothing appended to `start` can make it equal `whole`, contractions aside. */
  mayStart(start: string, whole: string): boolean;
  /** Whether what follows this grapheme can merge with it into another letter, as in Danish aa. */
  startsContraction(grapheme: string): boolean;
}

export const LITERAL: Equality = {
  equals: (a, b) => a === b,
  mayStart: (start, whole) => whole.startsWith(start),
  startsContraction: () => false,
};

interface Blindness {
  readonly ignoreCase: boolean;
  readonly ignoreDiacritics: boolean;
  readonly ignoreWidth: boolean;
}

/** Collates after every letter. */
const HIGHEST = '\uffff';
/** The combining grapheme joiner: ignored by collation, except that it keeps two letters from contracting. */
const BLOCKER = '\u034f';
/** No script from here on has contractions between graphemes, apart from the kana. */
const IDEOGRAPHS_START = 0x3100;
const WIDTH_FORMS = /[\u3000\uff01-\uffee]/g;
/** Without the two half-width voicing marks, which are accents. */
const WIDTH_LETTERS = /[\u3000\uff01-\uff9d\uffa0-\uffee]/g;
/** From the private use area, so that it collates as a letter of its own. */
const WIDTH_MARK = '\uf8ff';

const followersByBlock = new Map<number, readonly string[]>();

/** What might contract with a character: the Latin letters, and those of its own block of 256. */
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

/** Equality by the locale's search collation, asked of `Intl.Collator` and never tabulated. */
export class CollatedEquality implements Equality {
  readonly #compare: (a: string, b: string) => number;
  readonly #compareLetters: (a: string, b: string) => number;
  readonly #ignoreWidth: boolean;
  readonly #contracts = new Map<string, boolean>();

  constructor(locale: string, { ignoreCase, ignoreDiacritics, ignoreWidth }: Blindness) {
    const comparer = (sensitivity: Intl.CollatorOptions['sensitivity']): ((a: string, b: string) => number) =>
      new Intl.Collator(locale, { usage: 'search', sensitivity, numeric: false }).compare;
    this.#compare = comparer(
      ignoreCase ? (ignoreDiacritics ? 'base' : 'accent') : ignoreDiacritics ? 'case' : 'variant',
    );
    this.#compareLetters = comparer('base');
    this.#ignoreWidth = ignoreWidth;
  }

  equals(a: string, b: string): boolean {
    return this.#compare(this.#withWidth(a), this.#withWidth(b)) === 0;
  }

  mayStart(start: string, whole: string): boolean {
    const [prefix, text] = [this.#withWidth(start), this.#withWidth(whole)];
    // Two of them, in case the pattern itself goes on with one.
    return this.#compareLetters(prefix, text) <= 0 && this.#compareLetters(text, prefix + HIGHEST + HIGHEST) <= 0;
  }

  /** Tries the grapheme before all its possible followers in one comparison. */
  startsContraction(grapheme: string): boolean {
    const first = this.#withWidth(grapheme).replace(WIDTH_MARK, '');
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

  /** A collator ties width to case, so width is folded away, or else made into a difference of letters. */
  #withWidth(text: string): string {
    if (this.#ignoreWidth) return text.replace(WIDTH_FORMS, (form) => form.normalize('NFKC'));
    return text.replace(WIDTH_LETTERS, `${WIDTH_MARK}$&`);
  }
}
