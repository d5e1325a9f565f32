import { startsWithBytes } from '../base/buffers.js';
import type { Dawg } from '../dawg/dawg.js';
import type { FileKind } from '../io/format/frame.js';
import { DAWG_FILE } from '../io/format/symbols.js';
import { openDawg } from '../io/ready/open.js';
import { openDictionary } from '../spell/dictionary/file/open.js';
import { SPELLING_FILE } from '../spell/dictionary/file/sections.js';
import type { SpellingDictionary } from '../spell/dictionary/spelling-dictionary.js';

export type WordSource = Dawg | SpellingDictionary;

/** All that comes of reading a dictionary. */
export interface Loaded {
  readonly source: WordSource;
  /** What the user was told about it. */
  readonly notes: readonly string[];
  /** The words that a list marks as wrong. */
  readonly wrong: readonly string[];
}

/** By the magic and the first byte of the version, which no text has. */
export const kindOfBytes = (start: Uint8Array): FileKind | undefined =>
  [DAWG_FILE, SPELLING_FILE].find(({ magic }) => startsWithBytes(start, [...Buffer.from(magic), 0]));

export const openSource = (bytes: Uint8Array, kind: FileKind): WordSource =>
  kind === DAWG_FILE ? openDawg(bytes) : openDictionary(bytes);
