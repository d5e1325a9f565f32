// Reads a word list from a file or a pipe into a Dawg, with the flags that say how to read it.
import { Dawg, dawgOf } from '../dawg/dawg.js';
import { SortingBuilder } from '../dawg/sorting-builder.js';
import { FORMATS, type WordListFormat } from '../word-list/options.js';
import { WordListParser } from '../word-list/parser.js';
import type { DecimalMark } from '../word-list/table/counts.js';
import type { Flags } from './command.js';
import { formatNotes, type Input, nameOf } from './input.js';
import type { LoadOptions } from './load-options.js';
import type { Loaded } from './loaded.js';
import { isPersonalByName, notesOnModels } from './personal-dictionary.js';

export const LIST_FLAGS: Flags = {
  encoding: {
    value: 'NAME',
    help: 'the encoding of files with no byte-order mark, such as windows-1252 (default: UTF-8)',
  },
  format: { value: 'NAME', help: `how to read a word list: ${FORMATS.join(', ')}` },
  'decimal-mark': { value: 'MARK', help: 'the point or comma that starts a fraction in the counts of a word list' },
  'skip-lines': { value: 'N', help: 'ignore the first N lines of a word list' },
};

/** Progress is shown whenever this many more words have been read. */
const PROGRESS_STEP = 1 << 16;

/**
 * Reads a word list into a `Dawg`, showing progress. With `isPersonal`, cspell's prefixes apply, such as `!word` for a
 * forbidden word.
 */
export async function readList(
  path: string,
  { chunks }: Input,
  { terminal, list = {} }: LoadOptions,
  isPersonal: boolean,
): Promise<Loaded> {
  const builder = new SortingBuilder();
  let count = 0;
  const showProgress = (suffix: string): void =>
    terminal.progress(`${nameOf(path)}: ${count.toLocaleString('en')} words${suffix}`);
  const take = (word: string, weight: number): void => {
    builder.add(word, weight);
    if (++count % PROGRESS_STEP === 0) showProgress('');
  };
  const format = (list.format ?? (isPersonalByName(path) ? 'hunspell-personal' : 'auto')) as WordListFormat;
  const parser = new WordListParser(
    {
      format,
      encoding: list.encoding,
      skipLines: list.skipLines,
      decimalMark: list.decimalMark as DecimalMark | undefined,
    },
    take,
    isPersonal,
  );
  for await (const chunk of chunks) parser.push(chunk);
  parser.end();
  if (count >= PROGRESS_STEP) showProgress(', sorting');
  const words = dawgOf(builder.finish(), false);
  const wrong = [...parser.sink.wrong];
  return {
    source: wrong.length === 0 ? words : words.difference(Dawg.from(wrong, { reverseIndex: false })),
    notes: formatNotes(path, [
      ...parser.sink.notes,
      ...notesOnModels(parser.sink.modelled, 'a word list has no rules to inflect by'),
    ]),
    wrong,
    neverSuggest: [...parser.sink.neverSuggest],
  };
}
