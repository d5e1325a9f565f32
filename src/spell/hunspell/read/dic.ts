import { MAX_STEM_LENGTH } from '../../affixes/word-rules.js';
import type { Warn } from '../errors.js';
import { hasStrayBytes, linesOf } from './encoding.js';
import { type Flag, type FlagReader, NO_FLAGS } from './flags.js';

export interface DicLine {
  readonly word: string;
  /** Entries whose flags are written alike share one array. */
  readonly flags: readonly Flag[];
  readonly line: number;
}

export interface WordFile {
  readonly entries: DicLine[];
  /** The `ph:` fields, each of which gives a misspelling of its word. */
  readonly misspellings: [word: string, note: string][];
}

/** The first line, which gives the number of words. */
export const WORD_COUNT = /^\s*\d+(\s|$)/;

/** Finds a word's morphological fields. They follow a tab, or start with a key of two characters and a colon. */
export const NOTES = /\t| (?=..:)/;

/** The format defines no comments, but real dictionaries have them. Hunspell reads them as words that nobody types. */
export const COMMENT = /^(#(?!\S*\/\S*$)|\/ )/;

/** Parses a .dic file. Each bad line is reported to `warn`. */
export function readWordFile(text: string, flags: FlagReader, noteAliases: readonly string[], warn: Warn): WordFile {
  const lines = linesOf(text);
  const file: WordFile = { entries: [], misspellings: [] };
  const flagsByText = new Map<string, readonly Flag[] | undefined>([['', NO_FLAGS]]);
  const mayBeDamaged = hasStrayBytes(text);
  const countLine = lines.findIndex((line) => line.trim() !== '');
  const hasCount = WORD_COUNT.test(lines[countLine] ?? '0');
  if (!hasCount)
    warn(
      'dic',
      countLine + 1,
      'this should be the number of words. It is read as a word, though Hunspell would stop here.',
    );

  for (let index = hasCount ? countLine + 1 : 0; index < lines.length; index++) {
    const line = lines[index];
    if (COMMENT.test(line)) continue;
    const notesAt = line.search(NOTES);
    const entry = notesAt < 0 ? line : line.slice(0, notesAt);
    const slash = slashIn(entry);
    const written = slash < 0 ? entry : entry.slice(0, slash);
    const word = (written.includes('\\') ? written.replaceAll('\\/', '/') : written).trim();
    const flagText = slash < 0 ? '' : entry.slice(slash + 1).trimEnd();
    if (word === '') continue;
    const problem = problemWith(word, mayBeDamaged);
    if (problem !== undefined) {
      warn('dic', index + 1, problem);
      continue;
    }
    let ownFlags = flagsByText.get(flagText);
    if (ownFlags === undefined) {
      ownFlags = flags.attached(flagText);
      flagsByText.set(flagText, ownFlags);
      if (ownFlags === undefined) warn('dic', index + 1, `no AF line has the number ${flagText}.`);
    }
    file.entries.push({ word, flags: ownFlags ?? NO_FLAGS, line: index + 1 });
    if (notesAt < 0) continue;
    const notes = noteAliases[Number(line.slice(notesAt)) - 1] ?? line.slice(notesAt);
    if (notes.includes('ph:'))
      for (const [, note] of notes.matchAll(/(?:^|\s)ph:(\S+)/g)) file.misspellings.push([word, note]);
  }
  return file;
}

function problemWith(word: string, mayBeDamaged: boolean): string | undefined {
  if (word.length > MAX_STEM_LENGTH) return `a word has at most ${MAX_STEM_LENGTH} characters.`;
  if (word.includes('\0')) return 'a word cannot have a NUL character.';
  return mayBeDamaged && hasStrayBytes(word) ? 'not valid UTF-8. Correct the SET line of the .aff file.' : undefined;
}

/** Finds the slash before the flags. A slash at the start or after a backslash belongs to the word. */
function slashIn(entry: string): number {
  let slash = entry.indexOf('/', 1);
  while (slash > 0 && entry[slash - 1] === '\\') slash = entry.indexOf('/', slash + 1);
  return slash;
}
