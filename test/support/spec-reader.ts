// A reader of dictionary files that follows docs/format.md line by line, and shares nothing with the library.

function bitsOf(payload) {
  const digits = Array.from(payload, (byte) => byte.toString(2).padStart(8, '0')).join('');
  let position = 0;
  const take = (count) => {
    position += count;
    return digits.slice(position - count, position);
  };
  const bits = (count) => Number.parseInt(`0${take(count)}`, 2);
  const number = () => {
    let zeros = 0;
    while (bits(1) === 0) zeros++;
    return 2 ** zeros - 1 + bits(zeros);
  };
  const below = (count) => {
    const width = Math.floor(Math.log2(count));
    const short = 2 ** (width + 1) - count;
    const value = bits(width);
    return value < short ? value : 2 * value + bits(1) - short;
  };
  const float = () => Buffer.from(Array.from({ length: 8 }, () => bits(8))).readDoubleBE();
  /** Returns a function that reads one symbol. */
  const code = () => {
    let symbol = -1;
    const entries = Array.from({ length: number() }, () => {
      symbol += 1 + number();
      return { symbol, length: bits(4) };
    });
    const symbols = new Map();
    let previous: string | undefined;
    for (const entry of entries.sort((a, b) => a.length - b.length)) {
      const next = previous && (Number.parseInt(previous, 2) + 1).toString(2).padStart(previous.length, '0');
      previous = (next ?? '').padEnd(entry.length, '0');
      symbols.set(previous, entry.symbol);
    }
    return () => {
      let codeword = take(1);
      while (!symbols.has(codeword) && codeword.length < 10) codeword += take(1);
      return symbols.get(codeword);
    };
  };
  return { bits, number, below, float, code };
}

/** A state is represented by the list of its suffixes. */
function readWords(payload) {
  const { bits, number, below, code } = bitsOf(payload);
  const [arcCount, , labelBits] = [number(), number(), number() + 1];
  const common = Array.from({ length: number() }, () => bits(labelBits));
  const rootIsFinal = bits(1);
  if (arcCount === 0) return rootIsFinal ? [''] : [];
  const buckets = [[['']], ...Array.from({ length: number() }, number).map(() => [])];
  const codes = [...common, 'rare'].map(() => ({ first: code(), next: code(), bucket: code(), arrival: code() }));
  const readState = (reachedBy, final) => {
    const suffixes = final ? [''] : [];
    for (let readHead = codes[reachedBy].first, last = 0; !last; ) {
      const head = readHead();
      const [token, isNew] = [head >> 2, head & 2];
      const link = isNew ? codes[token].arrival() : codes[token].bucket();
      const label = String.fromCodePoint(common[token] ?? bits(labelBits));
      const target = isNew ? readState(token, link & 1) : buckets[link][below(buckets[link].length)];
      if (isNew && link >> 1 !== 0) buckets[link >> 1].push(target);
      suffixes.push(...target.map((suffix) => label + suffix));
      [readHead, last] = [codes[token].next, head & 1];
    }
    return suffixes;
  };
  return readState(common.length, rootIsFinal);
}

function readWeights(payload, count) {
  const { bits, number, float, code } = bitsOf(payload);
  const common = Array.from({ length: number() }, float);
  const readSymbol = code();
  return Array.from({ length: count }, () => {
    const symbol = readSymbol();
    if (symbol >= 54) return symbol === 54 ? float() : common[symbol - 55];
    return symbol === 0 ? 0 : 2 ** (symbol - 1) + bits(symbol - 1);
  });
}

export function readBySpecification(bytes) {
  const file = Buffer.from(bytes);
  const sections = {};
  for (let start = 12; start < file.length - 4; start += 8 + file.readUInt32BE(start + 4)) {
    sections[file.toString('ascii', start, start + 4)] = file.subarray(
      start + 8,
      start + 8 + file.readUInt32BE(start + 4),
    );
  }
  const words = readWords(sections.FWRD);
  const weights = sections.WGHT ? readWeights(sections.WGHT, words.length) : [];
  return { entries: words.map((word, rank) => [word, weights[rank] ?? 0]), reversed: readWords(sections.RVRS) };
}
