import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join, relative, resolve } from 'node:path';
import { describe } from '../base/guards.js';
import { entryFrom } from '../spell/dictionary/settings.js';
import { didYouMean } from './arguments.js';
import { about, UsageError } from './errors.js';
import { foldersUpFrom } from './folders.js';
import { hasSettings, parseSettings } from './settings-text.js';

export const SETTINGS_FILE = 'lexomaton.json';
const LISTS = ['dictionaries', 'words', 'wordFiles', 'exclude', 'ignorePatterns'] as const;
const KEYS: readonly string[] = ['locale', 'typosOnly', 'minConfidence', ...LISTS];

/** Paths are ready to open, and the globs of `exclude` count from `folder`. */
export interface ProjectSettings {
  readonly folder: string;
  readonly locale?: string;
  readonly typosOnly?: boolean;
  readonly minConfidence?: number;
  readonly dictionaries: readonly string[];
  readonly words: readonly string[];
  readonly wordFiles: readonly string[];
  readonly exclude: readonly string[];
  readonly ignorePatterns: readonly RegExp[];
}

export const NO_SETTINGS: ProjectSettings = {
  folder: '.',
  dictionaries: [],
  words: [],
  wordFiles: [],
  exclude: [],
  ignorePatterns: [],
};

/** Written as `/source/flags`, or as the source alone. */
function patternFrom(text: string, where: string): RegExp {
  const [, source = text, flags = 'm'] = /^\/(.+)\/([gimsu]*)$/s.exec(text) ?? [];
  const compile = (more: string): RegExp => new RegExp(source, [...new Set(`${flags}${more}`)].join(''));
  try {
    return passes(() => compile('gu')) ? compile('gu') : compile('g');
  } catch (error) {
    throw new UsageError(
      `${where}, ${JSON.stringify(text)}, is no regular expression: ${(error as Error).message.split(': ').pop()}.`,
    );
  }
}

function passes(check: () => unknown): boolean {
  try {
    return check() !== undefined;
  } catch {
    return false;
  }
}

function settingsIn(value: unknown, folder: string, where: string): ProjectSettings {
  const refuse = (key: string, wanted: string, got: unknown): UsageError =>
    new UsageError(`${where}: ${key} must be ${wanted}, got ${describe(got)}.`);
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    throw refuse('the settings', 'an object', value);
  const given = value as Record<string, unknown>;
  const unknown = Object.keys(given).find((key) => !KEYS.includes(key) && key !== '$schema');
  if (unknown !== undefined)
    throw new UsageError(
      `${where}: unknown key "${unknown}". ${didYouMean(unknown, KEYS, `the keys ${KEYS.join(', ')}`)}`,
    );
  const { locale, typosOnly, minConfidence } = given;
  if (typosOnly !== undefined && typeof typosOnly !== 'boolean')
    throw refuse('"typosOnly"', 'true or false', typosOnly);
  if (minConfidence !== undefined && !(typeof minConfidence === 'number' && minConfidence >= 0 && minConfidence <= 1))
    throw refuse('"minConfidence"', 'a number from 0 to 1', minConfidence);
  if (
    locale !== undefined &&
    !(typeof locale === 'string' && passes(() => new Intl.Locale(locale.replaceAll('_', '-'))))
  )
    throw refuse('"locale"', 'a language tag such as "en-GB"', locale);
  const [dictionaries, words, wordFiles, exclude, patterns] = LISTS.map((key): string[] => {
    const list = given[key] === undefined ? [] : given[key];
    if (!Array.isArray(list)) throw refuse(`"${key}"`, 'an array of strings', list);
    const isFit = (item: unknown): boolean =>
      typeof item === 'string' && item.trim() !== '' && (key !== 'words' || passes(() => entryFrom(item)));
    const bad = list.findIndex((item) => !isFit(item));
    if (bad >= 0)
      throw refuse(`"${key}"[${bad}]`, key === 'words' ? 'a word' : 'a string that is not empty', list[bad]);
    return list;
  });
  const pathOf = (path: string): string => relative('.', resolve(folder, path)) || '.';
  const missing = wordFiles.find((path) => !existsSync(pathOf(path)));
  if (missing !== undefined) throw new UsageError(`${where}: "wordFiles" names ${missing}, and there is no such file.`);
  const isName = (own: string): boolean =>
    /^[\w-]+$/.test(own) && !existsSync(pathOf(own)) && !existsSync(pathOf(`${own}.dic`));
  return {
    folder,
    locale,
    typosOnly,
    minConfidence,
    ignorePatterns: patterns.map((text, place) => patternFrom(text, `${where}: "ignorePatterns"[${place}]`)),
    words,
    exclude,
    wordFiles: wordFiles.map(pathOf),
    dictionaries: dictionaries.map((own) => (isName(own) ? own : pathOf(own))),
  };
}

/** The nearest from the current folder upward: `lexomaton.json`, or the key `lexomaton` of `package.json`. */
export async function projectSettings(): Promise<ProjectSettings> {
  for (const folder of foldersUpFrom(process.cwd())) {
    for (const name of [SETTINGS_FILE, 'package.json']) {
      const path = relative('.', join(folder, name));
      if (!existsSync(path)) continue;
      const bytes = await about(path, () => readFile(path));
      if (name === SETTINGS_FILE) return settingsIn(parseSettings(bytes, path), folder, path);
      const own = hasSettings(bytes) ? (parseSettings(bytes, path) as { lexomaton?: unknown }).lexomaton : undefined;
      if (own !== undefined) return settingsIn(own, folder, `${path}, under "lexomaton"`);
    }
  }
  return NO_SETTINGS;
}
