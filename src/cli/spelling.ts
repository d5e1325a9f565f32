import { Dawg } from '../dawg/dawg.js';
import type { SpellingDictionary } from '../dictionary/spelling-dictionary.js';
import { Speller, vocabularyOf } from '../spell/speller.js';
import type { Call, Flags } from './command.js';
import { DICTIONARY_FLAGS } from './queries.js';
import { bundledEnglish, readSource, readWords } from './sources.js';

export const SPELLING_FLAGS: Flags = {
  limit: { value: 'N', help: 'the most suggestions for a word (default 5)' },
  words: { value: 'FILE', repeats: true, help: 'a word list of your own, accepted as well; may be repeated' },
  ...DICTIONARY_FLAGS,
  dictionary: { ...DICTIONARY_FLAGS.dictionary, repeats: true },
};

export const CONTEXT_FLAG: Flags = {
  context: { value: 'FILE', help: 'pairs of words, from build --pairs (default: English, unless -d is given)' },
};

export interface Spelling {
  readonly speller: Speller;
  readonly isAmerican: boolean;
  /** Such as `en`, if it is known and there is only one. */
  readonly language: string | undefined;
  /** The words that the user's lists mark as wrong. */
  readonly wrong: ReadonlySet<string>;
}

export async function contextFor(call: Call): Promise<Dawg | undefined> {
  const path = call.text('context');
  if (path !== undefined) return readWords(path, call);
  return call.has('dictionary') ? undefined : (await import('../en/context.js')).englishPairs();
}

export async function spellingFor(call: Call, context?: Dawg): Promise<Spelling> {
  const removed: string[] = [];
  const read = async (flag: string): Promise<(Dawg | SpellingDictionary)[]> => {
    const sources = [];
    for (const path of call.texts(flag)) sources.push(await readSource(path, call, removed, flag === 'words'));
    return sources;
  };
  const dictionaries = (await read('dictionary')).map((source) =>
    source instanceof Dawg ? source.withReverseIndex() : source,
  );
  const own = await read('words');
  const english = dictionaries.length === 0 ? await bundledEnglish(call) : undefined;
  const speller =
    english?.speller(own, { context }) ??
    new Speller([...dictionaries, ...own], { locale: call.text('locale'), context });
  return {
    speller: speller.importUserWords({ removed }),
    isAmerican: english?.isAmerican ?? false,
    language: english
      ? 'en'
      : dictionaries.length > 1
        ? undefined
        : /^[a-z]+/i.exec(vocabularyOf(speller).locale ?? '')?.[0].toLowerCase(),
    wrong: new Set(removed),
  };
}
