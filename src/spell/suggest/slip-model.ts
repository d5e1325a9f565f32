import { type EditCosts, spellingsIn } from '../../dictionary/edit-costs.js';
import { codePointsOf } from '../../text/code-points.js';
import { type Fold, foldFor } from '../../text/fold.js';

/** A stretch of the right word, in a trie that is read backwards from where the stretch ends. */
class Fragment {
  readonly longer = new Map<number, Fragment>();
  /** The cost of leaving it out altogether. Kept apart from the other rules because it applies anywhere. */
  omission = Infinity;
  constructor(
    readonly length: number,
    readonly id: number,
  ) {}
}

interface Rule {
  readonly meant: Fragment;
  readonly cost: number;
}

const NO_RULES: readonly Rule[] = [];

/** Edit costs in the form that scoring needs. */
export class SlipModel {
  readonly costs: Required<EditCosts>;
  readonly fragments = new Fragment(0, 0);
  fragmentCount = 1;
  longestOmission = 1;
  readonly #rulesByTyped = new Map<string, Rule[]>();
  readonly #neighbours = new Map<number, number[]>();
  readonly #bare = foldFor({ ignoreDiacritics: true }) as Fold;

  constructor(costs: Required<EditCosts>) {
    this.costs = costs;
    for (const [meant, slips] of Object.entries(costs.rules)) {
      for (const [typed, cost] of Object.entries(slips)) this.addRule(meant, typed, cost);
    }
    for (const spellings of costs.sounds.map(spellingsIn)) {
      for (const meant of spellings) for (const typed of spellings) this.addRule(meant, typed, costs.sound);
    }
    const rows = costs.keyboard.map(codePointsOf);
    for (const [row, keys] of rows.entries()) {
      for (const [column, key] of keys.entries()) {
        // Each row is set about half a key to the right of the one above.
        for (const other of [keys[column + 1], rows[row + 1]?.[column - 1], rows[row + 1]?.[column]]) {
          if (other === undefined) continue;
          this.#neighbours.set(key, [...this.neighboursOf(key), other]);
          this.#neighbours.set(other, [...this.neighboursOf(other), key]);
        }
      }
    }
  }

  addRule(meant: string, typed: string, cost: number): void {
    if (meant === typed) return;
    let fragment = this.fragments;
    for (const letter of codePointsOf(meant).reverse()) {
      const longer = fragment.longer.get(letter) ?? new Fragment(fragment.length + 1, this.fragmentCount++);
      fragment.longer.set(letter, longer);
      fragment = longer;
    }
    if (typed === '') {
      this.longestOmission = Math.max(this.longestOmission, fragment.length);
      fragment.omission = Math.min(fragment.omission, cost);
      return;
    }
    const rules = this.#rulesByTyped.get(typed) ?? [];
    this.#rulesByTyped.set(typed, rules);
    rules.push({ meant: fragment, cost });
  }

  rulesTyping(typed: string): readonly Rule[] {
    return this.#rulesByTyped.get(typed) ?? NO_RULES;
  }

  neighboursOf(key: number): readonly number[] {
    return this.#neighbours.get(key) ?? [];
  }

  /** The cost of each of `typed` standing for `meant`, before any rule. */
  substitutions(meant: number, typed: readonly number[]): number[] {
    const { accent, neighbour, wrong } = this.costs;
    const neighbours = this.neighboursOf(meant);
    const costs: number[] = [];
    for (const letter of typed) {
      if (this.#bare(letter) === this.#bare(meant)) costs.push(letter === meant ? 0 : Math.min(accent, wrong));
      else costs.push(neighbours.includes(letter) ? Math.min(neighbour, wrong) : wrong);
    }
    return costs;
  }
}
