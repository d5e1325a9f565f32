import {
  checkCallback,
  checkList,
  checkObject,
  checkString,
  countOption,
  flagOption,
  wrongType,
} from '../../base/guards.js';
import { checkOptions, type OptionKeys } from '../../base/options.js';
import { Segments } from '../../base/segments.js';
import { detached } from '../../base/strings.js';
import { GeneralisedSuffixArray } from '../suffix-array/generalised-suffix-array.js';
import { exactPositions, nearPositions } from './positions.js';

/** An entry to add to a `SubstringIndex`. */
export interface SubstringEntry<Value> {
  /** The text that is searched. */
  key: string;
  /** The text that a query returns for this entry. The default is the key. */
  result?: string;
  /** Any data of your own, which is returned with the result. */
  value?: Value;
}

/** One occurrence of the query in an entry, as it is passed to the `score` function. */
export interface SubstringHit<Value> {
  /** The entry's `result`. */
  result: string;
  /** The entry's `value`. */
  value: Value;
  /** The length of the folded key, in code points. */
  length: number;
  /** Where the match starts in the folded key, in code points. */
  offset: number;
}

/** The options of `SubstringIndex.query`. */
export interface SubstringQueryOptions<Value> {
  /** The most results to return. By default there is no limit. */
  limit?: number;
  /** If no key contains the text, searches again with one edit allowed. A transposition is one edit. Default false. */
  correct?: boolean;
  /**
   * Ranks the results, highest first. It is called for each occurrence, and an entry gets the highest of its scores.
   */
  score?: (hit: SubstringHit<Value>) => number;
}

/** An entry that `SubstringIndex.query` found. */
export interface SubstringResult<Value> {
  /** The entry's `result`, or its key if it has none. */
  result: string;
  /** The entry's `value`. */
  value: Value;
  /** The entry's highest score. It is present only if the query had a `score` function. */
  score?: number;
}

/** The options of a `SubstringIndex`. */
export interface SubstringIndexOptions {
  /**
   * Normalises both keys and queries. `foldText` ignores case and accents. By default they are compared as they are.
   */
  fold?: (text: string) => string;
}

const OPTION_KEYS: OptionKeys<SubstringIndexOptions> = { fold: true };
const QUERY_KEYS: OptionKeys<SubstringQueryOptions<unknown>> = { limit: true, correct: true, score: true };

type Item<Value> = readonly [folded: string, result: string, value: Value];

/**
 * Entries are stored as parallel arrays, since an object for each would take more memory than the index itself. The
 * folded keys are stored only in `text`.
 */
interface KeySegment<Value> {
  readonly text: GeneralisedSuffixArray;
  readonly results: readonly string[];
  /** Empty if no entry has a value. */
  readonly values: readonly Value[];
}

function buildSegment<Value>(items: readonly Item<Value>[]): KeySegment<Value> {
  const values = items.some(([, , value]) => value !== undefined) ? items.map(([, , value]) => value) : [];
  return {
    text: new GeneralisedSuffixArray(items.map(([folded]) => folded)),
    results: items.map(([, result]) => result),
    values,
  };
}

function itemsOf<Value>({ text, results, values }: KeySegment<Value>): Item<Value>[] {
  return text.keys().map((folded, index) => [folded, results[index], values[index]]);
}

/**
 * Finds the entries whose keys contain a text, using a suffix array over all the keys. Entries can be inserted but not
 * deleted. For a collection that changes often, use `SubstringSet`.
 */
export class SubstringIndex<Value = undefined> {
  readonly #fold: (text: string) => string;
  readonly #segments = new Segments<Item<Value>, KeySegment<Value>>({ build: buildSegment, itemsOf, bufferSize: 0 });

  /** Indexes `entries`, in time linear in the total length of their keys. */
  constructor(entries: Iterable<SubstringEntry<Value>>, options: SubstringIndexOptions = {}) {
    checkList('entries', entries);
    checkOptions(options, OPTION_KEYS);
    const { fold = String } = options;
    checkCallback('fold', fold);
    this.#fold = (text) => {
      const folded = fold(text);
      checkString('the result of fold', folded);
      return folded;
    };
    for (const entry of entries) this.insert(entry);
    this.#segments.current();
  }

  /** Adds an entry. The next query indexes the new entries, and now and then that rebuilds part or all of the index. */
  insert(entry: SubstringEntry<Value>): this {
    checkObject('entry', entry);
    const { key, result = key, value } = entry;
    checkString('entry.key', key);
    checkString('entry.result', result);
    this.#segments.add([detached(this.#fold(key)), detached(result), value as Value]);
    return this;
  }

  /**
   * Returns each entry whose key contains `text`, once. They are sorted by `score` if given, and then in insertion
   * order.
   */
  query(text: string, options: SubstringQueryOptions<Value> = {}): SubstringResult<Value>[] {
    checkString('text', text);
    checkOptions(options, QUERY_KEYS);
    checkCallback('score', options.score);
    const limit = countOption('limit', options.limit, Infinity);
    const corrects = flagOption('correct', options.correct);
    const folded = this.#fold(text);
    const segments = this.#segments.current();
    const { score } = options;
    const collect = (find: typeof exactPositions): SubstringResult<Value>[] => {
      const results: SubstringResult<Value>[] = [];
      for (const segment of segments)
        addResults(results, segment, find(segment.text, segment.text.symbolsOf(folded)), score, limit);
      return results;
    };
    let results = collect(exactPositions);
    if (results.length === 0 && corrects) results = collect(nearPositions);
    return score ? results.sort((a, b) => (b.score as number) - (a.score as number) || 0).slice(0, limit) : results;
  }

  get [Symbol.toStringTag](): string {
    return 'SubstringIndex';
  }
}

function addResults<Value>(
  into: SubstringResult<Value>[],
  { text, results, values }: KeySegment<Value>,
  positions: Iterable<number>,
  score: SubstringQueryOptions<Value>['score'],
  limit: number,
): void {
  let previous = -1;
  for (const position of positions) {
    // An empty key starts on the separator after it, which belongs to the next key. The position before is always
    // right.
    const key = text.keyAt(position - 1);
    const result = results[key];
    const value = values[key];
    if (score === undefined) {
      if (into.length === limit) return;
      if (key !== previous) into.push({ result, value });
    } else {
      const start = text.starts[key];
      const points = score({ result, value, length: text.starts[key + 1] - 1 - start, offset: position - start });
      if (typeof points !== 'number' || Number.isNaN(points))
        throw wrongType('the result of score', 'a number', points);
      if (key !== previous) into.push({ result, value, score: points });
      else into[into.length - 1].score = Math.max(into[into.length - 1].score as number, points);
    }
    previous = key;
  }
}
