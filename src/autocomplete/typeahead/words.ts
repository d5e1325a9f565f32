import { isLetter, Kind, kindOf } from '../../text/characters.js';
import { textFolder } from '../../text/fold.js';
import { isUnspaced, scriptOf } from '../../text/scripts.js';

/** Only so many characters of a word count, in an item and in a query. */
const MAX_KEY_LENGTH = 40;
const LONG_WORD = new RegExp(`\\w{${MAX_KEY_LENGTH + 1}}`);
const APOSTROPHES = "'’‘ʼʻ`´";
const SPELLED_OUT: Readonly<Record<string, string>> = { ß: 'ss', œ: 'oe', æ: 'ae', þ: 'th', ð: 'd' };
/** The consonants that end a Korean syllable, from U+11A8, as those that start one: typing moves them on. */
const FINALS =
  'ㄱ ㄲ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ ㅁ ㅂ ㅂㅅ ㅅ ㅆ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ'.split(' ');
const FIRST_FINAL = 0x11a8;

const enum Run {
  None,
  Letters,
  Digits,
  Unspaced,
}

/** A character with its marks, and what it is compared as. */
export interface SourceLetter {
  readonly start: number;
  end: number;
  key: string;
}

export interface Word {
  readonly letters: readonly SourceLetter[];
  readonly key: string;
  /** Of a script that has no spaces, in which a word may start and end anywhere. */
  readonly isUnspaced: boolean;
}

function wordOf(letters: readonly SourceLetter[], run: Run): Word {
  const kept = letters.slice(0, MAX_KEY_LENGTH);
  return { letters: kept, key: kept.map(({ key }) => key).join(''), isUnspaced: run === Run.Unspaced };
}

/** Whether a character belongs to the one before: a mark, the vowel or end of a Korean syllable, or a voicing sign. */
const isTrailing = (codePoint: number): boolean =>
  kindOf(codePoint) === Kind.Mark ||
  (codePoint >= 0x1160 && codePoint <= 0x11ff) ||
  codePoint === 0xff9e ||
  codePoint === 0xff9f;

/** Cuts text into runs of letters and runs of digits, and folds them. */
export class WordReader {
  readonly #fold: (text: string) => string;
  readonly #hasDotlessI: boolean;
  readonly #keys = new Map<string, string>();

  constructor(locale: string | undefined) {
    this.#fold = textFolder({ ignoreCase: true, ignoreDiacritics: true, locale });
    this.#hasDotlessI = this.#fold('I') !== 'i';
  }

  /** The text in ASCII with the same words, if it is short and in Latin letters. Most are, and are read faster so. */
  plainly(text: string): string | undefined {
    if (this.#hasDotlessI) return undefined;
    const plain = text.replace(/[^ -&(-_a-~]/g, (character) => {
      if (APOSTROPHES.includes(character)) return '';
      const key = isLetter(kindOf(character.charCodeAt(0))) ? this.#keyOf(character) : '';
      return /^[a-z]+$/.test(key) ? key : '\uffff';
    });
    return plain.includes('\uffff') || (plain.length > MAX_KEY_LENGTH && LONG_WORD.test(plain)) ? undefined : plain;
  }

  /** In a script without spaces, a word starts at each character. */
  wordsOfItem(text: string): Word[] {
    const words: Word[] = [];
    for (const [letters, run] of this.#runsOf(text)) {
      for (let start = 0; start < (run === Run.Unspaced ? letters.length : 1); start++)
        words.push(wordOf(letters.slice(start, start + MAX_KEY_LENGTH), run));
    }
    return words;
  }

  wordsOfQuery(text: string): Word[] {
    return this.#runsOf(text).map(([letters, run]) => wordOf(letters, run));
  }

  #runsOf(text: string): [SourceLetter[], Run][] {
    const runs: [SourceLetter[], Run][] = [];
    let letters: SourceLetter[] = [];
    let run = Run.None;
    let end = 0;
    for (const character of text) {
      const start = end;
      end += character.length;
      const codePoint = character.codePointAt(0) as number;
      const kind = kindOf(codePoint);
      if (APOSTROPHES.includes(character)) continue;
      if (run !== Run.None && (kind === Kind.Invisible || isTrailing(codePoint))) {
        const last = letters[letters.length - 1];
        if (kind !== Kind.Invisible && last.key.length < MAX_KEY_LENGTH) last.key += this.#keyOf(character);
        last.end = end;
        continue;
      }
      let next = kind === Kind.Digit ? Run.Digits : Run.None;
      if (isLetter(kind)) next = isUnspaced(scriptOf(codePoint)) || character === 'ー' ? Run.Unspaced : Run.Letters;
      if (next !== run && next !== Run.None) {
        letters = [];
        runs.push([letters, next]);
      }
      run = next;
      if (run !== Run.None) letters.push({ start, end, key: this.#keyOf(character) });
    }
    return runs;
  }

  #keyOf(character: string): string {
    let key = this.#keys.get(character);
    if (key === undefined) {
      key = Array.from(this.#fold(character).normalize('NFKD'), (part) => {
        const folded = this.#fold(part);
        if (folded === 'ı' && !this.#hasDotlessI) return 'i';
        return SPELLED_OUT[folded] ?? FINALS[part.charCodeAt(0) - FIRST_FINAL]?.normalize('NFKD') ?? folded;
      }).join('');
      this.#keys.set(character, key);
    }
    return key;
  }
}
