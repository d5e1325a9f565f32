import type { FileKind } from '../../../io/format/frame.js';
import { DAWG_FILE, SPELLING_MAGIC } from '../../../io/format/symbols.js';

// The sections of a spelling dictionary's file. docs/format.md specifies them.

export const SECTIONS = {
  Settings: 'SETS',
  /** A nested `Dawg` file. It holds the words of a plain list, or the weights of a dictionary that has forms. */
  Words: 'WRDS',
  /** A nested `Dawg` file of word pairs. */
  Pairs: 'PAIR',
  /** The second and later sets of word pairs, as nested `Dawg` files one after another. */
  MorePairs: 'PRS2',
  Rules: 'RULE',
  Forms: 'FORM',
  /** Only a layered language has this and `Stems`. Its `Forms` section then spells a superset of its forms. */
  Layers: 'LAYR',
  Stems: 'STEM',
  /** The classes of the forms, or of a layered language's endings. */
  Classes: 'CLAS',
  /** A word list's grammar as JSON, and a nested `Dawg` file of its regional variants. Both are optional. */
  Grammar: 'gram',
  Variants: 'vary',
};

export const SPELLING_FILE: FileKind = {
  magic: SPELLING_MAGIC,
  name: 'lexomaton spelling dictionary',
  tags: Object.values(SECTIONS),
  maxLength: DAWG_FILE.maxLength,
};
