import type { FileKind } from '../../../io/format/frame.js';
import { DAWG_FILE, SPELLING_MAGIC } from '../../../io/format/symbols.js';

// The names of what a spelling dictionary's file is made of. See docs/format.md.

export const SECTIONS = {
  Settings: 'SETS',
  /** A whole dictionary file: the words if there are no forms, and otherwise the weights. */
  Words: 'WRDS',
  /** A whole dictionary file of pairs of words. */
  Pairs: 'PAIR',
  Rules: 'RULE',
  Forms: 'FORM',
  /** Only in a layered language, whose forms are then its outline. */
  Layers: 'LAYR',
  Stems: 'STEM',
  /** Of the forms, or of the endings of a layered language. */
  Classes: 'CLAS',
  /** Of a word list, as JSON, with a whole dictionary file of its variants. A reader can do without both. */
  Grammar: 'gram',
  Variants: 'vary',
};

export const SPELLING_FILE: FileKind = {
  magic: SPELLING_MAGIC,
  name: 'lexomaton spelling dictionary',
  tags: Object.values(SECTIONS),
  maxLength: DAWG_FILE.maxLength,
};
