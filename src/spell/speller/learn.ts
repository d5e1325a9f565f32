// Learns edit costs from misspellings, after Brill and Moore (2000): align each pair, count each edit with up to a few
// letters of context, and divide by how often the meant letters occur.

import { checkList, wrongType } from '../../base/guards.js';
import { casingFor } from '../../text/casing.js';
import { compareCodePoints } from '../../text/code-points.js';
import { plainForm } from '../../text/plain-form.js';
import { CompiledCosts } from '../error-model/compiled-costs.js';
import { anchored, DEFAULT_COSTS, type EditCosts, WORD_START } from '../error-model/edit-costs.js';
import { TypoScorer } from '../error-model/typo-scorer.js';
import { align } from './align.js';

const MAX_WORD_LENGTH = 64;
/** Longer rules make the table larger and no better. */
const MAX_RULE_LENGTH = 3;
/** A rule that includes context must have been seen in this many different words. */
const MIN_WORDS = 3;
/** Smoothing: added to the occurrences of every fragment, so that a rare one does not look error-prone by luck. */
const EXTRA_CHANCES = 20;
/** Discounting: this much of one word's share of a count is taken off, since the typo may be a quirk of that word. */
const QUIRK_SHARE = 0.75;
/** Added to every rule. Each pair has at least one typo, so the pairs overstate how likely typos are. */
const COST_PER_TYPO = 1;
/** A rule is kept only if it makes its typo this much cheaper than the earlier rules do. */
const MIN_SAVING = 0.3;
/** The saving times the rule's count must also reach this share of the square root of the number of pairs. */
const MIN_EVIDENCE = 0.1;

interface TypoCount {
  readonly meant: string;
  readonly typed: string;
  readonly length: number;
  /** Whether it is a single step of an alignment, with no context. */
  readonly isBasic: boolean;
  count: number;
  readonly words: Set<string>;
}

/**
 * Learns what typos cost from pairs of a wrong and a right spelling, for the `costs` option of a `Speller`. A pair that
 * is repeated counts for more. The result holds rules about a few letters each, never whole words. A few thousand pairs
 * give a good table.
 */
export function learnEditCosts(pairs: Iterable<readonly [wrong: string, right: string]>): EditCosts {
  checkList('pairs', pairs);
  const typos = new Map<string, TypoCount>();
  const chances = new Map<string, number>();
  for (const pair of pairs) {
    if (!Array.isArray(pair) || typeof pair[0] !== 'string' || typeof pair[1] !== 'string') {
      throw wrongType('each of pairs', 'a [wrong, right] pair of strings', pair);
    }
    const [wrong, right] = pair.map((word) => [...anchored(casingFor().lower(plainForm(word)))]);
    if (Math.max(wrong.length, right.length) > MAX_WORD_LENGTH) continue;
    countChances(right, chances);
    countTypos(wrong, right, typos);
  }
  return { ...deepCopy(DEFAULT_COSTS), rules: chooseRules([...typos.values()], chances) };
}

const deepCopy = <Data>(data: Data): Data => JSON.parse(JSON.stringify(data));

/**
 * Counts the fragments of a right word, since each is a chance to make a typo. The empty fragment stands for the gaps
 * between letters.
 */
function countChances(right: readonly string[], chances: Map<string, number>): void {
  for (let from = 0; from < right.length; from++) {
    for (let length = 0; length <= MAX_RULE_LENGTH && from + length <= right.length; length++) {
      const fragment = right.slice(from, from + length).join('');
      chances.set(fragment, (chances.get(fragment) ?? 0) + 1);
    }
  }
}

/** Counts each short run of alignment steps that holds an edit, which gives every edit with each amount of context. */
function countTypos(wrong: readonly string[], right: readonly string[], typos: Map<string, TypoCount>): void {
  const steps = align(right, wrong);
  const word = right.join('');
  for (let from = 0; from < steps.length; from++) {
    let meant = '';
    let typed = '';
    for (let to = from; to < steps.length; to++) {
      meant += steps[to].meant;
      typed += steps[to].typed;
      const length = Math.max([...meant].length, [...typed].length);
      if (length > MAX_RULE_LENGTH || [...meant].length >= right.length - 2) break;
      if (meant === typed) continue;
      const key = JSON.stringify([meant, typed]);
      const typo = typos.get(key) ?? { meant, typed, length, isBasic: to === from, count: 0, words: new Set() };
      typos.set(key, typo);
      typo.count++;
      typo.words.add(word);
    }
  }
}

/** Selects rules greedily from short to long, keeping each one that adds enough to those already chosen. */
function chooseRules(
  typos: readonly TypoCount[],
  chances: ReadonlyMap<string, number>,
): Record<string, Record<string, number>> {
  const compiled = new CompiledCosts(DEFAULT_COSTS);
  const rules = deepCopy(DEFAULT_COSTS.rules);
  const minEvidence = MIN_EVIDENCE * Math.sqrt(chances.get(WORD_START) ?? 0);
  const candidates = typos.filter(({ isBasic, words }) => isBasic || words.size >= MIN_WORDS);
  for (const { meant, typed, count, words } of candidates.sort((a, b) => a.length - b.length || b.count - a.count)) {
    const likelihood = (count * (1 - QUIRK_SHARE / words.size)) / ((chances.get(meant) as number) + EXTRA_CHANCES);
    const cost = Math.round(10 * (COST_PER_TYPO - Math.log(Math.min(1, likelihood)))) / 10;
    const saving = new TypoScorer(compiled).costOfText(typed, meant) - cost;
    if (saving < MIN_SAVING || saving * count < minEvidence) continue;
    compiled.addRule(meant, typed, cost);
    rules[meant] = { ...rules[meant], [typed]: cost };
  }
  return Object.fromEntries(Object.entries(rules).sort(([a], [b]) => compareCodePoints(a, b)));
}
