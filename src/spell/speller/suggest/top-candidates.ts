import { editDistance } from '../../../automaton/edit-distance.js';
import type { Casing, WordCase } from '../../../text/casing.js';
import { compareCodePoints } from '../../../text/code-points.js';
import { hasHyphenAtAnEnd } from '../../../text/separators.js';
import type { Vocabulary } from '../vocabulary.js';
import { withElisionInCaseOf } from './elision.js';

/** A suggestion with its cost. */
export interface Candidate {
  /** The suggested spelling, in the case that was typed. */
  word: string;
  /** The negative natural logarithm of its likelihood, up to a constant. Lower is better. */
  cost: number;
}

/** What a search for candidates should return. */
export interface CandidateOptions {
  readonly count: number;
  /** The largest edit distance, ignoring case and counting a transposition as one edit. */
  readonly maxDistance?: number;
  /** Whether unlikely words are wanted too, to make up the count. */
  readonly isThorough?: boolean;
  /** Whether to leave out two words joined by a hyphen that nobody listed. They are only worth showing to a person. */
  readonly skipsHyphenated?: boolean;
}

/**
 * Drops the candidates that cost `width` more than the best one, or than `from` if that is higher. These are set by
 * hand, since no data say what clutters a list.
 */
const BEAM = { width: 14, from: 8 };

/** At least this many candidates are kept, so that a lower limit does not change the first few. */
export const MIN_KEPT = 5;

/**
 * A top-k collector of the cheapest distinct candidates for a typed word. It keeps only those that may be suggested.
 */
export class TopCandidates {
  leastCost = Infinity;
  costToBeat = Number.MAX_VALUE;
  private readonly kept: Candidate[] = [];
  private readonly capacity: number;
  private readonly typedCase: WordCase;
  /**
   * Some dictionaries list fragments such as `Fahr-`, from `Fahr- und Gehweg`. They are suggested only for a word that
   * has such a hyphen.
   */
  private readonly takesFragments: boolean;

  constructor(
    private readonly typed: string,
    private readonly options: CandidateOptions,
    private readonly vocabulary: Vocabulary,
  ) {
    this.capacity = Math.max(options.count, MIN_KEPT);
    this.typedCase = vocabulary.casing.caseOf(typed);
    this.takesFragments = hasHyphenAtAnEnd(typed);
  }

  /** Offers a word in the case that was typed, or in its own case if it is wrong in that one. */
  offerInCase(entry: string, cost: number, casing: Casing): void {
    const word = withElisionInCaseOf(this.typed, entry, this.vocabulary);
    const cased = casing.inCase(word, this.typedCase);
    if (cased === word) this.offer(word, cost);
    else if (this.vocabulary.maySuggest(word)) this.offer(this.vocabulary.accepts(cased) ? cased : word, cost);
  }

  offer(word: string, cost: number): void {
    if (cost > this.costToBeat || (!this.takesFragments && hasHyphenAtAnEnd(word))) return;
    const kept = this.kept;
    const twin = kept.findIndex((other) => other.word === word);
    if (twin >= 0 ? kept[twin].cost <= cost : !this.fits(word)) return;
    if (twin >= 0) kept.splice(twin, 1);
    let place = kept.length;
    for (; place > 0 && (kept[place - 1].cost - cost || compareCodePoints(kept[place - 1].word, word)) > 0; place--)
      kept[place] = kept[place - 1];
    kept[place] = { word, cost };
    if (kept.length > this.capacity) kept.pop();
    this.leastCost = kept[0].cost;
    const width = this.options.isThorough ? Number.MAX_VALUE : BEAM.width + this.capacity - MIN_KEPT;
    const worthListing = Math.max(this.leastCost, BEAM.from) + width;
    this.costToBeat = kept.length < this.capacity ? worthListing : Math.min(worthListing, kept[kept.length - 1].cost);
  }

  get isFull(): boolean {
    return this.kept.length === this.capacity;
  }

  private fits(word: string): boolean {
    const { casing } = this.vocabulary;
    const { maxDistance = Infinity } = this.options;
    const distanceOf = (): number =>
      editDistance(casing.lower(this.typed), casing.lower(word), { transpositions: true });
    if (maxDistance < Infinity && distanceOf() > maxDistance) return false;
    return this.vocabulary.accepts(word) && this.vocabulary.maySuggest(word);
  }

  candidates(): Candidate[] {
    return this.kept.filter(({ cost }) => cost <= this.costToBeat);
  }
}
