import { bitCount, withRoom } from '../../base/buffers.js';
import type { KeyList } from './key-list.js';
import type { KeyQuery } from './key-query.js';

/*
 * Signatures give a lower bound on the edit distance, which rejects nearly all keys without reading them. Each key has
 * two, and each is a set of hashed features:
 *
 *   bag     a feature for "the n-th occurrence of this character". An edit takes at most one away from the query.
 *   grams   a feature for each q-gram. An edit spoils at most q neighbouring grams of the query, and a transposition one
 *           more, so the grams that a key lacks are covered greedily with as few edits as possible.
 *
 * The signatures are bit-sliced: one integer says which of a block of 32 keys lack one feature, so 32 keys are tested at
 * once, and only the query's own features are read. The counters are bit-sliced too.
 *
 *   | feature 0: block 0, block 1, … | feature 1: block 0, block 1, … | … | a padding feature that no key lacks |
 */

/** The counters have 7 bits. They start at this number less the budget, so a key is out when its counter overflows. */
const MAX_BUDGET = 127;
/** The features are read in steps of this many. */
const STEP = 8;
/** Characters that agree in these bits count as one, which can only lower the bound. */
const CHARACTER_MASK = 0x3ff;
/** Successive occurrences of a character lie this far apart, so the letters of one alphabet seldom collide. */
const OCCURRENCE_STRIDE = 29;
const MAX_GRAM_LENGTH = 4;
/** Grams are made longer until a given one is expected at most this often in an unrelated key. */
const MAX_CHANCE_MATCHES = 0.5;
const SAMPLED_KEYS = 64;

const occurrences = /* @__PURE__ */ new Int32Array(CHARACTER_MASK + 1);

/** Writes the bag features of a key to `into`: one for each code point. */
function listBagFeatures({ codePoints, starts }: KeyList, key: number, featureBits: number, into: Int32Array): void {
  const start = starts[key];
  const end = starts[key + 1];
  const mask = (1 << featureBits) - 1;
  for (let at = start; at < end; at++) {
    const character = codePoints[at] & CHARACTER_MASK;
    into[at - start] = (character + OCCURRENCE_STRIDE * occurrences[character]++) & mask;
  }
  for (let at = start; at < end; at++) occurrences[codePoints[at] & CHARACTER_MASK] = 0;
}

/** Writes the gram features of a key to `into`, in order: one that ends at each code point, and one for the key's end. */
function listGramFeatures(
  { codePoints, starts }: KeyList,
  key: number,
  featureBits: number,
  gramLength: number,
  into: Int32Array,
): void {
  const start = starts[key];
  const end = starts[key + 1];
  // After `gramLength` shifts, a code point has left the rolling hash.
  const shift = Math.ceil(32 / gramLength);
  for (let at = start, gram = 0; at <= end; at++) {
    gram = (gram << shift) ^ (at < end ? codePoints[at] : 0);
    into[at - start] = Math.imul(gram ^ (gram >>> 15), 0x9e3779b1) >>> (32 - featureBits);
  }
}

/** Long keys and small alphabets, such as digits or DNA, need longer grams to tell keys apart. */
function chooseGramLength(keys: KeyList, members: Int32Array): number {
  const step = Math.ceil(members.length / SAMPLED_KEYS);
  let total = 0;
  let equalPairs = 0;
  for (let member = 0; member < members.length; member += step) {
    for (let at = keys.starts[members[member]]; at < keys.starts[members[member] + 1]; at++, total++)
      equalPairs += 2 * occurrences[keys.codePoints[at] & CHARACTER_MASK]++ + 1;
  }
  occurrences.fill(0);
  const chanceOfEqual = equalPairs / total ** 2;
  const meanLength = total / Math.ceil(members.length / step);
  let gramLength = 2;
  while (gramLength < MAX_GRAM_LENGTH && meanLength * chanceOfEqual ** gramLength > MAX_CHANCE_MATCHES) gramLength++;
  return gramLength;
}

