import { codePointsOf } from '../../../text/code-points.js';
import { countVowels } from '../../affixes/check/flag-compounds.js';
import { type AppliedPrefix, passesTest } from '../../affixes/derive/derivation.js';
import type { WordRules } from '../../affixes/word-rules.js';
import type { Affix } from '../read/affix-file.js';
import type { Flag } from '../read/flags.js';
import type { PropertyTable } from './properties.js';
import { EMPTY, type StatePool } from './state-pool.js';
import type { SuffixClass, SuffixClasses } from './suffix-classes.js';

/** Prefix rules that differ only in their letters, so that one graph of stems and suffixes serves them all. */
export interface PrefixGroup {
  readonly flag: Flag;
  readonly crossProduct: boolean;
  readonly applied: AppliedPrefix;
  /** The classes of suffix that the prefix's continuation flags allow, on any stem. */
  readonly suffixClasses: readonly SuffixClass[];
  /** The classes of suffix whose continuation flags can allow the prefix. */
  readonly allowing: ReadonlySet<SuffixClass>;
  readonly rules: Affix[];
}

export function groupPrefixes(
  prefixes: readonly Affix[],
  { isHungarian, compounds }: WordRules,
  table: PropertyTable,
  suffixes: SuffixClasses,
): PrefixGroup[] {
  const groups = new Map<string, PrefixGroup>();
  for (const rule of [...prefixes].reverse()) {
    const { flag, crossProduct, continuation, add } = rule;
    const applied = {
      properties: table.ofAffix(continuation),
      countsAsWord: isHungarian && countVowels(add, compounds.vowels) > 1,
    };
    const suffixClasses = suffixes.classesFor(continuation);
    const key = [
      flag,
      crossProduct,
      applied.properties.id,
      applied.countsAsWord,
      ...suffixClasses.map((suffixClass) => suffixClass.flag),
    ].join();
    const group = groups.get(key) ?? {
      flag,
      crossProduct,
      applied,
      suffixClasses,
      allowing: suffixes.allowing(flag),
      rules: [],
    };
    groups.set(key, group);
    group.rules.push(rule);
  }
  return [...groups.values()];
}

/**
 * Returns the strings that can follow a prefix: those of `forms` that meet its condition, without the letters that it
 * strips.
 */
export function formsAfterPrefix(
  forms: number,
  { strip, condition }: Affix,
  states: StatePool,
  allowsFullStrip: boolean,
): number {
  const stripped = codePointsOf(strip);
  const meets = (depth: number, label: number): boolean =>
    depth >= condition.length || passesTest(condition[depth], String.fromCodePoint(label));
  const known = new Map<number, number>();
  const meetingCondition = (state: number, depth: number): number => {
    if (depth >= condition.length || state === EMPTY) return state;
    const key = state * condition.length + depth;
    if (!known.has(key)) {
      known.set(
        key,
        states.mapArcs(state, 0, (label, target) =>
          meets(depth, label) ? meetingCondition(target, depth + 1) : EMPTY,
        ),
      );
    }
    return known.get(key) as number;
  };
  const start = stripped.reduce(
    (state, label, depth) => (meets(depth, label) ? states.follow(state, label) : EMPTY),
    forms,
  );
  const rest = meetingCondition(start, stripped.length);
  return allowsFullStrip ? rest : states.withoutEmptyString(rest);
}
