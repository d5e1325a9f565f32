import { readFile } from 'node:fs/promises';
import { encoderFor } from '../encoder.js';
import { about } from '../errors.js';
import { decodeUnicode } from '../input.js';
import { saveFile } from '../save-file.js';

/**
 * Appends words to a Hunspell personal dictionary, atomically and in the file's own encoding. The file is read again
 * first, since another editor may have added to it.
 */
export function addToPersonal(path: string, words: readonly string[]): Promise<void> {
  return about(path, async () => {
    const oldBytes = await readFile(path).catch((error: NodeJS.ErrnoException) =>
      error.code === 'ENOENT' ? Buffer.alloc(0) : Promise.reject(error),
    );
    const { text, encoding } = decodeUnicode(oldBytes, path);
    const lines = text.split(/\r\n?|\n/);
    // A later line `*word` marks the word as wrong, so the word must then be added again.
    const isListed = (line: string): boolean => lines.lastIndexOf(line) > lines.lastIndexOf(`*${line}`);
    const added = words.map((word) => word.replaceAll('/', '\\/')).filter((line) => !isListed(line));
    if (added.length === 0) return;
    const appended = encoderFor(encoding)(`${lines.at(-1) === '' ? '' : '\n'}${added.join('\n')}\n`) as Buffer;
    await saveFile(Buffer.concat([oldBytes, appended]), path);
  });
}
