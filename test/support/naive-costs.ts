// The slow, obvious twin of lookups with a CostTable. Nothing here uses the library.

import { byCodePoint, foldNaively } from './naive.js';

/** The cost of turning `query` into each prefix of `word`, shortest first. */
export function costsToPrefixes(costs, query, word, options = {}) {
  const { insert = 1, delete: remove = 1, substitute = 1, transpose = Infinity, rules = [] } = costs;
  const [a, b] = [query, word].map((text) => [...foldNaively(text, options)]);
  const folded = rules.map(({ from, to, cost }) => [
    [...foldNaively(from, options)],
    [...foldNaively(to, options)],
    cost,
  ]);
  const endsWith = (text, end, side) => side.every((symbol, index) => text[end - side.length + index] === symbol);
  const table = [];
  for (let i = 0; i <= a.length; i++) {
    table.push([]);
    for (let j = 0; j <= b.length; j++) {
      const ways = [i + j === 0 ? 0 : Infinity];
      const way = (read, written, cost) =>
        ways.push((table[i - read]?.[j - written] ?? Infinity) + Math.round(1000 * cost));
      way(0, 1, insert);
      way(1, 0, remove);
      way(1, 1, a[i - 1] === b[j - 1] ? 0 : substitute);
      if (a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) way(2, 2, transpose);
      for (const [from, to, cost] of folded)
        if (endsWith(a, i, from) && endsWith(b, j, to)) way(from.length, to.length, cost);
      table[i][j] = Math.min(...ways);
    }
  }
  return table[a.length].map((thousandths) => thousandths / 1000);
}

export const naiveCost = (costs, query, word, options = {}) => costsToPrefixes(costs, query, word, options).at(-1);

function lookUp(weights, costs, query, maxDistance, options, pick) {
  const { limit = Infinity, prefixLength = 0, filter = () => true } = options;
  const start = [...foldNaively(query, options)].slice(0, prefixLength).join('');
  const matches = [];
  for (const [word, weight] of weights) {
    if (!foldNaively(word, options).startsWith(start)) continue;
    const distance = pick(costsToPrefixes(costs, query, word, options));
    if (distance < Infinity && distance <= maxDistance && filter(word)) matches.push({ word, distance, weight });
  }
  matches.sort((a, b) => a.distance - b.distance || b.weight - a.weight || byCodePoint(a.word, b.word));
  return matches.slice(0, limit);
}

export const naiveCostedFuzzy = (weights, costs, query, maxDistance, options = {}) =>
  lookUp(weights, costs, query, maxDistance, options, (row) => row.at(-1));

export const naiveCostedComplete = (weights, costs, prefix, maxDistance, options = {}) =>
  lookUp(weights, costs, prefix, maxDistance, options, (row) => Math.min(...row));
