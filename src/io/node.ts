import { createReadStream } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { wrongType } from '../base/guards.js';
import type { Dawg } from '../dawg/dawg.js';
import { encodeDawg } from './encode.js';
import { readDawg } from './read-stream.js';
import { saveBytes } from './save.js';

/** A path or a `file:` URL. */
type FilePath = string | { readonly href: string };

function pathOf(path: FilePath): string {
  if (typeof path === 'string') return path;
  if (typeof path?.href === 'string') return fileURLToPath(path.href);
  throw wrongType('path', 'a string or a file URL', path);
}

export async function loadDawg(path: FilePath): Promise<Dawg> {
  return readDawg(createReadStream(pathOf(path), { highWaterMark: 1 << 20 }));
}

/**
 * Saves atomically: whatever happens, the path holds either the old file or the whole new one. A file that is replaced
 * keeps its permissions and its owner, and a symbolic link is followed.
 */
export async function saveDawg(dawg: Dawg, path: FilePath): Promise<void> {
  const given = pathOf(path);
  await saveBytes(encodeDawg(dawg), given);
}
