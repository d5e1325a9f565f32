import { checkList, checkString, countOption, outOfRange, wrongType } from '../../base/guards.js';
import { checkOptions, type OptionKeys } from '../../base/options.js';
import { detached } from '../../base/strings.js';
import { checkWord, firstLoneSurrogate } from '../../text/code-points.js';

interface Member {
  readonly name: string;
  /** The order in which names were added, which lets an iterator find its place again after the list is compacted. */
  readonly serial: number;
  isDeleted: boolean;
}

/**
 * Members in insertion order. Deleted ones stay in the array until they make up more than half of it. A `Set` would do
 * the same job, but it gets slower each time that the same key is deleted and added again.
 */
class MemberList {
  members: Member[] = [];
  /** The number of members that are not deleted. */
  size = 0;

  add(member: Member): void {
    this.members.push(member);
    this.size++;
  }

  /** Records that one member has been marked as deleted. Returns whether the array was compacted as a result. */
  recordDeletion(): boolean {
    if (2 * --this.size >= this.members.length) return false;
    this.members = this.members.filter(({ isDeleted }) => !isDeleted);
    return true;
  }
}

/** The options of a `SubstringSet`. */
export interface SubstringSetOptions {
  /** The length of the n-grams that are indexed. A shorter text is compared with every name. Default 3. */
  gramLength?: number;
}

const OPTION_KEYS: OptionKeys<SubstringSetOptions> = { gramLength: true };

const NO_NAMES = /* @__PURE__ */ new MemberList();

/**
 * A set of names that finds those that contain a text. It is case-sensitive. The index lists the names that contain
 * each n-gram, so `add` and `delete` take amortised time in proportion to the length of the name.
 */
export class SubstringSet implements Iterable<string> {
  /** The length of the n-grams that are indexed, in code points. */
  readonly gramLength: number;
  readonly #all = new MemberList();
  readonly #byName = new Map<string, Member>();
  readonly #postings = new Map<string, MemberList>();
  #serial = 0;

  /** Indexes `names`. A name that is repeated is kept once. */
  constructor(names: Iterable<string> = [], options: SubstringSetOptions = {}) {
    checkList('names', names);
    checkOptions(options, OPTION_KEYS);
    this.gramLength = countOption('gramLength', options.gramLength, 3);
    if (this.gramLength === 0 || this.gramLength === Infinity)
      throw outOfRange('gramLength', '1 or more, and finite', this.gramLength);
    for (const name of names) this.add(name);
  }

  /** The number of names. */
  get size(): number {
    return this.#all.size;
  }

  /** Adds a name, and returns whether it was new. */
  add(name: string): boolean {
    if (this.has(name)) return false;
    checkWord(name);
    const member = { name: detached(name), serial: this.#serial++, isDeleted: false };
    this.#byName.set(member.name, member);
    this.#all.add(member);
    for (const gram of this.#gramsOf(member.name)) {
      let list = this.#postings.get(gram);
      if (list === undefined) {
        list = new MemberList();
        this.#postings.set(gram, list);
      }
      list.add(member);
    }
    return true;
  }

  /** Removes a name, and returns whether it was there. */
  delete(name: string): boolean {
    if (!this.has(name)) return false;
    (this.#byName.get(name) as Member).isDeleted = true;
    for (const gram of this.#gramsOf(name)) this.#postings.get(gram)?.recordDeletion();
    if (!this.#all.recordDeletion()) return true;
    for (const [key, { isDeleted }] of this.#byName) if (isDeleted) this.#byName.delete(key);
    for (const [gram, { size }] of this.#postings) if (size === 0) this.#postings.delete(gram);
    return true;
  }

  /** Whether the set has exactly this name. */
  has(name: string): boolean {
    checkString('name', name);
    return this.#byName.get(name)?.isDeleted === false;
  }

  /**
   * Returns the names that contain `text`, in insertion order. If `into` is given, it is emptied, filled and returned.
   */
  find(text: string, into: string[] = []): string[] {
    if (!Array.isArray(into)) throw wrongType('into', 'an array', into);
    const { members } = this.#candidatesFor(text);
    into.length = 0;
    for (const { name, isDeleted } of members) if (!isDeleted && name.includes(text)) into.push(name);
    return into;
  }

  /** The number of names that `find` would compare with `text`, which is an upper bound on the number of results. */
  countCandidates(text: string): number {
    return this.#candidatesFor(text).size;
  }

  /**
   * The names in insertion order. As with a `Set`, iteration skips names that are deleted meanwhile, and includes new
   * ones.
   */
  [Symbol.iterator](): IterableIterator<string> {
    return this.#names();
  }

  *#names(): Generator<string, void, undefined> {
    for (let { members } = this.#all, index = 0; index < members.length; ) {
      const member = members[index++];
      if (!member.isDeleted) yield member.name;
      if (members === this.#all.members) continue;
      ({ members } = this.#all);
      index = 0;
      while (index < members.length && members[index].serial <= member.serial) index++;
    }
  }

  /** The names that contain the text's rarest n-gram, or all names if the text is too short to have one. */
  #candidatesFor(text: string): MemberList {
    checkString('text', text);
    // `includes` would match half of a surrogate pair, which is not a character of any name.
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
