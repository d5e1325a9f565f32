import { withRoom } from '../../base/buffers.js';
import { addTo } from '../../base/maps.js';
import { codePointsOf } from '../../text/code-points.js';
import { type EditCosts, spellingsIn } from './edit-costs.js';

/** Costs are scored as fixed-point integers. */
export const enum Fixed {
  One = 1000,
  /** Costs are capped at this, so that no sum overflows. */
  MaxCost = 1000 * One,
  Never = 1 << 29,
}

const fixed = (cost: number): number => Math.max(1, Math.round(Math.min(Fixed.MaxCost, cost * Fixed.One))) | 0;

const NONE: readonly never[] = [];

/** Copies a list, with `item` at `place`. Pushing would leave spare capacity in each of thousands of short lists. */
function withItem<Item>(list: readonly Item[], place: number, item: Item, filler: Item): Item[] {
  const copy = list.concat(new Array<Item>(Math.max(0, place + 1 - list.length)).fill(filler));
  copy[place] = item;
  return copy;
}

/** A node in a trie of the fragments, or runs of letters, that the rules name. */
export interface Fragment {
  readonly length: number;
  readonly id: number;
  /** The children, indexed by `numberOf` of the next letter. */
  longer: readonly (Fragment | undefined)[];
  /** For a meant fragment, the cost of leaving it out altogether. */
  omission: number;
  /**
   * For a single meant letter, the cost of typing each other letter instead, by `numberOf`. Most rules are of this
   * kind.
   */
  substitutes: readonly number[];
  /**
   * For a typed fragment, the remaining rules, as a flat list of pairs: the `id` of the meant fragment, and the cost.
   */
  rules: readonly number[];
  /** The length of the longest meant fragment in `rules`. */
  longestMeant: number;
}

function createFragment(length: number, id: number): Fragment {
  return { length, id, longer: NONE, omission: Fixed.Never, substitutes: NONE, rules: NONE, longestMeant: 0 };
}

/** `EditCosts` compiled into the tries and integer tables that `TypoScorer` reads. */
export class CompiledCosts {
  readonly costs: Record<Exclude<keyof EditCosts, 'keyboard' | 'sound' | 'sounds' | 'rules'>, number>;
  /** For each key of the keyboard, the keys next to it. */
  readonly neighbours = new Map<number, number[]>();
  /** The trie of meant fragments. They are stored reversed, since the scorer matches them backwards from their end. */
  readonly meant = createFragment(0, 0);
  /** The trie of typed fragments. */
  readonly typed = createFragment(0, 0);
  fragmentCount = 1;
  longestOmission = 1;
  /** For each letter that a rule names, a small number from 1. */
  private numbers = new Int32Array(128);
  private letterCount = 0;

  constructor({ keyboard, sounds, rules, ...costs }: Required<EditCosts>) {
    // This object has a shape of its own, because V8 stores fields as floats in any shape that has held a fraction.
    const [extra, missing, wrong, swap] = [costs.extra, costs.missing, costs.wrong, costs.swap].map(fixed);
    const [doubled, undoubled, accent] = [costs.doubled, costs.undoubled, costs.accent].map(fixed);
    this.costs = { swap, wrong, missing, extra, doubled, undoubled, accent, neighbour: fixed(costs.neighbour) };
    for (const meant of Object.keys(rules))
      for (const typed of Object.keys(rules[meant])) this.addRule(meant, typed, rules[meant][typed]);
    for (const spellings of sounds.map(spellingsIn))
      for (const meant of spellings) for (const typed of spellings) this.addRule(meant, typed, costs.sound);
    const rows = keyboard.map(codePointsOf);
    for (const [row, keys] of rows.entries()) {
      for (const [column, key] of keys.entries()) {
        // Each row is set about half a key to the right of the one above.
        const [above, below] = [rows[row - 1] ?? [], rows[row + 1] ?? []];
        const around = [above[column], above[column + 1], keys[column - 1], keys[column + 1]];
        for (const other of [...around, below[column - 1], below[column]].filter(
          (neighbourKey) => neighbourKey !== undefined,
        )) {
          addTo(this.neighbours, key, other);
          this.addRule(String.fromCodePoint(key), String.fromCodePoint(other), costs.neighbour);
        }
      }
    }
  }

  /** The child of a fragment for one more letter, if any rule has it. */
  after({ longer }: Fragment, letter: number): Fragment | undefined {
    const number = this.numberOf(letter);
    return number < longer.length ? longer[number] : undefined;
  }

  /** The small number that stands for a letter, or 0 if no rule names the letter. */
  numberOf(letter: number): number {
    return letter < this.numbers.length ? this.numbers[letter] : 0;
  }

  /** Adds one rule. A scorer does not see the rules that are added after it was made. */
  addRule(meant: string, typed: string, cost: number): void {
    if (meant === typed) return;
    const fragment = this.enter(this.meant, codePointsOf(meant).reverse());
    const letters = codePointsOf(typed);
    const typedFragment = this.enter(this.typed, letters);
    if (letters.length === 0) {
      this.longestOmission = Math.max(this.longestOmission, fragment.length);
      fragment.omission = Math.min(fragment.omission, fixed(cost));
    } else if (letters.length === 1 && fragment.length === 1) {
      const number = this.numberOf(letters[0]);
      const least = Math.min(fragment.substitutes[number] ?? Fixed.Never, fixed(cost));
      fragment.substitutes = withItem(fragment.substitutes, number, least, Fixed.Never);
    } else {
      typedFragment.rules = typedFragment.rules.concat(fragment.id, fixed(cost));
      typedFragment.longestMeant = Math.max(typedFragment.longestMeant, fragment.length);
    }
  }

  private enter(root: Fragment, letters: readonly number[]): Fragment {
    let fragment = root;
    for (let place = 0; place < letters.length; place++)
      fragment = this.after(fragment, letters[place]) ?? this.extend(fragment, letters[place], root === this.meant);
    return fragment;
  }

  private extend(fragment: Fragment, letter: number, isMeant: boolean): Fragment {
    this.numbers = withRoom(this.numbers, letter + 1);
    this.numbers[letter] ||= ++this.letterCount;
    const longer = createFragment(fragment.length + 1, isMeant ? this.fragmentCount++ : 0);
    fragment.longer = withItem(fragment.longer, this.numbers[letter], longer, undefined);
    return longer;
  }
}
