import { Numbering } from '../../../base/numbering.js';
import { type Analysis, type FormClass, NO_CLASS, Role, rowOf } from '../analysis.js';
import { type Claim, type Claims, resolveClaims } from './roles.js';

/** Greater than any class number, so that two numbers combine into one key. */
const CLASS_LIMIT = 1 << 24;

const keyOf = (analysis: Analysis): string => rowOf(analysis).join('\n');

/**
 * Numbers the classes of forms while their derivations are being collected.
 *
 * An unresolved class is a list with a claim number for each role and `ExtraSlot`, and can be merged with others. Once
 * all derivations are in, it is resolved to a `FormClass`. Resolved classes have their own numbers, since many
 * unresolved ones give the same result. In every numbering, 0 means none.
 */
export class ClassTable {
  private readonly claims = new Numbering<Claim | undefined>();
  /**
   * The unresolved classes. To save memory in each thread, only their keys are kept: claim numbers joined by commas.
   */
  private readonly classes = new Numbering<string>();
  private readonly merged = new Map<number, number>();
  private readonly analyses = new Numbering<Analysis>();
  /** The classes that a dictionary stores. */
  readonly resolved = new Numbering<FormClass>();
  private readonly resolvedNumbers: number[] = [0];

  constructor() {
    this.claims.numberOf('', undefined);
    this.classes.numberOf('', '');
    this.resolved.numberOf(NO_CLASS.join(), NO_CLASS);
  }

  /** The number of entries, for callers that limit memory. */
  get size(): number {
    return this.classes.values.length + this.merged.size;
  }

  /** The unresolved class of a form with one derivation. */
  classOf(claims: Claims): number {
    return this.numberOf(claims.map((claim) => this.claimNumberOf(claim)));
  }

  /** The class of a form that has the derivations of both classes. Between claims of equal order, `first` wins. */
  merge(first: number, second: number): number {
    const key = first * CLASS_LIMIT + second;
    let merged = this.merged.get(key);
    if (merged === undefined) {
      const others = this.claimNumbersOf(second);
      merged = this.numberOf(
        this.claimNumbersOf(first).map((claimNumber, slot) => this.winnerOf(claimNumber, others[slot], slot)),
      );
      this.merged.set(key, merged);
    }
    return merged;
  }

  resolvedNumberOf(formClass: number): number {
    if (this.resolvedNumbers[formClass] === undefined) {
      const analyses = this.analyses;
      const roles = resolveClaims(this.claimNumbersOf(formClass).map((number) => this.claims.values[number]));
      const numbers = roles.map((analysis) => analysis && analyses.numberOf(keyOf(analysis), analysis));
      const shared = numbers.map((number) => (number === undefined ? undefined : analyses.values[number]));
      this.resolvedNumbers[formClass] = this.resolved.numberOf(numbers.join(), shared);
    }
    return this.resolvedNumbers[formClass];
  }

  private winnerOf(first: number, second: number, slot: number): number {
    const [earlier, other] = [this.claims.values[first], this.claims.values[second]];
    if (earlier === undefined || other === undefined) return first + second;
    if (slot !== Role.RuleStem) return other.order < earlier.order ? second : first;
    // A COMPOUNDRULE may use any homonym, so the marks of all are kept.
    const marks = [...new Set(`${earlier.analysis.marks} ${other.analysis.marks}`.split(' '))].join(' ');
    return this.claimNumberOf({ ...earlier, analysis: { ...earlier.analysis, marks } });
  }

  private claimNumberOf(claim: Claim | undefined): number {
    return claim ? this.claims.numberOf([claim.order, +claim.isVeto, keyOf(claim.analysis)].join(), claim) : 0;
  }

  private numberOf(claims: readonly number[]): number {
    const key = claims.join();
    return claims.some((number) => number !== 0) ? this.classes.numberOf(key, key) : 0;
  }

  private claimNumbersOf(formClass: number): number[] {
    return JSON.parse(`[${this.classes.values[formClass]}]`);
  }
}
