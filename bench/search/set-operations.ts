import { writeFileSync } from 'node:fs';
import { Dawg, encodeDawg } from '../../dist/index.js';
import { folderWith } from '../../test/support/files.js';
import { type List, wordsOf } from '../support/lists.js';
import { inNewProcess } from '../support/measure.js';
import { megabytes, table, time, whole } from '../support/table.js';

export function setOperations(list: List): void {
  const words = wordsOf(list);
  const path = folderWith();
  const save = (name: string, keeps: (word: string) => boolean): void =>
    writeFileSync(path(name), encodeDawg(Dawg.from(words.filter(keeps), { reverseIndex: false })));
  save('left', (word) => word.length % 3 !== 0);
  save('right', (word) => !word.endsWith('e'));
  const row = table(`Set operations on two large parts of ${list.name}`, 'Work', 'Words', 'Time', 'Peak memory');
  for (const work of ['union', 'intersection', 'difference', 'range', 'wildcard', 'an array of one part']) {
    const script = new URL('set-operation-case.ts', import.meta.url);
    const [count, nanoseconds, bytes] = inNewProcess<number[]>(script, work, path('left'), path('right'));
    row(work, whole(count), time(nanoseconds), megabytes(bytes));
  }
}
