// Finds the dictionaries and the personal dictionaries that an editor asks for, by the rules that Hunspell follows.
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, delimiter, join, resolve } from 'node:path';
import type { ParsedArguments } from '../command.js';
import {
  AMERICAN,
  dictionariesFor,
  findDictionary,
  installedDictionaries,
  isBundled,
  type Origin,
  searchPath,
  stemOf,
  tagOf,
  withoutEnding,
} from '../find-dictionary.js';

/** The last value of a repeated flag. It wins, since editors append their own flags to the user's. */
export const lastOf = (args: ParsedArguments, flag: string): string | undefined => args.texts(flag).at(-1);

/** The first `NAME.dic` in the folders that has a file for each of the `endings`. */
const findInFolders = (folders: readonly string[], name: string, endings: readonly string[]): string | undefined =>
  folders
    .map((folder) => join(folder, `${name}.dic`))
    .find((path) => endings.every((ending) => existsSync(withoutEnding(path) + ending)));

/**
 * Chooses the dictionaries from `-d`, `--lang` or the environment. `name` is the name under which the first one was
 * requested, and becomes part of the personal dictionary's file name.
 */
export function chooseDictionaries(args: ParsedArguments): { origins: Origin[]; name: string } {
  const { env } = args.terminal.streams;
  const named = lastOf(args, 'dictionary') ?? (args.has('lang') ? undefined : env.DICTIONARY);
  if (named) {
    const names = existsSync(named) ? [named] : named.split(',');
    const origins = names.flatMap((name, index) => {
      const isInstalled = installedDictionaries(env).some((origin) => basename(stemOf(origin)) === name);
      // A variety of English that is not installed falls back to the nearest bundled one.
      if (/^en[-_][A-Z]{2}$/.test(name) && !isInstalled && !existsSync(name) && !existsSync(`${name}.dic`))
        return dictionariesFor(name, env);
      // Only the first dictionary needs an affix file. The others may share it.
      return (index > 0 && !isInstalled && findInFolders(searchPath(env), name, ['.dic'])) || findDictionary(name, env);
    });
    return { origins, name: /^[\w-]+$/.test(names[0]) ? names[0] : dictionaryName(origins[0]) };
  }
  const locale = (args.text('lang') || env.LC_ALL || env.LC_MESSAGES || env.LANG || 'C').replace(/[.@].*/, '');
  const name = /^(C|POSIX)$/.test(locale) ? AMERICAN.name : locale;
  const onPath = findInFolders((env.DICPATH ?? '').split(delimiter).filter(Boolean), name, ['.dic', '.aff']);
  return { origins: onPath ? [onPath] : dictionariesFor(name, env), name };
}

/** A dictionary's file name without its ending. An npm package calls its files `index`, so its language is used. */
const dictionaryName = (origin: Origin): string =>
  basename(stemOf(origin)).replace(/^index$/, tagOf(origin) ?? 'default');

/** The personal dictionaries to read, and the one that added words go to. */
export function findPersonalPaths(
  args: ParsedArguments,
  first: Origin,
  name: string,
): { read: string[]; saved: string } {
  const { env } = args.terminal.streams;
  const home = env.HOME ?? homedir();
  const given = lastOf(args, 'personal') || env.WORDLIST;
  const [atHome, here] = [home, '.'].map((folder) => resolve(folder, given || `.hunspell_${name}`));
  // Users may have saved words under the name of the dictionary that was found, as well as the name that was requested.
  const usual = [dictionaryName(first), name].map((suffix) => join(home, `.hunspell_${suffix}`));
  const read = [...new Set([...usual, atHome, here])].filter((path) => existsSync(path));
  return { read, saved: existsSync(here) || (given && !existsSync(atHome)) ? here : atHome };
}

/**
 * Answers `-D` in Hunspell's words, which Emacs parses. Prints the available dictionaries, and returns the loaded ones.
 */
export function describeDictionaries(args: ParsedArguments): string[] {
  const { env } = args.terminal.streams;
  const lines = [
    'SEARCH PATH:',
    `:${searchPath(env).join(delimiter)}`,
    'AVAILABLE DICTIONARIES (path is not mandatory for -d option):',
  ];
  for (const line of [...lines, ...installedDictionaries(env).map(stemOf)]) args.terminal.note(line);
  const loaded = chooseDictionaries(args).origins.flatMap((origin) => [
    resolve(`${stemOf(origin)}.aff`),
    isBundled(origin) ? `${stemOf(origin)}.dic` : resolve(origin),
  ]);
  return ['LOADED DICTIONARY:', ...loaded];
}
