// The first step of tokenizing: splits a text into runs of letters, digits or punctuation, and gives each character a
// key. The key is the folded form in which items and queries are compared.

import { BoundedCache } from '../../base/bounded-cache.js';
import { isLetter, Kind, kindOf } from '../../text/characters.js';
import { textFolder } from '../../text/fold.js';
import { TATWEEL, unifyArabic, unifyKana } from '../../text/keyboard-forms.js';
import { normalize } from '../../text/normalize.js';
import { isUnspaced, scriptOf } from '../../text/scripts.js';
import { TYPED_APOSTROPHES } from '../../text/separators.js';

/** Characters of a word after this many are ignored, both in items and in queries. */
export const MAX_KEY_LENGTH = 40;
const MAX_CACHED_KEYS = 50_000;

/**
 * The final consonants of Korean syllables, in order from U+11A8, each written as initial consonants. While a word is
 * being typed, the final consonant of one syllable may turn out to start the next, so both must have the same key.
 */
const FINALS =
  'ㄱ ㄲ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ ㅁ ㅂ ㅂㅅ ㅅ ㅆ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ'.split(' ');
const FIRST_FINAL = 0x11a8;
/**
 * The other Korean letters that take two keystrokes. Each is followed by its keystrokes, so that it matches half typed.
 */
const TWO_KEYSTROKES = 'ㅘㅗㅏ ㅙㅗㅐ ㅚㅗㅣ ㅝㅜㅓ ㅞㅜㅔ ㅟㅜㅣ ㅢㅡㅣ ㅀㄹㅎ ㅄㅂㅅ';
const SPELLED_OUT: Readonly<Record<string, string>> = { ß: 'ss', œ: 'oe', æ: 'ae', þ: 'th', ð: 'd' };
/**
 * The zero of most scripts has a code point that is a multiple of 16. These are the zeros whose last hex digit is 6.
 */
const ZERO_AT_SIX = [0x966, 0x9e6, 0xa66, 0xae6, 0xb66, 0xbe6, 0xc66, 0xce6, 0xd66, 0xde6, 0x1946, 0x11066, 0x11136];
/** The viramas of Indic scripts. A consonant that follows one belongs to the same character (a conjunct). */
const VIRAMAS = '\u094d\u09cd\u0acd\u0b4d\u0c4d\u0d4d';
const ZERO_WIDTH_JOINER = '\u200d';

export const enum RunKind {
  None,
  Letters,
  Digits,
  /** Letters of a script that is written without spaces, in which a word may start and end anywhere. */
  Unspaced,
  /** Punctuation, symbols and emoji. All of them are called punctuation in this folder. */
  Punctuation,
}

/** A character with its combining marks: its offsets in the original text, and its folded form. */
export interface SourceCharacter {
  readonly start: number;
  end: number;
  key: string;
}

/** Consecutive characters of one kind. */
export interface Run {
  readonly kind: RunKind;
  readonly characters: SourceCharacter[];
}

const isBetween = (codePoint: number, low: number, high: number): boolean => codePoint >= low && codePoint <= high;
const isRegionalIndicator = (codePoint: number): boolean => isBetween(codePoint, 0x1f1e6, 0x1f1ff);

/**
 * Whether a code point belongs to the character before it. That holds for a combining mark, a Korean vowel or final
 * consonant, a half-width voicing mark, the Thai or Lao vowel am, the tatweel, and an emoji's skin tone.
 */
const isTrailing = (codePoint: number): boolean =>
  kindOf(codePoint) === Kind.Mark ||
  isBetween(codePoint, 0x1160, 0x11ff) ||
  isBetween(codePoint, 0xff9e, 0xff9f) ||
  codePoint === TATWEEL.charCodeAt(0) ||
  codePoint === 0xe33 ||
  codePoint === 0xeb3 ||
  isBetween(codePoint, 0x1f3fb, 0x1f3ff);

function runKindOf(codePoint: number): RunKind {
  const kind = kindOf(codePoint);
  if (isLetter(kind))
    return isUnspaced(scriptOf(codePoint)) || codePoint === 0x30fc ? RunKind.Unspaced : RunKind.Letters;
  if (kind === Kind.Digit) return RunKind.Digits;
  const isVisible = codePoint > 0x20 && !isBetween(codePoint, 0x7f, 0x9f) && !isBetween(codePoint, 0xd800, 0xdfff);
  return kind === Kind.Other && isVisible ? RunKind.Punctuation : RunKind.None;
}

