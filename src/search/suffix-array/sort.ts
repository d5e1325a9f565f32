export type Symbols = Uint8Array | Uint16Array | Int32Array;

/*
 * Suffix sorting in linear time by induced sorting (SA-IS; Nong, Zhang and Chan, 2009).
 *
 * A suffix is S-type if it is smaller than the suffix that starts one symbol later, and L-type if it is larger. An LMS
 * (leftmost S-type) suffix is an S-type suffix directly after an L-type one. Once the LMS suffixes are in order, two
 * passes induce the order of all the others:
 *
 *     text     m i s s i s s i p p i
 *     type     L S L L S L L S L L L
 *     LMS        *     *     *
 *
 * The same two passes first sort the LMS substrings, each of which runs from one LMS position to the next. Replacing
 * each by its rank (its "name") gives a text of at most half the length, and sorting that text recursively orders the
 * LMS suffixes. To save memory, types are never stored, and the shorter text is kept inside the result array.
 */

/** The number of slots that are prefetched at once. It is a power of two. */
const LOOKAHEAD = 128;
/** Never read. Writing to it keeps the compiler from removing the loads in `prefetch`. */
const prefetchSink = /* @__PURE__ */ new Int32Array(1);

/**
 * Loads into the CPU cache the elements of `array` that the next `LOOKAHEAD` positions point to. The sorting passes
 * would meet these cache misses one at a time, between branches that depend on them. Here the processor overlaps
 * dozens.
 */
function prefetch(array: Symbols, positions: Int32Array, from: number, shift: number): void {
  const end = Math.min(from + LOOKAHEAD, positions.length);
  let sum = 0;
  for (let index = Math.max(from, 0); index < end; index++) sum ^= array[positions[index] >> shift];
  prefetchSink[0] = sum;
}

/**
 * Builds the suffix array of `text`: the offsets of its suffixes, in sorted order. Symbols must be below
 * `alphabetSize`.
 */
export function sortSuffixes(text: Symbols, alphabetSize: number): Int32Array {
  const order = new Int32Array(text.length);
  if (text.length > 0) sortInto(order, text, alphabetSize);
  return order;
}

/**
 * A bucket holds the suffixes that start with one symbol. Returns where each bucket starts, and then where the last
 * ends.
 */
export function bucketStarts(text: Symbols, alphabetSize: number): Int32Array {
  const starts = new Int32Array(alphabetSize + 1);
  for (let index = 0; index < text.length; index++) starts[text[index] + 1]++;
  for (let symbol = 0; symbol < alphabetSize; symbol++) starts[symbol + 1] += starts[symbol];
  return starts;
}

function sortInto(order: Int32Array, text: Symbols, alphabetSize: number): void {
  const { length } = text;
  const starts = bucketStarts(text, alphabetSize);
  const cursors = starts.slice(1);
  order.fill(0);
  let lmsCount = 0;
  for (let lms = lmsBefore(text, length); lms > 0; lms = lmsBefore(text, lms), lmsCount++) {
    order[--cursors[text[lms]]] = lms;
  }
  induceLType(order, text, starts, cursors);
  induceSType(order, text, starts, cursors, true);

  const lmsSuffixes = order.subarray(length - lmsCount);
  const names = order.subarray(0, lmsCount);
  const nameCount = nameLmsSubstrings(order, text, lmsSuffixes);
  if (nameCount < lmsCount) {
    sortInto(lmsSuffixes, names, nameCount);
    for (let lms = length, index = lmsCount - 1; index >= 0; index--) {
      lms = lmsBefore(text, lms);
      names[index] = lms;
    }
    for (let index = 0; index < lmsCount; index++) lmsSuffixes[index] = names[lmsSuffixes[index]];
  }

  order.copyWithin(0, length - lmsCount).fill(0, lmsCount);
  cursors.set(starts.subarray(1));
  for (let index = lmsCount - 1; index >= 0; index--) {
    if (index % LOOKAHEAD === 0) prefetch(text, order, index - LOOKAHEAD, 0);
    const lms = order[index];
    order[index] = 0;
    order[--cursors[text[lms]]] = lms;
  }
  induceLType(order, text, starts, cursors);
  induceSType(order, text, starts, cursors, false);
}

/**
 * The nearest LMS position before `end`, or 0 if there is none. `end` must be an LMS position or the end of the text.
 */
function lmsBefore(text: Symbols, end: number): number {
  let index = end - 1;
  while (index > 0 && text[index - 1] >= text[index]) index--;
  while (index > 0 && text[index - 1] <= text[index]) index--;
  return index;
}

/**
 * Places the L-type suffixes, filling each bucket from its start. An empty slot reads as suffix 0, which induces
 * nothing.
 */
function induceLType(order: Int32Array, text: Symbols, starts: Int32Array, cursors: Int32Array): void {
  cursors.set(starts.subarray(0, -1));
  order[cursors[text[text.length - 1]]++] = text.length - 1;
  for (let index = 0; index < order.length; index++) {
    if (index % LOOKAHEAD === 0) prefetch(text, order, index, 0);
    const suffix = order[index];
    if (suffix > 0 && text[suffix - 1] >= text[suffix]) order[cursors[text[suffix - 1]]++] = suffix - 1;
  }
}

/**
 * Places the S-type suffixes, filling each bucket from its end. With `collectsLms`, it also collects the LMS suffixes
 * in order at the end of `order`, in slots that the pass no longer needs.
 */
function induceSType(
  order: Int32Array,
  text: Symbols,
  starts: Int32Array,
  cursors: Int32Array,
  collectsLms: boolean,
): void {
  cursors.set(starts.subarray(1));
  let collected = order.length;
  for (let index = order.length - 1; index >= 0; index--) {
    if (index % LOOKAHEAD === 0) prefetch(text, order, index - LOOKAHEAD, 0);
    const suffix = order[index];
    if (suffix === 0) continue;
    const before = text[suffix - 1];
    const first = text[suffix];
    // A suffix is S-type exactly if it is in the part of its bucket that this pass has filled.
    const isSType = index >= cursors[first];
    if (before < first || (before === first && isSType)) order[--cursors[before]] = suffix - 1;
    else if (collectsLms && isSType) order[--collected] = suffix;
  }
}

/**
 * Writes the names of the LMS substrings to the start of `order`, in text order. Returns the number of distinct names.
 */
function nameLmsSubstrings(order: Int32Array, text: Symbols, lmsSuffixes: Int32Array): number {
  // LMS positions are never adjacent, so halving them gives each a slot of its own.
  const slots = order.subarray(0, text.length >> 1).fill(0);
  for (let end = text.length, lms = lmsBefore(text, end); lms > 0; lms = lmsBefore(text, end)) {
    // The last LMS substring runs into the end of the text, and so equals no other.
    slots[lms >> 1] = end === text.length ? -1 : end - lms + 1;
    end = lms;
  }
  let nameCount = 0;
  for (let index = 0, previous = 0, previousLength = 0; index < lmsSuffixes.length; index++) {
    if (index % LOOKAHEAD === 0) {
      prefetch(text, lmsSuffixes, index, 0);
      prefetch(slots, lmsSuffixes, index, 1);
    }
    const lms = lmsSuffixes[index];
    const length = slots[lms >> 1];
    let shared = 0;
    while (length === previousLength && shared < length && text[lms + shared] === text[previous + shared]) shared++;
    if (shared !== length) nameCount++;
    slots[lms >> 1] = nameCount;
    previous = lms;
    previousLength = length;
  }
  for (let slot = 0, count = 0; slot < slots.length; slot++) if (slots[slot] > 0) slots[count++] = slots[slot] - 1;
  return nameCount;
}
