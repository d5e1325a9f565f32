import { codePointAt, widthOf } from '../../text/code-points.js';
import { buildSingleKey, type KeyList } from './key-list.js';

/** A folded query. A graph reads it as a string and the other indexes as code points, so each form is built on demand. */
export class KeyQuery {
  private constructor(
    private string: string | undefined,
    private packed: KeyList | undefined,
    /** The query's number in `list`. */
    readonly key: number,
    /** The number of code points. */
    readonly length: number,
    readonly transpositions: boolean,
  ) {}

  static fromText(text: string, transpositions: boolean): KeyQuery {
    let length = 0;
    for (let index = 0; index < text.length; length++) index += widthOf(codePointAt(text, index));
    return new KeyQuery(text, undefined, 0, length, transpositions);
  }

  static fromKey(list: KeyList, key: number, transpositions: boolean): KeyQuery {
    return new KeyQuery(undefined, list, key, list.lengthOf(key), transpositions);
  }

  get text(): string {
    this.string ??= this.list.textOf(this.key);
    return this.string;
  }

  get list(): KeyList {
    this.packed ??= buildSingleKey(this.text);
    return this.packed;
  }
}

/** Receives each key that a search finds, in no particular order. It must not start another search. */
export type KeyVisitor = (key: number, distance: number) => void;
