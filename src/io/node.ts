import { randomBytes } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { open, readlink, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { wrongType } from '../base/guards.js';
import type { Dawg } from '../dawg/dawg.js';
import { encodeDawg } from './encode.js';
import { readDawg } from './read-stream.js';

/** A path or a `file:` URL. */
type FilePath = string | { readonly href: string };

function pathOf(path: FilePath): string {
  if (typeof path === 'string') return path;
  if (path instanceof URL) return fileURLToPath(path);
  throw wrongType('path', 'a string or a file URL', path);
}

export async function loadDawg(path: FilePath): Promise<Dawg> {
  return readDawg(createReadStream(pathOf(path), { highWaterMark: 1 << 20 }));
}

/**
 * Saves atomically: whatever happens, the path holds either the old file or the whole new one. A file that is replaced
 * keeps its permissions, and a symbolic link is followed.
 */
export async function saveDawg(dawg: Dawg, path: FilePath): Promise<void> {
  const given = pathOf(path);
  const bytes = encodeDawg(dawg);
  const existing = await stat(given).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error;
  });
  // Renaming would replace a device or a pipe itself.
  if (existing && !existing.isFile()) return writeFile(given, bytes);
  const target = await followLinks(given);
  const temporary = join(dirname(target), `.lexomaton-${randomBytes(6).toString('hex')}.tmp`);
  const file = await open(temporary, 'wx');
  try {
    try {
      if (existing) await file.chmod(existing.mode);
      await file.writeFile(bytes);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
}

/** Unlike `realpath`, this also follows a link to a file that does not exist yet. */
async function followLinks(path: string): Promise<string> {
  const link = await readlink(path).catch(() => undefined);
  return link === undefined ? path : followLinks(resolve(await realpath(dirname(path)), link));
}
