// Reads Hunspell's personal dictionaries. Their words become a speller's user words, and not one more dictionary.
import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { describe } from '../base/guards.js';
import type { Speller } from '../spell/speller/speller.js';
import { WordListParser } from '../word-list/parser.js';
import type { ListNote, ModelledEntry } from '../word-list/sink.js';
import { about, UsageError } from './errors.js';
import { decodeUnicode, formatNotes, nameOf, openInput } from './input.js';
import { type CompiledKind, kindOfBytes } from './loaded.js';
import type { Terminal } from './terminal.js';

interface PersonalWords {
  added: string[];
  removed: string[];
  /** Those of the added words that have a model. */
  modelled: readonly ModelledEntry[];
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

/** Adds a word with the forms of its model. Returns false, and adds nothing, if the dictionaries lack the model. */
export function tryAddLike(speller: Speller, word: string, like: string): boolean {
  try {
    speller.add(word, { like });
    return true;
  } catch (error) {
    if (error instanceof RangeError) return false;
    throw error;
  }
}

/** Adds the right words of a personal dictionary. A word whose model is unknown is added alone, with a note. */
export function addPersonalWords(
  speller: Speller,
  { added, modelled }: PersonalWords,
  path: string,
  terminal: Terminal,
): void {
  speller.importUserWords({ added });
  const failed = modelled.filter(({ word, model }) => !tryAddLike(speller, word, model));
  const notes = notesOnModels(failed, `the dictionary does not list the model ${describe(failed[0]?.model)}`);
  for (const note of formatNotes(path, notes)) terminal.note(note);
}

/** One note that says why these words did not get the forms of their models, or none if there are no words. */
export function notesOnModels(entries: readonly ModelledEntry[], reason: string): ListNote[] {
  const others = entries.length > 1 ? ` and of ${entries.length - 1} more` : '';
  return entries.slice(0, 1).map(({ word, line }) => ({
    line,
    message: `the other forms of ${describe(word)}${others} are not added, since ${reason}. Put each on a line of its own.`,
  }));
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
    return { added, removed: [...parser.sink.wrong], modelled: parser.sink.modelled };
  });
}
