// Writes corrections back to a file, and keeps its encoding, byte-order mark and permissions as they were.
import { spawnSync } from 'node:child_process';
import { accessSync, constants, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { canEncodeIn, encoderFor } from '../encoder.js';
import { UsageError } from '../errors.js';
import { saveFile } from '../save-file.js';
import type { DocumentChunk } from './read-document.js';

const LONGEST_BOM = 3;

/** Whether the file or its folder has an ACL. A replacement could lose the file's ACL, or inherit the folder's. */
function hasAccessList(path: string): boolean {
  const real = realpathSync(path);
  const flags = process.platform === 'darwin' ? '-lde' : '-ld';
  const { stdout } = spawnSync('ls', [flags, real, dirname(real)], { encoding: 'utf8' });
  return /^\S{10}\+|^ \d+: /m.test(stdout ?? '');
}

/**
 * Whether a file's encoding has the characters of a word. If it cannot be written at all, `replaceText` says so later.
 */
export const canStore = (word: string, { stored }: DocumentChunk): boolean =>
  stored === undefined || !canEncodeIn(stored.encoding) || encoderFor(stored.encoding)(word) !== undefined;

/**
 * Replaces the text that was read as `chunk`. It refuses, and leaves the file as it is, if anything else would change.
 */
export async function replaceText(path: string, chunk: DocumentChunk, text: string): Promise<void> {
  if (chunk.stored === undefined)
    throw new UsageError(`${path}: only a plain file of up to 32 MB can be changed in place.`);
  const { bytes, encoding } = chunk.stored;
  const [before, after] = [chunk.text, text].map(encoderFor(encoding));
  const bomLength = bytes.length - (before?.length ?? Infinity);
  if (!after || bomLength < 0 || bomLength > LONGEST_BOM || !before?.equals(bytes.subarray(bomLength)))
    throw new UsageError(`${path}: cannot be written back in ${encoding}, and is unchanged. Save it as UTF-8.`);
  // A rename needs only the right to write in the folder, and would replace a read-only file.
  accessSync(path, constants.W_OK);
  if (statSync(path).nlink > 1)
    throw new UsageError(`${path}: has another hard link, which would keep the old text, and is unchanged.`);
  if (hasAccessList(path))
    throw new UsageError(`${path}: is under an access control list (ACL), which cannot be kept, and is unchanged.`);
  if (!readFileSync(path).equals(bytes)) throw new UsageError(`${path}: was changed meanwhile, and is left so.`);
  await saveFile(Buffer.concat([bytes.subarray(0, bomLength), after]), path);
}
