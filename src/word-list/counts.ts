import { describe } from '../base/guards.js';
import { WordListError } from './errors.js';
import { isNumeric } from './fields.js';

export type DecimalMark = '.' | ',';

export const SETTLE_MARK = 'Pass --decimal-mark . or --decimal-mark , to say which of the two starts a fraction.';

const otherThan = (mark: string): DecimalMark => (mark === ',' ? '.' : ',');

/** The mark that starts a fraction, if some counts of a list leave no doubt of it. */
export function decimalMarkOf(counts: readonly string[]): DecimalMark | undefined {
  const marks = new Set<DecimalMark>();
  for (const count of counts.filter(isNumeric)) {
    const [, grouping] = /^[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3}|(?!\1)[.,]\d)/.exec(count) ?? [];
    const [, fraction] = /^(?:0|\d{4,}|\d+(?=.(?!\d{3}$)))([.,])\d+$/.exec(count) ?? [];
    if (grouping || fraction) marks.add(grouping ? otherThan(grouping) : (fraction as DecimalMark));
  }
  if (marks.size > 0) return marks.size === 1 ? [...marks][0] : undefined;
  // Whoever writes 3 does not write 15,000 for fifteen, nor several fractions that all have three digits.
  const grouped = counts.filter((count) => /^\d{1,3},\d{3}$/.test(count));
  const isThousands =
    counts.some((count) => /^\d{1,3}$/.test(count)) &&
    !counts.some((count) => /\d{4}/.test(count)) &&
    (grouped.length > 1 || grouped.some((count) => count.endsWith('000')));
  return isThousands ? '.' : undefined;
}

/** Reads a count as spreadsheets write it, and refuses one that has two readings. */
export function readCount(
  field: string,
  separator: string,
  decimalMark: DecimalMark | undefined,
  line: number,
): number {
  let digits = field;
  if (!/^\d+$/.test(field)) {
    if (!isNumeric(field))
      throw new WordListError(
        line,
        `${describe(field)} is not a count. If it is part of the word, pass --format words.`,
      );
    digits = withoutGrouping(field.replace(/['\u00a0\u202f ](?=\d{3})/g, ''), separator, decimalMark, line);
  }
  const count = Number(digits);
  if (!(count >= 0 && count < Infinity))
    throw new WordListError(line, `${describe(field)} is not a count. Counts are finite numbers, 0 or more.`);
  return count;
}

function withoutGrouping(field: string, separator: string, decimalMark: DecimalMark | undefined, line: number): string {
  const [, mark, further, fraction = ''] = /^[1-9]\d{0,2}([.,])\d{3}((?:\1\d{3})*)((?!\1)[.,]\d+)?$/.exec(field) ?? [];
  if (mark === undefined) return field.replace(',', '.');
  if (further === '' && fraction === '') {
    // Commas separate fields where the decimal mark is a point. Semicolons are used under both conventions.
    const known = decimalMark ?? (separator === ',' || (mark === '.' && separator !== ';') ? '.' : undefined);
    if (known === undefined)
      throw new WordListError(line, `${describe(field)} could be thousands or a fraction. ${SETTLE_MARK}`);
    if (known === mark) return field.replace(',', '.');
  }
  return field.slice(0, field.length - fraction.length).replaceAll(mark, '') + fraction.replace(',', '.');
}
