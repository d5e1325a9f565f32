import { describe } from '../../base/guards.js';
import { WordListError } from './errors.js';
import { isNumeric, type Line, readCount, splitFields, unquoted } from './fields.js';
import { endsInCount, type Layout, type WordListFormat } from './layout.js';

export type Entry = [word: string, weight: number];

function ambiguous({ text, number }: Line, doubt: string): WordListError {
  return new WordListError(number, `${describe(text)} ${doubt}`);
}

const hasMarkedCount = (text: string): boolean => ['\t', ';', ','].some((separator) => endsInCount(text, separator));

const EITHER_FORMAT =
  'Pass --format counts if counts are optional, or --format words if numbers are part of the words.';

/** Reads the lines of a list in a known layout. Under the `auto` format it stops at a line that contradicts it. */
export class RowReader {
  readonly #layout: Layout;
  readonly #format: WordListFormat;
  #lineCount = 0;
  #total = 0;
  #numberedCount = 0;
  #firstNumbered: Line | undefined;

  constructor(layout: Layout, format: WordListFormat) {
    this.#layout = layout;
    this.#format = format;
  }

  /** Gives nothing for a comment or a row of empty fields. */
  read(line: Line): Entry | undefined {
    const { separator } = this.#layout;
    if (this.#format === 'words') return [line.text, 0];
    return separator === undefined ? this.#readWord(line) : this.#readFields(line, separator);
  }

  /** A list that began as plain words must not have gone on with counts. */
  finish(): void {
    if (this.#firstNumbered && 2 * this.#numberedCount > this.#lineCount) {
      throw ambiguous(this.#firstNumbered, `and most other lines end in a number, but not all. ${EITHER_FORMAT}`);
    }
  }

  #readWord(line: Line): Entry | undefined {
    const { text } = line;
    this.#lineCount++;
    if (text.startsWith('#'))
      throw ambiguous(line, 'may be a comment. Put a space after the #, or pass --format words.');
    if (/\d"?$/.test(text)) {
      if (hasMarkedCount(text)) {
        throw ambiguous(line, `has a count, and most lines have none. ${EITHER_FORMAT}`);
      }
      if (endsInCount(text, ' ')) {
        this.#numberedCount++;
        this.#firstNumbered ??= line;
      }
    }
    if (text.includes('\t')) throw ambiguous(line, 'has several columns. Pass --format csv to take the first.');
    return [unquoted(text), 0];
  }

  #readFields(line: Line, separator: string): Entry | undefined {
    const { wordColumn, countColumn, columnCount } = this.#layout;
    const isAuto = this.#format === 'auto';
    const fields =
      separator === ' ' && countColumn === 0 ? splitAfterCount(line.text) : splitFields(line.text, separator);
    if (fields.length === 0) return undefined;
    const word = fields[wordColumn] ?? '';
    const count = fields[countColumn] ?? '';
    if (line.text.startsWith('#') && !isNumeric(count)) return undefined;
    if (count === '' && /^"[^"]+$/.test(line.text)) {
      throw ambiguous(line, 'opens a quote and does not close it. A word cannot span lines.');
    }
    if (fields.length > columnCount) {
      throw ambiguous(line, 'has too many columns. Put the word in quotes, or pass --format csv to ignore the rest.');
    }
    if (word === '') throw ambiguous(line, 'has no word.');
    if (count === '' && isAuto && columnCount === 2 && countColumn === 1) {
      if (separator === ' ') throw ambiguous(line, `has no count, and most lines have one. ${EITHER_FORMAT}`);
      if (!line.text.startsWith('"') && hasMarkedCount(line.text)) {
        throw ambiguous(line, 'has another separator than the lines before it. Use one throughout.');
      }
    }
    const weight = count === '' ? 0 : readCount(count, separator, line.number);
    if (isAuto && weight > 0 && Math.abs(weight - this.#total) < 0.01 && /^(grand )?total:?$/i.test(word)) {
      throw ambiguous(line, 'looks like the sum of the rows above. Delete it, or pass --format csv if it is a word.');
    }
    this.#total += weight;
    return [word, weight];
  }
}

function splitAfterCount(text: string): string[] {
  const [count] = text.split(/\s/, 1);
  return [count, unquoted(text.slice(count.length).trim())];
}