/** The signatures of some keys of similar length. A key is known by its index in `members`. */
export class Signatures {
  private readonly blockCount: number;
  private readonly gramLength: number;
  private readonly bags: Int32Array;
  private readonly grams: Int32Array;
  /** For each bag feature, the share of the keys that have it, from 0 to 255. */
  private readonly popularity: Uint8Array;
  /** Where the slice of each of the loaded query's features starts, padded to a whole number of steps. */
  private bagSlices = new Int32Array(0);
  private gramSlices = new Int32Array(0);
  private sliceCount = 0;
  /** The number of neighbouring grams that one edit can spoil. */
  private span = 0;

  /** Each signature has `2 ** featureBits` bits. `members` must be in order of length. */
  constructor(
    keys: KeyList,
    members: Int32Array,
    private readonly featureBits: number,
  ) {
    const featureCount = 1 << featureBits;
    this.blockCount = (members.length + 31) >> 5;
    this.gramLength = chooseGramLength(keys, members);
    this.bags = new Int32Array((featureCount + 1) * this.blockCount);
    this.grams = new Int32Array(this.bags.length);
    const features = new Int32Array(keys.lengthOf(members[members.length - 1]) + 1);
    const present = new Int32Array(2 * featureCount);
    const counts = new Int32Array(featureCount);
    for (let block = 0; block < this.blockCount; block++) {
      for (let member = block << 5; member < Math.min(members.length, (block + 1) << 5); member++)
        this.sign(keys, members[member], 1 << member, features, present);
      this.storeBlock(block, present, counts);
    }
    this.popularity = new Uint8Array(featureCount);
    for (let feature = 0; feature < featureCount; feature++)
      this.popularity[feature] = (255 * counts[feature]) / members.length;
  }

  /** Sets `bit` for each feature of a key in `present`, which has the bag features and then the gram features. */
  private sign(keys: KeyList, key: number, bit: number, features: Int32Array, present: Int32Array): void {
    const { featureBits } = this;
    const length = keys.lengthOf(key);
    listBagFeatures(keys, key, featureBits, features);
    for (let index = 0; index < length; index++) present[features[index]] |= bit;
    listGramFeatures(keys, key, featureBits, this.gramLength, features);
    for (let index = 0; index <= length; index++) present[(1 << featureBits) + features[index]] |= bit;
  }

  private storeBlock(block: number, present: Int32Array, counts: Int32Array): void {
    const { bags, grams, blockCount } = this;
    for (let feature = 0, at = block; feature < counts.length; feature++, at += blockCount) {
      bags[at] = ~present[feature];
      grams[at] = ~present[counts.length + feature];
      counts[feature] += bitCount(present[feature]);
    }
    present.fill(0);
  }

  /** Sets the query for `passBag` and `passGrams`. */
  load({ list, key, length, transpositions }: KeyQuery): void {
    const { featureBits, blockCount, popularity } = this;
    const sliceCount = (length + STEP) & -STEP;
    const bagSlices = withRoom(this.bagSlices, sliceCount);
    const gramSlices = withRoom(this.gramSlices, sliceCount);
    listBagFeatures(list, key, featureBits, bagSlices);
    listGramFeatures(list, key, featureBits, this.gramLength, gramSlices);
    const padding = 1 << featureBits;
    // The rarest features go first, since they rule a block out soonest. With few steps, the order hardly matters.
    if (length > 2 * STEP) {
      for (let index = 0; index < length; index++) bagSlices[index] |= popularity[bagSlices[index]] << featureBits;
      bagSlices.subarray(0, length).sort();
    }
    for (let index = 0; index < sliceCount; index++) {
      bagSlices[index] = blockCount * (index < length ? bagSlices[index] & (padding - 1) : padding);
      gramSlices[index] = blockCount * (index <= length ? gramSlices[index] : padding);
    }
    this.bagSlices = bagSlices;
    this.gramSlices = gramSlices;
    this.sliceCount = sliceCount;
    this.span = this.gramLength + Number(transpositions);
  }

