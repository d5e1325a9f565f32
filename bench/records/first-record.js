// Prints the nanoseconds that a new process takes to import a library, open its file and find one city, and that city.
import { readFileSync } from 'node:fs';

const [library, path, query] = process.argv.slice(2);
const start = performance.now();
let name;
if (library === 'lexomaton') {
  const { FuzzyIndex } = await import('../../dist/records/index.js');
  name = FuzzyIndex.fromBytes(readFileSync(path)).fuzzy(query, 2, { limit: 1 })[0].record.name;
} else {
  const { default: MiniSearch } = await import('minisearch');
  const index = MiniSearch.loadJSON(readFileSync(path, 'utf8'), { fields: ['name'] });
  name = index.search(query, { fuzzy: 2 })[0].name;
}
console.log(JSON.stringify({ nanoseconds: 1e6 * (performance.now() - start), name }));
