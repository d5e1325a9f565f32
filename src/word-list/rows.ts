import { describe } from '../base/guards.js';
import { type DecimalMark, decimalMarkOf, readCount, SETTLE_MARK } from './counts.js';
import {
  hasCspellPrefix,
  isChecksum,
  type Listing,
  type Marked,
  markedBy,
  READ_MARKED,
  withoutCspellPrefix,
  withoutRemark,
} from './dialects.js';
import { WordListError } from './errors.js';
import { isNumeric, type Line, splitFields, unquoted } from './fields.js';
import { endsInCount, type Layout, splitAtId, type WordListFormat } from './layout.js';

function ambiguous({ text, number }: Line, doubt: string): WordListError {
  return new WordListError(number, `${describe(text)} ${doubt}`);
}

const hasMarkedCount = (text: string): boolean => ['\t', ';', ','].some((separator) => endsInCount(text, separator));

const NAME_THE_COLUMNS =
  'has several columns. Pass --format csv to take the first, or name them in a first line, as word and count.';
const EITHER_FORMAT =
  'Pass --format counts if counts are optional, or --format words if numbers are part of the words.';

/** Reads the lines of a list in a known layout. Under the `auto` format it stops at a line that contradicts it. */
export class RowReader {
  /** Whether cspell's `!` and `~` count even with no line of its own. `+` and `*` never do: `A+` and `*nix` are words. */
  mayBeCspell = false;
  /** The lines whose marks have dropped or changed a word. */
  readonly altered: Line[] = [];
  readonly #layout: Layout;
  readonly #format: WordListFormat;
  #lineCount = 0;
  #total = 0;
  #numberedCount = 0;
  #firstNumbered: Line | undefined;
  #marked: Marked | undefined;
  #hasPrefixes = false;
  readonly #decimalMark: DecimalMark | undefined;

  /** `sample` has the first lines after the head. */
  constructor(layout: Layout, format: WordListFormat, sample: readonly Line[], decimalMark: DecimalMark | undefined) {
    this.#layout = layout;
    this.#format = format;
    this.#marked =
      format === 'vim' || format === 'cspell' ? format : sample.map(({ text }) => markedBy(text)).find(Boolean);
    this.#decimalMark =
      decimalMark ??
      (format === 'auto' && layout.separator !== undefined
        ? this.#guessDecimalMark(sample, layout.separator)
        : undefined);
  }

  takeForCspell(): void {
    this.#marked ??= 'cspell';
  }

  /** Gives nothing for a comment or a row of empty fields. */
  read(line: Line): Listing {
    const { separator } = this.#layout;
    const format = this.#format;
    if (format === 'words') return { word: line.text };
    if (format === 'vim' || format === 'cspell') return this.#readMarked(format, line);
    if (format === 'auto' && isChecksum(line.text)) return undefined;
    const listing = separator === undefined ? this.#readWord(line) : this.#readFields(line, separator);
    if (format === 'auto' && listing?.word.includes('\t')) throw ambiguous(line, NAME_THE_COLUMNS);
    return listing;
  }

