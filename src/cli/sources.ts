import { describe } from '../base/guards.js';
import { Dawg, dawgOf } from '../dawg/dawg.js';
import { SortingBuilder } from '../dawg/sorting-builder.js';
import type { SpellingDictionary } from '../dictionary/spelling-dictionary.js';
import { decodeDawg } from '../io/decode.js';
import { DAWG_FILE } from '../io/format/symbols.js';
import { readFramed } from '../io/read-stream.js';
import type { DecimalMark } from '../io/word-list/counts.js';
import { FORMATS, type WordListFormat } from '../io/word-list/layout.js';
import { WordListParser } from '../io/word-list/parser.js';
import type { Speller } from '../spell/speller.js';
import type { Call, Flags } from './command.js';
import { about, UsageError } from './errors.js';
import { AMERICAN, BRITISH, dictionariesFor, findDictionary, isBundled } from './find-dictionary.js';
import { compileFiles, hunspellFiles, listOf } from './hunspell.js';
import { type Input, nameOf, openInput } from './input.js';

export const LIST_FLAGS: Flags = {
  encoding: { value: 'NAME', help: 'the encoding of text that is not UTF-8 or UTF-16, such as windows-1252' },
  format: { value: 'NAME', help: `how to read a word list: ${FORMATS.join(', ')}` },
  'decimal-mark': { value: 'MARK', help: 'the point or comma that starts a fraction in the counts of a word list' },
  'skip-lines': { value: 'N', help: 'ignore the first N lines of a word list' },
};

const PROGRESS_STEP = 1 << 16;

async function fromList(
  path: string,
  { chunks }: Input,
  call: Call,
  wrong: string[],
  isPersonal: boolean,
): Promise<Dawg> {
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
  for (const { number, text } of parser.skipped) {
    call.terminal.note(`${nameOf(path)}:${number}: took ${describe(text)} for a title or header`);
  }
  const [first, ...more] = parser.altered;
  if (first !== undefined) {
    const others = more.length > 0 ? `, and in ${more.length} more line${more.length > 1 ? 's' : ''}` : '';
    call.terminal.note(
      `${nameOf(path)}:${first.number}: followed the marks in ${describe(first.text)}${others}. Pass --format words to take each line as it stands.`,
    );
  }
  if (count >= PROGRESS_STEP) show(', sorting');
  const words = dawgOf(builder.finish(), false);
  for (const word of parser.wrong) wrong.push(word);
  return parser.wrong.size === 0 ? words : words.difference(Dawg.from(parser.wrong, { reverseIndex: false }));
}

/**
 * Reads a file that `build` wrote, a word list or a Hunspell dictionary. Only the first can have a reverse index. The
 * words that a list marks as wrong are appended to `wrong`.
 */
export function readSource(
  path: string,
  call: Call,
  wrong: string[] = [],
  isPersonal = false,
): Promise<Dawg | SpellingDictionary> {
  return about(nameOf(path), async () => {
    const hunspell = hunspellFiles(path, call);
    if (hunspell) return compileFiles(hunspell, call);
    const input = await openInput(path, call.terminal);
    const kind = input.kind ?? (path.endsWith('.dawg') ? DAWG_FILE : undefined);
    if (kind === undefined) return fromList(path, input, call, wrong, isPersonal);
    const bytes = await readFramed(input.chunks, kind);
    return kind === DAWG_FILE
      ? decodeDawg(bytes)
      : (await import('../dictionary/file/decode.js')).decodeDictionary(bytes);
  });
}

/** As `readSource`, for where a plain list of words is needed. */
export async function readWords(path: string, call: Call): Promise<Dawg> {
  const source = await readSource(path, call);
  return source instanceof Dawg ? source : listOf(source, nameOf(path), call);
}

interface English {
  dawg(): Dawg;
  speller(others: readonly (Dawg | SpellingDictionary)[], options: { context?: Dawg }): Speller;
}

/** Imported on demand, since it is the largest module by far. */
export async function bundledEnglish(path: string): Promise<English> {
  if (path === BRITISH) {
    const { britishDawg, britishSpeller } = await import('../en/british.js');
    return { dawg: britishDawg, speller: britishSpeller };
  }
  const { englishDawg, englishSpeller } = await import('../en/index.js');
  return { dawg: englishDawg, speller: englishSpeller };
}

/** For a lookup, a locale may be meant for its rules of case alone. */
function pathForLookups(call: Call): string {
  try {
    return dictionariesFor(call.text('locale') ?? 'en', call.terminal.streams.env)[0];
  } catch (error) {
    call.terminal.note(`Using English, since ${(error as Error).message}`);
    return AMERICAN;
  }
}

/** The dictionary that is named, or else that of the locale. */
export async function sourceAt(given: string | undefined, call: Call): Promise<Dawg | SpellingDictionary> {
  const path = given === undefined ? pathForLookups(call) : findDictionary(given, call.terminal.streams.env);
  return isBundled(path) ? (await bundledEnglish(path)).dawg() : readSource(path, call);
}

/** For the commands whose only operand is the dictionary. */
export function soleSource(call: Call): Promise<Dawg | SpellingDictionary> {
  if (call.operands.length > 1) throw new UsageError(`give one file, not ${call.operands.length}.`);
  return sourceAt(call.operands[0], call);
}

export async function soleWords(call: Call): Promise<Dawg> {
  const source = await soleSource(call);
  return source instanceof Dawg ? source : listOf(source, nameOf(call.operands[0]), call);
}
