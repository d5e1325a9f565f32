import { bitLength } from '../../base/buffers.js';
import { Unicode } from '../../text/code-points.js';
import type { KeyList } from './key-list.js';

/** Up to this many keys, insertion sort is the fastest. */
const SHORT_RUN = 12;
const RADIX_BITS = 8;

export function listAllKeys({ count }: KeyList): Int32Array {
  const all = new Int32Array(count);
  for (let key = 0; key < count; key++) all[key] = key;
  return all;
}

/** The numbers of the keys in code point order, by a stable most-significant-digit radix sort. */
export function sortKeys(keys: KeyList): Int32Array {
  const order = listAllKeys(keys);
  if (keys.count <= SHORT_RUN) insertionSort(keys, order, 0, keys.count, 0);
  else new RadixSort(keys, order).run();
  return order;
}

/** Sorts `order[from..to)`, whose keys agree in their first `depth` code points. */
function insertionSort(keys: KeyList, order: Int32Array, from: number, to: number, depth: number): void {
  const { codePoints, starts } = keys;
  for (let index = from + 1; index < to; index++) {
    const key = order[index];
    const end = starts[key + 1];
    let hole = index;
    for (; hole > from; hole--) {
      const before = order[hole - 1];
      const beforeEnd = starts[before + 1];
      let left = starts[before] + depth;
      let right = starts[key] + depth;
      for (; left < beforeEnd && right < end && codePoints[left] === codePoints[right]; left++) right++;
      if (left === beforeEnd || (right < end && codePoints[left] < codePoints[right])) break;
      order[hole] = before;
    }
    order[hole] = key;
  }
}

/**
 * Each loop has a method of its own. The first run is so long that V8 compiles a method in the middle of its loop, and
 * any code after that loop would then be deoptimised again and again.
 */
class RadixSort {
  /** The runs that are still to be sorted, as triples of start, end and depth. */
  private readonly pending: number[];
  /** For the run in hand: the code point of each key at the run's depth, and the least and greatest of those. */
  private readonly digits: Int32Array;
  private least = 0;
  private greatest = 0;
  private readonly spare: Int32Array;
  private readonly ends = new Int32Array(1 << RADIX_BITS);

  constructor(
    private readonly keys: KeyList,
    private readonly order: Int32Array,
  ) {
    this.pending = [0, order.length, 0];
    this.digits = new Int32Array(order.length);
    this.spare = new Int32Array(order.length);
  }

  run(): void {
    const { pending } = this;
    while (pending.length > 0) {
      const depth = pending.pop() as number;
      const to = pending.pop() as number;
      this.split(pending.pop() as number, to, depth);
    }
  }

  /** Splits a run by the code point at `depth`. Where those span too many values, only their high bits are used. */
  private split(from: number, to: number, depth: number): void {
    this.readDigits(from, to, depth);
    const { keys, order, ends, pending, least, greatest } = this;
    if (least === greatest) {
      if (least >= 0) pending.push(from, to, depth + 1);
      return;
    }
    const shift = Math.max(0, bitLength(greatest - least) - RADIX_BITS);
    const bucketCount = ((greatest - least) >> shift) + 1;
    ends.fill(0, 0, bucketCount);
    this.countBuckets(from, to, shift);
    for (let bucket = 0, total = from; bucket < bucketCount; bucket++) {
      const size = ends[bucket];
      ends[bucket] = total;
      total += size;
    }
    this.fillBuckets(from, to);
    const nextDepth = shift === 0 ? depth + 1 : depth;
    // Keys that have ended are equal, and are already in their original order.
    const first = shift === 0 && least < 0 ? 1 : 0;
    for (let bucket = first, start = first ? ends[0] : from; bucket < bucketCount; start = ends[bucket++]) {
      const size = ends[bucket] - start;
      if (size > SHORT_RUN) pending.push(start, ends[bucket], nextDepth);
      else if (size > 1) insertionSort(keys, order, start, ends[bucket], nextDepth);
    }
  }

  private readDigits(from: number, to: number, depth: number): void {
    const { keys, order, digits, spare } = this;
    this.least = Unicode.End;
    this.greatest = -1;
    for (let index = from; index < to; index++) {
      const digit = keys.codePointAt(order[index], depth);
      digits[index] = digit;
      spare[index] = order[index];
      if (digit < this.least) this.least = digit;
      if (digit > this.greatest) this.greatest = digit;
    }
  }

  /** Replaces each digit by its bucket, and counts the keys in each bucket. */
  private countBuckets(from: number, to: number, shift: number): void {
    const { digits, ends, least } = this;
    for (let index = from; index < to; index++) {
      digits[index] = (digits[index] - least) >> shift;
      ends[digits[index]]++;
    }
  }

  private fillBuckets(from: number, to: number): void {
    const { order, digits, spare, ends } = this;
    for (let index = from; index < to; index++) order[ends[digits[index]]++] = spare[index];
  }
}
