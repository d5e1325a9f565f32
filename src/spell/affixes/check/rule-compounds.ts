import { getOrCreate } from '../../../base/maps.js';
import { type Reading, Role, Trait } from '../readings.js';
import { type CompoundRules, MAX_RULE_LENGTH, type RuleStep } from '../word-rules.js';
import type { Split, Tools } from './free-compounds.js';

/** A point in one of the rules: the step that the next part must take, or the end. */
interface RulePoint {
  readonly id: number;
  readonly step: RuleStep | undefined;
  /** Where the step leads, counting the optional steps that can be passed over from there. */
  next: readonly RulePoint[];
}

/** The points that the parts so far can have led to, in all the rules at once. */
interface Progress {
  readonly id: number;
  readonly points: readonly RulePoint[];
  /** By the marks of a reading. */
  readonly moves: Map<string, Advance>;
}

interface Advance {
  /** Inside a compound, only the first homonym that leads anywhere is taken. */
  readonly next: Progress | undefined;
  readonly ends: boolean;
}

const END: RulePoint = { id: -1, step: undefined, next: [] };
/** Past this many, the known states of progress are forgotten. */
const MAX_REMEMBERED = 10_000;
const TAIL_LENGTHS = 0x1000;

/** Splits a word into stems whose marks follow a rule, as the digits and the ending of `21st` do. */
export class RuleCompounds {
  private readonly starts: readonly RulePoint[];
  private readonly initials: string;
  private readonly known = new Map<string, Progress>();
  private start: Progress;
  private failed: Set<number> | undefined;

  constructor(
    { sequences, ruleInitials }: CompoundRules,
    private readonly tools: Tools,
  ) {
    this.starts = sequences.flatMap(pointsOf);
    this.initials = ruleInitials;
    this.start = this.progressAt(this.starts);
  }

  split(text: string, hasCapital: boolean): Split | undefined {
    if (!this.initials.includes(text[0])) return undefined;
    if (this.known.size > MAX_REMEMBERED) {
      this.known.clear();
      this.start = this.progressAt(this.starts);
    }
    this.failed = undefined;
    return this.splitFrom(text, this.start, hasCapital, true);
  }

  /** A tail that has failed from some progress is not tried from there again. */
  private splitFrom(text: string, progress: Progress, hasCapital: boolean, isWhole: boolean): Split | undefined {
    const { finder, joints, lookAlikes } = this.tools;
    const classes = finder.classesAlong(text);
    for (let role = Role.RuleStem; !isWhole && text.length < classes.length && role <= Role.RuleEnd; role++) {
      const reading = classes[text.length][role];
      if (reading === undefined || (reading.traits & Trait.NeedsCapital && !hasCapital)) continue;
      if (this.move(progress, reading).ends) return [{ text, reading }];
    }
    const lastJoint = Math.min(finder.lastJoint(text), classes.length - 1);
    for (let joint = finder.firstJoint(text); joint <= lastJoint; joint++) {
      const reading = classes[joint][Role.RuleStem];
      if (reading === undefined || reading.traits & (Trait.Forbidden | Trait.OnlyLast)) continue;
      const { next } = this.move(progress, reading);
      if (next === undefined) continue;
      const head = { text: text.slice(0, joint), reading };
      for (const start of joints.mayShareLetter(text, joint) ? [joint, joint - 1] : [joint]) {
        const rest = text.slice(start);
        const key = next.id * TAIL_LENGTHS + rest.length;
        const tail = this.failed?.has(key) ? undefined : this.splitFrom(rest, next, hasCapital, false);
        // The tails of the whole word are each tried once as it is.
        if (tail === undefined && !isWhole) this.failed = (this.failed ?? new Set()).add(key);
        // Hunspell tests no joint before the last part of a rule.
        if (tail?.length === 1) return [head, ...tail];
        if (tail === undefined || !joints.allowsParts(head, tail[0], rest)) continue;
        if (lookAlikes.isMisspelling(text)) return undefined;
        if (!lookAlikes.isMisspelling(text.slice(0, start) + tail[0].text)) return [head, ...tail];
      }
    }
    return undefined;
  }

  private move({ points, moves }: Progress, { marks }: Reading): Advance {
    return getOrCreate(moves, marks, () => {
      const reachedBy = (own: string): RulePoint[] => [
        ...new Set(points.flatMap(({ step, next }) => (step && own.includes(step.mark) ? next : []))),
      ];
      const reached = marks.split(' ').map(reachedBy);
      const first = reached.find(({ length }) => length > 0);
      return { next: first && this.progressAt(first), ends: reached.some((own) => own.includes(END)) };
    });
  }

  private progressAt(points: readonly RulePoint[]): Progress {
    const key = points.map(({ id }) => id).join();
    return getOrCreate(this.known, key, () => ({ id: this.known.size, points, moves: new Map() }));
  }
}

/** The points that a rule starts from. */
function pointsOf(steps: readonly RuleStep[], rule: number): RulePoint[] {
  let following = [END];
  for (let index = steps.length - 1; index >= 0; index--) {
    const step = steps[index];
    const point: RulePoint = { id: rule * MAX_RULE_LENGTH + index, step, next: following };
    if (step.repeats) point.next = [point, ...following];
    following = step.isOptional ? [point, ...following] : [point];
  }
  return following;
}
