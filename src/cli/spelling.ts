import { Dawg } from '../dawg/dawg.js';
import type { SpellingDictionary } from '../dictionary/spelling-dictionary.js';
import { Speller, vocabularyOf } from '../spell/speller.js';
import type { Call, Flags } from './command.js';
import { AMERICAN, dictionariesFor, findDictionary, isBundled, tagOf } from './find-dictionary.js';
import { isPersonalByName, readPersonal } from './personal-dictionary.js';
import type { ProjectSettings } from './project-settings.js';
import { DICTIONARY_FLAGS } from './queries.js';
import { bundledEnglish, readSource, readWords } from './sources.js';

export const SPELLING_FLAGS: Flags = {
  limit: { value: 'N', help: 'the most suggestions for a word (default 5)' },
  words: { value: 'FILE', repeats: true, help: 'a word list of your own, accepted as well; may be repeated' },
  personal: { short: 'p', value: 'FILE', repeats: true, help: "one of Hunspell's personal dictionaries" },
  ...DICTIONARY_FLAGS,
  dictionary: { ...DICTIONARY_FLAGS.dictionary, repeats: true },
};

export const CONTEXT_FLAG: Flags = {
  context: { value: 'FILE', help: 'pairs of words, from build --pairs (default: English, with bundled English)' },
};

export interface Spelling {
  readonly speller: Speller;
  readonly isAmerican: boolean;
  /** Such as `en`, if it is known and there is only one. */
  readonly language: string | undefined;
  /** The words that the user's lists mark as wrong. */
  readonly wrong: ReadonlySet<string>;
}

/** The dictionaries of the flags and of the settings, or else that of the locale. */
function pathsFor(call: Call, settings: ProjectSettings): string[] {
  const { env } = call.terminal.streams;
  const named = [...call.texts('dictionary'), ...settings.dictionaries].map((given) => findDictionary(given, env));
  return named.length > 0 ? [...new Set(named)] : dictionariesFor(call.text('locale') ?? settings.locale ?? 'en', env);
}

export async function contextFor(call: Call, settings: ProjectSettings): Promise<Dawg | undefined> {
  const path = call.text('context');
  if (path !== undefined) return readWords(path, call);
  return pathsFor(call, settings).every(isBundled) ? (await import('../en/context.js')).englishPairs() : undefined;
}

export async function spellingFor(call: Call, settings: ProjectSettings, context?: Dawg): Promise<Spelling> {
  const locale = call.text('locale') ?? settings.locale;
  const paths = pathsFor(call, settings);
  const [english, ...otherEnglish] = await Promise.all(paths.filter(isBundled).map(bundledEnglish));
  const removed: string[] = [];
  const sources: (Dawg | SpellingDictionary)[] = otherEnglish.map((other) => other.dawg());
  for (const path of paths.filter((own) => !isBundled(own))) {
    const source = await readSource(path, call, removed);
    sources.push(source instanceof Dawg ? source.withReverseIndex() : source);
  }
  const lists = [...settings.wordFiles, ...call.texts('words')];
  const isPersonal = (path: string): boolean => isPersonalByName(path) && !call.has('format');
  for (const path of lists.filter((own) => !isPersonal(own))) sources.push(await readSource(path, call, removed, true));
  const speller = english?.speller(sources, { context }) ?? new Speller(sources, { locale, context });
  speller.importUserWords({ added: [...settings.words] });
  for (const path of [...lists.filter(isPersonal), ...call.texts('personal')]) {
    const personal = await readPersonal(path, call.terminal, call.text('encoding'));
    speller.importUserWords({ added: personal.added });
    for (const word of personal.removed) removed.push(word);
  }
  const tags = new Set(paths.map((path) => /^[a-z]+/.exec(tagOf(path) ?? '')?.[0]));
  const [shared] = tags.size === 1 ? tags : [];
  const tag = paths.length === 1 ? (vocabularyOf(speller).collection.language.locale ?? shared) : shared;
  return {
    speller: speller.importUserWords({ removed }),
    isAmerican: paths.includes(AMERICAN),
    language: tag?.toLowerCase().split(/[-_]/)[0],
    wrong: new Set(removed),
  };
}
