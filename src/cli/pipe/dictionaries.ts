// Which dictionaries and personal words an editor's call means, as Hunspell would find them.
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, delimiter, join, resolve } from 'node:path';
import type { Call } from '../command.js';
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

/** The last of a flag wins, since editors add theirs to the user's. */
export const lastOf = (call: Call, flag: string): string | undefined => call.texts(flag).at(-1);

const dictionaryIn = (folders: readonly string[], name: string, endings: readonly string[]): string | undefined =>
  folders
    .map((folder) => join(folder, `${name}.dic`))
    .find((path) => endings.every((ending) => existsSync(withoutEnding(path) + ending)));

/** `name` is what the first was asked for by, which names the personal dictionary. */
export function dictionariesOf(call: Call): { origins: Origin[]; name: string } {
  const { env } = call.terminal.streams;
  const named = lastOf(call, 'dictionary') ?? (call.has('lang') ? undefined : env.DICTIONARY);
  if (named) {
    const names = existsSync(named) ? [named] : named.split(',');
    const origins = names.flatMap((name, place) => {
      const isInstalled = installedDictionaries(env).some((own) => basename(stemOf(own)) === name);
      if (/^en[-_][A-Z]{2}$/.test(name) && !isInstalled && !existsSync(name) && !existsSync(`${name}.dic`))
        return dictionariesFor(name, env);
      // One after the first needs no affix file of its own.
      return (place > 0 && !isInstalled && dictionaryIn(searchPath(env), name, ['.dic'])) || findDictionary(name, env);
    });
    return { origins, name: /^[\w-]+$/.test(names[0]) ? names[0] : nameOf(origins[0]) };
  }
  const locale = (call.text('lang') || env.LC_ALL || env.LC_MESSAGES || env.LANG || 'C').replace(/[.@].*/, '');
  const name = /^(C|POSIX)$/.test(locale) ? AMERICAN.name : locale;
  const onPath = dictionaryIn((env.DICPATH ?? '').split(delimiter).filter(Boolean), name, ['.dic', '.aff']);
  return { origins: onPath ? [onPath] : dictionariesFor(name, env), name };
}

const nameOf = (origin: Origin): string => basename(stemOf(origin)).replace(/^index$/, tagOf(origin) ?? 'default');

/** The personal dictionaries to read, and the one that added words go to. */
export function personalPathsOf(call: Call, first: Origin, name: string): { read: string[]; saved: string } {
  const { env } = call.terminal.streams;
  const home = env.HOME ?? homedir();
  const given = lastOf(call, 'personal') || env.WORDLIST;
  const [atHome, here] = [home, '.'].map((folder) => resolve(folder, given || `.hunspell_${name}`));
  // The first is named after the dictionary that was found, as some that users have saved are.
  const usual = [nameOf(first), name].map((own) => join(home, `.hunspell_${own}`));
  const read = [...new Set([...usual, atHome, here])].filter((path) => existsSync(path));
  return { read, saved: existsSync(here) || (given && !existsSync(atHome)) ? here : atHome };
}

export function describeDictionaries(call: Call): string[] {
  const { env } = call.terminal.streams;
  const lines = [
    'SEARCH PATH:',
    `:${searchPath(env).join(delimiter)}`,
    'AVAILABLE DICTIONARIES (path is not mandatory for -d option):',
  ];
  for (const line of [...lines, ...installedDictionaries(env).map(stemOf)]) call.terminal.note(line);
  const loaded = dictionariesOf(call).origins.flatMap((origin) => [
    resolve(`${stemOf(origin)}.aff`),
    isBundled(origin) ? `${stemOf(origin)}.dic` : resolve(origin),
  ]);
  return ['LOADED DICTIONARY:', ...loaded];
}
