// Assembles a speller from the flags and a project's settings.
import { Dawg } from '../dawg/dawg.js';
import { languageOf } from '../spell/documents/language.js';
import { Speller } from '../spell/speller/speller.js';
import { bundledEnglish, bundledPairs } from './bundled.js';
import type { Flags, ParsedArguments } from './command.js';
import { UsageError } from './errors.js';
import { dictionariesFor, findDictionary, isBundled, type Origin, tagOf } from './find-dictionary.js';
import { type LoadOptions, loadOptionsFrom } from './load-options.js';
import type { Loaded, WordSource } from './loaded.js';
import { addPersonalWords, isPersonalByName, readPersonal } from './personal-dictionary.js';
import type { ProjectSettings } from './project-settings.js';
import { DICTIONARY_FLAGS } from './queries.js';
import { readSource, readWords } from './sources.js';
import type { Streams } from './terminal.js';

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

/** A word list that is smaller than this holds terms, and is no language's dictionary. */
const MIN_LANGUAGE_SIZE = 10_000;

export interface Spelling {
  readonly speller: Speller;
  /** The first dictionary. */
  readonly main: WordSource;
  /** The locale that the user or the dictionaries' file names give, if there is one and it holds for all of them. */
  readonly locale: string | undefined;
}

export interface SpellingNeeds {
  /** Typos are told by their nearness to the words of a language, so a list of terms alone will not do. */
  readonly isForTypos?: boolean;
  /** Whether word pairs should weigh the suggestions. */
  readonly usesPairs?: boolean;
}

/** Dictionaries that have been read, with the bundled ones first. */
export interface Dictionaries {
  readonly origins: readonly Origin[];
  readonly sources: readonly WordSource[];
  /** The words that they mark as wrong. */
  readonly wrong: readonly string[];
}

export async function readDictionaries(origins: readonly Origin[], options: LoadOptions): Promise<Dictionaries> {
  const bundled = await Promise.all(origins.filter(isBundled).map((english) => bundledEnglish(english, options)));
  const files: Loaded[] = [];
  for (const origin of origins)
    if (!isBundled(origin)) files.push(await readSource(origin, options, { isForSuggesting: true }));
  return {
    origins,
    sources: [...bundled, ...files.map(({ source }) => source)],
    wrong: files.flatMap(({ wrong }) => wrong),
  };
}

/** `lists` are further words to accept. `locale` sets the rules of case, unless bundled English brings its own. */
export function spellingFrom(
  { origins, sources, wrong }: Dictionaries,
  { lists = [], locale, context }: { lists?: readonly WordSource[]; locale?: string; context?: Dawg } = {},
): Spelling {
  const given = origins.some(isBundled) ? undefined : locale;
  const speller = new Speller([...sources, ...lists], { locale: given, context }).importUserWords({
    removed: [...wrong],
  });
  const tags = origins.flatMap((origin) => /^[a-z]{2,3}(-[a-z]{2}\b)?/.exec(tagOf(origin) ?? '')?.[0] ?? []);
  const isOneLanguage = new Set([...tags, ...speller.locales].map(languageOf)).size === 1;
  return { speller, main: sources[0], locale: isOneLanguage ? (speller.locales[0] ?? tags[0]) : undefined };
}

/** The dictionaries that the flags and the settings name, or else that of the locale. */
async function dictionariesInUse(
  args: ParsedArguments,
  settings: ProjectSettings,
  needs: SpellingNeeds,
): Promise<Dictionaries> {
  const { env } = args.terminal.streams;
  const options = loadOptionsFrom(args);
  const locale = args.text('locale') ?? settings.locale;
  const origins = [
    ...new Set([...args.texts('dictionary'), ...settings.dictionaries].map((given) => findDictionary(given, env))),
  ];
  if (origins.length === 0) return readDictionaries(dictionariesFor(locale ?? 'en', env), options);
  const named = await readDictionaries(origins, options);
  if (!needs.isForTypos || !named.sources.every((source) => source instanceof Dawg)) return named;

  // Only word lists were named. They may be mere terms, so the locale's dictionary is used as well wherever there is
  // one.
  const mayBeLanguage = named.sources.some((source) => source.size >= MIN_LANGUAGE_SIZE);
  if (mayBeLanguage && (locale === undefined || !isInstalled(locale, env))) return named;
  if (locale === undefined)
    throw new UsageError(
      `no language's dictionary is in use, only the words of ${origins.join(', ')}, so typos cannot be told. Give a locale too, or give the list with --words or "wordFiles".`,
    );
  const language = await readDictionaries(dictionariesFor(locale, env), options);
  return {
    origins: [...language.origins, ...origins],
    sources: [...language.sources, ...named.sources],
    wrong: [...language.wrong, ...named.wrong],
  };
}

function isInstalled(locale: string, env: Streams['env']): boolean {
  try {
    return dictionariesFor(locale, env).length > 0;
  } catch {
    return false;
  }
}

async function pairsFor({ origins }: Dictionaries, args: ParsedArguments): Promise<Dawg | undefined> {
  const path = args.text('context');
  if (path !== undefined) return readWords(path, args);
  return origins.every(isBundled) ? bundledPairs(loadOptionsFrom(args)) : undefined;
}

export async function spellingFor(
  args: ParsedArguments,
  settings: ProjectSettings,
  needs: SpellingNeeds = {},
): Promise<Spelling> {
  const dictionaries = await dictionariesInUse(args, settings, needs);
  const paths = [...settings.wordFiles, ...args.texts('words')];
  const isPersonal = (path: string): boolean => isPersonalByName(path) && !args.has('format');
  const lists: Loaded[] = [];
  for (const path of paths.filter((listPath) => !isPersonal(listPath)))
    lists.push(await readSource(path, loadOptionsFrom(args), { isPersonal: true }));
  const spelling = spellingFrom(dictionaries, {
    lists: lists.map(({ source }) => source),
    locale: args.text('locale') ?? settings.locale,
    context: needs.usesPairs ? await pairsFor(dictionaries, args) : undefined,
  });
  const removed = [dictionaries.wrong, ...lists.map(({ wrong }) => wrong)];
  for (const path of [...paths.filter(isPersonal), ...args.texts('personal')]) {
    const personal = await readPersonal(path, args.terminal, args.text('encoding'));
    addPersonalWords(spelling.speller, personal, path, args.terminal);
    removed.push(personal.removed);
  }
  // Words are removed after they are added, so a word that any list marks as wrong is wrong.
  spelling.speller.importUserWords({ added: [...settings.words], removed: removed.flat() });
  return spelling;
}
