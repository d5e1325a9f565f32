// A COMPOUNDRULE is a regular expression over the flags of a compound's parts. For example, `n*1t` accepts any number
// of stems with the flag `n`, then one with `1`, and then one with `t`. English uses such rules for ordinals like
// `211th`.
//
// All the rules form one NFA whose symbols are marks. It is turned into a DFA lazily, by the subset construction.

import { getOrCreate } from '../../../base/maps.js';
import { type Analysis, Role, Trait } from '../analysis.js';
import { type CompoundOptions, MAX_RULE_LENGTH, type RuleStep } from '../word-rules.js';
import type { Split, SplitHelpers } from './flag-compounds.js';

/** A position in one rule. */
interface NfaState {
  readonly id: number;
  /** What the next part must match, or `undefined` at the end of the rule. */
  readonly step: RuleStep | undefined;
  /** The states after the step, including those reached by skipping optional steps. */
  next: readonly NfaState[];
}

/** The NFA states that the parts so far can have reached. */
interface DfaState {
  readonly id: number;
  readonly nfaStates: readonly NfaState[];
  /** The transitions computed so far, by the `marks` of a part. */
  readonly transitions: Map<string, DfaTransition>;
}

interface DfaTransition {
  /** The state if more parts follow. Hunspell uses only the first homonym that matches a step. */
  readonly next: DfaState | undefined;
  /** Whether the compound may end with this part, as any of its homonyms. */
  readonly accepts: boolean;
}

const ACCEPT: NfaState = { id: -1, step: undefined, next: [] };
/** With more states than this, the DFA is discarded before the next word. The ids must stay valid during a search. */
const MAX_DFA_STATES = 10_000;
/** Greater than the length of any tail, so that a state's id and a length combine into one key. */
const TAIL_LENGTHS = 0x1000;

/** Splits a word into parts whose marks match a COMPOUNDRULE. */
export class RuleCompounds {
  private readonly starts: readonly NfaState[];
  private readonly initials: string;
  private readonly dfaStates = new Map<string, DfaState>();
  private start: DfaState;
  /** The pairs of state and tail that have failed for the current word, and need not be tried again. */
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

  /** Splits `text` from `state` on. The whole word needs at least two parts, but a tail may be a single part. */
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
        // Each tail of the whole word is met only once, so it need not be recorded.
        if (tail === undefined && !isWhole) this.failed = (this.failed ?? new Set()).add(key);
        // Hunspell does not test the boundary before the last part.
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
      const reachedBy = (stemMarks: string): NfaState[] => [
        ...new Set(nfaStates.flatMap(({ step, next }) => (step && stemMarks.includes(step.mark) ? next : []))),
      ];
      const reached = marks.split(' ').map(reachedBy);
      const first = reached.find(({ length }) => length > 0);
      return { next: first && this.dfaStateOf(first), accepts: reached.some((stateSet) => stateSet.includes(ACCEPT)) };
    });
  }

  private dfaStateOf(nfaStates: readonly NfaState[]): DfaState {
    const key = nfaStates.map(({ id }) => id).join();
    return getOrCreate(this.dfaStates, key, () => ({ id: this.dfaStates.size, nfaStates, transitions: new Map() }));
  }
}

/** Builds the states of one rule, from its last step backwards, and returns its start states. */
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
