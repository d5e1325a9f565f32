// Loads a dictionary from whatever the user names: a compiled file, a word list or a Hunspell dictionary.

import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { Dawg } from '../dawg/dawg.js';
import { readFramed } from '../io/read-stream.js';
import { contentsOf, SpellingDictionary } from '../spell/dictionary/spelling-dictionary.js';
import { bundledEnglish } from './bundled.js';
import { cached, digestOf, usesCache } from './cache/cached.js';
import type { ParsedArguments } from './command.js';
import { about, UsageError } from './errors.js';
import { isRereadable, statsOf } from './file-identity.js';
import { dictionariesFor, findDictionary, isBundled } from './find-dictionary.js';
import { compileFiles, hunspellFiles, plainWordsOf } from './hunspell.js';
import { nameOf, openInput } from './input.js';
import { type LoadOptions, loadOptionsFrom } from './load-options.js';
import { kindOfName, type Loaded, type WordSource } from './loaded.js';
import { readList } from './word-list.js';

/** A larger file is read as a stream, and would not fit in the cache. */
const MAX_CACHED_BYTES = 128 * 2 ** 20;

export interface SourceUse {
  /** The list holds the user's own words, so cspell's marks such as `!word` apply in it. */
  readonly isPersonal?: boolean;
  /** The words will be searched for suggestions, so a list gets a reverse index if it has none. */
  readonly isForSuggesting?: boolean;
  /** The file is unlikely to be read again, so it is not cached. */
  readonly isReadOnce?: boolean;
}

/** Loads a file without the cache. Anyone may have made it, so even a ready file is decoded. */
async function loadAfresh(path: string, options: LoadOptions, use: SourceUse): Promise<Loaded> {
  const hunspell = hunspellFiles(path, options);
  if (hunspell) return compileFiles(hunspell, options);
  const input = await openInput(path, options.terminal);
  if (input.isIndex)
    throw new UsageError(
      `${nameOf(path)}: this is an index of records. Only fuzzy, complete and info read one, and not from a pipe.`,
    );
  // The name counts too, so that a damaged file is reported and not read as a word list.
  const kind = input.kind ?? kindOfName(path);
  const loaded: Loaded =
    kind === undefined
      ? await readList(path, input, options, use.isPersonal ?? false)
      : { source: kind.decode(await readFramed(input.chunks, kind)), notes: [], wrong: [] };
  const { source, neverSuggest = [] } = loaded;
  if (!(source instanceof Dawg)) return loaded;
  const words = use.isForSuggesting ? source.withReverseIndex() : source;
  // A speller learns which words not to suggest only from a spelling dictionary.
  const needsDictionary = neverSuggest.length > 0 && (use.isForSuggesting || use.isPersonal);
  return { ...loaded, source: needsDictionary ? SpellingDictionary.from(words, { neverSuggest }) : words };
}

async function load(path: string, options: LoadOptions, use: SourceUse): Promise<Loaded> {
  const paths = Object.values(hunspellFiles(path, options) ?? { path });
  const isKept = (file: string): boolean => isRereadable(file) && (statsOf(file)?.size ?? 0) <= MAX_CACHED_BYTES;
  if (use.isReadOnce || !usesCache(options) || !paths.every(isKept)) return loadAfresh(path, options, use);
  const readAll = (): Promise<Uint8Array[]> => Promise.all(paths.map((file) => about(file, () => readFile(file))));
  const contents = await readAll();
  return cached(options, {
    identity: [resolve(path), path, options.list, options.locale, use],
    stamp: { before: digestOf(...contents), now: async () => digestOf(...(await readAll())) },
    load: () => loadAfresh(path, options, use),
  });
}

/** Reads a file that `build` wrote, a word list or a Hunspell dictionary, and prints any warnings about it. */
export async function readSource(path: string, options: LoadOptions, use: SourceUse = {}): Promise<Loaded> {
  const loaded = await about(nameOf(path), () => load(path, options, use));
  for (const note of loaded.notes) options.terminal.note(note);
  return loaded;
}

async function wordsOf(source: WordSource, path: string, args: ParsedArguments): Promise<Dawg> {
  if (source instanceof Dawg) return source;
  const { words } = contentsOf('dictionary', source);
  const list = await plainWordsOf(words, nameOf(path));
  if (!(words instanceof Dawg) && words.checker.compounds)
    args.terminal.note(
      `${nameOf(path)}: a plain list cannot hold the compounds of this language. The file of build --speller does.`,
    );
  return list;
}

/** Like `readSource`, but returns a plain list of words. */
export async function readWords(path: string, args: ParsedArguments, use?: SourceUse): Promise<Dawg> {
  return wordsOf((await readSource(path, loadOptionsFrom(args), use)).source, path, args);
}

/** Loads the dictionary that `given` names, or else the one for `--locale`. */
export async function sourceAt(given: string | undefined, args: ParsedArguments): Promise<WordSource> {
  const { env } = args.terminal.streams;
  const origin =
    given === undefined ? dictionariesFor(args.text('locale') ?? 'en', env)[0] : findDictionary(given, env);
  if (!isBundled(origin)) return (await readSource(origin, loadOptionsFrom(args))).source;
  return contentsOf('English', await bundledEnglish(origin, loadOptionsFrom(args))).words as Dawg;
}

/** Loads the dictionary of a command whose only operand is a dictionary. */
export function soleSource(args: ParsedArguments): Promise<WordSource> {
  if (args.operands.length > 1) throw new UsageError(`give one file, not ${args.operands.length}.`);
  return sourceAt(args.operands[0], args);
}

export const soleWords = async (args: ParsedArguments): Promise<Dawg> =>
  wordsOf(await soleSource(args), args.operands[0], args);
