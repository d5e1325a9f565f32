import { checkObject, checkTextOrBytes, countOption, outOfRange } from '../base/guards.js';
import { checkWord, MAX_WORD_LENGTH } from '../text/code-points.js';
import type { DecimalMark } from './counts.js';
import { ListDecoder } from './decoder.js';
import { isChecksum, isCspellDirective, type LineReader, type Listing, readerFor, withoutRemark } from './dialects.js';
import { WordListError } from './errors.js';
import type { Line } from './fields.js';
import { JSON_START, readJson, withoutComments } from './json.js';
import { detectLayout, FORMATS, type WordListFormat } from './layout.js';
import { RowReader } from './rows.js';

export type Entry = [word: string, weight: number];

export interface WordListOptions {
  /** For bytes in neither UTF-8 nor UTF-16: a name that `TextDecoder` knows. A byte-order mark overrides it. */
  encoding?: string;
  /** Settles a list that `auto`, the default, finds ambiguous. */
  format?: WordListFormat;
  /** Settles whether a count such as `1,200` has a fraction or thousands. */
  decimalMark?: '.' | ',';
  /** Ignores this many lines at the top. */
  skipLines?: number;
}

/** The layout is worked out from this many lines. */
const SAMPLE_SIZE = 1000;
const MAX_LINE_LENGTH = 16 * MAX_WORD_LENGTH;
/** JSON has to be held whole. */
const MAX_JSON_LENGTH = 200_000_000;
const CHUNK_SIZE = 1 << 16;

const COMMENT = /^\s*"?(#($|[\s#!])|\/\/($|\s)|```)/;
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is looked for
const DAMAGE = /[\0-\x08\x0e-\x1f\x80-\x9f]/;
/** Text in which every word is in NFC, well formed and undamaged, as most is. */
const UNREMARKABLE = /^[\t\n\r -~\xa0-\u02ff\u0400-\u0482]*$/;

/** Reads a word list a chunk at a time. */
export class WordListParser {
  /** The lines taken for a title or a header. */
  skipped: readonly Line[] = [];
  /** The words that the list marks as wrong, which it may also have given as entries. */
  readonly wrong = new Set<string>();
  readonly #decimalMark: DecimalMark | undefined;
  /** Set for a file that named its kind on its first line. */
  #dialect: LineReader | undefined;
  #hasStarted = false;
  #hasDirective = false;
  /** Until the layout is settled, and then the rows know. */
  mayBeCspell: boolean;
  readonly #take: (word: string, weight: number) => void;
  readonly #format: WordListFormat;
  readonly #skipLines: number;
  readonly #decoder: ListDecoder;
  #isJson: boolean | undefined;
  /** The start of a line whose end has not arrived, or all of a JSON text. */
  #rest = '';
  #lineNumber = 0;
  #needsChecks = false;
  readonly #sample: Line[] = [];
  #rows: RowReader | undefined;

  /** A list that `isPersonal` is known to be someone's own words for a spell checker. */
  constructor(options: WordListOptions, take: (word: string, weight: number) => void, isPersonal = false) {
    this.mayBeCspell = isPersonal;
    checkObject('options', options);
    const { format = 'auto', decimalMark } = options;
    if (![undefined, '.', ','].includes(decimalMark))
      throw outOfRange('decimalMark', 'a point or a comma', decimalMark);
    this.#decimalMark = decimalMark;
    if (!FORMATS.includes(format)) throw outOfRange('format', `one of ${FORMATS.join(', ')}`, format);
    this.#take = take;
    this.#format = format;
    this.#skipLines = countOption('skipLines', options.skipLines, 0);
    this.#decoder = new ListDecoder(options.encoding);
    if (format !== 'auto') this.#isJson = format === 'json';
  }

  /** The lines whose marks have dropped or changed a word. */
  get altered(): readonly Line[] {
    return this.#rows?.altered ?? [];
  }

  push(chunk: Uint8Array): void {
    this.#pushText(this.#decoder.decode(chunk, false), false);
  }

