import { randomBytes } from 'node:crypto';
import { rmSync, statSync, write, writeFileSync } from 'node:fs';
import { rename, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { destinationOf } from './destination.js';
import { copyPermissions } from './permissions.js';

/** Windows refuses a rename with one of these while another program, such as a virus scanner, has either file open. */
const BUSY_CODES = ['EPERM', 'EACCES', 'EBUSY'];
/** The pauses between attempts to rename, in milliseconds. */
const RENAME_PAUSES = [10, 20, 50, 100, 200, 500, 1000, 2000];

/** The latest unfinished save to each destination. */
const latestSaves = new Map<string | number, Promise<void>>();
const temporaryFiles = new Set<string>();

/**
 * Replaces a file atomically. Saves to one file happen in the order of the calls, whatever names they use for it.
 * What cannot be replaced, such as a pipe or `/dev/stdout`, is written to instead.
 */
export async function saveBytes(bytes: Uint8Array, path: string): Promise<void> {
  const destination = destinationOf(path);
  const start = (): Promise<void> =>
    typeof destination === 'number' ? writeToDescriptor(destination, bytes) : saveToPath(destination, bytes);
  const save = latestSaves.get(destination)?.then(start, start) ?? start();
  latestSaves.set(destination, save);
  try {
    await save;
  } finally {
    if (latestSaves.get(destination) === save) latestSaves.delete(destination);
  }
}

/** Removes the temporary files of unfinished saves, for a process that is about to end. */
export function removeTemporaryFiles(): void {
  for (const path of temporaryFiles) rmSync(path, { force: true });
}

async function saveToPath(path: string, bytes: Uint8Array): Promise<void> {
  const old = statSync(path, { throwIfNoEntry: false });
  if (old && !old.isFile()) return writeFile(path, bytes);
  const temporary = join(dirname(path), `.lexomaton-${randomBytes(6).toString('hex')}.tmp`);
  // The file is created synchronously, so that it cannot appear after `removeTemporaryFiles` has run.
  writeFileSync(temporary, '', { flag: 'wx', mode: old ? 0o600 : 0o666 });
  if (temporaryFiles.add(temporary).size === 1) process.on('exit', removeTemporaryFiles);
  try {
    await writeFile(temporary, bytes, { flag: 'r+', flush: true });
    if (old) copyPermissions(path, old, temporary);
    await renameWithRetries(temporary, path);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  } finally {
    temporaryFiles.delete(temporary);
    if (temporaryFiles.size === 0) process.off('exit', removeTemporaryFiles);
  }
}

async function renameWithRetries(from: string, to: string): Promise<void> {
  for (const pause of process.platform === 'win32' ? RENAME_PAUSES : []) {
    try {
      return await rename(from, to);
    } catch (error) {
      if (!BUSY_CODES.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      await setTimeout(pause);
    }
  }
  await rename(from, to);
}

/** Writes at the descriptor's current position. */
async function writeToDescriptor(descriptor: number, bytes: Uint8Array): Promise<void> {
  for (let done = 0; done < bytes.length; ) {
    try {
      done += (await promisify(write)(descriptor, bytes, done, bytes.length - done, null)).bytesWritten;
    } catch (error) {
      // Node makes its own pipes non-blocking, so a full one fails instead of waiting.
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      await setTimeout(1);
    }
  }
}
