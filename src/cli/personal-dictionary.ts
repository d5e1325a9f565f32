import { isUtf8 } from 'node:buffer';
import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { encoderFor } from './encoder.js';
import { about } from './errors.js';
import { linesOf, nameOf, openInput } from './input.js';
import { saveFile } from './save-file.js';
import type { Terminal } from './terminal.js';

// Hunspell's personal dictionary has a word a line. `*word` is wrong, and `word/model` inflects as `model` does.

export const isPersonalByName = (path: string): boolean => basename(path).startsWith('.hunspell_');

interface PersonalWords {
  added: string[];
  removed: string[];
}

export const readPersonal = (path: string, terminal: Terminal, encoding?: string): Promise<PersonalWords> =>
  wordsIn(path, terminal, async () => linesOf((await openInput(path, terminal)).chunks, encoding));

/** An editor has to start whatever is in it. A line that is not UTF-8 is taken to be in the editor's encoding, or in Latin-1. */
export function readPersonalAsItIs(path: string, terminal: Terminal, encoding: string): Promise<PersonalWords> {
  return wordsIn(path, terminal, async () => {
    const bytes = await readFile(path);
    const decode = (own: Buffer, name: string): string => new TextDecoder(name).decode(own);
    if (encodingOf(bytes) !== 'utf-8')
      return decode(bytes, encodingOf(bytes))
        .split(/[\r\n]/)
        .map((line) => [line]);
    const lines = bytes
      .toString('latin1')
      .split(/[\r\n]/)
      .map((line) => Buffer.from(line, 'latin1'));
    return lines.map((line) => [decode(line, isUtf8(line) ? 'utf-8' : encoding.replace(/^utf.*/, 'latin1'))]);
  });
}

const encodingOf = (bytes: Buffer): string =>
  ({ fffe: 'utf-16le', feff: 'utf-16be' })[bytes.toString('hex', 0, 2)] ?? 'utf-8';

type PersonalLine = readonly [text: string, ...unknown[]];

function wordsIn(
  path: string,
  terminal: Terminal,
  read: () => Promise<AsyncIterable<PersonalLine> | Iterable<PersonalLine>>,
): Promise<PersonalWords> {
  return about(nameOf(path), async () => {
    const verdicts = new Map<string, boolean>();
    const modelled: string[] = [];
    for await (const [line] of await read()) {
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
    const lines = new TextDecoder(encodingOf(old)).decode(old).split(/\r\n?|\n/);
    const isThere = (line: string): boolean => lines.lastIndexOf(line) > lines.lastIndexOf(`*${line}`);
    const added = words.map((word) => word.replaceAll('/', '\\/')).filter((line) => !isThere(line));
    const text = `${lines.at(-1) === '' ? '' : '\n'}${added.join('\n')}\n`;
    if (added.length > 0) await saveFile(Buffer.concat([old, encoderFor(encodingOf(old))(text) as Buffer]), path);
  });
}
