import { writeFileSync } from 'node:fs';
import { folderWith } from '../../test/support/files.js';
import { type List, wordsOf } from '../support/lists.js';
import { inNewProcess } from '../support/measure.js';
import { megabytes, table, time, whole } from '../support/table.js';
import type { Growth } from './growth-case.js';

export function growth(lists: readonly List[], generatedCount: number): void {
  const headings = ['Arcs', 'Build', 'For a word', 'Reverse index', 'Peak memory', 'Load', 'For an arc', 'k=1', 'k=2'];
  const row = table('Growth', 'List', ...headings);
  const show = (name: string, source: string): void => {
    const run = inNewProcess<Growth>(new URL('growth-case.ts', import.meta.url), source);
    const building = [run.build, run.build / run.words, run.reverse].map(time);
    const using = [run.load, run.load / run.arcs, ...run.lookups].map(time);
    row(name, whole(run.arcs), ...building, megabytes(run.peakBytes), ...using);
  };
  const path = folderWith();
  for (const list of lists) {
    writeFileSync(path('sorted.txt'), `${wordsOf(list).join('\n')}\n`);
    show(list.name, path('sorted.txt'));
  }
  for (const count of [generatedCount / 10, generatedCount]) show(`${whole(count)} generated`, String(count));
}
