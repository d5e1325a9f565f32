import { withRoom } from '../base/buffers.js';
import { getOrCreate } from '../base/maps.js';
import { isLetter, Kind, kindOf } from './characters.js';
import { codePointsOf } from './code-points.js';
import { type Fold, foldFor } from './fold.js';
import { normalize } from './normalize.js';
import { plainForm } from './plain-form.js';
import { hasTurkicCase } from './turkic.js';

// Upper and lower case in two versions. `Casing` has Unicode's rules, which people write by. `LetterCase` has
// Hunspell's simpler ones, which its dictionaries were written for.

export const enum WordCase {
  Lower,
  /** One capital, at the start. */
  Capitalised,
  /** Capitals, and no letter in lower case. */
  Capitals,
  Mixed,
}

const enum Letter {
  I = 0x49,
  SmallI = 0x69,
  DottedI = 0x130,
  DotlessI = 0x131,
}

/** Caches of the case mappings, by UTF-16 unit. They grow on demand, and 0 means not yet computed. */
let lowerUnits = /* @__PURE__ */ new Uint16Array(0x800);
let upperUnits = /* @__PURE__ */ new Uint16Array(0x800);

/** The fast path, since most letters of most words are from a to z. */
const isAsciiLower = (unit: number): boolean => unit >= 0x61 && unit <= 0x7a;

const oneUnit = (text: string, otherwise: number): number => (text.length === 1 ? text.charCodeAt(0) : otherwise);

/** Hunspell's case mapping. It maps one UTF-16 unit to one, whatever stands beside it, so `ß` has no capital. */
export class LetterCase {
  constructor(private readonly isTurkic: boolean) {
    lowerUnits[Letter.DottedI] = Letter.SmallI;
  }

  lowerUnit(unit: number): number {
    if (unit === Letter.I && this.isTurkic) return Letter.DotlessI;
    if (unit >= lowerUnits.length) lowerUnits = withRoom(lowerUnits, unit + 1);
    lowerUnits[unit] ||= oneUnit(String.fromCharCode(unit).toLowerCase(), unit);
    return lowerUnits[unit];
  }

  upperUnit(unit: number): number {
    if (unit === Letter.SmallI && this.isTurkic) return Letter.DottedI;
    if (unit >= upperUnits.length) upperUnits = withRoom(upperUnits, unit + 1);
    upperUnits[unit] ||= oneUnit(String.fromCharCode(unit).toUpperCase(), unit);
    return upperUnits[unit];
  }

  lower(word: string): string {
    let lower = '';
    let copied = 0;
    for (let index = 0; index < word.length; index++) {
      if (isAsciiLower(word.charCodeAt(index))) continue;
      const unit = this.lowerUnit(word.charCodeAt(index));
      if (unit === word.charCodeAt(index)) continue;
      lower += word.slice(copied, index) + String.fromCharCode(unit);
      copied = index + 1;
    }
    return lower + word.slice(copied);
  }

  capitalise(word: string): string {
    return word && String.fromCharCode(this.upperUnit(word.charCodeAt(0))) + word.slice(1);
  }

  caseOf(word: string): WordCase {
    let capitals = 0;
    let smalls = 0;
    for (let index = 0; index < word.length; index++) {
      const unit = word.charCodeAt(index);
      if (isAsciiLower(unit)) smalls++;
      else if (this.lowerUnit(unit) !== unit) capitals++;
      else if (this.upperUnit(unit) !== unit) smalls++;
    }
    if (capitals === 0) return WordCase.Lower;
    if (capitals === 1 && this.lowerUnit(word.charCodeAt(0)) !== word.charCodeAt(0)) return WordCase.Capitalised;
    return smalls === 0 ? WordCase.Capitals : WordCase.Mixed;
  }
}

const casings = /* @__PURE__ */ new Map<string, Casing>();

/**
 * The shared `Casing` for a language tag. With no tag it has Unicode's default rules, and never those of the machine's
 * locale.
 */
