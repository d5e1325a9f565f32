// Runs one operation in its own process. Prints the number of words, the time and the rise in resident memory.
import { WildcardAutomaton } from '../../dist/index.js';
import { loadDawg } from '../../dist/node/index.js';
import { once, peakResidentBytes } from '../support/measure.js';

function count(words: Iterable<string>): number {
  let total = 0;
  for (const _ of words) total++;
  return total;
}

const [name, ...paths] = process.argv.slice(2);
const [left, right] = await Promise.all(paths.map(loadDawg));
const WORK: Record<string, () => number> = {
  union: () => left.union(right).size,
  intersection: () => left.intersection(right).size,
  difference: () => left.difference(right).size,
  range: () => count(left.range({ from: 'b', to: 'w' })),
  wildcard: () => count(left.search(new WildcardAutomaton('*a*e?*'))),
  'an array of one part': () => [...left].length,
};
const startBytes = process.memoryUsage.rss();
console.log(JSON.stringify([...once(WORK[name]), peakResidentBytes() - startBytes]));
