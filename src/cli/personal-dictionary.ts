import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { saveBytes } from '../io/save.js';
import { about } from './errors.js';
import { linesOf, nameOf, openInput } from './input.js';
import type { Terminal } from './terminal.js';

// Hunspell's personal dictionary has a word a line. `*word` is wrong, and `word/model` inflects as `model` does.

export const isPersonalByName = (path: string): boolean => basename(path).startsWith('.hunspell_');

export function readPersonal(
  path: string,
  terminal: Terminal,
  encoding?: string,
): Promise<{ added: string[]; removed: string[] }> {
  return about(nameOf(path), async () => {
    const verdicts = new Map<string, boolean>();
    const modelled: string[] = [];
    for await (const [line] of linesOf((await openInput(path, terminal)).chunks, encoding)) {
      const [entry, model] = line.trim().split(/(?<!^|\\)\//);
      const word = entry.replace(/^\*/, '').replaceAll('\\/', '/');
      if (word !== '') verdicts.set(word, !entry.startsWith('*'));
      if (model) modelled.push(word);
    }
    if (modelled.length > 0) {
      const others = modelled.length > 1 ? ` and of ${modelled.length - 1} more` : '';
      terminal.note(
        `${nameOf(path)}: the other forms of "${modelled[0]}"${others} are not added. Put each on a line of its own.`,
      );
    }
    const words = [...verdicts.keys()];
    return { added: words.filter((word) => verdicts.get(word)), removed: words.filter((word) => !verdicts.get(word)) };
  });
}

/** Atomically, and to the file as it is now, which another editor may have added to. */
export function addToPersonal(path: string, words: readonly string[]): Promise<void> {
  return about(path, async () => {
    const old = await readFile(path).catch((error: NodeJS.ErrnoException) =>
      error.code === 'ENOENT' ? Buffer.alloc(0) : Promise.reject(error),
    );
    const lines = old.toString().split(/\r?\n/);
    const isThere = (line: string): boolean => lines.lastIndexOf(line) > lines.lastIndexOf(`*${line}`);
    const added = words.map((word) => word.replaceAll('/', '\\/')).filter((line) => !isThere(line));
    const text = `${lines.at(-1) === '' ? '' : '\n'}${added.join('\n')}\n`;
    if (added.length > 0) await saveBytes(Buffer.concat([old, Buffer.from(text)]), path);
  });
}
