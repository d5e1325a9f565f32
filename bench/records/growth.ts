import { inNewProcess } from '../support/measure.js';
import { megabytes, table, time, times, whole } from '../support/table.js';

const SIZES = [13_500, 135_000, 1_350_000];

export function growth(): void {
  const row = table('FuzzyIndex: ten times the records', 'Records', 'Build', 'Growth', 'Memory', 'Growth');
  let last: { nanoseconds: number; bytes: number } | undefined;
  for (const size of SIZES) {
    const own = inNewProcess<NonNullable<typeof last>>(new URL('growth-case.ts', import.meta.url), String(size));
    const grown = (figure: keyof typeof own): string => (last ? times(own[figure] / last[figure]) : '');
    row(whole(size), time(own.nanoseconds), grown('nanoseconds'), megabytes(own.bytes), grown('bytes'));
    last = own;
  }
}
