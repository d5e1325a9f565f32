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

/** Each holds 0 for a unit that has not been asked about. */
let lowerUnits: Uint16Array | undefined;
let upperUnits: Uint16Array | undefined;

const oneUnit = (text: string, otherwise: number): number => (text.length === 1 ? text.charCodeAt(0) : otherwise);

/** Case as spelling dictionaries expect it: one UTF-16 unit for one, whatever stands beside it, so `ß` has no capital. */
export class LetterCase {
  readonly #isTurkic: boolean;
  readonly #lower: Uint16Array;
  readonly #upper: Uint16Array;

  constructor(isTurkic: boolean) {
    lowerUnits ??= new Uint16Array(0x10000).fill(Letter.SmallI, Letter.DottedI, Letter.DottedI + 1);
    upperUnits ??= new Uint16Array(0x10000);
    this.#isTurkic = isTurkic;
    this.#lower = lowerUnits;
    this.#upper = upperUnits;
  }

  lowerUnit(unit: number): number {
    if (unit === Letter.I && this.#isTurkic) return Letter.DotlessI;
    this.#lower[unit] ||= oneUnit(String.fromCharCode(unit).toLowerCase(), unit);
    return this.#lower[unit];
  }

  upperUnit(unit: number): number {
    if (unit === Letter.SmallI && this.#isTurkic) return Letter.DottedI;
    this.#upper[unit] ||= oneUnit(String.fromCharCode(unit).toUpperCase(), unit);
    return this.#upper[unit];
  }

  lower(word: string): string {
    let lower = '';
    let copied = 0;
    for (let index = 0; index < word.length; index++) {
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
      if (this.lowerUnit(unit) !== unit) capitals++;
      else if (this.upperUnit(unit) !== unit) smalls++;
    }
    if (capitals === 0) return WordCase.Lower;
    if (capitals === 1 && this.lowerUnit(word.charCodeAt(0)) !== word.charCodeAt(0)) return WordCase.Capitalised;
    return smalls === 0 ? WordCase.Capitals : WordCase.Mixed;
  }
}
