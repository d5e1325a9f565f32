import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import { Dawg, encodeDawg } from '../../dist/index.js';
import { entriesOf, type List } from '../support/lists.js';
import { table, whole } from '../support/table.js';

export function sizes(lists: readonly List[]): void {
  const headings = ['Graph alone', 'Of CFSA2', 'Default', 'Weighted', 'Plain text', 'gzip', 'brotli'];
  const row = table('File size in bytes', 'List', ...headings);
  for (const list of lists) {
    const entries = entriesOf(list);
    const plain = Dawg.from(
      entries.map(([word]) => word),
      { reverseIndex: false },
    );
    // A list with no counts is given those of Zipf's law, in a scattered order.
    const zipf = (index: number): number => Math.floor(1e7 / (1 + ((index * 7919) % entries.length)));
    const weighted = Dawg.fromEntries(entries.map(([word, count], index) => [word, count || zipf(index)]));
    const text = Buffer.from([...plain].join('\n'));
    const brotli = brotliCompressSync(text, { params: { [constants.BROTLI_PARAM_LGWIN]: 24 } });
    const [alone, ...others] = [plain, plain.withReverseIndex(), weighted].map((dawg) => encodeDawg(dawg).length);
    const lengths = [...others, text.length, gzipSync(text, { level: 9 }).length, brotli.length];
    row(list.name, whole(alone), (alone / list.cfsa2).toFixed(2), ...lengths.map(whole));
  }
}