export function casingFor(locale = ''): Casing {
  const hasOwnRules = hasTurkicCase(locale) || /^(lt|el|nl)\b/i.test(locale);
  const language = hasOwnRules ? locale.slice(0, 2).toLowerCase() : '';
  return getOrCreate(casings, language, () => new Casing(language));
}

/** The case rules of one language. Get one from `casingFor`. */
export class Casing {
  /** Folds case. */
  readonly fold: Fold;
  /** Folds case and accents. */
  readonly looseFold: Fold;
  /** Set only where the language has rules of its own, since the locale-aware methods are several times slower. */
  readonly locale: string | undefined;
  private readonly isDutch: boolean;
  private readonly capitalsOf = new Map<number, string>();

  constructor(language: string) {
    this.isDutch = language === 'nl';
    this.locale = language === '' || this.isDutch ? undefined : language;
    this.fold = foldFor({ ignoreCase: true, locale: this.locale }) as Fold;
    this.looseFold = foldFor({ ignoreCase: true, ignoreDiacritics: true, locale: this.locale }) as Fold;
  }

  lower(word: string): string {
    return this.locale ? word.toLocaleLowerCase(this.locale) : word.toLowerCase();
  }

  upper(word: string): string {
    return plainForm(this.locale ? word.toLocaleUpperCase(this.locale) : word.toUpperCase());
  }

  capitalise(word: string): string {
    const first = word.charAt(0);
    // Among the ASCII letters, only i has rules that differ between languages.
    if (first >= 'a' && first <= 'z' && first !== 'i') return first.toUpperCase() + word.slice(1);
    // Greek drops its accents in capitals, but not on a capital that starts a word.
    const raise = (letter: string): string => (this.locale === 'el' ? letter.toUpperCase() : this.upper(letter));
    const letter = [...word].find((character) => isLetter(kindOf(character.codePointAt(0) as number)));
    if (letter === undefined) return word;
    return word.replace(this.isDutch && word.startsWith('ij', word.indexOf(letter)) ? 'ij' : letter, raise);
  }

  /** A word that starts with a capital and is not all in capitals counts as capitalised, whatever follows. */
  caseOf(word: string): WordCase {
    if (this.lower(word) === word) return WordCase.Lower;
    // Many writers keep ß in capitals.
    const rest = word.replaceAll('ß', '');
    const kinds = codePointsOf(word).map(kindOf).filter(isLetter);
    if (rest.toUpperCase() === rest && kinds.indexOf(Kind.Capital) !== kinds.lastIndexOf(Kind.Capital))
      return WordCase.Capitals;
    return kinds[0] === Kind.Capital ? WordCase.Capitalised : WordCase.Mixed;
  }

  /**
   * Gives a dictionary's word the case of what was typed. A word such as `iPhone` is not capitalised, since it has its
   * own capitals.
   */
  inCase(word: string, wordCase: WordCase): string {
    if (wordCase === WordCase.Capitals) return this.upper(word);
    return wordCase === WordCase.Capitalised && this.lower(word) === word ? this.capitalise(word) : word;
  }

  /**
   * Normalises text in capitals for comparison: NFD, with ß as SS. Greek accents are dropped, because whether a capital
   * keeps its accent depends on the letters around it.
   */
  comparable(capitals: string): string {
    const letters = normalize(capitals.replace(/[ßẞ]/g, 'SS'), 'NFD');
    return this.locale === 'el' ? letters.replace(/[\u0301\u0308]/g, '') : letters;
  }

  /** The upper case of one letter, normalised by `comparable`. */
  capitalsFor(codePoint: number): string {
    let capitals = this.capitalsOf.get(codePoint);
    if (capitals === undefined) {
      capitals = this.comparable(this.upper(String.fromCodePoint(codePoint)));
      this.capitalsOf.set(codePoint, capitals);
    }
    return capitals;
  }
}
