import { type Derivation, type PrefixNeed, withPrefix } from '../../affixes/derive/derivation.js';
import type { Affix } from '../read/affix-file.js';
import { Base } from './endings.js';
import type { PrefixGroup } from './prefix-classes.js';
import { EMPTY } from './states.js';
import type { Suffix, SuffixClass } from './suffix-classes.js';

export interface Need extends PrefixNeed {
  /** Set where some suffix can allow the prefix. */
  readonly group: PrefixGroup | undefined;
}

/** A derivation so far, whose forms get their classes as they are compiled. */
export class FlatBase extends Base {
  readonly #derivation: Derivation;
  readonly #need: Need | undefined;
  readonly #leafOf: (derivation: Derivation) => number;
  readonly #leaves = new Map<number, number>();
  readonly #next = new Map<number, FlatBase>();
  #leaf: number | undefined;

  /** `need` is that of the prefix that its forms have, if they have one. */
  constructor(derivation: Derivation, need: Need | undefined, leafOf: (derivation: Derivation) => number) {
    super();
    this.#derivation = derivation;
    this.#need = need;
    this.#leafOf = leafOf;
  }

  /** The state that accepts the empty string, in the class of this with no suffix. */
  get leaf(): number {
    this.#leaf ??= this.#leafFor(this.#derivation, undefined);
    return this.#leaf;
  }

  leafAfter({ affix, kind, used }: Suffix): number {
    const derivation = this.#derivation;
    const key = this.#keyOf(kind, affix);
    let leaf = this.#leaves.get(key);
    if (leaf === undefined) {
      leaf = this.#leafFor(
        derivation.suffix ? { ...derivation, secondSuffix: used } : { ...derivation, suffix: used },
        affix,
      );
      this.#leaves.set(key, leaf);
    }
    return leaf;
  }

  after({ affix, innerKind, used }: Suffix): Base | undefined {
    if (this.#derivation.suffix !== undefined) return undefined;
    const key = this.#keyOf(innerKind, affix);
    let next = this.#next.get(key);
    if (next === undefined) {
      const need = this.#need && {
        ...this.#need,
        isAllowed: this.#need.isAllowed || this.#allowsPrefix(affix),
        crosses: affix.crosses,
      };
      next = new FlatBase({ ...this.#derivation, suffix: used }, need, this.#leafOf);
      this.#next.set(key, next);
    }
    return next;
  }

  mayTake(suffixClass: SuffixClass): boolean {
    return this.#need === undefined || this.#need.isAllowed || this.#need.group?.allowing.has(suffixClass) === true;
  }

  #leafFor(derivation: Derivation, last: Affix | undefined): number {
    const outermost = last && { crosses: last.crosses, allowsPrefix: this.#allowsPrefix(last) };
    const whole = this.#need ? withPrefix(derivation, this.#need, outermost) : derivation;
    return whole === undefined ? EMPTY : this.#leafOf(whole);
  }

  #allowsPrefix({ continuation }: Affix): boolean {
    return this.#need?.group !== undefined && continuation.includes(this.#need.group.flag);
  }

  /** Tells apart the suffixes that lead to different derivations. */
  #keyOf(kind: number, affix: Affix): number {
    return this.#need === undefined ? kind : 4 * kind + 2 * Number(affix.crosses) + Number(this.#allowsPrefix(affix));
  }
}
