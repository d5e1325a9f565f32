// Reads Hunspell's personal dictionaries. Their words become a speller's user words, and not one more dictionary.
import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { WordListParser } from '../word-list/parser.js';
import { about, UsageError } from './errors.js';
import { decodeUnicode, formatNotes, nameOf, openInput } from './input.js';
import { type CompiledKind, kindOfBytes } from './loaded.js';
import type { Terminal } from './terminal.js';

interface PersonalWords {
  added: string[];
  removed: string[];
}

/** Hunspell names its personal dictionaries `.hunspell_LANGUAGE`. Nothing in their contents identifies them. */
export const isPersonalByName = (path: string): boolean => basename(path).startsWith('.hunspell_');

/** Reads a personal dictionary for a command. The file may be gzipped, or be standard input. */
export function readPersonal(path: string, terminal: Terminal, encoding?: string): Promise<PersonalWords> {
  return parsePersonal(path, terminal, encoding, async (parser) => {
    const { kind, chunks } = await openInput(path, terminal);
    refuseCompiled(path, kind);
    for await (const chunk of chunks) parser.push(chunk);
    parser.end();
  });
}

/**
 * Reads a personal dictionary that an editor will append to, so it must be plain Unicode text. The editor's `--encoding`
 * is that of the pipe, and does not apply to this file.
 */
export function readEditorsPersonal(path: string, terminal: Terminal): Promise<PersonalWords> {
  return parsePersonal(path, terminal, undefined, async (parser) => {
    const bytes = await readFile(path);
    refuseCompiled(path, kindOfBytes(bytes));
    parser.end(decodeUnicode(bytes, path).text);
  });
}

function refuseCompiled(path: string, kind: CompiledKind | undefined): void {
  if (kind === undefined) return;
  throw new UsageError(`${nameOf(path)}: this is ${kind.noun}, not a Hunspell personal dictionary. Give it with -d.`);
}

function parsePersonal(
  path: string,
  terminal: Terminal,
  encoding: string | undefined,
  feed: (parser: WordListParser) => Promise<void>,
): Promise<PersonalWords> {
  return about(nameOf(path), async () => {
    const added: string[] = [];
    const parser = new WordListParser({ format: 'hunspell-personal', encoding }, (word) => added.push(word));
    await feed(parser);
    for (const note of formatNotes(path, parser.sink.notes)) terminal.note(note);
    return { added, removed: [...parser.sink.wrong] };
  });
}
