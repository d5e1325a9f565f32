import { checkLocale, checkString, flagOption } from '../base/guards.js';
import { normalize } from './normalize.js';
import { hasTurkicCase } from './turkic.js';

/** Maps a code point to a representative of all those that should compare equal to it, such as `e` for `É`. */
export type Fold = (codePoint: number) => number;

/** Says which differences between characters cost no edit. */
export interface FoldOptions {
  /** Treats upper and lower case as equal. Default false. */
  ignoreCase?: boolean;
  /** Treats a letter as equal to its unaccented form, and skips accents that are separate characters. Default false. */
  ignoreDiacritics?: boolean;
  /** The language tag for `ignoreCase`. Only Turkish and Azerbaijani differ: they pair I with ı, and İ with i. */
  locale?: string;
}

// The combining marks that a reader can do without: accents, and the optional vowel points of Hebrew and Arabic.
// The marks of Indic scripts and of kana are not among them, since they make different letters.
const DIACRITICS =
  // biome-ignore lint/suspicious/noMisleadingCharacterClass: Each mark is meant to match by itself.
  /[\u0300-\u036f\u0483-\u0487\u1ab0-\u1aff\u1dc0-\u1dff\u20d0-\u20dc\ufe20-\ufe2f\u0591-\u05bd\u05bf\u05c1\u05c2\u05c4\u05c5\u05c7\u0610-\u061a\u064b-\u065f\u0670\u06d6-\u06dc\u06df-\u06e4\u06e7\u06e8\u06ea-\u06ed]/g;
export const FIRST_DIACRITIC = 0x300;
// Unicode gives letters with a stroke no decomposition.
const STROKED = 'ØøĐđĦħŁłŦŧ';
const UNSTROKED = 'OoDdHhLlTt';

/** Drops the diacritics that are characters of their own. Those inside a precomposed letter are left to a `Fold`. */
export const withoutDiacritics = (text: string): string => text.replace(DIACRITICS, '');

const isOneCodePoint = (text: string): boolean => [...text].length === 1;

function lowerCharacter(character: string, turkic: boolean): string {
  if (character === 'İ') return 'i';
  if (character === 'ı' || (turkic && character === 'I')) return 'ı';
  // Going through upper case unifies variants such as σ and ς.
  const upper = character.toUpperCase();
  return (isOneCodePoint(upper) ? upper : character).toLowerCase();
}

function bareCharacter(character: string): string {
  const bare = withoutDiacritics(character.normalize('NFD'));
  if (!isOneCodePoint(bare)) return character;
  return UNSTROKED[STROKED.indexOf(bare)] ?? bare;
}

/** The folds made so far. The index has one bit each for case, accents and Turkic. */
const folds: (Fold | undefined)[] = [];

/**
 * Checks the options and returns their fold, or undefined if they ignore nothing. Equal options give the same function,
 * so it can be a key.
 */
export function foldFor(options: FoldOptions): Fold | undefined {
  const ignoreCase = flagOption('ignoreCase', options.ignoreCase);
  const ignoreDiacritics = flagOption('ignoreDiacritics', options.ignoreDiacritics);
  checkLocale(options.locale);
  if (!ignoreCase && !ignoreDiacritics) return undefined;
  const turkic = options.locale !== undefined && hasTurkicCase(options.locale);
  const key = Number(ignoreCase) | (Number(ignoreDiacritics) << 1) | (Number(turkic) << 2);
  let fold = folds[key];
  if (fold === undefined) {
    fold = memoised((codePoint) => {
      let character = String.fromCodePoint(codePoint);
      if (ignoreCase) character = lowerCharacter(character, turkic);
      if (ignoreDiacritics) character = bareCharacter(character);
      return character.codePointAt(0) as number;
    });
    folds[key] = fold;
  }
  return fold;
}

function memoised(fold: Fold): Fold {
  // Code points below U+0800, which cover most alphabets, are cached in an array. It is several times faster than the
  // map.
  const alphabetic = new Int32Array(0x800);
  const others = new Map<number, number>();
  return (codePoint) => {
    if (codePoint < alphabetic.length) {
      alphabetic[codePoint] ||= fold(codePoint);
      return alphabetic[codePoint];
    }
    if (!others.has(codePoint)) others.set(codePoint, fold(codePoint));
    return others.get(codePoint) as number;
  };
}

/** Returns a function that composes a text to NFC and folds it, dropping any accents that stay uncombined. */
export function textFolder(options: FoldOptions): (text: string) => string {
  const fold = foldFor(options);
  const dropsAccents = options.ignoreDiacritics;
  const lowersAscii = fold?.('I'.charCodeAt(0)) === 'i'.charCodeAt(0);
  return (text) => {
    if (lowersAscii && /^[ -~]*$/.test(text)) return text.toLowerCase();
    const composed = normalize(text, 'NFC');
    if (fold === undefined) return composed;
    let folded = '';
    for (const character of dropsAccents ? withoutDiacritics(composed) : composed) {
      folded += String.fromCodePoint(fold(character.codePointAt(0) as number));
    }
    return folded;
  };
}

let foldLoosely: ((text: string) => string) | undefined;

/** Lower case with accents removed, the same in every locale: `Référence` gives `reference`. */
export function foldText(text: string): string {
  checkString('text', text);
  foldLoosely ??= textFolder({ ignoreCase: true, ignoreDiacritics: true });
  return foldLoosely(text);
}
