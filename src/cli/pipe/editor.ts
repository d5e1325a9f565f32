// Answers an editor that starts lexomaton as it would start Ispell, Aspell or Hunspell: their flags, and the loop over
// lines.
import { createReadStream, existsSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { isEncoding } from '../../text/decode.js';
import { parseArguments } from '../arguments.js';
import { CACHE_FLAG } from '../cache/cached.js';
import type { Flags, ParsedArguments } from '../command.js';
import { canEncodeIn, encoderFor } from '../encoder.js';
import { about, UsageError } from '../errors.js';
import { isSameFile } from '../file-identity.js';
import { stemOf } from '../find-dictionary.js';
import { addPersonalWords, readEditorsPersonal } from '../personal-dictionary.js';
import { readDictionaries, spellingFrom } from '../spelling.js';
import type { Terminal } from '../terminal.js';
import { chooseDictionaries, describeDictionaries, findPersonalPaths, lastOf } from './dictionaries.js';
import { IspellSession } from './protocol.js';
import { addToPersonal } from './save-words.js';

/** Emacs passes the flags for UTF-8 and for named dictionaries only to a program whose banner names Hunspell. */
const BANNER = '@(#) International Ispell Version 3.2.06 (but really Hunspell 1.7.1)';

const letterFlags = (letters: string, value?: string): Flags =>
  Object.fromEntries(Array.from(letters, (short) => [short, { short, value, help: 'has no effect' }]));

const FLAGS: Flags = {
  ...letterFlags('alDvGLw1'),
  dictionary: { short: 'd', value: 'NAME', repeats: true, help: 'may be several, with commas between' },
  lang: { value: 'NAME', help: "Aspell's way to name a language" },
  encoding: { short: 'i', value: 'NAME', repeats: true, help: 'of what is read and written' },
  personal: { short: 'p', value: 'FILE', repeats: true, help: 'the personal dictionary' },
  ...letterFlags('mBCPStnHXxr'),
  ...letterFlags('TW', 'VALUE'),
  'check-url': { help: 'check the words of addresses too' },
  'check-apostrophe': { help: 'a straight apostrophe is wrong' },
  'sug-mode': { value: 'NAME', help: 'has no effect' },
  ...CACHE_FLAG,
};

/** An invalid byte must not end an editor's session, so it is decoded as a replacement character. */
async function* readLines(stream: Readable, encoding: string): AsyncGenerator<string> {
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

function encodingOf(args: ParsedArguments): string {
  const name = lastOf(args, 'encoding') ?? 'utf-8';
  const encoding = isEncoding(name) ? new TextDecoder(name).encoding : undefined;
  if (encoding !== undefined && canEncodeIn(encoding)) return encoding;
  throw new UsageError(`-i must be the name of an encoding, such as UTF-8, got "${name}".`);
}

async function runSession(args: ParsedArguments, banner: string): Promise<number> {
  const { terminal, operands } = args;
  const { stdout, stderr } = terminal.streams;
  const encoding = encodingOf(args);
  const encode = encoderFor(encoding);
  const { origins, name } = chooseDictionaries(args);
  const personal = findPersonalPaths(args, origins[0], name);
  // Emacs reads both streams as one, and would take a note for an answer.
  terminal.isQuiet = !stderr.isTTY && isSameFile(stdout, stderr);
  const options = { terminal, usesCache: !args.has('no-cache'), affixes: `${stemOf(origins[0])}.aff` };
  const spelling = spellingFrom(await readDictionaries(origins, options));
  for (const path of personal.read) {
    const words = await readEditorsPersonal(path, terminal);
    addPersonalWords(spelling.speller, words, path, terminal);
    spelling.speller.importUserWords({ removed: words.removed });
  }
  const missing = operands.find((path) => !existsSync(path));
  if (missing !== undefined) throw new UsageError(`${missing}: no such file or directory`);
  const session = new IspellSession(spelling, {
    canSend: (word) => encode(word) !== undefined,
    checksFirstField: args.has('1'),
    checksAddresses: args.has('check-url'),
    wantsCurlyApostrophes: args.has('check-apostrophe'),
  });
  const send = async (lines: readonly string[]): Promise<void> => {
    const text = lines.map((line) => `${line}\n`).join('');
    if (text !== '') await terminal.write(encode(text) ?? text);
  };
  const answer = async (line: string): Promise<string[]> => {
    if (!args.has('a'))
      return session.list(line, { byLines: args.has('L'), asOneWord: args.has('w'), right: args.has('G') });
    if (line[0] !== '#') return session.answer(line);
    await addToPersonal(personal.saved, [...session.unsaved]);
    session.unsaved.clear();
    return [];
  };
  if (args.has('a')) await send([banner]);
  terminal.isQuiet = false;
  let status = 0;
  for (const path of operands.length > 0 ? operands : [undefined]) {
    await about(path ?? '<stdin>', async () => {
      for await (const line of readLines(path ? createReadStream(path) : terminal.takeInput(), encoding)) {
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

export async function serveEditor(argv: readonly string[], terminal: Terminal, version: string): Promise<number> {
  // Ispell's -w has a value, which has no effect here and is dropped. Hunspell's -w has none, and a file may follow it.
  const isIspellWordFlag = (index: number): boolean =>
    argv[index] === '-w' && /^[^-]/.test(argv[index + 1] ?? '') && !existsSync(argv[index + 1]);
  const kept = argv.filter((arg, index) =>
    arg === ''
      ? /^-[dp]$/.test(argv[index - 1])
      : !(isIspellWordFlag(index) || isIspellWordFlag(index - 1) || /^-w./.test(arg)),
  );
  const args = parseArguments('', kept, FLAGS, terminal);
  const banner = `${BANNER} lexomaton ${version}`;
  if (args.has('v')) await terminal.print([banner]);
  else if (args.has('D')) for (const line of describeDictionaries(args)) terminal.note(line);
  // With -D and a file, Emacs only wants the list.
  const isOver = args.has('v') || (args.has('D') && (args.operands.length > 0 || !args.has('a')));
  return isOver ? 0 : runSession(args, banner);
}
