import { buildSingleKey, type KeyList } from './key-list.js';

/** A folded query, in the forms that the indexes of keys read. */
export class KeyQuery {
  /** The query as the only key of a list. */
  readonly key: KeyList;
  /** The number of code points. */
  readonly length: number;

  constructor(
    readonly text: string,
    readonly transpositions: boolean,
  ) {
    this.key = buildSingleKey(text);
    this.length = this.key.lengthOf(0);
  }
}

/** Receives each key that a search finds, in no particular order. It must not start another search. */
export type KeyVisitor = (key: number, distance: number) => void;
