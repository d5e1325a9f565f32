import type { Dawg } from '../dawg/dawg.js';
import { Speller } from '../spell/speller/speller.js';
import { bundledEnglish, bundledPairs } from './bundled.js';
import type { Call, Flags } from './command.js';
import { dictionariesFor, findDictionary, isBundled, type Origin, tagOf } from './find-dictionary.js';
import type { WordSource } from './loaded.js';
import { isPersonalByName, readPersonal } from './personal-dictionary.js';
import type { ProjectSettings } from './project-settings.js';
import { DICTIONARY_FLAGS } from './queries.js';
import { readSource, readWords, type SourceUse } from './sources.js';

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
  /** The first dictionary. */
  readonly main: WordSource;
  /** Such as `en`, if it is known and there is only one. */
  readonly language: string | undefined;
}

/** The dictionaries of the flags and of the settings, or else that of the locale. */
function originsFor(call: Call, settings: ProjectSettings): Origin[] {
  const { env } = call.terminal.streams;
  const named = [...call.texts('dictionary'), ...settings.dictionaries].map((given) => findDictionary(given, env));
  return named.length > 0 ? [...new Set(named)] : dictionariesFor(call.text('locale') ?? settings.locale ?? 'en', env);
}

export async function contextFor(call: Call, settings: ProjectSettings): Promise<Dawg | undefined> {
  const path = call.text('context');
  if (path !== undefined) return readWords(path, call);
  return originsFor(call, settings).every(isBundled) ? bundledPairs(call) : undefined;
}

export async function spellingFor(
  call: Call,
  settings: ProjectSettings,
  { context, origins = originsFor(call, settings) }: { context?: Dawg; origins?: readonly Origin[] } = {},
): Promise<Spelling> {
  const english = await Promise.all(origins.filter(isBundled).map((own) => bundledEnglish(own, call)));
  const locale = english.length > 0 ? undefined : (call.text('locale') ?? settings.locale);
  const sources: WordSource[] = [...english];
  const removed: string[] = [];
  const add = async (path: string, use: SourceUse): Promise<void> => {
    const { source, wrong } = await readSource(path, call, use);
    sources.push(source);
    for (const word of wrong) removed.push(word);
  };
  for (const origin of origins) if (!isBundled(origin)) await add(origin, { isForSuggesting: true });
  const lists = [...settings.wordFiles, ...call.texts('words')];
  const isPersonal = (path: string): boolean => isPersonalByName(path) && !call.has('format');
  for (const path of lists.filter((own) => !isPersonal(own))) await add(path, { isPersonal: true });
  const speller = new Speller(sources, { locale, context });
  speller.importUserWords({ added: [...settings.words] });
  for (const path of [...lists.filter(isPersonal), ...call.texts('personal')]) {
    const personal = await readPersonal(path, call.terminal, call.text('encoding'));
    speller.importUserWords({ added: personal.added });
    for (const word of personal.removed) removed.push(word);
  }
  const tags = new Set(origins.map((origin) => /^[a-z]+/.exec(tagOf(origin) ?? '')?.[0]));
  const [shared] = tags.size === 1 ? tags : [];
  const [main] = sources;
  const tag = origins.length === 1 ? (locale ?? ('locale' in main ? main.locale : undefined) ?? shared) : shared;
  return { speller: speller.importUserWords({ removed }), main, language: tag?.toLowerCase().split(/[-_]/)[0] };
}
