import { isLetter, Kind, kindOf } from '../../text/characters.js';
import { textFolder } from '../../text/fold.js';
import { normalize } from '../../text/normalize.js';
import { isUnspaced, scriptOf } from '../../text/scripts.js';
import { TYPED_APOSTROPHES } from '../../text/separators.js';

/** Only so many characters of a word count, in an item and in a query. */
export const MAX_KEY_LENGTH = 40;
const MAX_REMEMBERED = 50_000;

/** The consonants that end a Korean syllable, from U+11A8, as those that start one: typing moves them on. */
const FINALS =
  'ㄱ ㄲ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ ㅁ ㅂ ㅂㅅ ㅅ ㅆ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ'.split(' ');
const FIRST_FINAL = 0x11a8;
/** Other Korean letters that take two keys, and those keys. */
const TWO_KEYS = 'ㅘㅗㅏ ㅙㅗㅐ ㅚㅗㅣ ㅝㅜㅓ ㅞㅜㅔ ㅟㅜㅣ ㅢㅡㅣ ㅀㄹㅎ ㅄㅂㅅ';
const SPELLED_OUT: Readonly<Record<string, string>> = { ß: 'ss', œ: 'oe', æ: 'ae', þ: 'th', ð: 'd' };
/** The zero of each script's digits is at the start or the middle of a row of sixteen. These have it in the middle. */
const ZERO_AT_SIX = [0x966, 0x9e6, 0xa66, 0xae6, 0xb66, 0xbe6, 0xc66, 0xce6, 0xd66, 0xde6, 0x1946, 0x11066, 0x11136];
/** After these, the next consonant of an Indian script is part of the same character. */
const CONJUNCT_SIGNS = '\u094d\u09cd\u0acd\u0b4d\u0c4d\u0d4d';
const JOINER = '\u200d';

export const enum RunKind {
  None,
  Letters,
  Digits,
  /** Of a script that has no spaces, in which a word may start and end anywhere. */
  Unspaced,
  Signs,
}

/** A character with its marks, and what it is compared as. */
export interface SourceLetter {
  readonly start: number;
  end: number;
  key: string;
}

export interface Run {
  readonly kind: RunKind;
  readonly letters: SourceLetter[];
}

const isBetween = (codePoint: number, low: number, high: number): boolean => codePoint >= low && codePoint <= high;
const isFlagHalf = (codePoint: number): boolean => isBetween(codePoint, 0x1f1e6, 0x1f1ff);

/** A mark, the vowel or end of a Korean syllable, a voicing sign, the am of Thai or Lao, or a tone of skin. */
const isTrailing = (codePoint: number): boolean =>
  kindOf(codePoint) === Kind.Mark ||
  isBetween(codePoint, 0x1160, 0x11ff) ||
  isBetween(codePoint, 0xff9e, 0xff9f) ||
  codePoint === 0xe33 ||
  codePoint === 0xeb3 ||
  isBetween(codePoint, 0x1f3fb, 0x1f3ff);

function runKindOf(codePoint: number): RunKind {
  const kind = kindOf(codePoint);
  if (isLetter(kind))
    return isUnspaced(scriptOf(codePoint)) || codePoint === 0x30fc ? RunKind.Unspaced : RunKind.Letters;
  if (kind === Kind.Digit) return RunKind.Digits;
  const isShown = codePoint > 0x20 && !isBetween(codePoint, 0x7f, 0x9f) && !isBetween(codePoint, 0xd800, 0xdfff);
  return kind === Kind.Other && isShown ? RunKind.Signs : RunKind.None;
}

/** The value of a decimal digit of any script: ten of those stand in a row, from a zero. */
function digitOf(codePoint: number): string | undefined {
  const zero = ZERO_AT_SIX.find((own) => isBetween(codePoint, own, own + 9)) ?? codePoint & ~0xf;
  const isDigit = (own: number): boolean => kindOf(own) === Kind.Digit;
  const isDecimal =
    isDigit(zero) && isDigit(zero + 9) && codePoint <= zero + 9 && !isBetween(codePoint, 0x2000, 0x33ff);
  return isDecimal && !isBetween(codePoint, 0x1369, 0x137c) ? String(codePoint - zero) : undefined;
}

