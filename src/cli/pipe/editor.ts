// The calls that editors make to Ispell, Aspell and Hunspell.
import { createReadStream, existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, delimiter, join, resolve } from 'node:path';
import type { Readable } from 'node:stream';
import { parseCall } from '../arguments.js';
import { CACHE_FLAG } from '../cache/cached.js';
import type { Call, Flags } from '../command.js';
import { encoderFor } from '../encoder.js';
import { about, UsageError } from '../errors.js';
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
} from '../find-dictionary.js';
import { isSameFile } from '../identity.js';
import { addToPersonal } from '../personal-dictionary.js';
import { NO_SETTINGS } from '../project-settings.js';
import { spellingFor } from '../spelling.js';
import type { Terminal } from '../terminal.js';
import { IspellSession } from './protocol.js';

/** Emacs passes the flags for UTF-8 and for named dictionaries only to a program that says this. */
const BANNER = '@(#) International Ispell Version 3.2.06 (but really Hunspell 1.7.1)';

const letterFlags = (letters: string, value?: string): Flags =>
  Object.fromEntries(Array.from(letters, (short) => [short, { short, value, help: 'has no effect' }]));

const FLAGS: Flags = {
  ...letterFlags('alDv'),
  dictionary: { short: 'd', value: 'NAME', repeats: true, help: 'may be several, with commas between' },
  lang: { value: 'NAME', help: "Aspell's way to name a language" },
  encoding: { short: 'i', value: 'NAME', repeats: true, help: 'of what is read and written' },
  personal: { short: 'p', value: 'FILE', repeats: true, help: 'the personal dictionary' },
  ...letterFlags('mBCPStnHXxr'),
  ...letterFlags('TwW', 'VALUE'),
  'sug-mode': { value: 'NAME', help: 'has no effect' },
  ...CACHE_FLAG,
};

/** The last of a flag wins, since editors add theirs to the user's. */
const lastOf = (call: Call, flag: string): string | undefined => call.texts(flag).at(-1);

function dictionariesOf(call: Call): Origin[] {
  const { env } = call.terminal.streams;
  const named = lastOf(call, 'dictionary') ?? (call.has('lang') ? undefined : env.DICTIONARY);
  if (named) return (existsSync(named) ? [named] : named.split(',')).map((name) => findDictionary(name, env));
  const locale = (call.text('lang') || env.LC_ALL || env.LC_MESSAGES || env.LANG || 'C').replace(/[.@].*/, '');
  return /^(C|POSIX)$/.test(locale) ? [AMERICAN] : dictionariesFor(locale, env);
}

function describeDictionaries(call: Call): string[] {
  const { env } = call.terminal.streams;
  const loaded = (): string[] =>
    dictionariesOf(call).flatMap((origin) => [
      resolve(`${stemOf(origin)}.aff`),
      isBundled(origin) ? `${stemOf(origin)}.dic` : resolve(origin),
    ]);
  const lines = [
    'SEARCH PATH:',
    `:${searchPath(env).join(delimiter)}`,
    'AVAILABLE DICTIONARIES (path is not mandatory for -d option):',
  ];
  for (const line of [...lines, ...installedDictionaries(env).map(stemOf)]) call.terminal.note(line);
  return ['LOADED DICTIONARY:', ...loaded()];
}

/** A byte that makes no sense must not end an editor's session, so it becomes one character that is no letter. */
async function* linesIn(stream: Readable, encoding: string): AsyncGenerator<string> {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  let rest = '';
  for await (const chunk of stream) {
    const lines = decoder.decode(chunk, { stream: true }).split('\n');
    lines[0] = rest + lines[0];
    rest = lines.pop() as string;
    yield* lines;
  }
  if (rest !== '') yield rest;
}

function encodingOf(call: Call): string {
  const name = lastOf(call, 'encoding') ?? 'utf-8';
  try {
    return new TextDecoder(name).encoding;
  } catch {
    throw new UsageError(`-i must be the name of an encoding, such as UTF-8, got "${name}".`);
  }
}

async function converse(call: Call, banner: string): Promise<number> {
  const { terminal, operands } = call;
  const { env, stdout, stderr } = terminal.streams;
  const encoding = encodingOf(call);
  const encode = encoderFor(encoding);
  const dictionaries = dictionariesOf(call);
  const name = basename(stemOf(dictionaries[0])).replace(/^index$/, tagOf(dictionaries[0]) ?? 'default');
  const personal = lastOf(call, 'personal') || env.WORDLIST || join(env.HOME ?? homedir(), `.hunspell_${name}`);
  // Emacs reads both streams as one, and would take a note for an answer.
  terminal.isQuiet = !stderr.isTTY && isSameFile(stdout, stderr);
  const spelling = await spellingFor(
    {
      ...call,
      text: () => undefined,
      texts: (flag) => (flag === 'personal' && existsSync(personal) ? [personal] : []),
      has: (flag) => flag === 'no-cache' && call.has(flag),
    },
    NO_SETTINGS,
    { origins: dictionaries },
  );
  const missing = operands.find((path) => !existsSync(path));
  if (missing !== undefined) throw new UsageError(`${missing}: no such file or directory`);
  const session = new IspellSession(spelling, (word) => encode(word) !== undefined);
  const send = async (lines: readonly string[]): Promise<void> => {
    const text = lines.map((line) => `${line}\n`).join('');
    if (text !== '') await terminal.write(encode(text) ?? text);
  };
  const answer = async (line: string): Promise<string[]> => {
    if (!call.has('a')) return spelling.speller.checkText(line).map(({ word }) => word);
    if (line[0] !== '#') return session.answer(line);
    await addToPersonal(personal, [...session.unsaved]);
    session.unsaved.clear();
    return [];
  };
  if (call.has('a')) await send([banner]);
  terminal.isQuiet = false;
  let status = 0;
  for (const path of operands.length > 0 ? operands : [undefined]) {
    await about(path ?? '<stdin>', async () => {
      for await (const line of linesIn(path ? createReadStream(path) : terminal.takeInput(), encoding)) {
        const lines = await answer(line).catch((error: Error) => {
          terminal.note(`lexomaton: ${error.message}`);
          status = 2;
          return [];
        });
        await send(lines);
      }
    });
  }
  return status;
}

export async function serveEditor(args: readonly string[], terminal: Terminal, version: string): Promise<number> {
  const call = parseCall(
    '',
    args.filter((arg, index) => arg !== '' || /^-[dp]$/.test(args[index - 1])),
    FLAGS,
    terminal,
  );
  const banner = `${BANNER} lexomaton ${version}`;
  if (call.has('v')) await terminal.print([banner]);
  else if (call.has('D')) for (const line of describeDictionaries(call)) terminal.note(line);
  // With -D and a file, Emacs only wants the list.
  const isOver = call.has('v') || (call.has('D') && (call.operands.length > 0 || !call.has('a')));
  return isOver ? 0 : converse(call, banner);
}
