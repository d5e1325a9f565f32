// The names in the file of a `FuzzyIndex`, which docs/format.md describes. The file holds the records and their sorted
// keys. It leaves out the word graphs and the signatures, which are quick to build and would have to be checked.

import type { FileKind } from '../../io/format/frame.js';
import { MAX_FILE_BYTES } from '../limits.js';

export const enum RecordTag {
  Header = 'HEAD',
  Ids = 'RIDS',
  Weights = 'RWGT',
  Records = 'RECS',
  KeyShapes = 'KLEN',
  KeyText = 'KTXT',
  Entries = 'ENTR',
}

export const RECORD_FILE: FileKind = {
  magic: 'LXRI',
  name: 'lexomaton FuzzyIndex',
  tags: [
    RecordTag.Header,
    RecordTag.Ids,
    RecordTag.Weights,
    RecordTag.Records,
    RecordTag.KeyShapes,
    RecordTag.KeyText,
    RecordTag.Entries,
  ],
  maxLength: MAX_FILE_BYTES,
};

/** A value is a string or a number. It starts with a varint, whose remainder by `Count` is one of the other members. */
export const enum ValueKind {
  /** The quotient is the number. */
  Integer,
  /** The quotient is the number of UTF-8 bytes that follow. */
  Text,
  /** Eight bytes follow: a big-endian double. */
  Double,
  Count = 4,
}

/** A key takes at most this many code points from the key before it, which bounds what a file can expand to. */
export const MAX_SHARED_LENGTH = 63;

/** A varint has at most seven bytes of seven bits, which a double holds exactly. */
export const VARINT_END = 2 ** 49;

/** The varint that starts an entry: | row | the key has another entry | a slot other than 0 follows | */
export const enum EntryBits {
  HasSlot = 1,
  HasNext = 2,
  RowShift = 2,
}
