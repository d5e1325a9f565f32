import { checkList, checkString, countOption, outOfRange, wrongType } from '../../base/guards.js';
import { checkOptions, type OptionKeys } from '../../base/options.js';
import { detached } from '../../base/strings.js';
import { checkWord, firstLoneSurrogate } from '../../text/code-points.js';

interface Member {
  readonly name: string;
  /** Rises with each name that is added. */
  readonly serial: number;
  isDeleted: boolean;
}

/**
 * Entries in the order of their adding. Deleted ones stay until they are half of the list. A `Set` would do the same,
 * but it gets slower each time that one key is deleted and added again.
 */
class EntryList {
  entries: Member[] = [];
  size = 0;

  add(entry: Member): void {
    this.entries.push(entry);
    this.size++;
  }

  /** Hears that one of its entries has been deleted. Tells whether that made it drop the deleted ones. */
  shrink(): boolean {
    if (2 * --this.size >= this.entries.length) return false;
    this.entries = this.entries.filter(({ isDeleted }) => !isDeleted);
    return true;
  }
}

export interface SubstringSetOptions {
  /** The length of the n-grams that are indexed. A shorter text is compared with every name. Default 3. */
  gramLength?: number;
}

const OPTION_KEYS: OptionKeys<SubstringSetOptions> = { gramLength: true };

const NO_NAMES = /* @__PURE__ */ new EntryList();

/**
 * A set of names that finds those containing a text, case for case. Each run of `gramLength` characters has the list of
 * names that hold it, so adding and deleting cost only as much as the name is long.
 */
export class SubstringSet implements Iterable<string> {
  readonly gramLength: number;
  readonly #all = new EntryList();
  readonly #byName = new Map<string, Member>();
  readonly #postings = new Map<string, EntryList>();
  #serial = 0;

  constructor(names: Iterable<string> = [], options: SubstringSetOptions = {}) {
    checkList('names', names);
    checkOptions(options, OPTION_KEYS);
    this.gramLength = countOption('gramLength', options.gramLength, 3);
    if (this.gramLength === 0 || this.gramLength === Infinity)
      throw outOfRange('gramLength', '1 or more, and finite', this.gramLength);
    for (const name of names) this.add(name);
  }

  get size(): number {
    return this.#all.size;
  }

  /** Tells whether the name is new. */
  add(name: string): boolean {
    if (this.has(name)) return false;
    checkWord(name);
    const entry = { name: detached(name), serial: this.#serial++, isDeleted: false };
    this.#byName.set(entry.name, entry);
    this.#all.add(entry);
    for (const gram of this.#gramsOf(entry.name)) {
      let list = this.#postings.get(gram);
      if (list === undefined) {
        list = new EntryList();
        this.#postings.set(gram, list);
      }
      list.add(entry);
    }
    return true;
  }

  /** Tells whether the name was there. */
  delete(name: string): boolean {
    if (!this.has(name)) return false;
    (this.#byName.get(name) as Member).isDeleted = true;
    for (const gram of this.#gramsOf(name)) this.#postings.get(gram)?.shrink();
    if (!this.#all.shrink()) return true;
    for (const [key, { isDeleted }] of this.#byName) if (isDeleted) this.#byName.delete(key);
    for (const [gram, { size }] of this.#postings) if (size === 0) this.#postings.delete(gram);
    return true;
  }

  has(name: string): boolean {
    checkString('name', name);
    return this.#byName.get(name)?.isDeleted === false;
  }

  /** The names that contain `text`, in the order they were added. Empties `into`, fills it and returns it. */
  find(text: string, into: string[] = []): string[] {
    if (!Array.isArray(into)) throw wrongType('into', 'an array', into);
    const { entries } = this.#candidatesFor(text);
    into.length = 0;
    for (const { name, isDeleted } of entries) if (!isDeleted && name.includes(text)) into.push(name);
    return into;
  }

  /** How many names `find` would have to look at. */
  countCandidates(text: string): number {
    return this.#candidatesFor(text).size;
  }

  /** As that of a `Set`, it passes over what is deleted meanwhile, and reaches what is added. */
  [Symbol.iterator](): IterableIterator<string> {
    return this.#names();
  }

  *#names(): Generator<string, void, undefined> {
    for (let { entries } = this.#all, index = 0; index < entries.length; ) {
      const entry = entries[index++];
      if (!entry.isDeleted) yield entry.name;
      if (entries === this.#all.entries) continue;
      ({ entries } = this.#all);
      index = 0;
      while (index < entries.length && entries[index].serial <= entry.serial) index++;
    }
  }

  /** The names under the text's rarest gram. */
  #candidatesFor(text: string): EntryList {
    checkString('text', text);
    // Half of a character is part of no name.
    if (firstLoneSurrogate(text) >= 0) return NO_NAMES;
    let fewest = this.#all;
    for (const gram of this.#gramsOf(text)) {
      const list = this.#postings.get(gram) ?? NO_NAMES;
      if (list.size < fewest.size) fewest = list;
    }
    return fewest;
  }

  #gramsOf(text: string): Set<string> {
    const starts = [0];
    for (const character of text) starts.push(starts[starts.length - 1] + character.length);
    return new Set(starts.slice(this.gramLength).map((end, index) => text.slice(starts[index], end)));
  }

  get [Symbol.toStringTag](): string {
    return 'SubstringSet';
  }
}
