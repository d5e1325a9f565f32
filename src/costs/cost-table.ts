import { costMeters } from '../automaton/cost-option.js';
import { checkList, checkString, describe, outOfRange } from '../base/guards.js';
import { checkOptions, type OptionKeys } from '../base/options.js';
import { costEngines } from '../fuzzy/cost-engine.js';
import { codePointsOf } from '../text/code-points.js';
import { type Fold, type FoldOptions, foldFor } from '../text/fold.js';
import { CostModel, type Costs, type RuleInThousandths } from './cost-model.js';
import { createCostMeter } from './distance.js';
import { CostLookup } from './lookup.js';
import { readCost } from './thousandths.js';

/** An edit with a cost of its own, such as reading `rn` for `m`. It applies in one direction only. */
export interface CostRule {
  /** The characters in the query. If this is empty, the rule inserts `to`, and its cost cannot be 0. */
  from: string;
  /** The characters that stand in their place in the word. If this is empty, the rule deletes `from`. */
  to: string;
  /** The cheapest way always wins, so a rule cannot make an edit cost more than it would without the rule. */
  cost: number;
}

/** The costs of a `CostTable`. Each is rounded down to whole thousandths, and `Infinity` forbids the edit. */
export interface CostTableOptions {
  /** The cost of adding a character to the query. It cannot be 0. Default 1. */
  insert?: number;
  /** The cost of removing a character from the query. Default 1. */
  delete?: number;
  /** The cost of replacing one character with another. Default 1. */
  substitute?: number;
  /** The cost of swapping two neighbouring characters. Default `Infinity`. */
  transpose?: number;
  /** Cheaper edits for particular characters. */
  rules?: Iterable<CostRule>;
}

const OPTION_KEYS: OptionKeys<CostTableOptions> = {
  insert: true,
  delete: true,
  substitute: true,
  transpose: true,
  rules: true,
};
const RULE_KEYS: OptionKeys<CostRule> = { from: true, to: true, cost: true };

/** The most code points on either side of a rule. */
const MAX_RULE_LENGTH = 256;

/**
 * A cost for each kind of edit, to pass as the option `costTable` of `fuzzy`, `complete`, `editDistance`,
 * `distanceWithin` and `closest`. A distance is then the least total cost of turning the query into the word, where no
 * character is edited twice. A table cannot change, so make it once and use it for every lookup.
 */
export class CostTable {
  /** Throws a `RangeError` for a negative cost, and for an insertion that costs 0, which could repeat without end. */
  constructor(options: CostTableOptions = {}) {
    const costs = readCosts(options);
    const lookups = new Map<Fold | undefined, CostLookup>();
    const lookupFor = (folding: FoldOptions): CostLookup => {
      const fold = foldFor(folding);
      let lookup = lookups.get(fold);
      if (lookup === undefined) {
        lookup = new CostLookup(new CostModel(costs, fold, folding.ignoreDiacritics === true));
        lookups.set(fold, lookup);
      }
      return lookup;
    };
    costEngines.set(this, lookupFor);
    costMeters.set(
      this,
      createCostMeter((folding) => lookupFor(folding).model),
    );
  }

  get [Symbol.toStringTag](): 'CostTable' {
    return 'CostTable';
  }
}

function readCosts(options: CostTableOptions): Costs {
  checkOptions(options, OPTION_KEYS);
  const { insert = 1, delete: remove = 1, substitute = 1, transpose = Infinity, rules = [] } = options;
  checkList('rules', rules);
  return {
    insert: readInsertionCost('insert', insert),
    delete: readCost('delete', remove),
    substitute: readCost('substitute', substitute),
    transpose: readCost('transpose', transpose),
    rules: Array.from(rules, readRule),
  };
}

function readInsertionCost(name: string, cost: number): number {
  if (cost === 0) throw new RangeError(`${name} must be above 0, since a free insertion could repeat without end`);
  return readCost(name, cost);
}

function readRule(rule: CostRule, index: number): RuleInThousandths {
  const name = `rules[${index}]`;
  checkOptions(rule, RULE_KEYS, name);
  const { from, to, cost } = rule;
  checkSide(`${name}.from`, from);
  checkSide(`${name}.to`, to);
  if (from === '' && to === '') throw new RangeError(`${name} has an empty from and an empty to. Give at least one.`);
  const costName = `The cost of ${name} (${describe(from)} to ${describe(to)})`;
  return { from, to, cost: from === '' ? readInsertionCost(costName, cost) : readCost(costName, cost) };
}

function checkSide(name: string, side: string): void {
  checkString(name, side);
  if (codePointsOf(side).length > MAX_RULE_LENGTH)
    throw outOfRange(name, `at most ${MAX_RULE_LENGTH} characters`, side);
}
