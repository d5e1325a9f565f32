import { existsSync, readFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { describe } from '../base/guards.js';
import { entryFrom } from '../dictionary/settings.js';
import { offsetOfMistake } from '../io/word-list/json-tokens.js';
import { didYouMean } from './arguments.js';
import { about, UsageError } from './errors.js';
import { foldersUpFrom } from './folders.js';

export const SETTINGS_FILE = 'lexomaton.json';
const LISTS = ['dictionaries', 'words', 'wordFiles', 'exclude'] as const;
const KEYS: readonly string[] = ['locale', ...LISTS];

/** Paths are ready to open, and the globs of `exclude` count from `folder`. */
export type ProjectSettings = { readonly folder: string; readonly locale?: string } & Readonly<
  Record<(typeof LISTS)[number], readonly string[]>
>;

export const NO_SETTINGS: ProjectSettings = { folder: '.', dictionaries: [], words: [], wordFiles: [], exclude: [] };

function parsed(text: string, path: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new UsageError(`${path}:${text.slice(0, offsetOfMistake(text)).split('\n').length}: this is not valid JSON.`);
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
  const unknown = Object.keys(given).find((key) => !KEYS.includes(key));
  if (unknown !== undefined)
    throw new UsageError(
      `${where}: unknown key "${unknown}". ${didYouMean(unknown, KEYS, `the keys ${KEYS.join(', ')}`)}`,
    );
  const { locale } = given;
  if (
    locale !== undefined &&
    !(typeof locale === 'string' && passes(() => new Intl.Locale(locale.replaceAll('_', '-'))))
  )
    throw refuse('"locale"', 'a language tag such as "en-GB"', locale);
  const [dictionaries, words, wordFiles, exclude] = LISTS.map((key): string[] => {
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
      const text = await about(path, async () => readFileSync(path, 'utf8').replace(/^\ufeff/, ''));
      if (name === SETTINGS_FILE) return settingsIn(parsed(text, path), folder, path);
      const own = text.includes('"lexomaton"') ? (parsed(text, path) as { lexomaton?: unknown })?.lexomaton : undefined;
      if (own !== undefined) return settingsIn(own, folder, `${path}, under "lexomaton"`);
    }
  }
  return NO_SETTINGS;
}
