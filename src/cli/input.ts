import { createReadStream } from 'node:fs';
import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { startsWithBytes } from '../base/buffers.js';
import { RECORD_FILE } from '../records/file/layout.js';
import { DecodeError, StrictDecoder } from '../text/decode.js';
import type { ListNote } from '../word-list/sink.js';
import { UsageError } from './errors.js';
import { isSameFile, statsOf } from './file-identity.js';
import { type CompiledKind, kindOfBytes } from './loaded.js';
import type { Terminal } from './terminal.js';

export const STANDARD_INPUT = '-';
export const nameOf = (path: string): string => (path === STANDARD_INPUT ? '<stdin>' : path);

/** Puts the file name and the line number before each note about a word list. */
export const formatNotes = (path: string, notes: readonly ListNote[]): string[] =>
  notes.map(({ line, message }) => `${nameOf(path)}:${line}: ${message}`);

const GZIP_START = [0x1f, 0x8b];
/** This many bytes are enough to tell the kind of a file. */
const START_LENGTH = 5;

export interface Input {
  /** The kind of compiled file, or `undefined` for text. */
  readonly kind: CompiledKind | undefined;
  /** Whether this is the file of a `FuzzyIndex`, which holds records and not words. */
  readonly isIndex: boolean;
  readonly chunks: AsyncIterable<Uint8Array>;
}

/**
 * Opens a file or standard input, and decompresses it if it is gzipped. Its kind is told from its bytes, not its name.
 */
export async function openInput(path: string, terminal: Terminal): Promise<Input> {
  // Reading the pipe under another name, such as /dev/stdin, consumes standard input too.
  const isPiped =
    path === STANDARD_INPUT ||
    (statsOf(path)?.isFile() === false &&
      !statsOf(path)?.isCharacterDevice() &&
      isSameFile(path, terminal.streams.stdin));
  let { start, chunks } = await peek(isPiped ? terminal.takeInput() : createReadStream(path));
  if (startsWithBytes(start, GZIP_START)) {
    // The callback can ignore errors, since they are also thrown where the chunks are read.
    ({ start, chunks } = await peek(pipeline(Readable.from(chunks), createGunzip({ chunkSize: 1 << 16 }), () => {})));
  }
  return { kind: kindOfBytes(start), isIndex: startsWithBytes(start, [...Buffer.from(RECORD_FILE.magic), 0]), chunks };
}

/** Tells what a file is from its first bytes, and closes it. */
async function identify(path: string, terminal: Terminal): Promise<Omit<Input, 'chunks'>> {
  const input = await openInput(path, terminal);
  for await (const _ of input.chunks) break;
  return input;
}

export const kindOfFile = async (path: string, terminal: Terminal): Promise<CompiledKind | undefined> =>
  (await identify(path, terminal)).kind;

export const isIndexFile = async (path: string, terminal: Terminal): Promise<boolean> =>
  (await identify(path, terminal)).isIndex;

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

/** Decodes a file that `--encoding` does not apply to. It is in UTF-8, unless it has a byte-order mark. */
export function decodeUnicode(bytes: Uint8Array, path: string): { text: string; encoding: string } {
  const decoder = new StrictDecoder();
  try {
    return { text: decoder.decode(bytes, true), encoding: decoder.encoding };
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    throw new UsageError(`${path}:${error.line}: ${error.problem}. Save the file as UTF-8.`);
  }
}

/** Yields each line of a text as soon as it has arrived, with its number and its line end. */
export async function* linesOf(
  chunks: AsyncIterable<Uint8Array>,
  encoding: string | undefined,
): AsyncGenerator<[text: string, number: number, ending: string]> {
  const decoder = new StrictDecoder(encoding);
  let number = 0;
  let rest = '';
  /** A carriage return at the end of a chunk may be half of a line end. */
  let held = '';
  function* finished(chunk: string, isLast: boolean): Generator<[string, number, string]> {
    const text = held + chunk;
    held = !isLast && text.endsWith('\r') ? '\r' : '';
    const pieces = text.slice(0, text.length - held.length).split(/(\r\n|\r|\n)/);
    for (let index = 0; index < pieces.length; index += 2) {
      rest += pieces[index];
      if (index === pieces.length - 1 && !isLast) return;
      yield [rest, ++number, pieces[index + 1] ?? ''];
      rest = '';
    }
  }
  for await (const chunk of chunks) yield* finished(decoder.decode(chunk, false), false);
  yield* finished(decoder.decode(new Uint8Array(0), true), true);
}
