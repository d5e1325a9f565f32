// Reads lists in columns: a word with its count, or CSV.
import { badLine } from '../errors.js';
import { isComment, type Line } from '../lines.js';
import type { LineReader, WordSink } from '../sink.js';
import { hasCountInSecondColumn } from '../table/ambiguity.js';
import { type DecimalMark, inferDecimalMark, readCount } from '../table/counts.js';
import { hasDelimitedCount, isNumeric, OPTIONAL_COUNTS_ADVICE } from '../table/fields.js';
import type { Columns } from '../table/layout.js';

const MAY_BE_COMMENT = 'may be a comment. Put a space after the # if it is one, or put the word in quotes.';

interface TableOptions {
  /** The columns were inferred, so a row that contradicts them is refused. */
  readonly isAuto: boolean;
  readonly decimalMark: DecimalMark | undefined;
}

/** `sample` holds the first rows below the header, from which the decimal mark is inferred. */
export function tableReader(
  columns: Columns,
  sample: readonly Line[],
  options: TableOptions,
  sink: WordSink,
): LineReader {
  const { separator, split, wordColumn, countColumn } = columns;
  const { isAuto } = options;
  const countsInSample = sample.map((line) => ({ count: split(line)[countColumn] ?? '', line: line.number }));
  const decimalMark = options.decimalMark ?? (isAuto ? inferDecimalMark(countsInSample, separator) : undefined);
  let total = 0;
  return {
    read(line) {
      if (isComment(line.text)) return;
      const fields = split(line);
      const word = fields[wordColumn] ?? '';
      const count = fields[countColumn] ?? '';
      if (fields.length === 0) return;
      // `#tag,5` is a row. A line that starts with `#` is a comment only if it lacks what the other rows have.
      const isWholeRow = countColumn < 0 ? fields.length > 1 : isNumeric(count);
      if (line.text.startsWith('#') && !isWholeRow) {
        if (countColumn < 0) throw badLine(line, MAY_BE_COMMENT);
        sink.noteMark(line);
        return;
      }
      const fault =
        checkRow(line, fields, columns) ?? (isAuto && count === '' ? checkMissingCount(line, columns) : undefined);
      if (fault !== undefined) throw badLine(line, fault);
      const weight = count === '' ? 0 : readCount(count, separator, decimalMark, line.number);
      if (isAuto && weight > 0 && Math.abs(weight - total) < 0.01 && /^(grand )?(total|sum):?$/i.test(word))
        throw badLine(line, 'looks like the sum of the rows above. Delete it, or pass --format csv if it is a word.');
      total += weight;
      sink.add(word, weight, line.number);
    },
  };
}

/** Returns what is wrong with a row, if anything. */
function checkRow({ text }: Line, fields: readonly string[], columns: Columns): string | undefined {
  if (!fields[columns.countColumn] && /^"[^"]+$/.test(text))
    return 'opens a quote and does not close it. A word cannot span lines.';
  if (columns.hasIds && !isNumeric(fields[0])) return 'does not start with a number, as the lines before it do.';
  if (fields.length > columns.columnCount) {
    const canIgnoreRest = columns.wordColumn === 0;
    return `has too many columns. Put the word in quotes${canIgnoreRest ? ', or pass --format csv to ignore the rest' : ''}.`;
  }
  return fields[columns.wordColumn] ? undefined : 'has no word.';
}

/** A row may leave out its count. Returns a complaint if the missing count suggests that the row was split wrongly. */
function checkMissingCount({ text, raw }: Line, { separator, countColumn }: Columns): string | undefined {
  if (countColumn < 0) return undefined;
  if (separator === ' ' && hasCountInSecondColumn(text, ' '))
    return 'may have a third column. Pass --format csv to ignore that column, or --format counts if the line is a phrase.';
  if (separator === ' ') return `has no count, and most lines have one. ${OPTIONAL_COUNTS_ADVICE}`;
  if (raw.startsWith('\t') && isNumeric(text)) return 'has no word.';
  if (!text.includes(separator) && hasDelimitedCount(text))
    return 'has another separator than the lines before it. Use one throughout.';
  return undefined;
}
