import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { about } from './errors.js';
import { decodeUnicode, linesOf, nameOf, openInput } from './input.js';
import type { Terminal } from './terminal.js';

// Hunspell's personal dictionary has a word a line. `*word` is wrong, and `word/model` inflects as `model` does.

export const isPersonalByName = (path: string): boolean => basename(path).startsWith('.hunspell_');

interface PersonalWords {
  added: string[];
  removed: string[];
}

export const readPersonal = (path: string, terminal: Terminal, encoding?: string): Promise<PersonalWords> =>
  wordsIn(path, terminal, async () => linesOf((await openInput(path, terminal)).chunks, encoding));

/** For an editor, whose `-i` is the encoding of the pipe and not of this file. */
export const readEditorsPersonal = (path: string, terminal: Terminal): Promise<PersonalWords> =>
  wordsIn(path, terminal, async () =>
    decodeUnicode(await readFile(path), path)
      .text.split(/[\r\n]/)
      .map((line) => [line]),
  );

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
