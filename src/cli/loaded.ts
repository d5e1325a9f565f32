import { startsWithBytes } from '../base/buffers.js';
import { Dawg } from '../dawg/dawg.js';
import { decodeDawg } from '../io/decode.js';
import { encodeDawg } from '../io/encode.js';
import type { FileKind, Section } from '../io/format/frame.js';
import { DAWG_FILE } from '../io/format/symbols.js';
import { encodeReadyDawgWith } from '../io/ready/encode.js';
import { openDawg } from '../io/ready/open.js';
import { decodeDictionary } from '../spell/dictionary/file/decode.js';
import { encodeDictionary } from '../spell/dictionary/file/encode.js';
import { encodeReadyDictionaryWith } from '../spell/dictionary/file/encode-ready.js';
import { openDictionary } from '../spell/dictionary/file/open.js';
import { SPELLING_FILE } from '../spell/dictionary/file/sections.js';
import { contentsOf, type SpellingDictionary } from '../spell/dictionary/spelling-dictionary.js';

export type WordSource = Dawg | SpellingDictionary;

/** The result of reading a dictionary. */
export interface Loaded {
  readonly source: WordSource;
  /** Warnings to show to the user. */
  readonly notes: readonly string[];
  /** The words that a list marks as wrong. */
  readonly wrong: readonly string[];
  /** The words that a list marks as right, but not to be suggested. */
  readonly neverSuggest?: readonly string[];
}

/** One of the two kinds of file that `build` writes, with everything that the command line does differently for each. */
export interface CompiledKind extends FileKind {
  readonly extension: string;
  /** What messages call this kind of file. */
  readonly noun: string;
  /** Decodes a file, and is safe on any bytes. */
  decode(bytes: Uint8Array): WordSource;
  /** Opens a ready file in place. That trusts the file, so only the cache uses it. */
  open(bytes: Uint8Array): WordSource;
  encode(source: WordSource): Uint8Array;
  encodeReady(source: WordSource, extras: readonly Section[]): Uint8Array;
  countWords(source: WordSource): number;
}

export const PLAIN_LIST: CompiledKind = {
  ...DAWG_FILE,
  extension: '.dawg',
  noun: 'a compiled word list',
  decode: decodeDawg,
  open: openDawg,
  encode: encodeDawg,
  encodeReady: encodeReadyDawgWith,
  countWords: (dawg: Dawg) => dawg.size,
};

export const SPELLING_DICTIONARY: CompiledKind = {
  ...SPELLING_FILE,
  extension: '.spell',
  noun: 'a spelling dictionary',
  decode: decodeDictionary,
  open: openDictionary,
  encode: encodeDictionary,
  encodeReady: encodeReadyDictionaryWith,
  countWords(dictionary: SpellingDictionary) {
    const { words } = contentsOf('dictionary', dictionary);
    return words instanceof Dawg ? words.size : words.searchable.size;
  },
};

const KINDS = [PLAIN_LIST, SPELLING_DICTIONARY];

/** Recognises a compiled file by its magic and the zero byte after it, so that a word list may start with the same letters. */
export const kindOfBytes = (start: Uint8Array): CompiledKind | undefined =>
  KINDS.find(({ magic }) => startsWithBytes(start, [...Buffer.from(magic), 0]));

export const kindOfName = (path: string): CompiledKind | undefined =>
  KINDS.find(({ extension }) => path.toLowerCase().endsWith(extension));

export const kindOfSource = (source: WordSource): CompiledKind =>
  source instanceof Dawg ? PLAIN_LIST : SPELLING_DICTIONARY;
