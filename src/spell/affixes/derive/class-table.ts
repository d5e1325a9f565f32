import { Numbering } from '../../../base/numbering.js';
import { type FormClass, NO_CLASS, type Reading, Role, rowOf } from '../readings.js';
import { type Claim, type Claims, settle } from './roles.js';

/** More than a table ever has, so that two class numbers make one key. */
const CLASS_LIMIT = 1 << 24;

const keyOf = (reading: Reading): string => rowOf(reading).join('\n');

/** The classes of forms while their derivations are gathered: a claim for each question, by its number. 0 is no claim, and no class. */
export class ClassTable {
  private readonly claims = new Numbering<Claim | undefined>();
  /** Each is kept only as its key, since every thread has a table of its own. */
  private readonly classes = new Numbering<string>();
  private readonly merged = new Map<number, number>();
  private readonly readings = new Numbering<Reading>();
  /** The classes that a dictionary keeps. */
  readonly settled = new Numbering<FormClass>();
  private readonly settledNumbers: number[] = [0];

  constructor() {
    this.claims.numberOf('', undefined);
    this.classes.numberOf('', '');
    this.settled.numberOf(NO_CLASS.join(), NO_CLASS);
  }

  /** How much it holds, in entries. */
  get size(): number {
    return this.classes.values.length + this.merged.size;
  }

  classOf(claims: Claims): number {
    return this.numberOf(claims.map((claim) => this.claimNumberOf(claim)));
  }

  /** The class of a form with two derivations. Where their ranks are equal, the first wins. */
  merge(first: number, second: number): number {
    const key = first * CLASS_LIMIT + second;
    let merged = this.merged.get(key);
    if (merged === undefined) {
      const others = this.claimNumbersOf(second);
      merged = this.numberOf(
        this.claimNumbersOf(first).map((own, question) => this.better(own, others[question], question)),
      );
      this.merged.set(key, merged);
    }
    return merged;
  }

  settledNumberOf(formClass: number): number {
    if (this.settledNumbers[formClass] === undefined) {
      const readings = this.readings;
      const roles = settle(this.claimNumbersOf(formClass).map((number) => this.claims.values[number]));
      const numbers = roles.map((reading) => reading && readings.numberOf(keyOf(reading), reading));
      const shared = numbers.map((number) => (number === undefined ? undefined : readings.values[number]));
      this.settledNumbers[formClass] = this.settled.numberOf(numbers.join(), shared);
    }
    return this.settledNumbers[formClass];
  }

  private better(first: number, second: number, question: number): number {
    const [own, other] = [this.claims.values[first], this.claims.values[second]];
    if (own === undefined || other === undefined) return first + second;
    if (question !== Role.RuleStem) return other.rank < own.rank ? second : first;
    const marks = [...new Set(`${own.reading.marks} ${other.reading.marks}`.split(' '))].join(' ');
    return this.claimNumberOf({ ...own, reading: { ...own.reading, marks } });
  }

  private claimNumberOf(claim: Claim | undefined): number {
    return claim ? this.claims.numberOf([claim.rank, +claim.isVeto, keyOf(claim.reading)].join(), claim) : 0;
  }

  private numberOf(claims: readonly number[]): number {
    const key = claims.join();
    return claims.some((number) => number !== 0) ? this.classes.numberOf(key, key) : 0;
  }

  private claimNumbersOf(formClass: number): number[] {
    return JSON.parse(`[${this.classes.values[formClass]}]`);
  }
}
