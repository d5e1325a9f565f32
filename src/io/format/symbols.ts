import type { FileKind } from './frame.js';

// The names of what a dictionary file is made of, shared by its reader and its writer. See docs/format.md.

export const enum Tag {
  Forward = 'FWRD',
  Weights = 'WGHT',
  Reverse = 'RVRS',
}

export const DAWG_FILE: FileKind = {
  magic: 'LXDG',
  name: 'lexomaton dictionary',
  tags: [Tag.Forward, Tag.Weights, Tag.Reverse],
  /** Keeps the position of any bit within 31 bits. */
  maxLength: 250_000_000,
};

/** The frame of a spelling dictionary, whose sections are named in `dictionary/file`. */
export const SPELLING_MAGIC = 'LXSD';

export const enum Code {
  MaxLength = 10,
  LengthBits = 4,
}

/** An arc's first symbol: | token | leads to a new state | is its state's last | */
export const enum Head {
  Last = 1,
  New = 2,
  TokenShift = 2,
}

/** The second symbol of an arc to a new state: | the shelf it joins, or 0 for none | is final | */
export const enum Arrival {
  Final = 1,
  ShelfShift = 1,
}

/** Each token, which is a common label or stands for all the rare ones, has four codes. */
export const enum Context {
  /** The head of a state's first arc, by the token that led to the state. */
  FirstHead,
  /** The head of a later arc, by the token of the arc before. */
  NextHead,
  /** The shelf of a known state, by the arc's token. */
  Shelf,
  /** The arrival at a new state, by the arc's token. */
  Arrival,
  PerToken,
}

export const enum Limit {
  /** Shelf 0 holds the end state alone. */
  Shelves = 512,
  ShelfSize = 1 << 24,
  LabelBits = 21,
  CommonWeights = 512,
}

/** A weight's symbol. Those below `Float` are a whole number with that many binary digits. */
export const enum WeightSymbol {
  Float = 54,
  FirstCommon = 55,
}
