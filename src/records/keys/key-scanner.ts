import { bitLength, lowestBitIndex } from '../../base/buffers.js';
import type { KeyTolerance } from '../tolerance.js';
import { loadMatcher } from './band-matcher.js';
import type { KeyList } from './key-list.js';
import type { KeyQuery, KeyVisitor } from './key-query.js';
import { Signatures } from './signatures.js';

/** A group with fewer keys than this has no signatures, since verifying them all is as fast. */
const MIN_SIGNED_KEYS = 32;
/** A signature has 8 to 16 bits for each code point of its key, so about a tenth of its bits are set. */
const EXTRA_FEATURE_BITS = 3;
const MIN_FEATURE_BITS = 7;
/** Signing a key takes about as long as verifying it this many times. */
const VERIFICATIONS_PER_SIGNING = 3;

/** Lengths with the same number of bits form a group, whose signatures have the same width. */
const groupOf = bitLength;
const shortestIn = (group: number): number => (1 << group) >> 1;

/** Finds near keys by filtering and verifying: first by length, then by signatures, and then by edit distance. */
export class KeyScanner {
  readonly longest: number;
  /** The keys in order of length. Those of length n are `byLength[lengthStarts[n]..lengthStarts[n + 1])`. */
  private readonly byLength: Int32Array;
  private readonly lengthStarts: Int32Array;
  /** For each group, how many keys have been verified for want of signatures. */
  private readonly unfiltered: number[] = [];
  /** The signatures of each group. Those that were put off are built once doing without has cost as much. */
  private readonly signatures: (Signatures | undefined)[] = [];

  constructor(private readonly keys: KeyList) {
    let longest = 0;
    for (let key = 0; key < keys.count; key++) longest = Math.max(longest, keys.lengthOf(key));
    const starts = new Int32Array(longest + 3);
    const byLength = new Int32Array(keys.count);
    for (let key = 0; key < keys.count; key++) starts[keys.lengthOf(key) + 2]++;
    for (let length = 2; length < starts.length; length++) starts[length] += starts[length - 1];
    for (let key = 0; key < keys.count; key++) byLength[starts[keys.lengthOf(key) + 1]++] = key;
    this.longest = longest;
    this.byLength = byLength;
    this.lengthStarts = starts;
  }

  countShorterThan(length: number): number {
    return this.lengthStarts[Math.min(length, this.longest + 1)];
  }

  buildAllSignatures(): void {
    for (let group = 0; group <= groupOf(this.longest); group++) this.ensureSignatures(group, Infinity);
  }

  /** Visits the keys within `tolerance` that have from `minLength` to `maxLength` code points. */
  scan(query: KeyQuery, tolerance: KeyTolerance, minLength: number, maxLength: number, visit: KeyVisitor): void {
    let loaded: Signatures | undefined;
    for (let length = minLength; length <= maxLength; length++) {
      const count = this.lengthStarts[length + 1] - this.lengthStarts[length];
      if (count === 0) continue;
      const signatures = this.signatures[groupOf(length)] ?? this.ensureSignatures(groupOf(length), count);
      if (signatures !== loaded) signatures?.load(query);
      loaded = signatures;
      this.scanLength(query, length, tolerance.editsFor(Math.max(length, query.length)), signatures, visit);
    }
  }

  private scanLength(
    query: KeyQuery,
    length: number,
    edits: number,
    signatures: Signatures | undefined,
    visit: KeyVisitor,
  ): void {
    const { keys, byLength, lengthStarts } = this;
    const groupStart = lengthStarts[shortestIn(groupOf(length))];
    const from = lengthStarts[length] - groupStart;
    const last = lengthStarts[length + 1] - groupStart - 1;
    // The insertions that a longer key needs take no character away from the query.
    const mayLack = edits - Math.max(0, length - query.length);
    for (let block = from >> 5; block <= last >> 5; block++) {
      let candidates = (block === from >> 5 ? -1 << from : -1) & (block === last >> 5 ? ~(-2 << last) : -1);
      if (signatures !== undefined) {
        candidates = signatures.passBag(block, candidates, mayLack);
        if (candidates !== 0) candidates = signatures.passGrams(block, candidates, edits);
      }
      for (; candidates !== 0; candidates &= candidates - 1) {
        const key = byLength[groupStart + (block << 5) + lowestBitIndex(candidates)];
        const distance = loadMatcher(query).distanceTo(keys, key, edits);
        if (distance <= edits) visit(key, distance);
      }
    }
  }

  /** The signatures of a group of which `count` keys are about to be read, unless they are not yet worth building. */
  private ensureSignatures(group: number, count: number): Signatures | undefined {
    const from = this.countShorterThan(shortestIn(group));
    const to = this.countShorterThan(shortestIn(group + 1));
    if (to - from < MIN_SIGNED_KEYS) return undefined;
    this.unfiltered[group] = (this.unfiltered[group] ?? 0) + count;
    if (this.unfiltered[group] < VERIFICATIONS_PER_SIGNING * (to - from)) return undefined;
    const featureBits = Math.max(MIN_FEATURE_BITS, group + EXTRA_FEATURE_BITS);
    this.signatures[group] ??= new Signatures(this.keys, this.byLength.subarray(from, to), featureBits);
    return this.signatures[group];
  }
}
