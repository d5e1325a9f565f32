import { getOrCreate } from '../../../base/maps.js';
import { type Analysis, Role, Trait } from '../analysis.js';
import { type CompoundOptions, MAX_RULE_LENGTH, type RuleStep } from '../word-rules.js';
import type { Split, SplitHelpers } from './flag-compounds.js';

/** A point in one of the rules: the step that the next part must take, or the end. */
interface NfaState {
  readonly id: number;
  readonly step: RuleStep | undefined;
  /** Where the step leads, counting the optional steps that can be passed over from there. */
  next: readonly NfaState[];
}

/** The points that the parts so far can have led to, in all the rules at once. */
interface DfaState {
  readonly id: number;
  readonly nfaStates: readonly NfaState[];
  /** By the marks of a reading. */
  readonly transitions: Map<string, DfaTransition>;
}

interface DfaTransition {
  /** Inside a compound, only the first homonym that leads anywhere is taken. */
  readonly next: DfaState | undefined;
  readonly accepts: boolean;
}

const ACCEPT: NfaState = { id: -1, step: undefined, next: [] };
/** Past this many, the known states of progress are forgotten. */
const MAX_DFA_STATES = 10_000;
const TAIL_LENGTHS = 0x1000;

/** Splits a word into stems whose marks follow a rule, as the digits and the ending of `21st` do. */
export class RuleCompounds {
  private readonly starts: readonly NfaState[];
  private readonly initials: string;
  private readonly dfaStates = new Map<string, DfaState>();
  private start: DfaState;
  private failed: Set<number> | undefined;

  constructor(
    { sequences, ruleInitials }: CompoundOptions,
    private readonly helpers: SplitHelpers,
  ) {
    this.starts = sequences.flatMap(buildNfa);
    this.initials = ruleInitials;
    this.start = this.dfaStateOf(this.starts);
  }

  split(text: string, hasCapital: boolean): Split | undefined {
    if (!this.initials.includes(text[0])) return undefined;
    if (this.dfaStates.size > MAX_DFA_STATES) {
      this.dfaStates.clear();
      this.start = this.dfaStateOf(this.starts);
    }
    this.failed = undefined;
    return this.splitFrom(text, this.start, hasCapital, true);
  }

  /** A tail that has failed from some progress is not tried from there again. */
  private splitFrom(text: string, state: DfaState, hasCapital: boolean, isWhole: boolean): Split | undefined {
    const { finder, boundaries, misspellingFilter } = this.helpers;
    const classes = finder.classesAlong(text);
    for (let role = Role.RuleStem; !isWhole && text.length < classes.length && role <= Role.RuleLastAffixed; role++) {
      const analysis = classes[text.length][role];
      if (analysis === undefined || (analysis.traits & Trait.NeedsCapital && !hasCapital)) continue;
      if (this.transitionOf(state, analysis).accepts) return [{ text, analysis }];
    }
    const lastBoundary = Math.min(finder.lastBoundary(text), classes.length - 1);
    for (let boundary = finder.firstBoundary(text); boundary <= lastBoundary; boundary++) {
      const analysis = classes[boundary][Role.RuleStem];
      if (analysis === undefined || analysis.traits & (Trait.Forbidden | Trait.OnlyLast)) continue;
      const { next } = this.transitionOf(state, analysis);
      if (next === undefined) continue;
      const head = { text: text.slice(0, boundary), analysis };
      for (const start of boundaries.mayShareLetter(text, boundary) ? [boundary, boundary - 1] : [boundary]) {
        const rest = text.slice(start);
        const key = next.id * TAIL_LENGTHS + rest.length;
        const tail = this.failed?.has(key) ? undefined : this.splitFrom(rest, next, hasCapital, false);
        // The tails of the whole word are each tried once as it is.
        if (tail === undefined && !isWhole) this.failed = (this.failed ?? new Set()).add(key);
        // Hunspell tests no joint before the last part of a rule.
        if (tail?.length === 1) return [head, ...tail];
        if (tail === undefined || !boundaries.allowsParts(head, tail[0], rest)) continue;
        if (misspellingFilter.isMisspelling(text)) return undefined;
        if (!misspellingFilter.isMisspelling(text.slice(0, start) + tail[0].text)) return [head, ...tail];
      }
    }
    return undefined;
  }

  private transitionOf({ nfaStates, transitions }: DfaState, { marks }: Analysis): DfaTransition {
    return getOrCreate(transitions, marks, () => {
      const reachedBy = (own: string): NfaState[] => [
        ...new Set(nfaStates.flatMap(({ step, next }) => (step && own.includes(step.mark) ? next : []))),
      ];
      const reached = marks.split(' ').map(reachedBy);
      const first = reached.find(({ length }) => length > 0);
      return { next: first && this.dfaStateOf(first), accepts: reached.some((own) => own.includes(ACCEPT)) };
    });
  }

  private dfaStateOf(nfaStates: readonly NfaState[]): DfaState {
    const key = nfaStates.map(({ id }) => id).join();
    return getOrCreate(this.dfaStates, key, () => ({ id: this.dfaStates.size, nfaStates, transitions: new Map() }));
  }
}

/** The points that a rule starts from. */
function buildNfa(steps: readonly RuleStep[], rule: number): NfaState[] {
  let following = [ACCEPT];
  for (let index = steps.length - 1; index >= 0; index--) {
    const step = steps[index];
    const state: NfaState = { id: rule * MAX_RULE_LENGTH + index, step, next: following };
    if (step.repeats) state.next = [state, ...following];
    following = step.isOptional ? [state, ...following] : [state];
  }
  return following;
}
