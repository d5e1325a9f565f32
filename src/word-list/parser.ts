// A word list is decoded, split into lines, and read by the one reader that fits its first lines.
// JSON is the exception: its lines mean nothing, so it is gathered and read whole.
import { textOrBytesOf } from '../base/guards.js';
import { chooseReader, isJsonList, type ReaderOptions } from './choose-reader.js';
import { ListDecoder } from './decoder.js';
import { LINE_END, type Line, LineSplitter, MAX_LINE_LENGTH } from './lines.js';
import { checkListOptions, type WordListOptions } from './options.js';
import { refuseOtherFiles } from './other-files.js';
import { JsonReader } from './readers/json.js';
import { type LineReader, WordSink } from './sink.js';

/** A word with its weight, as `Dawg.fromEntries` takes it. The weight is 0 if the list gives none. */
export type Entry = [word: string, weight: number];

/** The format is chosen from this many lines, not counting those that start with `#`. */
const SAMPLE_SIZE = 1000;
/** Bounds the sample of a list in which nearly every line starts with `#`. */
const MAX_SAMPLE_SIZE = 20 * SAMPLE_SIZE;
const CHUNK_SIZE = 1 << 16;

/** Reads a word list a chunk at a time, and gives each entry to `take`. */
export class WordListParser {
  /** Holds the wrong words, the never-suggest words and the notes. They are complete once `end` has returned. */
  readonly sink: WordSink;
  readonly #options: ReaderOptions;
  readonly #decoder: ListDecoder;
  readonly #skipLines: number;
  #skippedCount = 0;
  /** Text that is held back: the start of the list until JSON can be recognised, and later a CR that may precede a LF. */
  #pending = '';
  #consumer: JsonReader | LineSplitter | undefined;
  readonly #sample: Line[] = [];
  #sampledEntries = 0;
  #reader: LineReader | undefined;

  /** `isPersonal` says that the list holds a user's own words for a spell checker, so cspell's marks apply in it. */
  constructor(options: WordListOptions, take: (word: string, weight: number) => void, isPersonal = false) {
    checkListOptions(options);
    const { format = 'auto', decimalMark, encoding, skipLines = 0 } = options;
    this.#options = { format, decimalMark, isPersonal };
    this.#decoder = new ListDecoder(encoding);
    this.#skipLines = skipLines;
    this.sink = new WordSink(take, format !== 'auto');
  }

  push(chunk: Uint8Array): void {
    this.#pushText(this.#decoder.decode(chunk, false), false);
  }

  /** Finishes the list. To read a list that is already a string, pass it here and do not call `push`. */
  end(text: string = this.#decoder.decode(new Uint8Array(0), true)): void {
    this.#pushText(text, true);
    if (this.#consumer instanceof LineSplitter) (this.#reader ?? this.#readSample()).end?.();
  }

  #pushText(chunk: string, isLast: boolean): void {
    const whole = this.#pending + chunk;
    const held = !isLast && whole.endsWith('\r') ? '\r' : '';
    const text = this.#withoutSkippedLines(held ? whole.slice(0, -1) : whole);
    if (this.#consumer === undefined && text.length < MAX_LINE_LENGTH && !isLast) {
      this.#pending = text + held;
      return;
    }
    this.#pending = held;
    this.#consumer ??= this.#chooseConsumer(text.slice(0, MAX_LINE_LENGTH));
    this.#consumer.push(text, isLast);
  }

  #withoutSkippedLines(text: string): string {
    let rest = text;
    for (; this.#skippedCount < this.#skipLines; this.#skippedCount++) {
      const end = LINE_END.exec(rest);
      if (end === null) return '';
      rest = rest.slice(end.index + end[0].length);
    }
    return rest;
  }

  #chooseConsumer(head: string): JsonReader | LineSplitter {
    const { format } = this.#options;
    refuseOtherFiles(head, format === 'words');
    if (isJsonList(head, format)) return new JsonReader(this.#skippedCount, this.sink);
    return new LineSplitter(this.#skippedCount, (line) => this.#readLine(line));
  }

  #readLine(line: Line): void {
    if (this.#reader !== undefined) {
      this.#reader.read(line);
      return;
    }
    this.#sample.push(line);
    if (!line.text.startsWith('#')) this.#sampledEntries++;
    if (this.#sampledEntries === SAMPLE_SIZE || this.#sample.length === MAX_SAMPLE_SIZE) this.#readSample();
  }

  #readSample(): LineReader {
    const reader = chooseReader(this.#sample, this.#options, this.sink);
    for (const line of this.#sample) reader.read(line);
    this.#reader = reader;
    return reader;
  }
}

/**
 * Reads a word list: plain, with counts, CSV, JSON, or another program's personal dictionary. Returns its entries in NFC
 * and in the order given, ready for `Dawg.fromEntries`. Words that the list marks as wrong are left out. Throws a
 * `WordListError` if the list is broken, or can be read in two ways.
 */
export function parseWordList(input: Uint8Array | ArrayBufferLike | string, options: WordListOptions = {}): Entry[] {
  const contents = textOrBytesOf('input', input);
  const entries: Entry[] = [];
  const parser = new WordListParser(options, (word, weight) => entries.push([word, weight]));
  if (typeof contents === 'string') {
    parser.end(contents);
  } else {
    for (let start = 0; start < contents.length; start += CHUNK_SIZE)
      parser.push(contents.subarray(start, start + CHUNK_SIZE));
    parser.end();
  }
  const { wrong } = parser.sink;
  return wrong.size === 0 ? entries : entries.filter(([word]) => !wrong.has(word));
}
