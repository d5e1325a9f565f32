import { readFile } from 'node:fs/promises';
import { overrules, type PersonalEntry, parsePersonalLine } from '../../word-list/readers/hunspell-personal.js';
import { encoderFor } from '../encoder.js';
import { about } from '../errors.js';
import { decodeUnicode } from '../input.js';
import { saveFile } from '../save-file.js';

/**
 * Appends lines to a Hunspell personal dictionary, atomically and in the file's own encoding. The file is read again
 * first, since another editor may have added to it.
 */
export function addToPersonal(path: string, newLines: readonly string[]): Promise<void> {
  return about(path, async () => {
    const oldBytes = await readFile(path).catch((error: NodeJS.ErrnoException) =>
      error.code === 'ENOENT' ? Buffer.alloc(0) : Promise.reject(error),
    );
    const { text, encoding } = decodeUnicode(oldBytes, path);
    const lines = text.split(/\r\n?|\n/);
    const entries = new Map<string, PersonalEntry>();
    /** Applies a line to `entries`, and returns whether it changed them. */
    const apply = (line: string): boolean => {
      const entry = parsePersonalLine(line);
      const isNew = overrules(entry, entries.get(entry.word));
      if (isNew) entries.set(entry.word, entry);
      return isNew;
    };
    lines.forEach(apply);
    const added = newLines.filter(apply);
    if (added.length === 0) return;
    const appended = encoderFor(encoding)(`${lines.at(-1) === '' ? '' : '\n'}${added.join('\n')}\n`) as Buffer;
    await saveFile(Buffer.concat([oldBytes, appended]), path);
  });
}
