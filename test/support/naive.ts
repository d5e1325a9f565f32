// The slow, obvious twins of the core's fast paths. Nothing here uses the library.

export const byCodePoint = (a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b));
export const sortedSet = (words) => [...new Set<string>(words)].sort(byCodePoint);

/** The whole edit-distance table of two arrays. */
export function editTable(a, b, transpositions = false) {
  const table = [];
  for (let i = 0; i <= a.length; i++) {
    table.push([]);
    for (let j = 0; j <= b.length; j++) {
      if (i === 0 || j === 0) {
        table[i][j] = i + j;
        continue;
      }
      const options = [table[i - 1][j] + 1, table[i][j - 1] + 1, table[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1)];
      if (transpositions && i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        options.push(table[i - 2][j - 2] + 1);
      }
      table[i][j] = Math.min(...options);
    }
  }
  return table;
}

export const distanceOf = (a, b, transpositions = false) =>
  editTable([...a], [...b], transpositions)
    .at(-1)
    .at(-1);

/** Right for the letters that the tests use. */
export function foldNaively(text, { ignoreCase = false, ignoreDiacritics = false }) {
  const cased = ignoreCase ? text.toLowerCase() : text;
  return ignoreDiacritics ? cased.normalize('NFD').replace(/\p{M}/gu, '') : cased;
}

function lookUp(weights, query, maxDistance, options, pick) {
  const { transpositions, limit = Infinity, prefixLength = 0, filter = () => true } = options;
  const symbols = [...foldNaively(query, options)];
  const matches = [];
  for (const [word, weight] of weights) {
    const letters = [...foldNaively(word, options)];
    if (symbols.slice(0, prefixLength).some((symbol, index) => symbol !== letters[index])) continue;
    const distance = pick(editTable(symbols, letters, transpositions).at(-1));
    if (distance <= maxDistance && filter(word)) matches.push({ word, distance, weight });
  }
  matches.sort((a, b) => a.distance - b.distance || b.weight - a.weight || byCodePoint(a.word, b.word));
  return matches.slice(0, limit);
}

export const naiveFuzzy = (weights, query, maxDistance, options = {}) =>
  lookUp(weights, query, maxDistance, options, (row) => row.at(-1));

export const naiveComplete = (weights, prefix, options) =>
  lookUp(weights, prefix, options.maxDistance ?? 0, options, (row) => Math.min(...row));

export function sumWeights(entries) {
  const weights = new Map();
  for (const [word, weight] of entries) weights.set(word, (weights.get(word) ?? 0) + weight);
  return weights;
}

/** The minimal automaton has one state for each distinct set of suffixes that follows a prefix. */
export function minimalCounts(words) {
  const suffixes = new Map([['', []]]);
  for (const word of sortedSet(words)) {
    const letters = [...word];
    for (let cut = 0; cut <= letters.length; cut++) {
      const prefix = letters.slice(0, cut).join('');
      suffixes.set(prefix, [...(suffixes.get(prefix) ?? []), letters.slice(cut).join('')]);
    }
  }
  const states = new Map([...suffixes.values()].map((set) => [JSON.stringify(set), set]));
  const arcsOf = (set) => new Set(set.filter(Boolean).map((suffix) => suffix.codePointAt(0))).size;
  return { stateCount: states.size, arcCount: [...states.values()].reduce((sum, set) => sum + arcsOf(set), 0) };
}

export function allStrings(alphabet, maxLength) {
  if (maxLength === 0) return [''];
  return ['', ...[...alphabet].flatMap((first) => allStrings(alphabet, maxLength - 1).map((rest) => first + rest))];
}
