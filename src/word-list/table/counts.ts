// Counts as spreadsheets write them. A point or a comma may start a fraction or group thousands.
import { describe } from '../../base/guards.js';
import { WordListError } from '../errors.js';
import { isNumeric } from './fields.js';

export type DecimalMark = '.' | ',';

/** Digits in groups of three, as in `1.234.567,5`. It captures the first mark, the further groups and the fraction. */
const GROUPED = /^[1-9]\d{0,2}([.,])\d{3}((?:\1\d{3})*)((?!\1)[.,]\d+)?$/;

const thousandsOrFraction = (count: string, line: number): WordListError =>
  new WordListError(
    line,
    `${describe(count)} could be thousands or a fraction. Pass --decimal-mark . or --decimal-mark , to say which of the two starts a fraction.`,
  );

/** The decimal mark that one count proves. `1,5` and `1.234.567` prove a comma, and `1,200` proves nothing. */
function markProvedBy(count: string): DecimalMark | undefined {
  const [, grouping, moreGroups, fraction] = GROUPED.exec(count) ?? [];
  if (grouping === undefined) return /^\d+([.,])\d+$/.exec(count)?.[1] as DecimalMark | undefined;
  if (!moreGroups && !fraction) return undefined;
  return grouping === ',' ? '.' : ',';
}

/** Infers the decimal mark of a list from its first counts, if they show it. Throws if one of them stays ambiguous. */
export function inferDecimalMark(
  sample: readonly { count: string; line: number }[],
  separator: string,
): DecimalMark | undefined {
  const counts = sample.map(({ count }) => count);
  const proved = new Set(counts.map(markProvedBy).filter((mark) => mark !== undefined));
  if (proved.size === 1) return [...proved][0];
  // A list probably groups thousands if it has small whole numbers, and no count has four digits in a row.
  const mayBeGrouped = counts.some((count) => /^\d+$/.test(count)) && !counts.some((count) => /\d{4}/.test(count));
  if (!mayBeGrouped) return undefined;
  // Beside whole numbers, `15,000` is not fifteen, and several fractions would hardly all have exactly three digits.
  const withComma = counts.filter((count) => /^\d{1,3},\d{3}$/.test(count));
  if (proved.size === 0 && (withComma.length > 1 || withComma.some((count) => count.endsWith('000')))) return '.';
  const ambiguous = separator === ',' ? undefined : sample.find(({ count }) => /^[1-9]\d{0,2}\.\d{3}$/.test(count));
  if (ambiguous) throw thousandsOrFraction(ambiguous.count, ambiguous.line);
  return undefined;
}

/** Converts a field to a number. Throws if the field is not a count, or if its value depends on the decimal mark. */
export function readCount(
  field: string,
  separator: string,
  decimalMark: DecimalMark | undefined,
  line: number,
): number {
  const isWhole = /^\d+$/.test(field);
  if (!isWhole && !isNumeric(field))
    throw new WordListError(line, `${describe(field)} is not a count. If it is part of the word, pass --format words.`);
  const count = Number(isWhole ? field : withoutGrouping(field, separator, decimalMark, line).replace(',', '.'));
  if (!(count >= 0 && count < Infinity))
    throw new WordListError(line, `${describe(field)} is not a count. Counts are finite numbers, 0 or more.`);
  return count;
}

function withoutGrouping(field: string, separator: string, decimalMark: DecimalMark | undefined, line: number): string {
  const count = field.replace(/['\u00a0\u202f ](?=\d{3})/g, '');
  const [, mark, moreGroups, fraction] = GROUPED.exec(count) ?? [];
  if (mark === undefined) return count;
  if (!moreGroups && !fraction) {
    // A file separated by commas has a decimal point. One separated by semicolons may have either mark.
    const known = decimalMark ?? (separator === ',' || (mark === '.' && separator !== ';') ? '.' : undefined);
    if (known === undefined) throw thousandsOrFraction(count, line);
    if (known === mark) return count;
  }
  return count.replaceAll(mark, '');
}
