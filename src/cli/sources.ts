import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { Dawg } from '../dawg/dawg.js';
import type { FileKind } from '../io/format/frame.js';
import { DAWG_FILE } from '../io/format/symbols.js';
import { readFramed } from '../io/read-stream.js';
import { isReady } from '../io/ready/read-image.js';
import { contentsOf } from '../spell/dictionary/spelling-dictionary.js';
import { bundledEnglish } from './bundled.js';
import { cached, digestOf, usesCache } from './cache/cached.js';
import type { Call } from './command.js';
import { about, UsageError } from './errors.js';
import { AMERICAN, dictionariesFor, findDictionary, isBundled, type Origin } from './find-dictionary.js';
import { compileFiles, hunspellFiles, listOf } from './hunspell.js';
import { statsOf } from './identity.js';
import { nameOf, openInput, STANDARD_INPUT } from './input.js';
import { kindOfBytes, type Loaded, openSource, type WordSource } from './loaded.js';
import { LIST_FLAGS, readList } from './word-list.js';

/** A larger file is read as a stream, and would not fit in the cache. */
const MAX_CACHED_BYTES = 128 * 2 ** 20;

export interface SourceUse {
  /** A list of the user's own words, in which Hunspell's marks count. */
  readonly isPersonal?: boolean;
  /** A word list gets a reverse index if it has none. */
  readonly isForSuggesting?: boolean;
  /** What is read only this once stays out of the cache. */
  readonly isPassing?: boolean;
}

async function loadAfresh(path: string, call: Call, use: SourceUse): Promise<Loaded> {
  const hunspell = hunspellFiles(path, call);
  if (hunspell) return compileFiles(hunspell, call);
  const input = await openInput(path, call.terminal);
  const kind = input.kind ?? (path.endsWith('.dawg') ? DAWG_FILE : undefined);
  const loaded =
    kind === undefined
      ? await readList(path, input, call, use.isPersonal ?? false)
      : { source: openSource(await readFramed(input.chunks, kind), kind), notes: [], wrong: [] };
  const { source } = loaded;
  return use.isForSuggesting && source instanceof Dawg ? { ...loaded, source: source.withReverseIndex() } : loaded;
}

async function load(path: string, call: Call, use: SourceUse): Promise<Loaded> {
  const paths = Object.values(hunspellFiles(path, call) ?? { path });
  const isKept = (own: string): boolean => {
    const stats = own === STANDARD_INPUT ? undefined : statsOf(own);
    // Reading /dev/stdin can use it up, even where it stands for a file.
    return stats?.isFile() === true && stats.size <= MAX_CACHED_BYTES && !/^\/(dev|proc)\/(std|.*fd\/)/.test(own);
  };
  if (use.isPassing || !usesCache(call) || !paths.every(isKept)) return loadAfresh(path, call, use);
  const readAll = (): Promise<Uint8Array[]> => Promise.all(paths.map((own) => about(own, () => readFile(own))));
  const contents = await readAll();
  if (contents.length === 1 && isReady(contents[0])) {
    const source = openSource(contents[0], kindOfBytes(contents[0]) as FileKind);
    if (!use.isForSuggesting || !(source instanceof Dawg) || source.hasReverseIndex)
      return { source, notes: [], wrong: [] };
  }
  const flags = [...Object.keys(LIST_FLAGS), 'locale'].map((flag) => call.text(flag));
  return cached(call, {
    identity: [resolve(path), path, flags, use],
    stamp: { before: digestOf(...contents), now: async () => digestOf(...(await readAll())) },
    load: () => loadAfresh(path, call, use),
  });
}

/** Reads a file that `build` wrote, a word list or a Hunspell dictionary, and tells the user what there is to say of it. */
export async function readSource(path: string, call: Call, use: SourceUse = {}): Promise<Loaded> {
  const loaded = await about(nameOf(path), () => load(path, call, use));
  for (const note of loaded.notes) call.terminal.note(note);
  return loaded;
}

export const wordsOf = async (source: WordSource, path: string, call: Call): Promise<Dawg> =>
  source instanceof Dawg ? source : listOf(source, nameOf(path), call);

/** As `readSource`, for where a plain list of words is needed. */
export async function readWords(path: string, call: Call, use?: SourceUse): Promise<Dawg> {
  return wordsOf((await readSource(path, call, use)).source, path, call);
}

/** For a lookup, a locale may be meant for its rules of case alone. */
function originForLookups(call: Call): Origin {
  try {
    return dictionariesFor(call.text('locale') ?? 'en', call.terminal.streams.env)[0];
  } catch (error) {
    call.terminal.note(`Using English, since ${(error as Error).message}`);
    return AMERICAN;
  }
}

/** The dictionary that is named, or else that of the locale. */
export async function sourceAt(given: string | undefined, call: Call): Promise<WordSource> {
  const origin = given === undefined ? originForLookups(call) : findDictionary(given, call.terminal.streams.env);
  if (!isBundled(origin)) return (await readSource(origin, call)).source;
  return contentsOf('English', await bundledEnglish(origin, call)).words as Dawg;
}

/** For the commands whose only operand is the dictionary. */
export function soleSource(call: Call): Promise<WordSource> {
  if (call.operands.length > 1) throw new UsageError(`give one file, not ${call.operands.length}.`);
  return sourceAt(call.operands[0], call);
}

export const soleWords = async (call: Call): Promise<Dawg> => wordsOf(await soleSource(call), call.operands[0], call);
