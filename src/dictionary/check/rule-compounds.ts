import { type Reading, Role, Trait } from '../readings.js';
import { type CompoundRules, MAX_RULE_LENGTH, type RuleStep } from '../word-rules.js';
import type { Split } from './free-compounds.js';
import type { PartFinder } from './part-finder.js';

/** A place in one of the rules: the step that the next part must take, or the end. */
interface Place {
  readonly id: number;
  readonly step: RuleStep | undefined;
  /** Where the step leads, counting the optional steps that can be passed over from there. */
  next: readonly Place[];
}

/** The places that the parts so far can have led to, in all the rules at once. */
interface Progress {
  readonly id: number;
  readonly places: readonly Place[];
  /** By the marks of a reading. */
  readonly moves: Map<string, Move>;
}

interface Move {
  /** Inside a compound, only the first homonym that leads anywhere is taken. */
  readonly next: Progress | undefined;
  readonly ends: boolean;
}

const END: Place = { id: -1, step: undefined, next: [] };
/** Past this many, the known states of progress are forgotten. */
const MAX_REMEMBERED = 10_000;

/** Splits a word into stems whose marks follow a rule, as the digits and the ending of `21st` do. */
export class RuleCompounds {
  readonly #starts: readonly Place[];
  readonly #initials: string;
  readonly #finder: PartFinder;
  readonly #known = new Map<string, Progress>();
  #start: Progress;
  #failed: Set<number> | undefined;

  constructor({ sequences, ruleInitials }: CompoundRules, finder: PartFinder) {
    this.#starts = sequences.flatMap(placesOf);
    this.#initials = ruleInitials;
    this.#finder = finder;
    this.#start = this.#progressAt(this.#starts);
  }

  split(text: string, hasCapital: boolean): Split | undefined {
    if (!this.#initials.includes(text[0])) return undefined;
    if (this.#known.size > MAX_REMEMBERED) {
      this.#known.clear();
      this.#start = this.#progressAt(this.#starts);
    }
    this.#failed = undefined;
    return this.#splitFrom(text, this.#start, hasCapital, true);
  }

  /** A tail that has failed from some progress is not tried from there again. */
  #splitFrom(text: string, progress: Progress, hasCapital: boolean, isWhole: boolean): Split | undefined {
    const finder = this.#finder;
    const classes = finder.classesAlong(text);
    for (let role = Role.RuleStem; !isWhole && text.length < classes.length && role <= Role.RuleEnd; role++) {
      const reading = classes[text.length][role];
      if (reading === undefined || (reading.traits & Trait.NeedsCapital && !hasCapital)) continue;
      if (this.#move(progress, reading).ends) return [{ text, reading }];
    }
    const lastJoint = Math.min(finder.lastJoint(text), classes.length - 1);
    for (let joint = finder.firstJoint(text); joint <= lastJoint; joint++) {
      const reading = classes[joint][Role.RuleStem];
      if (reading === undefined || reading.traits & Trait.Forbidden) continue;
      const { next } = this.#move(progress, reading);
      const key = next === undefined ? 0 : next.id * 0x1000 + text.length - joint;
      if (next === undefined || this.#failed?.has(key)) continue;
      const tail = this.#splitFrom(text.slice(joint), next, hasCapital, false);
      if (tail !== undefined) return [{ text: text.slice(0, joint), reading }, ...tail];
      // The tails of the whole word are each tried once as it is.
      if (!isWhole) this.#failed = (this.#failed ?? new Set()).add(key);
    }
    return undefined;
  }

  #move({ places, moves }: Progress, { marks }: Reading): Move {
    let move = moves.get(marks);
    if (move === undefined) {
      const reachedBy = (own: string): Place[] => [
        ...new Set(places.flatMap(({ step, next }) => (step && own.includes(step.mark) ? next : []))),
      ];
      const reached = marks.split(' ').map(reachedBy);
      const first = reached.find(({ length }) => length > 0);
      move = { next: first && this.#progressAt(first), ends: reached.some((own) => own.includes(END)) };
      moves.set(marks, move);
    }
    return move;
  }

  #progressAt(places: readonly Place[]): Progress {
    const key = places.map(({ id }) => id).join();
    if (!this.#known.has(key)) this.#known.set(key, { id: this.#known.size, places, moves: new Map() });
    return this.#known.get(key) as Progress;
  }
}

/** The places that a rule starts from. */
function placesOf(steps: readonly RuleStep[], rule: number): Place[] {
  let following = [END];
  for (let index = steps.length - 1; index >= 0; index--) {
    const step = steps[index];
    const place: Place = { id: rule * MAX_RULE_LENGTH + index, step, next: following };
    if (step.repeats) place.next = [place, ...following];
    following = step.isOptional ? [place, ...following] : [place];
  }
  return following;
}
