import type { Automaton } from '../automaton/automaton.js';
import { checkLocale } from '../base/guards.js';
import type { WordSet } from '../graph/word-set.js';
import { isLetter, Kind, kindOf } from '../text/characters.js';
import { codePointsOf } from '../text/code-points.js';
import { otherForms, plainForm } from '../text/plain-form.js';

/** A word in plain form as `set` has it, which may be with curly apostrophes or in NFD. */
export function formIn(set: Pick<WordSet, 'has'>, word: string): string | undefined {
  return set.has(word) ? word : otherForms(word).find((form) => set.has(form));
}

export type Shape = 'capitals' | 'capitalised' | 'other';

/** Upper and lower case in one locale. With none, the rules are Unicode's and never the machine's. */
export class Casing {
  /** Set only where the language has rules of its own, since the locale-aware methods are several times slower. */
  readonly #special: string | undefined;
  readonly #isDutch: boolean;
  readonly #capitalsOf = new Map<number, string>();

  constructor(locale: string | undefined) {
    checkLocale(locale);
    this.#special = /^(tr|az|lt|el)\b/i.exec(locale ?? '')?.[0].toLowerCase();
    this.#isDutch = /^nl\b/i.test(locale ?? '');
  }

  lower(word: string): string {
    return this.#special ? word.toLocaleLowerCase(this.#special) : word.toLowerCase();
  }

  upper(word: string): string {
    return plainForm(this.#special ? word.toLocaleUpperCase(this.#special) : word.toUpperCase());
  }

  capitalise(word: string): string {
    const first = word.charAt(0);
    // Of the plain letters, only i has rules that differ between languages.
    if (first >= 'a' && first <= 'z' && first !== 'i') return first.toUpperCase() + word.slice(1);
    // Greek drops its accents in capitals, but not on a capital that starts a word.
    const raise = (letter: string): string => (this.#special === 'el' ? letter.toUpperCase() : this.upper(letter));
    const letter = [...word].find((character) => isLetter(kindOf(character.codePointAt(0) as number)));
    if (letter === undefined) return word;
    return word.replace(this.#isDutch && word.startsWith('ij', word.indexOf(letter)) ? 'ij' : letter, raise);
  }

  shapeOf(word: string): Shape {
    if (this.lower(word) === word) return 'other';
    // Many writers keep ß in capitals.
    const rest = word.replaceAll('ß', '');
    const kinds = codePointsOf(word).map(kindOf).filter(isLetter);
    if (rest.toUpperCase() === rest && kinds.indexOf(Kind.Capital) !== kinds.lastIndexOf(Kind.Capital))
      return 'capitals';
    return kinds[0] === Kind.Capital ? 'capitalised' : 'other';
  }

  /** Gives a dictionary's word the case of what was typed. A name keeps its own capitals. */
  inShape(word: string, shape: Shape): string {
    if (shape === 'capitals') return this.upper(word);
    return shape === 'capitalised' && this.lower(word) === word ? this.capitalise(word) : word;
  }

  /** Accepts the words that are written as `capitals` in capitals, such as `Straße` for `STRASSE`. */
  writtenAs(capitals: string): Automaton<number> {
    const wanted = this.#decomposed(capitals);
    const FAILED = -1;
    return {
      unit: 'codePoint',
      start: () => 0,
      step: (offset, symbol) => {
        const letters = this.#capitalsFor(symbol);
        return offset !== FAILED && wanted.startsWith(letters, offset) ? offset + letters.length : FAILED;
      },
      isMatch: (offset) => offset === wanted.length,
      canMatch: (offset) => offset !== FAILED,
    };
  }

  /** Whether a Greek capital has its accent depends on the letters around it, so none is compared. */
  #decomposed(capitals: string): string {
    const letters = capitals.replace(/[ßẞ]/g, 'SS').normalize('NFD');
    return this.#special === 'el' ? letters.replace(/[\u0301\u0308]/g, '') : letters;
  }

  #capitalsFor(codePoint: number): string {
    let capitals = this.#capitalsOf.get(codePoint);
    if (capitals === undefined) {
      capitals = this.#decomposed(this.upper(String.fromCodePoint(codePoint)));
      this.#capitalsOf.set(codePoint, capitals);
    }
    return capitals;
  }
}
