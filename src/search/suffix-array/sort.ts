export type Symbols = Uint8Array | Uint16Array | Int32Array;

/*
 * Suffix sorting in linear time by induced sorting (SA-IS; Nong, Zhang and Chan, 2009).
 *
 * A suffix is "rising" if it sorts before the one that follows it, and "falling" if not. A "valley" is a rising suffix
 * just after a falling one. Once the valleys are in order, two passes put every other suffix in its place:
 *
 *     text     m i s s i s s i p p i
 *     kind     ↓ ↑ ↓ ↓ ↑ ↓ ↓ ↑ ↓ ↓ ↓
 *     valley     *     *     *
 *
 * The same two passes order the stretches from one valley to the next. Naming those gives a text of at most half the
 * length, whose suffixes are the valleys. Kinds are never stored, and the shorter text lives inside the result.
 */

/** The passes look this far ahead. A power of two. */
const LOOKAHEAD = 128;
/** Only written, so that the reads of `touch` are not optimised away. */
const touched = /* @__PURE__ */ new Int32Array(1);

/**
 * Pulls into the cache what `positions[from..)` point to. A pass meets these misses one by one, between branches that
 * depend on them; here the processor takes dozens at once.
 */
function touch(array: Symbols, positions: Int32Array, from: number, shift: number): void {
  const end = Math.min(from + LOOKAHEAD, positions.length);
  let sum = 0;
  for (let index = Math.max(from, 0); index < end; index++) sum ^= array[positions[index] >> shift];
  touched[0] = sum;
}

/** The starts of the suffixes of `text`, in order. Symbols must be below `alphabetSize`. */
export function sortSuffixes(text: Symbols, alphabetSize: number): Int32Array {
  const order = new Int32Array(text.length);
  if (text.length > 0) sortInto(order, text, alphabetSize);
  return order;
}

/** Where the suffixes that start with each symbol begin, and one more entry for the end. */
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
  let valleyCount = 0;
  for (let valley = valleyBefore(text, length); valley > 0; valley = valleyBefore(text, valley), valleyCount++) {
    order[--cursors[text[valley]]] = valley;
  }
  induceFalling(order, text, starts, cursors);
  induceRising(order, text, starts, cursors, true);

  const valleys = order.subarray(length - valleyCount);
  const names = order.subarray(0, valleyCount);
  const nameCount = nameStretches(order, text, valleys);
  if (nameCount < valleyCount) {
    sortInto(valleys, names, nameCount);
    for (let valley = length, index = valleyCount - 1; index >= 0; index--) {
      valley = valleyBefore(text, valley);
      names[index] = valley;
    }
    for (let index = 0; index < valleyCount; index++) valleys[index] = names[valleys[index]];
  }

  order.copyWithin(0, length - valleyCount).fill(0, valleyCount);
  cursors.set(starts.subarray(1));
  for (let index = valleyCount - 1; index >= 0; index--) {
    if (index % LOOKAHEAD === 0) touch(text, order, index - LOOKAHEAD, 0);
    const valley = order[index];
    order[index] = 0;
    order[--cursors[text[valley]]] = valley;
  }
  induceFalling(order, text, starts, cursors);
  induceRising(order, text, starts, cursors, false);
}

/** The nearest valley before `end`, which is a valley or the end of the text. 0 if there is none. */
function valleyBefore(text: Symbols, end: number): number {
  let index = end - 1;
  while (index > 0 && text[index - 1] >= text[index]) index--;
  while (index > 0 && text[index - 1] <= text[index]) index--;
  return index;
}

/** Fills each bucket from its start. An empty slot reads as suffix 0, which has nothing before it to place. */
function induceFalling(order: Int32Array, text: Symbols, starts: Int32Array, cursors: Int32Array): void {
  cursors.set(starts.subarray(0, -1));
  order[cursors[text[text.length - 1]]++] = text.length - 1;
  for (let index = 0; index < order.length; index++) {
    if (index % LOOKAHEAD === 0) touch(text, order, index, 0);
    const suffix = order[index];
    if (suffix > 0 && text[suffix - 1] >= text[suffix]) order[cursors[text[suffix - 1]]++] = suffix - 1;
  }
}

/** Fills each bucket from its end, and may gather the valleys, in order, in the slots that it has passed. */
function induceRising(
  order: Int32Array,
  text: Symbols,
  starts: Int32Array,
  cursors: Int32Array,
  gathers: boolean,
): void {
  cursors.set(starts.subarray(1));
  let gathered = order.length;
  for (let index = order.length - 1; index >= 0; index--) {
    if (index % LOOKAHEAD === 0) touch(text, order, index - LOOKAHEAD, 0);
    const suffix = order[index];
    if (suffix === 0) continue;
    const before = text[suffix - 1];
    const first = text[suffix];
    // A suffix is rising exactly if this pass has put it where it is.
    const isRising = index >= cursors[first];
    if (before < first || (before === first && isRising)) order[--cursors[before]] = suffix - 1;
    else if (gathers && isRising) order[--gathered] = suffix;
  }
}

/** Writes the name of each valley's stretch to the start of `order`, as they stand in the text. Returns how many differ. */
function nameStretches(order: Int32Array, text: Symbols, valleys: Int32Array): number {
  // Valleys are never neighbours, so half of its position gives each a slot of its own.
  const slots = order.subarray(0, text.length >> 1).fill(0);
  for (let end = text.length, valley = valleyBefore(text, end); valley > 0; valley = valleyBefore(text, end)) {
    // The last stretch runs into the end of the text, and so equals no other.
    slots[valley >> 1] = end === text.length ? -1 : end - valley + 1;
    end = valley;
  }
  let nameCount = 0;
  for (let index = 0, previous = 0, previousLength = 0; index < valleys.length; index++) {
    if (index % LOOKAHEAD === 0) {
      touch(text, valleys, index, 0);
      touch(slots, valleys, index, 1);
    }
    const valley = valleys[index];
    const length = slots[valley >> 1];
    let shared = 0;
    while (length === previousLength && shared < length && text[valley + shared] === text[previous + shared]) shared++;
    if (shared !== length) nameCount++;
    slots[valley >> 1] = nameCount;
    previous = valley;
    previousLength = length;
  }
  for (let slot = 0, count = 0; slot < slots.length; slot++) if (slots[slot] > 0) slots[count++] = slots[slot] - 1;
  return nameCount;
}
