import { withRoom } from '../base/buffers.js';
import { bytesOf, checkObject, wrongType } from '../base/guards.js';
import type { Dawg } from '../dawg/dawg.js';
import { decodeDawg } from './decode.js';
import { DawgFormatError } from './format/errors.js';
import { type FileKind, Frame, readFrameHeader } from './format/frame.js';
import { DAWG_FILE } from './format/symbols.js';

// These describe only what is used, so that the types need neither the DOM's declarations nor Node's.
interface WebReadable {
  getReader(): {
    read(): Promise<{ done: boolean; value?: unknown }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

interface ResponseOrBlob {
  readonly ok?: boolean;
  readonly status?: number;
  readonly body?: WebReadable | null;
  stream?(): WebReadable;
  arrayBuffer(): Promise<ArrayBuffer>;
}

/** A web or Node readable stream, an async iterable of bytes, a `Response` or a `Blob`. */
export type ByteSource = WebReadable | AsyncIterable<Uint8Array> | ResponseOrBlob;

/**
 * Reads a `Dawg` from a stream, a `Response` or a `Blob`. If the first bytes are not a dictionary's, it cancels the
 * rest.
 */
export async function readDawg(source: ByteSource): Promise<Dawg> {
  return decodeDawg(await readFramed(source, DAWG_FILE));
}

/** @internal Collects the bytes of one file of the given kind. */
export async function readFramed(source: ByteSource, kind: FileKind): Promise<Uint8Array> {
  let bytes = new Uint8Array(0);
  let length = 0;
  let claimed: number | undefined;
  for await (const given of chunksOf(source)) {
    const chunk = bytesOf('each chunk of source', given);
    // The buffer grows with the data that arrives, since the header's length cannot be trusted. Each chunk is copied,
    // since a source may reuse its buffer.
    bytes = withRoom(bytes, length + chunk.length);
    bytes.set(chunk, length);
    length += chunk.length;
    if (length >= Frame.HeaderSize) claimed ??= claimedLength(bytes, kind);
    if (claimed !== undefined && length > claimed) break;
  }
  return bytes.subarray(0, length);
}

/** The functions that read each kind of file, by its magic, for the error when the wrong one is called. */
const READERS: Partial<Record<string, string>> = {
  LXDG: 'loadDawg or readDawg',
  LXSD: 'loadDictionary or readDictionary',
  LXRI: 'FuzzyIndex.fromBytes',
};

function claimedLength(header: Uint8Array, kind: FileKind): number {
  const magic = String.fromCharCode(...header.subarray(0, Frame.VersionAt));
  if (magic !== kind.magic && READERS[magic])
    throw new DawgFormatError('magic', `This is not a ${kind.name} file. Use ${READERS[magic]}.`);
  return readFrameHeader(header, kind);
}

async function* chunksOf(source: ByteSource): AsyncGenerator<unknown, void, undefined> {
  checkObject('source', source);
  const { bodyUsed, locked, readableEnded } = source as {
    bodyUsed?: boolean;
    locked?: boolean;
    readableEnded?: boolean;
  };
  if (bodyUsed || locked || readableEnded)
    throw new TypeError('source is already read, or is being read. Open or fetch it again.');
  if ('getReader' in source) {
    yield* webChunks(source);
  } else if (Symbol.asyncIterator in source) {
    yield* source;
  } else if ('arrayBuffer' in source) {
    if (source.ok === false) throw new Error(`The dictionary could not be fetched: HTTP status ${source.status}`);
    // React Native's Response and Blob have no streams.
    const stream = source.body ?? source.stream?.();
    yield* stream ? chunksOf(stream) : [new Uint8Array(await source.arrayBuffer())];
  } else {
    throw wrongType('source', 'a stream, an async iterable, a Response or a Blob (for bytes, use decodeDawg)', source);
  }
}

/** Not every browser's streams are async iterable. */
async function* webChunks(stream: WebReadable): AsyncGenerator<unknown, void, undefined> {
  const reader = stream.getReader();
  try {
    for (let result = await reader.read(); !result.done; result = await reader.read()) yield result.value;
  } finally {
    // Cancelling a stream that has failed only repeats the error that is already on its way.
    reader.cancel().catch(() => {});
    reader.releaseLock();
  }
}
