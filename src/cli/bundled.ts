// Loads the English data that comes with the package. Its modules are by far the largest, so each is imported only if
// the cache does not have it.

import type { Dawg } from '../dawg/dawg.js';
import type { SpellingDictionary } from '../spell/dictionary/spelling-dictionary.js';
import type { TermLists } from '../spell/documents/jargon.js';
import { onceDecoded } from '../spell/en/once-decoded.js';
import { cached } from './cache/cached.js';
import { BRITISH, type Bundled } from './find-dictionary.js';
import type { LoadOptions } from './load-options.js';
import type { Loaded, WordSource } from './loaded.js';

async function builtIn<Own extends WordSource>(
  options: LoadOptions,
  name: string,
  make: () => Promise<Own>,
): Promise<Own> {
  const load = async (): Promise<Loaded> => ({ source: await make(), notes: [], wrong: [] });
  return (await cached(options, { identity: ['built in', name], load })).source as Own;
}

export async function importEnglish(english: Bundled, context?: Dawg): Promise<SpellingDictionary> {
  return english === BRITISH
    ? (await import('../spell/en/british.js')).britishDictionary({ context })
    : (await import('../spell/en/index.js')).englishDictionary({ context });
}

export const importPairs = async (): Promise<Dawg> => (await import('../spell/en/context.js')).englishPairs();

export const bundledEnglish = (english: Bundled, options: LoadOptions): Promise<SpellingDictionary> =>
  builtIn(options, english.name, () => importEnglish(english));

export const bundledPairs = (options: LoadOptions): Promise<Dawg> => builtIn(options, 'pairs', importPairs);

const importTerms = (): Promise<Record<'TERMS' | 'RARE_WORDS', string>> =>
  import('../spell/documents/terms.generated.js');

/** The lists can be used once `load` has ended, which only a technical document needs. */
export function bundledTerms(options: LoadOptions): TermLists & { load(): Promise<void> } {
  let lists: Dawg[] = [];
  const listOf = (name: string, base64: () => Promise<string>): Promise<Dawg> =>
    builtIn(options, name, async () => onceDecoded(await base64())());
  return {
    terms: () => lists[0],
    rare: () => lists[1],
    variants: () => lists[2],
    async load() {
      if (lists.length > 0) return;
      lists = await Promise.all([
        listOf('terms', async () => (await importTerms()).TERMS),
        listOf('rare words', async () => (await importTerms()).RARE_WORDS),
        listOf('variants', async () => (await import('../spell/en/usage.generated.js')).VARIANTS),
      ]);
    },
  };
}
