import { withRoom } from '../../base/buffers.js';
import { addTo } from '../../base/maps.js';
import { codePointsOf } from '../../text/code-points.js';
import { type EditCosts, spellingsIn } from './edit-costs.js';

/** Costs are scored as whole numbers, so many to one. */
export const enum Fixed {
  One = 1000,
  /** A slip is taken to cost no more than this, so that no sum overflows. */
  MaxCost = 1000 * One,
  Never = 1 << 29,
}

const fixed = (cost: number): number => Math.max(1, Math.round(Math.min(Fixed.MaxCost, cost * Fixed.One))) | 0;

const NONE: readonly never[] = [];

/** A copy that has `item` at `place`. Pushing would leave room to spare in each of thousands of short lists. */
function withItem<Item>(list: readonly Item[], place: number, item: Item, filler: Item): Item[] {
  const copy = list.concat(new Array<Item>(Math.max(0, place + 1 - list.length)).fill(filler));
  copy[place] = item;
  return copy;
}

/** A node of a trie of the stretches of letters that rules name. */
export interface Fragment {
  readonly length: number;
  readonly id: number;
  /** By the model's number for the next letter. */
  longer: readonly (Fragment | undefined)[];
  /** As what was meant: the cost of leaving it out altogether. */
  omission: number;
  /** As one letter that was meant: the cost of each other for it, by its number. Most rules are of this kind. */
  substitutes: readonly number[];
  /** As what was typed: the other rules, as pairs of the `id` of what was meant and the cost. */
  rules: readonly number[];
  longestMeant: number;
}

function createFragment(length: number, id: number): Fragment {
  return { length, id, longer: NONE, omission: Fixed.Never, substitutes: NONE, rules: NONE, longestMeant: 0 };
}

/** Edit costs in the form that scoring needs. */
export class CompiledCosts {
  readonly costs: Record<Exclude<keyof EditCosts, 'keyboard' | 'sound' | 'sounds' | 'rules'>, number>;
  /** For each key, those next to it. */
  readonly neighbours = new Map<number, number[]>();
  /** Is read backwards from where a stretch ends. */
  readonly meant = createFragment(0, 0);
  readonly typed = createFragment(0, 0);
  fragmentCount = 1;
  longestOmission = 1;
  /** For each letter that a rule names, a small number from 1. */
  private numbers = new Int32Array(128);
  private letterCount = 0;

  constructor({ keyboard, sounds, rules, ...costs }: Required<EditCosts>) {
    // An object of its own shape, since an engine keeps the fields of one that ever held fractions as floats.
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
        for (const other of [...around, below[column - 1], below[column]].filter((own) => own !== undefined)) {
          addTo(this.neighbours, key, other);
          this.addRule(String.fromCodePoint(key), String.fromCodePoint(other), costs.neighbour);
        }
      }
    }
  }

  /** The stretch that has one more letter. */
  after({ longer }: Fragment, letter: number): Fragment | undefined {
    const number = this.numberOf(letter);
    return number < longer.length ? longer[number] : undefined;
  }

  /** 0 for a letter that no rule names. */
  numberOf(letter: number): number {
    return letter < this.numbers.length ? this.numbers[letter] : 0;
  }

  /** A scorer does not see the rules that are added after it was made. */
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
