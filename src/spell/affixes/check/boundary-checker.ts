import { addTo } from '../../../base/maps.js';
import type { LetterCase } from '../../../text/casing.js';
import { type CompoundPart, stemOf, Trait } from '../analysis.js';
import type { BoundaryPattern, CompoundOptions, WordRules } from '../word-rules.js';

const ANY = '.';
const HYPHEN = 0x2d;

/**
 * The CHECKCOMPOUND options that test where two parts meet. In these methods `text` starts with the first of the two
 * parts, and `boundary` is the offset at which that part ends.
 */
export class BoundaryChecker {
  private readonly options: CompoundOptions;
  /** The patterns, by the first character of their `start`. */
  private readonly byInitial = new Map<string, BoundaryPattern[]>();
  private readonly isUnicode: boolean;

  constructor(
    { compounds, isUnicode }: WordRules,
    private readonly letterCase: LetterCase,
  ) {
    this.options = compounds;
    this.isUnicode = isUnicode;
    for (const pattern of compounds.patterns) addTo(this.byInitial, pattern.start[0] ?? ANY, pattern);
  }

  /** Applies CHECKCOMPOUNDTRIPLE and CHECKCOMPOUNDCASE, which need only the letters around the boundary. */
  allowsLetters(text: string, boundary: number): boolean {
    const { forbidsTriples, forbidsCapitals } = this.options;
    const before = text.charCodeAt(boundary - 1);
    const after = text.charCodeAt(boundary);
    if (forbidsTriples && this.isDouble(text, boundary)) {
      if (text.charCodeAt(boundary - 2) === before || text.charCodeAt(boundary + 1) === before) return false;
    }
    if (!forbidsCapitals || before === HYPHEN || after === HYPHEN) return true;
    return !this.isCapital(before) && !this.isCapital(after);
  }

  /** SIMPLIFIEDTRIPLE: whether the last letter before the boundary may also be the first letter of the next part. */
  mayShareLetter(text: string, boundary: number): boolean {
    return this.options.shortensTriples && boundary > 2 && this.isDouble(text, boundary - 1);
  }

  /** Whether no CHECKCOMPOUNDPATTERN forbids `after` to follow `before`. `rest` is the text from `after` on. */
  allowsParts(before: CompoundPart, after: CompoundPart, rest: string): boolean {
    if (this.options.patterns.length === 0) return true;
    for (const patterns of [this.byInitial.get(rest[0]) ?? [], this.byInitial.get(ANY) ?? []]) {
      for (const pattern of patterns)
        if (
          hasMarks(pattern, before, after) &&
          startsWithPattern(rest, pattern.start) &&
          endsWithPattern(before, pattern)
        )
          return false;
    }
    return true;
  }

  /** CHECKCOMPOUNDDUP: whether two adjacent parts come from the same entry of the .dic file. */
  isRepeat(before: CompoundPart, after: CompoundPart): boolean {
    if (!this.options.forbidsRepeats || before.analysis.homonym !== after.analysis.homonym) return false;
    const [first, second] = [stemOf(before), stemOf(after)];
    // `stemOf` cannot remove a prefix or a pair of suffixes, so such a form is compared at one end only.
    if (after.analysis.traits & Trait.TwoSuffixes) return second.startsWith(first);
    if (after.analysis.traits & Trait.Prefixed && second.endsWith(first)) return true;
    return before.analysis.traits & Trait.Prefixed ? first.endsWith(second) : first === second;
  }

  /** Whether the letter at `second` repeats the one before. Hunspell compares bytes, so in UTF-8 only ASCII counts. */
  private isDouble(text: string, second: number): boolean {
    const unit = text.charCodeAt(second);
    return unit === text.charCodeAt(second - 1) && (unit < 0x80 || !this.isUnicode);
  }

  /** In UTF-8, Hunspell counts any character that upper-casing leaves unchanged as a capital, even a digit. */
  private isCapital(unit: number): boolean {
    return this.isUnicode ? this.letterCase.upperUnit(unit) === unit : this.letterCase.lowerUnit(unit) !== unit;
  }
}

export const hasMarks = ({ endMark, startMark }: BoundaryPattern, before: CompoundPart, after: CompoundPart): boolean =>
  before.analysis.marks.includes(endMark) && after.analysis.marks.includes(startMark);

function startsWithPattern(text: string, pattern: string): boolean {
  for (let index = 0; index < pattern.length; index++) {
    if (text[index] !== pattern[index] && pattern[index] !== ANY) return false;
  }
  return pattern.length <= text.length;
}

function endsWithPattern(part: CompoundPart, { end, needsBareStem }: BoundaryPattern): boolean {
  return part.text.endsWith(needsBareStem ? stemOf(part) : end);
}
