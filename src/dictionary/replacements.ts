import { addTo } from '../base/maps.js';
import { anchorsOf, type Replacement } from './word-rules.js';

const NONE: readonly Replacement[] = [];

/** Replacements, found by the first unit of what they replace. */
export class Replacements {
  readonly #byFirstUnit = new Map<number, Replacement[]>();
  /** By the low byte of a unit: whether any may start with it. Most words are turned away by this alone. */
  readonly #mayStart = new Uint8Array(256);

  constructor(replacements: readonly Replacement[]) {
    for (const replacement of replacements) {
      if (replacement.from === '') continue;
      const unit = replacement.from.charCodeAt(0);
      addTo(this.#byFirstUnit, unit, replacement);
      this.#mayStart[unit & 0xff] = 1;
    }
    for (const group of this.#byFirstUnit.values())
      group.sort((a, b) => b.from.length - a.from.length || anchorsOf(b) - anchorsOf(a));
  }

  /** Makes the longest replacement that fits at each place, from left to right. */
  convert(word: string): string {
    if (this.#byFirstUnit.size === 0) return word;
    let converted = '';
    let copied = 0;
    for (let index = 0; index < word.length; index++) {
      const replacement = this.#firstAt(word, index);
      if (replacement === undefined) continue;
      converted += (copied === index ? '' : word.slice(copied, index)) + replacement.to;
      copied = index + replacement.from.length;
      index = copied - 1;
    }
    return copied === 0 ? word : converted + word.slice(copied);
  }

  occursIn(word: string): boolean {
    for (let index = 0; index < word.length; index++) if (this.#firstAt(word, index) !== undefined) return true;
    return false;
  }

  /** Each word that one replacement makes of `word`. */
  variantsOf(word: string): string[] {
    const variants: string[] = [];
    for (let index = 0; index < word.length; index++) {
      for (const replacement of this.#startingAt(word, index)) {
        if (!fits(replacement, word, index)) continue;
        variants.push(word.slice(0, index) + replacement.to + word.slice(index + replacement.from.length));
      }
    }
    return variants;
  }

  #firstAt(word: string, index: number): Replacement | undefined {
    const group = this.#startingAt(word, index);
    for (let place = 0; place < group.length; place++) if (fits(group[place], word, index)) return group[place];
    return undefined;
  }

  #startingAt(word: string, index: number): readonly Replacement[] {
    const unit = word.charCodeAt(index);
    return this.#mayStart[unit & 0xff] === 0 ? NONE : (this.#byFirstUnit.get(unit) ?? NONE);
  }
}

function fits({ from, atStart, atEnd }: Replacement, word: string, index: number): boolean {
  const isThere =
    from.length === 1 || (word.charCodeAt(index + 1) === from.charCodeAt(1) && word.startsWith(from, index));
  return isThere && (!atStart || index === 0) && (!atEnd || index + from.length === word.length);
}

/** Drops each of `characters` from a word. */
export function dropping(characters: string): Replacements {
  return new Replacements(Array.from(characters, (from) => ({ from, to: '', atStart: false, atEnd: false })));
}
