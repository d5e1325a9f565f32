import type { FileKind } from './frame.js';

// The constants of the dictionary file, which its reader and its writer share. docs/format.md specifies the format.

export const enum Tag {
  Forward = 'FWRD',
  Weights = 'WGHT',
  Reverse = 'RVRS',
}

export const DAWG_FILE: FileKind = {
  magic: 'LXDG',
  name: 'lexomaton dictionary',
  tags: [Tag.Forward, Tag.Weights, Tag.Reverse],
  /** This limit lets the offset of any bit fit a signed 32-bit integer. */
  maxLength: 250_000_000,
};

/** The magic of a spelling dictionary, whose sections are defined in `spell/dictionary/file`. */
export const SPELLING_MAGIC = 'LXSD';

/** The longest Huffman codeword, and the size of the field that stores a codeword's length, in bits. */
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

/** The second symbol of an arc to a new state: | the bucket it joins, or 0 for none | is final | */
export const enum Arrival {
  Final = 1,
  BucketShift = 1,
}

/**
 * The contexts that choose a symbol's Huffman code. A token is the index of a common label, or one more value that
 * stands for all the rare labels. Each token has these four contexts.
 */
export const enum Context {
  /** For the `Head` of a state's first arc. The token is that of the arc that led to the state. */
  FirstHead,
  /** For the `Head` of a later arc. The token is that of the previous arc. */
  NextHead,
  /** For the bucket of a target that has been read before. The token is the arc's own. */
  Bucket,
  /** For the `Arrival` at a new state. The token is the arc's own. */
  Arrival,
  PerToken,
}

export const enum Limit {
  /** Bucket 0 holds the end state alone. */
  Buckets = 512,
  BucketSize = 1 << 24,
  LabelBits = 21,
  CommonWeights = 512,
}

/** The symbol that starts a weight. A symbol below `Float` announces a whole number with that many binary digits. */
export const enum WeightSymbol {
  Float = 54,
  FirstCommon = 55,
}