/** Cuts text into runs of characters of one kind, and folds each character. */
export class LetterReader {
  readonly hasDotlessI: boolean;
  readonly #fold: (text: string) => string;
  readonly #keys = new Map<string, string>();
  readonly #twoKeys = new Map(
    TWO_KEYS.split(' ').map((own) => [own[0].normalize('NFKD'), own.slice(1).normalize('NFKD')]),
  );

  constructor(locale: string | undefined) {
    this.#fold = textFolder({ ignoreCase: true, ignoreDiacritics: true, locale });
    this.hasDotlessI = this.#fold('I') !== 'i';
  }

  /** An apostrophe belongs to no character, and ends no run. */
  runsOf(text: string): Run[] {
    const runs: Run[] = [];
    let kind = RunKind.None;
    let last: SourceLetter | undefined;
    let end = 0;
    for (const character of text) {
      const start = end;
      end += character.length;
      const codePoint = character.codePointAt(0) as number;
      if (TYPED_APOSTROPHES.includes(character)) continue;
      const next = runKindOf(codePoint);
      if (
        last !== undefined &&
        (isTrailing(codePoint) || kindOf(codePoint) === Kind.Invisible || (next === kind && goesOn(text, last, kind)))
      ) {
        last.end = end;
        continue;
      }
      if (next !== kind && next !== RunKind.None) runs.push({ kind: next, letters: [] });
      kind = next;
      last = kind === RunKind.None ? undefined : { start, end, key: '' };
      if (last !== undefined) runs[runs.length - 1].letters.push(last);
    }
    for (const { letters } of runs)
      for (const letter of letters)
        letter.key = this.keyOf(text.slice(letter.start, Math.min(letter.end, letter.start + MAX_KEY_LENGTH)));
    return runs;
  }

  /** Of a character with its marks, which is folded whole so that its normal form makes no difference. */
  keyOf(character: string): string {
    let key = this.#keys.get(character);
    if (key === undefined) {
      const isShown = (part: string): boolean =>
        kindOf(part.codePointAt(0) as number) !== Kind.Invisible &&
        !TYPED_APOSTROPHES.includes(part) &&
        !/^[\ud800-\udfff]$/.test(part);
      const parts = [...normalize(this.#fold([...character].filter(isShown).join('')), 'NFKD')];
      key = parts
        .slice(0, MAX_KEY_LENGTH)
        .map((part) => this.#keyOfPart(part))
        .join('');
      if (this.#keys.size === MAX_REMEMBERED) this.#keys.clear();
      this.#keys.set(character, key);
    }
    return key;
  }

  #keyOfPart(part: string): string {
    const folded = this.#fold(part);
    const codePoint = part.codePointAt(0) as number;
    if (folded === 'ı' && !this.hasDotlessI) return 'i';
    if (kindOf(codePoint) === Kind.Digit) return digitOf(codePoint) ?? folded;
    // Keyboards have only the plain dash and quote.
    if (/[\u2010-\u2015\u2212]/.test(part)) return '-';
    if (/[“”„«»]/.test(part)) return '"';
    return (
      SPELLED_OUT[folded] ?? this.#twoKeys.get(part) ?? FINALS[codePoint - FIRST_FINAL]?.normalize('NFKD') ?? folded
    );
  }
}

/** Whether a character is open for one more of its kind: a conjunct, a joined emoji, or half of a flag. */
function goesOn(text: string, { start, end }: SourceLetter, kind: RunKind): boolean {
  if (kind === RunKind.Letters) return CONJUNCT_SIGNS.includes(text[end - 1]);
  return (
    kind === RunKind.Signs &&
    (text[end - 1] === JOINER || (end - start === 2 && isFlagHalf(text.codePointAt(start) as number)))
  );
}
