import type { Dawg } from '../dawg/dawg.js';
import type { SpellingDictionary } from '../dictionary/spelling-dictionary.js';
import { cached } from './cache/cached.js';
import type { Call } from './command.js';
import { BRITISH, type Bundled } from './find-dictionary.js';
import type { Loaded, WordSource } from './loaded.js';

// The data that is built in. Its modules are the largest by far, so they are imported only where the cache lacks them.

async function builtIn<Own extends WordSource>(call: Call, name: string, make: () => Promise<Own>): Promise<Own> {
  const load = async (): Promise<Loaded> => ({ source: await make(), notes: [], wrong: [] });
  return (await cached(call, { identity: ['built in', name], load })).source as Own;
}

export async function importEnglish(english: Bundled, context?: Dawg): Promise<SpellingDictionary> {
  return english === BRITISH
    ? (await import('../en/british.js')).britishDictionary({ context })
    : (await import('../en/index.js')).englishDictionary({ context });
}

export const importPairs = async (): Promise<Dawg> => (await import('../en/context.js')).englishPairs();

export const bundledEnglish = (english: Bundled, call: Call): Promise<SpellingDictionary> =>
  builtIn(call, english.name, () => importEnglish(english));

export const bundledPairs = (call: Call): Promise<Dawg> => builtIn(call, 'pairs', importPairs);

export const bundledTerms = (list: 'TERMS' | 'RARE_WORDS', call: Call): Promise<Dawg> =>
  builtIn(call, list, async () => {
    const { onceDecoded } = await import('../en/once-decoded.js');
    return onceDecoded((await import('./documents/terms.generated.js'))[list])();
  });
