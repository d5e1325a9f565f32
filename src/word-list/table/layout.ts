// Works out from the first lines of a list whether it has columns, and which of them hold the word and the count.
import { WordListError } from '../errors.js';
import { type Line, most } from '../lines.js';
import type { WordListFormat } from '../options.js';
import {
  hasCountInSecondColumn,
  mayHaveCommasInCounts,
  refuseAmbiguousCommas,
  refuseAmbiguousWords,
  refuseColumnsOfSpaces,
} from './ambiguity.js';
import {
  endsInCount,
  isNumeric,
  splitAtEach,
  splitAtFirstSpace,
  splitAtSpaces,
  splitBeforeCount,
  splitEntry,
  unquoted,
} from './fields.js';
import { findCountColumns, findWordColumn, isCountHeading, isWordHeading } from './headings.js';
import { hasTitle, isLabel, MAX_PREAMBLE_LENGTH, measurePreamble, refuseAmbiguousTitle } from './titles.js';

/** How to split a row, and which of its fields to use. Columns are counted from 0. */
export interface Columns {
  readonly separator: string;
  split(line: Line): string[];
  readonly wordColumn: number;
  /** -1 if the list has no counts. */
  readonly countColumn: number;
  /** A row with more fields than this is refused. */
  readonly columnCount: number;
  /** The first column is an id or a rank. */
  readonly hasIds?: boolean;
}

export interface Layout {
  /** The number of lines above the first entry: a title, a header row, or both. */
  readonly preambleLength: number;
  /** Absent if each line is one word. */
  readonly columns?: Columns;
}

/** The separators of CSV and its relatives. Where several fit, the earlier one is chosen. */
const CSV_SEPARATORS = ['\t', ';', ',', '|'];
/** What may stand between a word and its count. */
const COUNT_SEPARATORS = ['\t', ';', ',', '|', ':', '=', '，', ' '];
/** Underlines a title, or the header of a Markdown table. */
const RULE = /^[-=|:+ ]{3,}$/;

const wordThenCount = (separator: string): Columns => ({
  separator,
  split: ({ text }) => splitEntry(text, separator),
  wordColumn: 0,
  countColumn: 1,
  columnCount: 2,
});

const findSharedSeparator = (lines: readonly Line[], separators: readonly string[]): string | undefined =>
  separators.find((separator) => most(lines, ({ text }) => text.includes(separator)));

const withLongerPreamble = (layout: Layout, length: number): Layout => ({
  ...layout,
  preambleLength: layout.preambleLength + length,
});

/** Finds the layout of a list from its first lines, comments excluded. Throws if they fit more than one layout. */
export function detectLayout(lines: readonly Line[], format: WordListFormat): Layout {
  if (lines.length === 0) return { preambleLength: 0, columns: format === 'auto' ? undefined : wordThenCount(',') };
  const named = layoutFromHeader(lines, format);
  if (named) return named;
  if (format === 'count-first') return { preambleLength: 0, columns: countThenWord(lines) };
  if (format === 'counts') return { preambleLength: 0, columns: wordThenCount(commonestCountSeparator(lines) ?? ' ') };
  if (format === 'csv') return csvLayout(lines);
  if (/^[-=]{3,}$/.test(lines[1]?.text ?? '')) return withLongerPreamble(inferLayout(lines.slice(2)), 2);
  return inferLayout(lines);
}

/** Looks for a header row with known headings. Such a row settles the layout, and any lines above it are a title. */
function layoutFromHeader(lines: readonly Line[], format: WordListFormat): Layout | undefined {
  for (const [index, header] of lines.slice(0, MAX_PREAMBLE_LENGTH).entries()) {
    const preambleLength = index + (RULE.test(lines[index + 1]?.text ?? '') ? 2 : 1);
    for (const separator of [...CSV_SEPARATORS, ' ']) {
      const split = ({ raw }: Line): string[] => (separator === ' ' ? splitAtSpaces(raw) : splitAtEach(raw, separator));
      const headings = split(header);
      if (headings.length < 2) continue;
      // A line with a number in it is an entry, unless it is a title with spaces.
      if (headings.some(isNumeric) && separator !== ' ') return undefined;
      const wordColumn = findWordColumn(headings);
      if (wordColumn < 0) continue;
      const below = lines.slice(preambleLength);
      if (!isHeader(headings, below, separator)) continue;
      const rows = below.map(split);
      const countColumns = findCountColumns(headings, wordColumn, (column) =>
        rows.some((row) => isNumeric(row[column] ?? '')),
      );
      if (countColumns.length > 1 && format === 'auto')
        throw new WordListError(
          header.number,
          'several columns hold numbers. Name one "count", or pass --format csv for the first.',
        );
      const columns = {
        separator,
        split,
        wordColumn,
        countColumn: countColumns[0] ?? -1,
        columnCount: headings.length,
      };
      return { preambleLength, columns };
    }
  }
  return undefined;
}

/** Tells a header from a phrase that happens to have a word such as "name" or "word" in it. */
function isHeader(headings: readonly string[], below: readonly Line[], separator: string): boolean {
  const countColumn = headings.findIndex(isCountHeading);
  if (separator !== ' ') return countColumn >= 0 || most(below, ({ text }) => text.includes(separator));
  // The header `word count` is handled by `layoutWithCounts`, which allows spaces inside a word.
  if (headings.length === 2 || countColumn < 0 || headings.some(isNumeric)) return false;
  const rows = below.map(({ text }) => splitAtSpaces(text));
  return rows.length > 0 && rows.every((row) => row.length === headings.length && isNumeric(row[countColumn]));
}

