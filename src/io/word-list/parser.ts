import { checkObject, checkTextOrBytes, countOption, outOfRange } from '../../base/guards.js';
import { checkWord, MAX_WORD_LENGTH } from '../../text/code-points.js';
import { ListDecoder } from './decoder.js';
import { WordListError } from './errors.js';
import type { Line } from './fields.js';
import { JSON_START, readJson, withoutComments } from './json.js';
import { detectLayout, FORMATS, type WordListFormat } from './layout.js';
import { type Entry, RowReader } from './rows.js';

export interface WordListOptions {
  /** For bytes in neither UTF-8 nor UTF-16: a name that `TextDecoder` knows. A byte-order mark overrides it. */
  encoding?: string;
  /** Settles a list that `auto`, the default, finds ambiguous. */
  format?: WordListFormat;
  /** Ignores this many lines at the top. */
  skipLines?: number;
}

/** The layout is worked out from this many lines. */
const SAMPLE_SIZE = 1000;
const MAX_LINE_LENGTH = 16 * MAX_WORD_LENGTH;
/** JSON has to be held whole. */
const MAX_JSON_LENGTH = 200_000_000;
const CHUNK_SIZE = 1 << 20;

const COMMENT = /^\s*"?(#($|[\s#!])|\/\/($|\s)|```)/;
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is looked for
const DAMAGE = /[\0-\x08\x0e-\x1f\x80-\x9f\ufffd]/;
/** Text in which every word is in NFC, well formed and undamaged, as most is. */
const UNREMARKABLE = /^[\t\n\r -~\xa0-\u02ff\u0400-\u0482]*$/;

/** Reads a word list a chunk at a time. */
export class WordListParser {
  /** The lines taken for a title or a header. */
  skipped: readonly Line[] = [];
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

  constructor(options: WordListOptions, take: (word: string, weight: number) => void) {
    checkObject('options', options);
    const { format = 'auto' } = options;
    if (!FORMATS.includes(format)) throw outOfRange('format', `one of ${FORMATS.join(', ')}`, format);
    this.#take = take;
    this.#format = format;
    this.#skipLines = countOption('skipLines', options.skipLines, 0);
    this.#decoder = new ListDecoder(options.encoding);
    if (format !== 'auto') this.#isJson = format === 'json';
  }

  push(chunk: Uint8Array): void {
    this.#pushText(this.#decoder.decode(chunk, false), false);
  }

  end(lastChunk: Uint8Array | string = new Uint8Array(0)): void {
    this.#pushText(typeof lastChunk === 'string' ? lastChunk : this.#decoder.decode(lastChunk, true), true);
    if (this.#isJson)
      readJson(withoutComments(this.#rest), (word, count, line) => this.#emit(word.trim(), count, line));
    else (this.#rows ?? this.#settleLayout()).finish();
  }

  #pushText(chunk: string, isLast: boolean): void {
    this.#needsChecks ||= !UNREMARKABLE.test(chunk);
    this.#rest += chunk;
    if (this.#isJson === undefined) {
      if (this.#rest.length < MAX_LINE_LENGTH && !isLast) return;
      this.#isJson = JSON_START.test(withoutComments(this.#rest.slice(0, MAX_LINE_LENGTH)));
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
    if (this.#rest.length > MAX_LINE_LENGTH) this.#readLine(this.#rest);
  }

  #readLine(raw: string): void {
    const number = ++this.#lineNumber;
    if (number <= this.#skipLines) return;
    if (this.#needsChecks && DAMAGE.test(raw) && !COMMENT.test(raw)) throw this.#damage(raw, number);
    if (raw.length > MAX_LINE_LENGTH) {
      throw new WordListError(number, `the line is over ${MAX_LINE_LENGTH} characters long. Put each word on its own.`);
    }
    const trimmed = raw.trim();
    if (trimmed === '' || COMMENT.test(trimmed) || (number === 1 && /^sep=.$/.test(trimmed))) return;
    const line = { text: trimmed, number };
    if (this.#rows) this.#readRow(this.#rows, line);
    else if (this.#sample.push(line) === SAMPLE_SIZE) this.#settleLayout();
  }

  #settleLayout(): RowReader {
    const layout = detectLayout(this.#sample, this.#format);
    const rows = new RowReader(layout, this.#format);
    this.#rows = rows;
    this.skipped = this.#sample.slice(0, layout.headLength);
    for (const line of this.#sample.slice(layout.headLength)) this.#readRow(rows, line);
    return rows;
  }

  #readRow(rows: RowReader, line: Line): void {
    const entry = rows.read(line);
    if (entry) this.#emit(entry[0], entry[1], () => line.number);
  }

  #emit(given: string, weight: number, line: () => number): void {
    if (given === '') return;
    let word = given;
    if (this.#needsChecks || this.#isJson || word.length > MAX_WORD_LENGTH) {
      if (word.includes('\ufffd')) throw this.#damage(word, line());
      word = word.normalize('NFC');
      try {
        checkWord(word);
      } catch (error) {
        throw new WordListError(line(), `a ${(error as Error).message}`);
      }
    }
    this.#take(word, weight);
  }

  #damage(text: string, line: number): WordListError {
    if (text.includes('\ufffd')) return new WordListError(line, this.#decoder.explainDamage());
    return new WordListError(
      line,
      'holds a control character. If the file is text, name its encoding with --encoding.',
    );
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
  return entries;
}
