// Finds, reads and validates a project's settings.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { describe } from '../base/guards.js';
import { getOrCreate } from '../base/maps.js';
import { nearestKey } from '../base/options.js';
import { entryFrom } from '../spell/dictionary/settings.js';
import { UsageError } from './errors.js';
import { statsOf } from './file-identity.js';
import { hasSettings, parseSettings } from './settings-text.js';

export const SETTINGS_FILE = 'lexomaton.json';
const LISTS = ['dictionaries', 'words', 'wordFiles', 'exclude', 'ignorePatterns'] as const;
const KEYS: readonly string[] = ['locale', 'typosOnly', 'minConfidence', ...LISTS];

/** Paths are ready to open, and the globs of `exclude` are relative to `folder`. */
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

const NO_SETTINGS: ProjectSettings = {
  folder: '.',
  dictionaries: [],
  words: [],
  wordFiles: [],
  exclude: [],
  ignorePatterns: [],
};

/** Compiles a pattern that is written as `/source/flags`, or as the source alone. */
function compilePattern(text: string, where: string): RegExp {
  const [, source = text, flags = 'm'] = /^\/(.+)\/([gimsu]*)$/s.exec(text) ?? [];
  const compile = (more: string): RegExp => new RegExp(source, [...new Set(`${flags}${more}`)].join(''));
  try {
    return succeeds(() => compile('gu')) ? compile('gu') : compile('g');
  } catch (error) {
    throw new UsageError(
      `${where}, ${JSON.stringify(text)}, is not a regular expression: ${(error as Error).message.split(': ').pop()}.`,
    );
  }
}

function succeeds(check: () => unknown): boolean {
  try {
    return check() !== undefined;
  } catch {
    return false;
  }
}

function validateSettings(value: unknown, folder: string, where: string): ProjectSettings {
  const refuse = (key: string, wanted: string, got: unknown): UsageError =>
    new UsageError(`${where}: ${key} must be ${wanted}, got ${describe(got)}.`);
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    throw refuse('the settings', 'an object', value);
  const given = value as Record<string, unknown>;
  const unknown = Object.keys(given).find((key) => !KEYS.includes(key) && key !== '$schema');
  if (unknown !== undefined) {
    const nearest = nearestKey(unknown, KEYS);
    const advice = nearest === undefined ? `The keys are ${KEYS.join(', ')}.` : `Did you mean ${nearest}?`;
    throw new UsageError(`${where}: unknown key ${describe(unknown)}. ${advice}`);
  }
  const { locale, typosOnly, minConfidence } = given;
  if (typosOnly !== undefined && typeof typosOnly !== 'boolean')
    throw refuse('"typosOnly"', 'true or false', typosOnly);
  if (minConfidence !== undefined && !(typeof minConfidence === 'number' && minConfidence >= 0 && minConfidence <= 1))
    throw refuse('"minConfidence"', 'a number from 0 to 1', minConfidence);
  if (
    locale !== undefined &&
    !(typeof locale === 'string' && succeeds(() => new Intl.Locale(locale.replaceAll('_', '-'))))
  )
    throw refuse('"locale"', 'a language tag such as "en-GB"', locale);
  const [dictionaries, words, wordFiles, exclude, patterns] = LISTS.map((key): string[] => {
    const list = given[key] === undefined ? [] : given[key];
    if (!Array.isArray(list)) throw refuse(`"${key}"`, 'an array of strings', list);
    const isValid = (item: unknown): boolean =>
      typeof item === 'string' && item.trim() !== '' && (key !== 'words' || succeeds(() => entryFrom(item)));
    const bad = list.findIndex((item) => !isValid(item));
    if (bad >= 0)
      throw refuse(`"${key}"[${bad}]`, key === 'words' ? 'a word' : 'a string that is not empty', list[bad]);
    return list;
  });
  const pathOf = (path: string): string => relative('.', resolve(folder, path)) || '.';
  const missing = wordFiles.find((path) => !existsSync(pathOf(path)));
  if (missing !== undefined) throw new UsageError(`${where}: "wordFiles" names ${missing}, and there is no such file.`);
  // A dictionary may be given by name, as in `de_DE`, and a name must not be turned into a path.
  const isName = (dictionary: string): boolean =>
    /^[\w-]+$/.test(dictionary) && !existsSync(pathOf(dictionary)) && !existsSync(pathOf(`${dictionary}.dic`));
  return {
    folder,
    locale,
    typosOnly,
    minConfidence,
    ignorePatterns: patterns.map((text, index) => compilePattern(text, `${where}: "ignorePatterns"[${index}]`)),
    words,
    exclude,
    wordFiles: wordFiles.map(pathOf),
    dictionaries: dictionaries.map((dictionary) => (isName(dictionary) ? dictionary : pathOf(dictionary))),
  };
}

/** The settings that a folder itself has: its `lexomaton.json`, or the key `lexomaton` of its `package.json`. */
function readSettings(folder: string): ProjectSettings | undefined {
  for (const name of [SETTINGS_FILE, 'package.json']) {
    const path = relative('.', join(folder, name));
    if (!statsOf(path)?.isFile()) continue;
    const bytes = readSettingsFile(path);
    if (name === SETTINGS_FILE) return validateSettings(parseSettings(bytes, path), folder, path);
    const section = hasSettings(bytes) ? (parseSettings(bytes, path) as { lexomaton?: unknown }).lexomaton : undefined;
    if (section !== undefined) return validateSettings(section, folder, `${path}, under "lexomaton"`);
  }
  return undefined;
}

function readSettingsFile(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new UsageError(`${path}: cannot be read (${(error as NodeJS.ErrnoException).code}).`);
  }
}

/** Finds the settings that apply to a folder, and reads each settings file once. */
export class SettingsFinder {
  readonly #nearest = new Map<string, ProjectSettings | undefined>();
  /**
   * The settings of the current folder. They apply to standard input, and to files with no settings in or above their
   * folder.
   */
  readonly current: ProjectSettings = this.#nearestTo(process.cwd()) ?? NO_SETTINGS;

  /** `folder` is an absolute path. */
  forFolder(folder: string): ProjectSettings {
    return this.#nearestTo(folder) ?? this.current;
  }

  #nearestTo(folder: string): ProjectSettings | undefined {
    const parent = dirname(folder);
    return getOrCreate(
      this.#nearest,
      folder,
      () => readSettings(folder) ?? (parent === folder ? undefined : this.#nearestTo(parent)),
    );
  }
}
