import { existsSync } from 'node:fs';
import { type Dawg, dawgOf } from '../dawg/dawg.js';
import { SortingBuilder } from '../dawg/sorting-builder.js';
import { readDawg } from '../io/read-stream.js';
import { FORMATS, type WordListFormat } from '../io/word-list/layout.js';
import { WordListParser } from '../io/word-list/parser.js';
import type { Call, Flags } from './command.js';
import { about, UsageError } from './errors.js';
import { expandHunspell } from './hunspell.js';
import { type Input, nameOf, openInput } from './input.js';

export const LIST_FLAGS: Flags = {
  encoding: { value: 'NAME', help: 'the encoding of text that is not UTF-8 or UTF-16, such as windows-1252' },
  format: { value: 'NAME', help: `how to read a word list: ${FORMATS.join(', ')}` },
  'skip-lines': { value: 'N', help: 'ignore the first N lines of a word list' },
};

const PROGRESS_STEP = 1 << 16;

/** The two files of a Hunspell dictionary, if `path` is one of them. */
function hunspellFiles(path: string, call: Call): [dic: string, aff: string] | undefined {
  const [, stem, extension] = /^(.*)\.(dic|aff)$/i.exec(path) ?? [];
  if (stem === undefined || call.has('format')) return undefined;
  const [dic, aff] = /[a-z]/.test(extension) ? [`${stem}.dic`, `${stem}.aff`] : [`${stem}.DIC`, `${stem}.AFF`];
  // A .dic with no .aff is often a plain list, as word processors save them.
  if (!existsSync(aff)) return undefined;
  if (!existsSync(dic)) throw new UsageError(`${dic}: no such file, and ${aff} is no use without it`);
  return [dic, aff];
}

function collector(path: string, call: Call): { take(word: string, weight?: number): void; finish(): Dawg } {
  const builder = new SortingBuilder();
  let count = 0;
  const show = (doing: string): void =>
    call.terminal.progress(`${nameOf(path)}: ${count.toLocaleString('en')} words${doing}`);
  return {
    take: (word, weight = 0) => {
      builder.add(word, weight);
      if (++count % PROGRESS_STEP === 0) show('');
    },
    finish: () => {
      if (count >= PROGRESS_STEP) show(', sorting');
      return dawgOf(builder.finish(), false);
    },
  };
}

async function fromHunspell(dic: string, aff: string, call: Call): Promise<Dawg> {
  const [words, forbidden] = [collector(dic, call), collector(dic, call)];
  const expansion = await expandHunspell(dic, aff, words.take);
  if (expansion.forbidden.size === 0) return words.finish();
  for (const word of expansion.forbidden) forbidden.take(word);
  return words.finish().difference(forbidden.finish());
}

async function fromList(path: string, { chunks }: Input, call: Call): Promise<Dawg> {
  const words = collector(path, call);
  const format = call.text('format') as WordListFormat | undefined;
  const parser = new WordListParser(
    { format, encoding: call.text('encoding'), skipLines: call.count('skip-lines') },
    words.take,
  );
  for await (const chunk of chunks) parser.push(chunk);
  parser.end();
  for (const { number, text } of parser.skipped) {
    call.terminal.note(`${nameOf(path)}:${number}: took ${JSON.stringify(text)} for a title or header`);
  }
  return words.finish();
}

/** Reads a dictionary file, a word list or a Hunspell dictionary. Only the first can have a reverse index. */
export function readDictionary(path: string, call: Call): Promise<Dawg> {
  return about(nameOf(path), async () => {
    const hunspell = hunspellFiles(path, call);
    if (hunspell) return fromHunspell(...hunspell, call);
    const input = await openInput(path, call.terminal);
    return input.isDawg || path.endsWith('.dawg') ? readDawg(input.chunks) : fromList(path, input, call);
  });
}

/** Imported on demand, since it is the largest module by far. */
export const bundledEnglish = (): Promise<typeof import('../en/index.js')> => import('../en/index.js');

/** The dictionary at `path`, or bundled English without one. */
export async function dictionaryAt(path: string | undefined, call: Call): Promise<Dawg> {
  return path === undefined ? (await bundledEnglish()).englishDawg() : readDictionary(path, call);
}

/** For the commands whose only operand is the dictionary. */
export function soleDictionary(call: Call): Promise<Dawg> {
  if (call.operands.length > 1) throw new UsageError(`give one file, not ${call.operands.length}.`);
  return dictionaryAt(call.operands[0], call);
}
