import { addTo } from '../../../base/maps.js';
import type { LetterCase } from '../../../text/casing.js';
import { type CompoundPart, stemOf, Trait } from '../analysis.js';
import type { BoundaryPattern, CompoundOptions, WordRules } from '../word-rules.js';

const ANY = '.';
const HYPHEN = 0x2d;

/** The tests at a joint of a compound. A joint is an offset in a text, which starts with the part before it. */
export class BoundaryChecker {
  private readonly options: CompoundOptions;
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

  /** The tests that need only the letters on either side. */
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

  /** Whether the last letter before the joint may also be the first one after it. */
  mayShareLetter(text: string, boundary: number): boolean {
    return this.options.shortensTriples && boundary > 2 && this.isDouble(text, boundary - 1);
  }

  /** Whether no joint rule forbids `before` to be followed by `after`, with which `rest` starts. */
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

  isRepeat(before: CompoundPart, after: CompoundPart): boolean {
    if (!this.options.forbidsRepeats || before.analysis.homonym !== after.analysis.homonym) return false;
    const [first, second] = [stemOf(before), stemOf(after)];
    // A reading does not say where a prefix ends, or where the first of two suffixes starts.
    if (after.analysis.traits & Trait.TwoSuffixes) return second.startsWith(first);
    if (after.analysis.traits & Trait.Prefixed && second.endsWith(first)) return true;
    return before.analysis.traits & Trait.Prefixed ? first.endsWith(second) : first === second;
  }

  /** Dictionaries in UTF-8 know doubles of ASCII letters only. */
  private isDouble(text: string, second: number): boolean {
    const unit = text.charCodeAt(second);
    return unit === text.charCodeAt(second - 1) && (unit < 0x80 || !this.isUnicode);
  }

  /** In UTF-8, whatever has no capital of its own counts as one. */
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