  /** Of the `candidates` in a block, those that lack at most `budget` of the query's characters. */
  passBag(block: number, candidates: number, budget: number): number {
    if (budget > MAX_BUDGET) return candidates;
    const { bags, bagSlices: slices, sliceCount } = this;
    let ones = (budget & 1) - 1;
    let twos = ((budget >> 1) & 1) - 1;
    let fours = ((budget >> 2) & 1) - 1;
    let eights = ((budget >> 3) & 1) - 1;
    let sixteens = ((budget >> 4) & 1) - 1;
    let thirtyTwos = ((budget >> 5) & 1) - 1;
    let sixtyFours = ((budget >> 6) & 1) - 1;
    let alive = candidates;
    for (let index = 0; index < sliceCount && alive !== 0; index += 4) {
      // Carry-save adders take in four features for one ripple of the carry, as in the Harley-Seal population count.
      const a = bags[slices[index] + block];
      const b = bags[slices[index + 1] + block];
      const c = bags[slices[index + 2] + block];
      const d = bags[slices[index + 3] + block];
      const firstCarry = (a & b) | ((a ^ b) & ones);
      ones ^= a ^ b;
      const secondCarry = (c & d) | ((c ^ d) & ones);
      ones ^= c ^ d;
      let carry = (firstCarry & secondCarry) | ((firstCarry ^ secondCarry) & twos);
      twos ^= firstCarry ^ secondCarry;
      fours ^= carry;
      carry &= ~fours;
      eights ^= carry;
      carry &= ~eights;
      sixteens ^= carry;
      carry &= ~sixteens;
      thirtyTwos ^= carry;
      carry &= ~thirtyTwos;
      sixtyFours ^= carry;
      alive &= ~carry | sixtyFours;
    }
    return alive;
  }

  /** Of the `candidates` in a block, those for which `budget` edits can account for every gram that they lack. */
  passGrams(block: number, candidates: number, budget: number): number {
    if (budget > MAX_BUDGET) return candidates;
    const { grams, gramSlices: slices, sliceCount, span } = this;
    const spansThree = span >= 3 ? -1 : 0;
    const spansFour = span >= 4 ? -1 : 0;
    const spansFive = span >= 5 ? -1 : 0;
    let ones = (budget & 1) - 1;
    let twos = ((budget >> 1) & 1) - 1;
    let fours = ((budget >> 2) & 1) - 1;
    let eights = ((budget >> 3) & 1) - 1;
    let sixteens = ((budget >> 4) & 1) - 1;
    let thirtyTwos = ((budget >> 5) & 1) - 1;
    let sixtyFours = ((budget >> 6) & 1) - 1;
    // The keys that were charged an edit for the gram one, two, three and four places before `a`.
    let back1 = 0;
    let back2 = 0;
    let back3 = 0;
    let back4 = 0;
    let alive = candidates;
    for (let index = 0; index < sliceCount && alive !== 0; index += 2) {
      const a =
        grams[slices[index] + block] & ~(back1 | (back2 & spansThree) | (back3 & spansFour) | (back4 & spansFive));
      const b =
        grams[slices[index + 1] + block] & ~(a | (back1 & spansThree) | (back2 & spansFour) | (back3 & spansFive));
      back4 = back2;
      back3 = back1;
      back2 = a;
      back1 = b;
      // No key is charged for both grams, so they are added as one.
      let carry = a | b;
      ones ^= carry;
      carry &= ~ones;
      twos ^= carry;
      carry &= ~twos;
      fours ^= carry;
      carry &= ~fours;
      eights ^= carry;
      carry &= ~eights;
      sixteens ^= carry;
      carry &= ~sixteens;
      thirtyTwos ^= carry;
      carry &= ~thirtyTwos;
      sixtyFours ^= carry;
      alive &= ~carry | sixtyFours;
    }
    return alive;
  }
}
