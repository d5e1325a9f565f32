import { describe } from '../base/guards.js';
import { Dawg, dawgOf } from '../dawg/dawg.js';
import { SortingBuilder } from '../dawg/sorting-builder.js';
import type { DecimalMark } from '../word-list/counts.js';
import { FORMATS, type WordListFormat } from '../word-list/layout.js';
import { WordListParser } from '../word-list/parser.js';
import type { Call, Flags } from './command.js';
import { type Input, nameOf } from './input.js';
import type { Loaded } from './loaded.js';

export const LIST_FLAGS: Flags = {
  encoding: {
    value: 'NAME',
    help: 'the encoding of files with no byte-order mark, such as windows-1252 (default: UTF-8)',
  },
  format: { value: 'NAME', help: `how to read a word list: ${FORMATS.join(', ')}` },
  'decimal-mark': { value: 'MARK', help: 'the point or comma that starts a fraction in the counts of a word list' },
  'skip-lines': { value: 'N', help: 'ignore the first N lines of a word list' },
};

const PROGRESS_STEP = 1 << 16;

export async function readList(path: string, { chunks }: Input, call: Call, isPersonal: boolean): Promise<Loaded> {
  const builder = new SortingBuilder();
  let count = 0;
  const show = (doing: string): void =>
    call.terminal.progress(`${nameOf(path)}: ${count.toLocaleString('en')} words${doing}`);
  const take = (word: string, weight = 0): void => {
    builder.add(word, weight);
    if (++count % PROGRESS_STEP === 0) show('');
  };
  const format = call.text('format') as WordListFormat | undefined;
  const parser = new WordListParser(
    {
      format,
      encoding: call.text('encoding'),
      skipLines: call.count('skip-lines'),
      decimalMark: call.text('decimal-mark') as DecimalMark | undefined,
    },
    take,
    isPersonal,
  );
  for await (const chunk of chunks) parser.push(chunk);
  parser.end();
  const notes = parser.skipped.map(
    ({ number, text }) => `${nameOf(path)}:${number}: took ${describe(text)} for a title or header`,
  );
  const [first, ...more] = parser.altered;
  if (first !== undefined) {
    const others = more.length > 0 ? `, and in ${more.length} more line${more.length > 1 ? 's' : ''}` : '';
    notes.push(
      `${nameOf(path)}:${first.number}: followed the marks in ${describe(first.text)}${others}. Pass --format words to take each line as it stands.`,
    );
  }
  if (count >= PROGRESS_STEP) show(', sorting');
  const words = dawgOf(builder.finish(), false);
  const wrong = [...parser.wrong];
  return {
    source: wrong.length === 0 ? words : words.difference(Dawg.from(wrong, { reverseIndex: false })),
    notes,
    wrong,
  };
}