  /** A list that began as plain words must not have gone on with counts. */
  finish(): void {
    if (this.#firstNumbered && 2 * this.#numberedCount > this.#lineCount) {
      throw ambiguous(this.#firstNumbered, `and most other lines end in a number, but not all. ${EITHER_FORMAT}`);
    }
  }

  #guessDecimalMark(sample: readonly Line[], separator: string): DecimalMark | undefined {
    const counts = sample.map((line) => this.#fieldsOf(line, separator)[this.#layout.countColumn] ?? '');
    const mark = decimalMarkOf(counts);
    // Beside whole numbers, a point may be grouping thousands.
    const doubtful = counts.findIndex((count) => /^[1-9]\d{0,2}\.\d{3}$/.test(count));
    const isOpen =
      mark === undefined &&
      separator !== ',' &&
      counts.some((count) => /^\d+$/.test(count)) &&
      !counts.some((count) => /\d{4}/.test(count));
    if (doubtful >= 0 && isOpen)
      throw new WordListError(
        sample[doubtful].number,
        `${describe(counts[doubtful])} could be thousands or a fraction. ${SETTLE_MARK}`,
      );
    return mark;
  }

  #readWord(line: Line): Listing {
    const { text } = line;
    this.#lineCount++;
    const marked = markedBy(text);
    this.#marked ??= marked;
    const dialect = marked ?? (/^[#*+]|[*+\d]$|\s#/.test(text) ? this.#marked : undefined);
    if (dialect !== undefined) return this.#readMarked(dialect, line);
    if ((this.mayBeCspell || this.#marked === 'cspell') && hasCspellPrefix(text)) {
      this.#hasPrefixes = true;
      this.altered.push(line);
      return withoutCspellPrefix(text);
    }
    if (this.#hasPrefixes && /^#|\d$/.test(text)) return text.startsWith('#') ? undefined : { word: text };
    if (text.startsWith('#')) {
      throw ambiguous(
        line,
        'may be a comment. Put a space after the #, or pass --format vim if it is one, or --format words.',
      );
    }
    if (/\d"?$/.test(text)) {
      if (hasMarkedCount(text)) {
        throw ambiguous(line, `has a count, and most lines have none. ${EITHER_FORMAT}`);
      }
      if (endsInCount(text, ' ')) {
        this.#numberedCount++;
        this.#firstNumbered ??= line;
      }
    }
    return { word: unquoted(text) };
  }

  #readMarked(dialect: Marked, line: Line): Listing {
    const listing = READ_MARKED[dialect](line.text);
    if (listing?.word !== withoutRemark(line.text) && !line.text.startsWith('#')) this.altered.push(line);
    return listing;
  }

  #fieldsOf({ text }: Line, separator: string): string[] {
    const { countColumn, hasIds } = this.#layout;
    if (separator === ' ' && countColumn === 0) return splitAfterCount(text);
    return splitFields(hasIds ? splitAtId(text, separator)[1] : text, separator);
  }

  #readFields(line: Line, separator: string): Listing {
    const { wordColumn, countColumn, columnCount } = this.#layout;
    const isAuto = this.#format === 'auto';
    const fields = this.#fieldsOf(line, separator);
    if (fields.length === 0) return undefined;
    const word = fields[wordColumn] ?? '';
    const count = fields[countColumn] ?? '';
    if (line.text.startsWith('#') && !isNumeric(count)) return undefined;
    if (count === '' && /^"[^"]+$/.test(line.text)) {
      throw ambiguous(line, 'opens a quote and does not close it. A word cannot span lines.');
    }
    if (fields.length > columnCount) {
      if (this.#layout.hasIds) throw ambiguous(line, 'has too many columns. Put the word in quotes.');
      throw ambiguous(line, 'has too many columns. Put the word in quotes, or pass --format csv to ignore the rest.');
    }
    if (word === '') throw ambiguous(line, 'has no word.');
    if (count === '' && isAuto && columnCount === 2 && countColumn === 1) {
      if (separator === ' ') throw ambiguous(line, `has no count, and most lines have one. ${EITHER_FORMAT}`);
      if (!line.text.startsWith('"') && hasMarkedCount(line.text)) {
        throw ambiguous(line, 'has another separator than the lines before it. Use one throughout.');
      }
    }
    const weight = count === '' ? 0 : readCount(count, separator, this.#decimalMark, line.number);
    if (isAuto && weight > 0 && Math.abs(weight - this.#total) < 0.01 && /^(grand )?total:?$/i.test(word)) {
      throw ambiguous(line, 'looks like the sum of the rows above. Delete it, or pass --format csv if it is a word.');
    }
    this.#total += weight;
    return { word, weight };
  }
}

function splitAfterCount(text: string): string[] {
  const [count] = text.split(/\s/, 1);
  return [count, unquoted(text.slice(count.length).trim())];
}