function countThenWord(lines: readonly Line[]): Columns {
  const separator = findSharedSeparator(lines, COUNT_SEPARATORS) ?? ' ';
  const split = ({ text }: Line): string[] =>
    separator === ' ' ? splitAtFirstSpace(text).map(unquoted) : splitAtEach(text, separator);
  return { separator, split, wordColumn: 1, countColumn: 0, columnCount: 2 };
}

/** The layout for `--format csv`: words in the first column, and counts in the second if that holds numbers. */
function csvLayout(lines: readonly Line[]): Layout {
  const separator = findSharedSeparator(lines, CSV_SEPARATORS) ?? otherColumnSeparator(lines) ?? ',';
  const split = ({ text }: Line): string[] => (separator === ' ' ? splitAtSpaces(text) : splitAtEach(text, separator));
  const countColumn = most(lines, (line) => isNumeric(split(line)[1] ?? '')) ? 1 : -1;
  const [word = '', count = ''] = split(lines[0]);
  const hasHeader = countColumn < 0 ? isWordHeading(word) : isLabel(count);
  return {
    preambleLength: hasHeader ? 1 : 0,
    columns: { separator, split, wordColumn: 0, countColumn, columnCount: Infinity },
  };
}

/** Spaces and colons also occur inside words, so they separate columns only if most lines have a count in the second. */
const otherColumnSeparator = (lines: readonly Line[]): string | undefined =>
  [' ', ':'].find(
    (separator) =>
      lines.some(({ text }) => hasCountInSecondColumn(text, separator)) &&
      most(lines, ({ text }) => hasCountInSecondColumn(text, separator) || endsInCount(text, separator)),
  );

/** The separator that most often stands before a final count. Undefined if no line ends in a count. */
function commonestCountSeparator(lines: readonly Line[]): string | undefined {
  const separators = COUNT_SEPARATORS.filter((separator) => separator !== ',' || !mayHaveCommasInCounts(lines));
  const counts = separators.map((separator) => lines.filter(({ text }) => endsInCount(text, separator)).length);
  const highest = Math.max(...counts);
  return highest === 0 ? undefined : separators[counts.indexOf(highest)];
}

/** Finds the layout of a list that has neither a named format nor known headings. */
function inferLayout(lines: readonly Line[]): Layout {
  return lines.length === 0
    ? { preambleLength: 0 }
    : (layoutWithIds(lines) ?? layoutWithCounts(lines) ?? plainLayout(lines));
}

/** Recognises rows of three fields: an id or a rank, a word and a count. */
function layoutWithIds(lines: readonly Line[]): Layout | undefined {
  const isId = (field = ''): boolean => /^\d+(\.\d*)?(e\+?\d+)?$/i.test(field);
  for (const separator of [...CSV_SEPARATORS, ' ']) {
    const split = ({ text }: Line): string[] => {
      if (separator !== ' ') return splitAtEach(text, separator);
      const [id, rest] = splitAtFirstSpace(text);
      return [id, ...splitBeforeCount(rest)];
    };
    const firstRows = lines.slice(0, separator === ' ' ? 1 : MAX_PREAMBLE_LENGTH).map(split);
    const preambleLength = firstRows.findIndex(([id]) => isId(id));
    if (preambleLength < 0 || firstRows.slice(0, preambleLength).flat().some(isNumeric)) continue;
    const rows = lines.slice(preambleLength).map(split);
    if (!rows.every((row) => row.length === 3 && isId(row[0]) && isNumeric(row[2]))) continue;
    if (rows.every(([, word]) => isNumeric(word))) continue;
    // A number before a space may start a phrase, such as `7 up`. It is an id only if the numbers rise from row to row.
    const rises =
      rows.length > 2 && rows.every(([id], index) => index === 0 || Number(id) > Number(rows[index - 1][0]));
    if (separator !== ' ' || rises)
      return {
        preambleLength,
        columns: { separator, split, wordColumn: 1, countColumn: 2, columnCount: 3, hasIds: true },
      };
  }
  return undefined;
}

/**
 * Recognises rows of a word and a count. No word contains a tab, so one count after a tab proves the layout. With any
 * other separator, most lines must have a count.
 */
function layoutWithCounts(lines: readonly Line[]): Layout | undefined {
  const separator = lines.some(({ text }) => endsInCount(text, '\t')) ? '\t' : commonestCountSeparator(lines);
  if (separator === undefined) return undefined;
  const preambleLength = measurePreamble(lines, separator);
  const rows = lines.slice(preambleLength);
  if (separator !== '\t' && !most(rows, ({ text }) => endsInCount(text, separator))) return undefined;
  if (separator === ' ') {
    refuseAmbiguousCommas(rows);
    refuseColumnsOfSpaces(rows, true);
  } else if (preambleLength === 0) {
    refuseAmbiguousTitle(rows, separator);
  }
  return { preambleLength, columns: wordThenCount(separator) };
}

function plainLayout(lines: readonly Line[]): Layout {
  refuseAmbiguousWords(lines);
  // A spreadsheet writes separators for the empty columns after a word.
  const separator = [';', ','].find((mark) => most(lines, ({ text }) => text.endsWith(mark)));
  const [firstWord = ''] = separator ? splitAtEach(lines[0].text, separator) : [unquoted(lines[0].text)];
  if (hasTitle(lines, firstWord)) return withLongerPreamble(plainLayout(lines.slice(1)), 1);
  return {
    preambleLength: 0,
    columns: separator ? { ...wordThenCount(separator), countColumn: -1, columnCount: 1 } : undefined,
  };
}
