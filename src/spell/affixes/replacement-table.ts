import { addTo } from '../../base/maps.js';
import { anchorsOf, type Replacement } from './word-rules.js';

const NONE: readonly Replacement[] = [];
/** A one-bit hash of the unit at `index`. The shift uses only the unit's low five bits. */
const bitOf = (word: string, index: number): number => (index < word.length ? 1 << word.charCodeAt(index) : 1);

/** Finds where the replacements of one table, such as ICONV or REP, apply in a word. */
export class ReplacementTable {
  /**
   * The replacements, grouped by the first UTF-16 unit of `from`. Each group is sorted longest first, with anchored
   * ones first among equals.
   */
  private readonly byFirstUnit = new Map<number, Replacement[]>();
  /**
   * A filter that rules out most offsets without a map lookup. For the low byte of each first unit, it has the `bitOf`
   * every unit that follows it in some replacement.
   */
  private readonly followers = new Int32Array(256);

  constructor(replacements: readonly Replacement[]) {
    for (const replacement of replacements) {
      const { from } = replacement;
      if (from === '') continue;
      addTo(this.byFirstUnit, from.charCodeAt(0), replacement);
      this.followers[from.charCodeAt(0) & 0xff] |= from.length > 1 ? bitOf(from, 1) : ~0;
    }
    for (const group of this.byFirstUnit.values())
      group.sort((a, b) => b.from.length - a.from.length || anchorsOf(b) - anchorsOf(a));
  }

  /** Goes from left to right, and applies the longest replacement that fits at each offset. */
  convert(word: string): string {
    if (this.byFirstUnit.size === 0) return word;
    let converted = '';
    let copied = 0;
    for (let index = 0; index < word.length; index++) {
      const replacement = this.firstAt(word, index);
      if (replacement === undefined) continue;
      converted += (copied === index ? '' : word.slice(copied, index)) + replacement.to;
      copied = index + replacement.from.length;
      index = copied - 1;
    }
    return copied === 0 ? word : converted + word.slice(copied);
  }

  occursIn(word: string): boolean {
    for (let index = 0; index < word.length; index++) if (this.firstAt(word, index) !== undefined) return true;
    return false;
  }

  /** Every word that results from applying one replacement at one offset. */
  variantsOf(word: string): string[] {
    const variants: string[] = [];
    for (let index = 0; index < word.length; index++) {
      for (const replacement of this.startingAt(word, index)) {
        if (!fits(replacement, word, index)) continue;
        variants.push(word.slice(0, index) + replacement.to + word.slice(index + replacement.from.length));
      }
    }
    return variants;
  }

  private firstAt(word: string, index: number): Replacement | undefined {
    const group = this.startingAt(word, index);
    for (let place = 0; place < group.length; place++) if (fits(group[place], word, index)) return group[place];
    return undefined;
  }

  private startingAt(word: string, index: number): readonly Replacement[] {
    const unit = word.charCodeAt(index);
    const followers = this.followers[unit & 0xff];
    return followers !== 0 && followers & bitOf(word, index + 1) ? (this.byFirstUnit.get(unit) ?? NONE) : NONE;
  }
}

const fits = ({ from, atStart, atEnd }: Replacement, word: string, index: number): boolean =>
  (!atStart || index === 0) && (!atEnd || index + from.length === word.length) && word.startsWith(from, index);

/** Builds a table whose `convert` removes each of `characters`, as IGNORE does. */
export function buildRemover(characters: string): ReplacementTable {
  return new ReplacementTable(Array.from(characters, (from) => ({ from, to: '', atStart: false, atEnd: false })));
}
