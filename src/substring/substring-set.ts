import { checkList, checkObject, checkString, countOption, outOfRange, wrongType } from '../base/guards.js';
import { checkWord } from '../text/code-points.js';

const NO_NAMES: ReadonlySet<string> = /* @__PURE__ */ new Set();

/**
 * A set of names that finds those containing a text, case for case. Each run of `gramLength` characters has the set of
 * names that hold it, so adding and deleting cost only as much as the name is long.
 */
export class SubstringSet implements Iterable<string> {
  readonly gramLength: number;
  readonly #names = new Set<string>();
  readonly #postings = new Map<string, Set<string>>();

  /** A text shorter than `gramLength`, 3 by default, is compared with every name. */
  constructor(names: Iterable<string> = [], options: { gramLength?: number } = {}) {
    checkList('names', names);
    checkObject('options', options);
    this.gramLength = countOption('gramLength', options.gramLength, 3);
    if (this.gramLength === 0 || this.gramLength === Infinity)
      throw outOfRange('gramLength', '1 or more, and finite', this.gramLength);
    for (const name of names) this.add(name);
  }

  get size(): number {
    return this.#names.size;
  }

  /** Tells whether the name is new. */
  add(name: string): boolean {
    if (this.has(name)) return false;
    checkWord(name);
    this.#names.add(name);
    for (const gram of this.#gramsOf(name)) {
      const names = this.#postings.get(gram);
      if (names === undefined) this.#postings.set(gram, new Set([name]));
      else names.add(name);
    }
    return true;
  }

  /** Tells whether the name was there. */
  delete(name: string): boolean {
    checkString('name', name);
    if (!this.#names.delete(name)) return false;
    for (const gram of this.#gramsOf(name)) {
      const names = this.#postings.get(gram);
      if (names?.delete(name) && names.size === 0) this.#postings.delete(gram);
    }
    return true;
  }

  has(name: string): boolean {
    checkString('name', name);
    return this.#names.has(name);
  }

  /** The names that contain `text`, in the order they were added. Empties `into`, fills it and returns it. */
  find(text: string, into: string[] = []): string[] {
    if (!Array.isArray(into)) throw wrongType('into', 'an array', into);
    const candidates = this.#candidatesFor(text);
    into.length = 0;
    for (const name of candidates) if (name.includes(text)) into.push(name);
    return into;
  }

  /** How many names `find` would have to look at. */
  countCandidates(text: string): number {
    return this.#candidatesFor(text).size;
  }

  [Symbol.iterator](): IterableIterator<string> {
    return this.#names.values();
  }

  /** The names under the text's rarest gram. */
  #candidatesFor(text: string): ReadonlySet<string> {
    checkString('text', text);
    // Half of a character is part of no name.
    if (/\p{Cs}/u.test(text)) return NO_NAMES;
    let fewest: ReadonlySet<string> = this.#names;
    for (const gram of this.#gramsOf(text)) {
      const names = this.#postings.get(gram) ?? NO_NAMES;
      if (names.size < fewest.size) fewest = names;
    }
    return fewest;
  }

  #gramsOf(text: string): string[] {
    const starts = [0];
    for (const character of text) starts.push(starts[starts.length - 1] + character.length);
    return starts.slice(this.gramLength).map((end, index) => text.slice(starts[index], end));
  }
}
