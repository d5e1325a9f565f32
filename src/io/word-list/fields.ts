import { describe } from '../../base/guards.js';
import { WordListError } from './errors.js';

export interface Line {
  /** Trimmed. */
  readonly text: string;
  readonly number: number;
}

/** Anything that a person might mean as a number, well formed or not. */
export const isNumeric = (field: string): boolean => /^[-+]?[.,]?\d[\d.,'\u00a0\u202f ]*(e[-+]?\d+)?$/i.test(field);

/** The text of a field in CSV quotes. Any other is returned as it is. */
export function unquoted(field: string): string {
  if (field.length < 2 || !field.startsWith('"') || !field.endsWith('"')) return field;
  const inner = field.slice(1, -1);
  return inner.replaceAll('""', '').includes('"') ? field : inner.replaceAll('""', '"').trim();
}

/** Splits a line into trimmed and unquoted fields, without the empty ones at its end. */
export function splitFields(text: string, separator: string): string[] {
  if (separator === ' ') return splitAtCount(text);
  const fields: string[] = [];
  for (let start = 0; start <= text.length; ) {
    const quoted = text.includes('"', start) ? /^ *"(?:[^"]|"")*" */.exec(text.slice(start))?.[0] : undefined;
    const found = text.indexOf(separator, start + (quoted?.length ?? 0));
    const end = found < 0 ? text.length : found;
    fields.push(unquoted(text.slice(start, end).trim()));
    start = end + 1;
  }
  while (fields.at(-1) === '') fields.pop();
  return fields;
}

/** A phrase has spaces of its own, so only the last one can separate, and only from a number. */
function splitAtCount(text: string): string[] {
  const space = Math.max(text.lastIndexOf(' '), text.lastIndexOf('\t'));
  const count = unquoted(text.slice(space + 1));
  return space > 0 && isNumeric(count) ? [unquoted(text.slice(0, space).trim()), count] : [unquoted(text)];
}

/** Reads a count as spreadsheets write it, and refuses one that has two readings. */
export function readCount(field: string, separator: string, line: number): number {
  let digits = field;
  if (!/^\d+$/.test(field)) {
    if (!isNumeric(field)) {
      throw new WordListError(
        line,
        `${describe(field)} is not a count. If it is part of the word, pass --format words.`,
      );
    }
    digits = withoutGrouping(field.replace(/['\u00a0\u202f ](?=\d{3})/g, ''), separator, line);
  }
  const count = Number(digits);
  if (!(count >= 0 && count < Infinity)) {
    throw new WordListError(line, `${describe(field)} is not a count. Counts are finite numbers, 0 or more.`);
  }
  return count;
}

function withoutGrouping(field: string, separator: string, line: number): string {
  const [, mark, further, fraction = ''] = /^[1-9]\d{0,2}([.,])\d{3}((?:\1\d{3})*)((?!\1)[.,]\d+)?$/.exec(field) ?? [];
  if (mark === undefined) return field.replace(',', '.');
  if (further === '' && fraction === '') {
    // Commas separate fields where the decimal mark is a point. Semicolons are used under both conventions.
    if (mark === '.' && separator !== ';') return field;
    if (separator !== ',') {
      throw new WordListError(
        line,
        `${describe(field)} could be thousands or a fraction. Save counts without grouping.`,
      );
    }
  }
  return field.slice(0, field.length - fraction.length).replaceAll(mark, '') + fraction.replace(',', '.');
}
