import { Dawg } from '../../dist/index.js';
import { type List, typos, wordsOf } from '../support/lists.js';
import { raceFuzzyGet, searchableMapOf } from '../support/minisearch.js';
import { comparison } from '../support/table.js';

const QUERY_COUNTS = { 1: 5000, 2: 2000, 3: 1000 };

export async function miniSearch(lists: readonly List[]): Promise<void> {
  const row = comparison('Against MiniSearch');
  for (const list of lists) {
    const words = wordsOf(list);
    const dawg = Dawg.from(words);
    const map = searchableMapOf(words);
    for (const [k, count] of Object.entries(QUERY_COUNTS)) {
      row(`${list.name}, k=${k}`, '`fuzzyGet`', await raceFuzzyGet(map, dawg, typos(words, count), Number(k)));
    }
  }
}