  end(lastChunk: Uint8Array | string = new Uint8Array(0)): void {
    this.#pushText(typeof lastChunk === 'string' ? lastChunk : this.#decoder.decode(lastChunk, true), true);
    if (this.#isJson) readJson(withoutComments(this.#rest), (word, weight, line) => this.#emit({ word, weight }, line));
    else (this.#rows ?? this.#settleLayout()).finish();
  }

  #pushText(chunk: string, isLast: boolean): void {
    this.#needsChecks ||= !UNREMARKABLE.test(chunk);
    this.#rest += chunk;
    if (this.#isJson === undefined) {
      if (this.#rest.length < MAX_LINE_LENGTH && !isLast) return;
      const start = this.#rest.slice(0, MAX_LINE_LENGTH);
      const skipped = start.split('\n', this.#skipLines).join('\n');
      this.#isJson = JSON_START.test(withoutComments(start));
      if (!this.#isJson && JSON_START.test(withoutComments(start.slice(skipped.length)))) {
        this.#isJson = true;
        this.#rest = skipped.replace(/.+/g, '') + this.#rest.slice(skipped.length);
      }
    }
    if (this.#isJson) {
      if (this.#rest.length <= MAX_JSON_LENGTH) return;
      throw new WordListError(1, `a JSON list has at most ${MAX_JSON_LENGTH} characters. Use one word a line.`);
    }
    // A carriage return at the very end may be half of a line end. Old DOS editors end a file with Control-Z.
    const text = isLast && this.#rest.endsWith('\x1a') ? this.#rest.slice(0, -1) : this.#rest;
    const lines = text.split(/\r\n|\r(?!$)|[\n\u2028\u2029]/);
    this.#rest = isLast ? '' : (lines.pop() as string);
    for (const line of lines) this.#readLine(line);
    if (this.#rest.length <= MAX_LINE_LENGTH + 1) return;
    // Of a line that is to be skipped, only the end matters.
    if (this.#lineNumber < this.#skipLines) this.#rest = this.#rest.slice(-1);
    else this.#readLine(this.#rest);
  }

  #readLine(raw: string): void {
    const number = ++this.#lineNumber;
    if (number <= this.#skipLines) return;
    if (this.#needsChecks && !COMMENT.test(raw)) {
      const damage =
        DAMAGE.test(raw) && 'holds a control character. If the file is text, name its encoding with --encoding.';
      if (damage) throw new WordListError(number, damage);
    }
    if (raw.length > MAX_LINE_LENGTH) {
      throw new WordListError(number, `the line is over ${MAX_LINE_LENGTH} characters long. Put each word on its own.`);
    }
    const trimmed = raw.trim();
    if (trimmed === '') return;
    if (!this.#hasStarted && this.#format === 'auto') this.#dialect = readerFor(trimmed);
    this.#hasStarted = true;
    if (this.#dialect !== undefined) {
      const listing = this.#dialect(raw, number);
      if (listing?.word.trim().includes('\t'))
        throw new WordListError(number, 'a word has a tab in it. Put each word on its own line.');
      this.#emit(listing, () => number);
      return;
    }
    if (/^#(\s|$)/.test(trimmed)) (this.#rows ?? this).mayBeCspell = true;
    if (isCspellDirective(trimmed)) {
      this.#hasDirective = true;
      this.#rows?.takeForCspell();
    }
    if (COMMENT.test(trimmed) || (number === 1 && /^sep=.$/.test(trimmed))) return;
    const line = { text: trimmed, number };
    if (this.#rows) this.#emit(this.#rows.read(line), () => number);
    else if (this.#sample.push(line) === SAMPLE_SIZE) this.#settleLayout();
  }

  #settleLayout(): RowReader {
    const sample = this.#sample;
    // A remark is not to be taken for columns, unless the lines have counts that follow it.
    const bare = sample.map(({ text, number }) => ({
      text: this.#format === 'auto' && !/[\t,;]\s*\d+$/.test(text) ? withoutRemark(text) : text,
      number,
    }));
    const layout = detectLayout(
      bare.filter(({ text }) => this.#format !== 'auto' || !isChecksum(text)),
      this.#format,
    );
    const body = sample.slice(layout.headLength);
    const rows = new RowReader(layout, this.#format, body, this.#decimalMark);
    rows.mayBeCspell = this.mayBeCspell;
    if (this.#hasDirective) rows.takeForCspell();
    this.#rows = rows;
    this.skipped = sample.slice(0, layout.headLength);
    for (const line of body) this.#emit(rows.read(line), () => line.number);
    return rows;
  }

  #emit(listing: Listing, line: () => number): void {
    if (listing === undefined) return;
    let word = this.#isJson || this.#dialect ? listing.word.trim() : listing.word;
    if (word === '') return;
    if (this.#needsChecks || this.#isJson || word.length > MAX_WORD_LENGTH) {
      if (word.includes('\ufffd') && this.#format === 'auto') {
        throw new WordListError(
          line(),
          'a character was lost (U+FFFD). Export the list again as UTF-8, or name its --format to keep the word as it is.',
        );
      }
      word = word.normalize('NFC');
      try {
        checkWord(word);
      } catch (error) {
        throw new WordListError(line(), `a ${(error as Error).message}`);
      }
    }
    if (listing.isWrong) this.wrong.add(word);
    else this.#take(word, listing.weight ?? 0);
  }
}

/**
 * Reads a word list as people save them: plain, with counts, CSV or JSON. Returns its entries in NFC and in the order
 * given, ready for `Dawg.fromEntries`. Throws `WordListError` rather than guess.
 */
export function parseWordList(input: Uint8Array | string, options: WordListOptions = {}): Entry[] {
  checkTextOrBytes('input', input);
  const entries: Entry[] = [];
  const parser = new WordListParser(options, (word, weight) => entries.push([word, weight]));
  if (typeof input === 'string') {
    parser.end(input);
  } else {
    for (let start = 0; start < input.length; start += CHUNK_SIZE)
      parser.push(input.subarray(start, start + CHUNK_SIZE));
    parser.end();
  }
  return parser.wrong.size === 0 ? entries : entries.filter(([word]) => !parser.wrong.has(word));
}
