import { Unicode } from '../../../text/code-points.js';

/** Stands for what lies before the start of a word. */
export const BEFORE_WORD = -1;

/** A word that is read backwards from its end. */
export interface Tail {
  /** The code point with `distance` others after it. */
  at(distance: number): number;
}

export class WordTail implements Tail {
  readonly #codePoints: number[] = [];
  #length = 0;

  read(word: string): void {
    this.#length = 0;
    for (let index = 0; index < word.length; index++) {
      const codePoint = word.codePointAt(index) as number;
      if (codePoint >= Unicode.AstralStart) index++;
      this.#codePoints[this.#length++] = codePoint;
    }
  }

  at(distance: number): number {
    return distance < this.#length ? this.#codePoints[this.#length - 1 - distance] : BEFORE_WORD;
  }
}

/** Returns a view of the word with `strip` code points removed from its end, and `add` appended. */
export function suffixed(tail: Tail, strip: number, add: readonly number[]): Tail {
  return {
    at: (distance) => (distance < add.length ? add[add.length - 1 - distance] : tail.at(distance - add.length + strip)),
  };
}

/**
 * Memoises a function that reads only the last few characters of a word. It is a trie of just the characters that the
 * function read, so one result serves every word that ends in those.
 */
export class TailCache<Result> {
  #result: Result | undefined;
  #longer: Map<number, TailCache<Result>> | undefined;

  find(tail: Tail): Result | undefined {
    let node: TailCache<Result> | undefined = this;
    for (let distance = 0; node !== undefined && node.#longer !== undefined; distance++) {
      node = node.#longer.get(tail.at(distance));
    }
    return node === undefined ? undefined : node.#result;
  }

  /** Runs `work` and remembers its result. */
  fill(tail: Tail, work: (tail: Tail) => Result): Result {
    let lengthRead = 0;
    const result = work({
      at: (distance) => {
        if (distance >= lengthRead) lengthRead = distance + 1;
        return tail.at(distance);
      },
    });
    let node: TailCache<Result> = this;
    for (let distance = 0; distance < lengthRead; distance++) {
      node.#longer ??= new Map();
      const longer = node.#longer.get(tail.at(distance)) ?? new TailCache<Result>();
      node.#longer.set(tail.at(distance), longer);
      node = longer;
    }
    node.#result = result;
    return result;
  }
}
