import { addTo } from '../../../base/maps.js';
import type { LetterCase } from '../../../text/casing.js';
import { type Part, stemOf, Trait } from '../readings.js';
import type { CompoundRules, JointRule, WordRules } from '../word-rules.js';

const ANY = '.';
const HYPHEN = 0x2d;

/** The tests at a joint of a compound. A joint is an offset in a text, which starts with the part before it. */
export class Joints {
  private readonly rules: CompoundRules;
  private readonly byInitial = new Map<string, JointRule[]>();
  private readonly isUnicode: boolean;

  constructor(
    { compounds, isUnicode }: WordRules,
    private readonly letterCase: LetterCase,
  ) {
    this.rules = compounds;
    this.isUnicode = isUnicode;
    for (const rule of compounds.joints) addTo(this.byInitial, rule.start[0] ?? ANY, rule);
  }

  /** The tests that need only the letters on either side. */
  allowsLetters(text: string, joint: number): boolean {
    const { forbidsTriples, forbidsCapitals } = this.rules;
    const before = text.charCodeAt(joint - 1);
    const after = text.charCodeAt(joint);
    if (forbidsTriples && this.isDouble(text, joint)) {
      if (text.charCodeAt(joint - 2) === before || text.charCodeAt(joint + 1) === before) return false;
    }
    if (!forbidsCapitals || before === HYPHEN || after === HYPHEN) return true;
    return !this.isCapital(before) && !this.isCapital(after);
  }

  /** Whether the last letter before the joint may also be the first one after it. */
  mayShareLetter(text: string, joint: number): boolean {
    return this.rules.shortensTriples && joint > 2 && this.isDouble(text, joint - 1);
  }

  /** Whether no joint rule forbids `before` to be followed by `after`, with which `rest` starts. */
  allowsParts(before: Part, after: Part, rest: string): boolean {
    if (this.rules.joints.length === 0) return true;
    for (const rules of [this.byInitial.get(rest[0]) ?? [], this.byInitial.get(ANY) ?? []]) {
      for (const rule of rules)
        if (hasMarks(rule, before, after) && startsAs(rest, rule.start) && endsAs(before, rule)) return false;
    }
    return true;
  }

  isRepeat(before: Part, after: Part): boolean {
    if (!this.rules.forbidsRepeats || before.reading.homonym !== after.reading.homonym) return false;
    const [first, second] = [stemOf(before), stemOf(after)];
    // A reading does not say where a prefix ends, or where the first of two suffixes starts.
    if (after.reading.traits & Trait.Layered) return second.startsWith(first);
    if (after.reading.traits & Trait.Prefixed && second.endsWith(first)) return true;
    return before.reading.traits & Trait.Prefixed ? first.endsWith(second) : first === second;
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

export const hasMarks = ({ endMark, startMark }: JointRule, before: Part, after: Part): boolean =>
  before.reading.marks.includes(endMark) && after.reading.marks.includes(startMark);

function startsAs(text: string, pattern: string): boolean {
  for (let index = 0; index < pattern.length; index++) {
    if (text[index] !== pattern[index] && pattern[index] !== ANY) return false;
  }
  return pattern.length <= text.length;
}

function endsAs(part: Part, { end, afterStem }: JointRule): boolean {
  return part.text.endsWith(afterStem ? stemOf(part) : end);
}
