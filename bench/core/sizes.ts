import { execFileSync } from 'node:child_process';
import { brotliCompressSync, constants } from 'node:zlib';
import { Dawg, encodeDawg, encodeReadyDawg } from '../../dist/index.js';
import { requireDebian } from '../../scripts/data/packages.js';
import { entriesOf, type List } from '../support/lists.js';
import { table, whole } from '../support/table.js';

export function sizes(lists: readonly List[]): void {
  requireDebian({
    'libmorfologik-stemming2-java': '/usr/share/java/morfologik-fsa.jar',
    'default-jdk-headless': '/usr/bin/javac',
  });
  const headings = ['Graph alone', 'Default', 'Weighted', 'Ready', 'CFSA2', 'brotli'];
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
    const cfsa2 = execFileSync('java', ['-cp', '/usr/share/java/*', 'bench/core/Cfsa2.java'], {
      input: text,
      maxBuffer: 1 << 28,
    });
    const files = [
      ...[plain, plain.withReverseIndex(), weighted].map(encodeDawg),
      encodeReadyDawg(plain),
      cfsa2,
      brotli,
    ];
    row(list.name, ...files.map(({ length }) => whole(length)));
  }
}
