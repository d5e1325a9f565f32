// Finds the dictionary that `-d` or `--locale` names, among files, npm packages and the system's Hunspell folders.

import { existsSync, readdirSync } from 'node:fs';
import { basename, delimiter, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { UsageError } from './errors.js';
import { statsOf } from './file-identity.js';
import { foldersUpFrom } from './folders.js';
import type { Streams } from './terminal.js';

type Environment = Streams['env'];

const SYSTEM_FOLDERS = [
  '/usr/local/share/hunspell',
  '/usr/share/hunspell',
  '/usr/share/myspell',
  '/usr/share/myspell/dicts',
  '/Library/Spelling',
];
/** This folder has a stub .aff for each bundled dictionary, since editors look for that file before they use one. */
const BUNDLED_FOLDER = fileURLToPath(new URL('dictionaries', import.meta.url));
const NAME = /^[a-z]{2,3}([-_][a-z\d]+)*$/i;

/** One of the two kinds of English that are built in. */
export interface Bundled {
  readonly name: 'en_US' | 'en_GB';
}

/** A dictionary's path, or one of the bundled dictionaries. */
export type Origin = string | Bundled;

export const AMERICAN: Bundled = { name: 'en_US' };
export const BRITISH: Bundled = { name: 'en_GB' };

export const isBundled = (origin: Origin): origin is Bundled => typeof origin !== 'string';

export const withoutEnding = (path: string): string => path.replace(/\.(dic|aff)$/i, '');

/** Returns a dictionary's path without its extension, which is how Hunspell names dictionaries to editors. */
export const stemOf = (origin: Origin): string =>
  isBundled(origin) ? join(BUNDLED_FOLDER, origin.name) : withoutEnding(origin);

export function searchPath(env: Environment): string[] {
  const userFolders = env.HOME ? [join(env.HOME, 'Library', 'Spelling')] : [];
  return [
    ...(env.DICPATH?.split(delimiter) ?? []).filter(Boolean).map((folder) => resolve(folder)),
    ...SYSTEM_FOLDERS,
    ...userFolders,
  ];
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

const dictionariesIn = (folder: string): string[] =>
  namesIn(folder)
    .filter((name) => name.endsWith('.dic') && existsSync(join(folder, `${withoutEnding(name)}.aff`)))
    .map((name) => join(folder, name));

const packagesHere = (): string[] =>
  [...foldersUpFrom(process.cwd())]
    .map((folder) => join(folder, 'node_modules'))
    .flatMap((folder) =>
      namesIn(folder)
        .filter((name) => name.startsWith('dictionary-'))
        .map((name) => join(folder, name, 'index.dic')),
    )
    .filter((path) => existsSync(path));

/** Lists the installed dictionaries, in the order in which they are searched for a name. */
export function installedDictionaries(env: Environment): Origin[] {
  return [...searchPath(env).flatMap(dictionariesIn), ...packagesHere(), AMERICAN, BRITISH];
}

/** Returns the language tag in a dictionary's path, in lower case, such as `de-de` or `de`. */
export function tagOf(path: Origin): string | undefined {
  if (isBundled(path)) return path.name.toLowerCase().replace('_', '-');
  const stem = basename(withoutEnding(path));
  const name = stem === 'index' ? /^dictionary-(.*)/.exec(basename(dirname(resolve(path))))?.[1] : stem;
  return /^[a-z]{2,3}[-_]/i.test(name ?? '') || stem === 'index' || /^[a-z]{2}\.dic$/.test(basename(path))
    ? name?.toLowerCase().replaceAll('_', '-')
    : undefined;
}

/**
 * Chooses the dictionary for a language tag. A language and its main region, such as `de` and `de-DE`, match each
 * other. `de-CH` matches neither of them, but a request for plain `de` takes any region as a last resort.
 */
function bestFor(wanted: string, origins: readonly Origin[]): Origin | undefined {
  const tag = wanted.toLowerCase().replaceAll('_', '-');
  let likeliest = tag;
  let main = tag;
  try {
    const { language, region } = new Intl.Locale(tag).maximize();
    likeliest = `${language}-${region}`.toLowerCase();
    if (new Intl.Locale(language).maximize().region === region) main = language;
  } catch {}
  const named = (test: (foundTag: string) => boolean): Origin | undefined =>
    origins.find((origin) => test(tagOf(origin) ?? ''));
  const isBare = !tag.includes('-');
  return (
    named((foundTag) => foundTag === tag) ??
    named((foundTag) => foundTag === likeliest || foundTag === main) ??
    (isBare ? named((foundTag) => foundTag.startsWith(`${tag}-`)) : undefined)
  );
}

function notInstalled(name: string): UsageError {
  const [language, region] = name.toLowerCase().split(/[-_]/);
  const regional = region && region !== language ? ` (or dictionary-${language}-${region})` : '';
  return new UsageError(
    `no dictionary for ${name} is installed. Run npm install dictionary-${language}${regional}, install the system's hunspell-${language}, or give a file with -d.`,
  );
}

/**
 * Resolves the value of `-d`: a file, a package's folder, a Hunspell path without its extension, or an installed
 * dictionary's name.
 */
export function findDictionary(given: string, env: Environment): Origin {
  // An editor passes back the path that `-D` listed for a bundled dictionary.
  const bundled = [AMERICAN, BRITISH].find((english) => stemOf(english) === resolve(withoutEnding(given)));
  if (bundled !== undefined) return bundled;
  const stats = statsOf(given);
  if (stats?.isDirectory()) {
    const found = dictionariesIn(given);
    if (found.length === 1) return found[0];
    // A folder named like a language, such as `de`, may be unrelated. The search then goes on by name.
    if (found.length > 1 || !NAME.test(given))
      throw new UsageError(`${given}: is a directory with ${found.length} Hunspell dictionaries in it, and not one.`);
  } else if (stats !== undefined) return given;
  const dic = `${withoutEnding(given)}.dic`;
  if (existsSync(`${given}.dic`)) return dic;
  if (basename(given) !== given || given.includes('.') || given === '-') return given;
  const installed = installedDictionaries(env);
  const name = given.replace(/^dictionary-/, '');
  const found =
    installed.find((origin) => basename(stemOf(origin)) === given) ??
    (NAME.test(name) ? bestFor(name, installed) : undefined);
  if (found === undefined && NAME.test(name)) throw notInstalled(name);
  return found ?? given;
}

/**
 * Resolves `--locale` when there is no `-d`. npm packages come before the system's dictionaries, so that a project gets
 * the same results on every machine.
 */
export function dictionariesFor(locale: string, env: Environment): Origin[] {
  const [language, region = 'us'] = locale.toLowerCase().split(/[-_]/);
  const isEnglish = language === 'en';
  if (isEnglish && region === 'us') return [AMERICAN];
  if (isEnglish && (region === 'gb' || region === 'uk')) return [BRITISH];
  const installed = [...packagesHere(), ...searchPath(env).flatMap(dictionariesIn)];
  const found = bestFor(locale, installed) ?? (isEnglish ? undefined : bestFor(language, installed));
  if (found !== undefined) return [found];
  if (!isEnglish) throw notInstalled(locale);
  return region === 'ca' ? [BRITISH, AMERICAN] : region === 'ph' || region.length !== 2 ? [AMERICAN] : [BRITISH];
}