/** The ASCII form of a decimal digit of any script. Unicode encodes each script's ten digits in a row, from zero. */
function digitOf(codePoint: number): string | undefined {
  const zero = ZERO_AT_SIX.find((candidate) => isBetween(codePoint, candidate, candidate + 9)) ?? codePoint & ~0xf;
  const isDigit = (candidate: number): boolean => kindOf(candidate) === Kind.Digit;
  const isDecimal =
    isDigit(zero) && isDigit(zero + 9) && codePoint <= zero + 9 && !isBetween(codePoint, 0x2000, 0x33ff);
  return isDecimal && !isBetween(codePoint, 0x1369, 0x137c) ? String(codePoint - zero) : undefined;
}

/** Splits text into runs of characters of one kind, and folds each character. */
export class RunReader {
  readonly hasDotlessI: boolean;
  readonly #fold: (text: string) => string;
  readonly #keys = new BoundedCache<string, string>(MAX_CACHED_KEYS);
  readonly #keystrokes = new Map(
    TWO_KEYSTROKES.split(' ').map((entry) => [entry[0].normalize('NFKD'), entry.slice(1).normalize('NFKD')]),
  );

  constructor(locale: string | undefined) {
    this.#fold = textFolder({ ignoreCase: true, ignoreDiacritics: true, locale });
    this.hasDotlessI = this.#fold('I') !== 'i';
  }

  /** Apostrophes are skipped, so `O'Neil` is one run. */
  runsOf(text: string): Run[] {
    const runs: Run[] = [];
    let kind = RunKind.None;
    let last: SourceCharacter | undefined;
    let end = 0;
    for (const character of text) {
      const start = end;
      end += character.length;
      const codePoint = character.codePointAt(0) as number;
      if (TYPED_APOSTROPHES.includes(character) || (character === TATWEEL && last === undefined)) continue;
      const next = runKindOf(codePoint);
      if (
        last !== undefined &&
        (isTrailing(codePoint) ||
          kindOf(codePoint) === Kind.Invisible ||
          (next === kind && isIncomplete(text, last, kind)))
      ) {
        last.end = end;
        continue;
      }
      if (next !== kind && next !== RunKind.None) runs.push({ kind: next, characters: [] });
      kind = next;
      last = kind === RunKind.None ? undefined : { start, end, key: '' };
      if (last !== undefined) runs[runs.length - 1].characters.push(last);
    }
    for (const { characters } of runs)
      for (const character of characters)
        character.key = this.keyOf(
          text.slice(character.start, Math.min(character.end, character.start + MAX_KEY_LENGTH)),
        );
    return runs;
  }

  /** The key of a character with its marks. They are folded together, so that NFC and NFD give the same key. */
  keyOf(character: string): string {
    return this.#keys.get(character, this.#computeKey);
  }

  readonly #computeKey = (character: string): string => {
    const isVisible = (part: string): boolean =>
      kindOf(part.codePointAt(0) as number) !== Kind.Invisible &&
      !TYPED_APOSTROPHES.includes(part) &&
      !/^[\ud800-\udfff]$/.test(part);
    const parts = [...normalize(this.#fold([...character].filter(isVisible).join('')), 'NFKD')];
    return parts
      .slice(0, MAX_KEY_LENGTH)
      .map((part) => this.#keyOfPart(part))
      .join('');
  };

  #keyOfPart(part: string): string {
    const folded = this.#fold(part);
    const codePoint = part.codePointAt(0) as number;
    if (folded === 'ı' && !this.hasDotlessI) return 'i';
    if (kindOf(codePoint) === Kind.Digit) return digitOf(codePoint) ?? folded;
    // Keyboards have only the ASCII hyphen and quotation mark.
    if (/[\u2010-\u2015\u2212]/.test(part)) return '-';
    if (/[“”„«»]/.test(part)) return '"';
    return (
      SPELLED_OUT[folded] ??
      this.#keystrokes.get(part) ??
      FINALS[codePoint - FIRST_FINAL]?.normalize('NFKD') ??
      unifyKana(unifyArabic(folded))
    );
  }
}

/** Whether the next code point continues this character, as in a conjunct, an emoji sequence or a flag. */
function isIncomplete(text: string, { start, end }: SourceCharacter, kind: RunKind): boolean {
  if (kind === RunKind.Letters) return VIRAMAS.includes(text[end - 1]);
  return (
    kind === RunKind.Punctuation &&
    (text[end - 1] === ZERO_WIDTH_JOINER ||
      (end - start === 2 && isRegionalIndicator(text.codePointAt(start) as number)))
  );
}
