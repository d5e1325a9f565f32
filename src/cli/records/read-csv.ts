// Reads records from CSV with a header. Cells stay text, so an id such as 007 keeps its zeros. Only the weight becomes
// a number.

import { CsvError, type Info, parse } from 'csv-parse/sync';
import { describe } from '../../base/guards.js';
import { nearestKey } from '../../base/options.js';
import { inferDecimalMark, readCount } from '../../word-list/table/counts.js';
import { isNumeric } from '../../word-list/table/fields.js';
import { errorAt, type RecordReading, type SourceRecord } from './source-record.js';

const SEPARATORS = [',', ';', '\t', '|'];
/** Excel's way to declare the separator, in a line above the header. */
const SEPARATOR_LINE = /^"?sep=[,;\t|]"?(?=[\r\n])/i;

interface CsvRow {
  readonly cells: readonly string[];
  /** The line on which the row ends. */
  readonly line: number;
}

export function readCsv(whole: string, name: string, reading: RecordReading): SourceRecord[] {
  const text = whole.replace(SEPARATOR_LINE, '');
  const { keys, id, weight, lists } = reading;
  const wanted = [...keys, ...[id, weight].filter((field) => field !== undefined), ...lists.keys()];
  const separator = chooseSeparator(text, wanted);
  const [first, ...rows] = parseRows(text, separator, name);
  if (first === undefined) return [];
  const header = { ...first, cells: respell(first.cells, wanted) };
  const columns = readHeader(header, rows, wanted, name);
  for (const row of rows) checkRow(row, first, name);
  const weights = weight === undefined ? [] : readWeights(rows, header.cells.indexOf(weight), separator, name, reading);
  return rows.map(({ cells, line }, index) => {
    const readCell = ([field, column]: readonly [string, number]): [string, unknown] => {
      const cell = cells[column];
      if (field === id && cell === '')
        throw errorAt(`${name}:${line}`, `the id, in the column ${describe(id)}, is empty.`);
      if (field === weight) return [field, weights[index]];
      const listSeparator = lists.get(field);
      return [
        field,
        listSeparator === undefined
          ? cell
          : cell
              .split(listSeparator)
              .map((item) => item.trim())
              .filter(Boolean),
      ];
    };
    return { record: Object.fromEntries(columns.map(readCell)), place: `${name}:${line}` };
  });
}

/** The rows that are not blank, or the first `count` of them. */
function parseRows(text: string, delimiter: string, name: string, count?: number): CsvRow[] {
  try {
    const rows = parse(text, {
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      trim: true,
      relax_quotes: true,
      relax_column_count: true,
      skip_records_with_empty_values: true,
      info: true,
      to: count,
    }) as unknown as { record: string[]; info: Info }[];
    return rows.map(({ record, info }) => ({ cells: record, line: info.lines }));
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw errorAt(
      name,
      `not valid CSV. ${error.message}. Put a cell that has a quote in quotes, and double that quote.`,
    );
  }
}

/** A header may differ from a flag in case. The field is then named as in the flag. */
function respell(header: readonly string[], wanted: readonly string[]): string[] {
  const unmatched = wanted.filter((field) => !header.includes(field));
  return header.map((cell) =>
    wanted.includes(cell) ? cell : (unmatched.find((field) => field.toLowerCase() === cell.toLowerCase()) ?? cell),
  );
}

/** The separator under which the header has the most of the wanted columns, and then the most columns. */
function chooseSeparator(text: string, wanted: readonly string[]): string {
  const headerUnder = (separator: string): readonly string[] => {
    try {
      return parseRows(text, separator, '', 1)[0]?.cells ?? [];
    } catch {
      return [];
    }
  };
  const trials = SEPARATORS.map((separator) => {
    const cells = respell(headerUnder(separator), wanted);
    return { separator, found: wanted.filter((field) => cells.includes(field)).length, width: cells.length };
  });
  return trials.sort((a, b) => b.found - a.found || b.width - a.width)[0].separator;
}

/** Each field with the index of its column. A column that is blank from top to bottom is no field. */
function readHeader(
  { cells, line }: CsvRow,
  rows: readonly CsvRow[],
  wanted: readonly string[],
  name: string,
): (readonly [field: string, column: number])[] {
  const missing = wanted.find((field) => !cells.includes(field));
  if (missing !== undefined) {
    const nearest = nearestKey(missing, cells);
    const advice =
      nearest === undefined
        ? `It has ${cells.slice(0, 20).map(describe).join(', ')}. If the header is further down, pass --skip-lines.`
        : `Did you mean ${describe(nearest)}?`;
    throw errorAt(`${name}:${line}`, `the header has no column ${describe(missing)}. ${advice}`);
  }
  const columns = cells
    .map((field, column) => [field, column] as const)
    .filter(([field, column]) => field !== '' || rows.some((row) => row.cells[column]));
  const seen = new Set<string>();
  for (const [field] of columns) {
    if (seen.has(field)) throw errorAt(`${name}:${line}`, `two columns are named ${describe(field)}. Rename one.`);
    seen.add(field);
  }
  return columns;
}

function checkRow({ cells, line }: CsvRow, header: CsvRow, name: string): void {
  let width = header.cells.length;
  while (width > 0 && header.cells[width - 1] === '' && cells.length < width) width--;
  if (cells.length < width || cells.slice(width).some(Boolean)) {
    const advice = cells.length > width ? 'Put a cell that has the separator in quotes.' : 'Complete or remove it.';
    throw errorAt(`${name}:${line}`, `the header has ${width} cells, and this row has ${cells.length}. ${advice}`);
  }
  if (width > 1 && header.cells.every((field, column) => field === (cells[column] ?? '')))
    throw errorAt(`${name}:${line}`, 'this row repeats the header. Remove it.');
}

/** Reads numbers as spreadsheets write them. An empty cell is 0, as it is in a spreadsheet. */
function readWeights(
  rows: readonly CsvRow[],
  column: number,
  separator: string,
  name: string,
  { weight, decimalMark, note }: RecordReading,
): number[] {
  const numbers = rows.map(({ cells, line }) => {
    const count = cells[column].replace(/^[-+\u2212]/, '');
    if (cells[column] !== '' && !(/^[\d.,]/.test(count) && isNumeric(count)))
      throw errorAt(
        `${name}:${line}`,
        `the column ${describe(weight)} must be a number, got ${describe(cells[column])}.`,
      );
    return { count, line, isNegative: /^[-\u2212]/.test(cells[column]) };
  });
  const given = numbers.filter(({ count }) => count !== '');
  if (given.length < numbers.length)
    note(
      `${name}: the column ${describe(weight)} is empty in ${numbers.length - given.length} of the rows, and is saved as 0 there.`,
    );
  const mark = decimalMark ?? inferDecimalMark(given, separator);
  return numbers.map(({ count, line, isNegative }) => {
    const size = count === '' ? 0 : readCount(count, separator, mark, line);
    return isNegative ? 0 - size : size;
  });
}
