import { createReadStream } from 'node:fs';
import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { SPELLING_FILE } from '../dictionary/file/sections.js';
import type { FileKind } from '../io/format/frame.js';
import { DAWG_FILE } from '../io/format/symbols.js';
import { ListDecoder, startsWithBytes } from '../io/word-list/decoder.js';
import { WordListError } from '../io/word-list/errors.js';
import type { Terminal } from './terminal.js';

export const STANDARD_INPUT = '-';
export const nameOf = (path: string): string => (path === STANDARD_INPUT ? '<stdin>' : path);

const GZIP_START = [0x1f, 0x8b];
/** A magic and the first byte of the version, which no text has. */
const START_LENGTH = 5;

export interface Input {
  /** Nothing for text. */
  readonly kind: FileKind | undefined;
  readonly chunks: AsyncIterable<Uint8Array>;
}

/** Opens a file or standard input, through gzip if need be. What it holds is told from its bytes, not its name. */
export async function openInput(path: string, terminal: Terminal): Promise<Input> {
  let { start, chunks } = await peek(path === STANDARD_INPUT ? terminal.stdin : createReadStream(path));
  if (startsWithBytes(start, GZIP_START)) {
    // An error at either end surfaces where the chunks are read.
    ({ start, chunks } = await peek(pipeline(Readable.from(chunks), createGunzip({ chunkSize: 1 << 16 }), () => {})));
  }
  return {
    kind: [DAWG_FILE, SPELLING_FILE].find(({ magic }) => startsWithBytes(start, [...Buffer.from(magic), 0])),
    chunks,
  };
}

async function peek(stream: Readable): Promise<{ start: Uint8Array; chunks: AsyncIterable<Uint8Array> }> {
  const iterator = stream[Symbol.asyncIterator]();
  let start = Buffer.alloc(0);
  while (start.length < START_LENGTH) {
    const { done, value } = await iterator.next();
    if (done) break;
    start = Buffer.concat([start, value]);
  }
  async function* chunks(): AsyncGenerator<Uint8Array> {
    try {
      yield start;
      yield* iterator;
    } finally {
      stream.destroy();
    }
  }
  return { start, chunks: chunks() };
}

/** The lines of a text, each as soon as it has arrived, with their numbers. */
export async function* linesOf(
  chunks: AsyncIterable<Uint8Array>,
  encoding: string | undefined,
): AsyncGenerator<[text: string, number: number]> {
  const decoder = new ListDecoder(encoding);
  let number = 0;
  let rest = '';
  let endedInReturn = false;
  function* finished(text: string, isLast: boolean): Generator<[string, number]> {
    const lines = (endedInReturn ? text.replace(/^\n/, '') : text).split(/\r\n|\r|\n/);
    if (text !== '') endedInReturn = text.endsWith('\r');
    lines[0] = rest + lines[0];
    rest = isLast ? '' : (lines.pop() as string);
    for (const line of lines) {
      number++;
      if (line.includes('\ufffd') && decoder.sawBadBytes) throw new WordListError(number, decoder.explainDamage());
      if (line.includes('\0')) throw new WordListError(number, 'this is not text.');
      yield [line, number];
    }
  }
  for await (const chunk of chunks) yield* finished(decoder.decode(chunk, false), false);
  yield* finished(decoder.decode(new Uint8Array(0), true), true);
}
