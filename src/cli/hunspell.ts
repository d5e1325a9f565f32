import { existsSync, readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { Dawg } from '../dawg/dawg.js';
import type { InflectedWords } from '../spell/affixes/inflected-words.js';
import type { HunspellError } from '../spell/hunspell/errors.js';
import { about, UsageError } from './errors.js';
import type { LoadOptions } from './load-options.js';
import type { Loaded } from './loaded.js';

export interface HunspellFiles {
  readonly aff: string;
  readonly dic: string;
}

const MAX_WARNINGS = 20;

/** Returns the two files of a Hunspell dictionary, if `path` is one of them. */
export function hunspellFiles(path: string, options: LoadOptions): HunspellFiles | undefined {
  const [, stem, extension] = /^(.*)\.(dic|aff)$/i.exec(path) ?? [];
  if (stem === undefined || options.list?.format !== undefined) return undefined;
  const [dic, aff] = /[a-z]/.test(extension) ? [`${stem}.dic`, `${stem}.aff`] : [`${stem}.DIC`, `${stem}.AFF`];
  // A .dic with no .aff is often a plain list, as word processors save them.
  if (!existsSync(aff)) {
    // With `-d en_US,medical`, Hunspell reads the second .dic with the first one's affixes. Such a file starts with its
    // number of words, which tells it from a plain list.
    const lent = options.affixes;
    const borrows =
      lent !== undefined && existsSync(lent) && existsSync(dic) && /^\W*\d+\s/.test(readFileSync(dic, 'utf8'));
    return borrows ? { aff: lent, dic } : undefined;
  }
  if (!existsSync(dic)) throw new UsageError(`${dic}: no such file, and ${aff} is no use without it`);
  return { aff, dic };
}

/** Compiles a Hunspell dictionary, showing progress, and returns its warnings as notes. */
export async function compileFiles(files: HunspellFiles, options: LoadOptions): Promise<Loaded> {
  const { compileHunspell, HunspellError } = await import('../spell/hunspell/index.js');
  const { terminal } = options;
  const [aff, dic] = await Promise.all([files.aff, files.dic].map((path) => about(path, () => readFile(path))));
  const describe = ({ file, line, reason }: HunspellError): string => `${files[file]}:${line}: ${reason}`;
  const notes: string[] = [];
  let warnings = 0;
  try {
    const source = compileHunspell(
      { aff, dic },
      {
        locale: options.locale,
        onProgress: (share) => terminal.progress(`${files.dic}: compiling, ${Math.floor(100 * share)}%`),
        onWarning: (problem) => ++warnings <= MAX_WARNINGS && notes.push(describe(problem)),
      },
    );
    if (warnings > MAX_WARNINGS) notes.push(`${files.dic}: and ${warnings - MAX_WARNINGS} more bad lines`);
    return { source, notes, wrong: [] };
  } catch (error) {
    for (const note of notes) terminal.note(note);
    throw error instanceof HunspellError ? new UsageError(describe(error)) : error;
  }
}

/** Expands a dictionary into a plain list of its forms, without compounds. It throws if there are too many. */
export async function plainWordsOf(words: Dawg | InflectedWords, name: string): Promise<Dawg> {
  const dawg =
    words instanceof Dawg ? words : (await import('../spell/hunspell/plain-list.js')).expandToPlainList(words);
  if (dawg !== undefined) return dawg;
  throw new UsageError(`${name}: a plain list cannot hold this many forms. Use build --speller to keep everything.`);
}
