import { createReadStream, type ReadStream } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { bytesOf, wrongType } from '../base/guards.js';
import type { Dawg } from '../dawg/dawg.js';
import { encodeDawg } from '../io/encode.js';
import { readDawg } from '../io/read-stream.js';
import { readDictionary } from '../spell/dictionary/file/decode.js';
import type { SpellingDictionary } from '../spell/dictionary/spelling-dictionary.js';
import { saveBytes as saveAtomically } from './save.js';

/** A path or a `file:` URL. */
export type FilePath = string | { readonly href: string };

function pathOf(path: FilePath): string {
  if (typeof path === 'string') return path;
  if (typeof path?.href === 'string') return fileURLToPath(path.href);
  throw wrongType('path', 'a string or a file URL', path);
}

const streamOf = (path: FilePath): ReadStream => createReadStream(pathOf(path), { highWaterMark: 1 << 20 });

/** Loads a `Dawg` from a file. It is safe on untrusted files, and rejects with a `DawgFormatError` for a bad one. */
export async function loadDawg(path: FilePath): Promise<Dawg> {
  return readDawg(streamOf(path));
}

/**
 * Loads a spelling dictionary from a file. It is safe on untrusted files, and rejects with a `DawgFormatError` for a
 * bad one.
 */
export async function loadDictionary(path: FilePath): Promise<SpellingDictionary> {
  return readDictionary(streamOf(path));
}

/**
 * Saves atomically: whatever happens, the path holds either the old file or the whole new one. A file that is replaced
 * keeps its permissions and its owner, and a symbolic link is followed. Saves to one file happen in the order of the
 * calls.
 */
export async function saveDawg(dawg: Dawg, path: FilePath): Promise<void> {
  const given = pathOf(path);
  await saveAtomically(encodeDawg(dawg), given);
}

/**
 * Saves the bytes of any file, such as those of `FuzzyIndex.toBytes` or `encodeDictionary`, as atomically as `saveDawg`
 * does. The bytes must not change until the promise has settled.
 */
export async function saveBytes(bytes: Uint8Array | ArrayBufferLike, path: FilePath): Promise<void> {
  await saveAtomically(bytesOf('bytes', bytes), pathOf(path));
}
