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
import { detached } from '../../base/strings.js';
import { SuffixText } from '../suffix-array/suffix-text.js';
import { Tiers } from '../suffix-array/tiers.js';
import { exactPositions, nearPositions } from './positions.js';

export interface SubstringEntry<Value> {
  /** What is searched. */
  key: string;
  /** What a query returns for it. Default: the key. */
  result?: string;
  value?: Value;
}

export interface SubstringHit<Value> {
  result: string;
  value: Value;
  /** Of the folded key, in code points. */
  length: number;
  /** Of the match in the folded key, in code points. */
  offset: number;
}

export interface SubstringQueryOptions<Value> {
  limit?: number;
  /** When nothing contains the text, allows one edit or one swap. */
  correct?: boolean;
  /** Ranks the results, highest first. It is called for each place where an entry matches. */
  score?: (hit: SubstringHit<Value>) => number;
}

export interface SubstringResult<Value> {
  result: string;
  value: Value;
  score?: number;
}

export interface SubstringIndexOptions {
  /** Is applied to keys and queries alike, and is usually `foldText`. Without it they are compared as given. */
  fold?: (text: string) => string;
}

const OPTION_KEYS: OptionKeys<SubstringIndexOptions> = { fold: true };
const QUERY_KEYS: OptionKeys<SubstringQueryOptions<unknown>> = { limit: true, correct: true, score: true };

type Item<Value> = readonly [folded: string, result: string, value: Value];

/** Columns, since an object for each entry would outweigh the index. The folded keys are only in `text`. */
interface Tier<Value> {
  readonly text: SuffixText;
  readonly results: readonly string[];
  /** Empty where no entry has one. */
  readonly values: readonly Value[];
}

function buildTier<Value>(items: readonly Item<Value>[]): Tier<Value> {
  const values = items.some(([, , value]) => value !== undefined) ? items.map(([, , value]) => value) : [];
  return { text: new SuffixText(items.map(([folded]) => folded)), results: items.map(([, result]) => result), values };
}

function itemsOf<Value>({ text, results, values }: Tier<Value>): Item<Value>[] {
  return text.keys().map((folded, index) => [folded, results[index], values[index]]);
}

/** Finds the entries whose keys contain a text, by a suffix array over all the keys. */
export class SubstringIndex<Value = undefined> {
  readonly #fold: (text: string) => string;
  readonly #tiers = new Tiers<Item<Value>, Tier<Value>>(buildTier, itemsOf);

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
    this.#tiers.current();
  }

  /** The next query indexes insertions. */
  insert(entry: SubstringEntry<Value>): this {
    checkObject('entry', entry);
    const { key, result = key, value } = entry;
    checkString('entry.key', key);
    checkString('entry.result', result);
    this.#tiers.add([detached(this.#fold(key)), detached(result), value as Value]);
    return this;
  }

  /** Each matching entry once: by its best score, and otherwise in the order of insertion. */
  query(text: string, options: SubstringQueryOptions<Value> = {}): SubstringResult<Value>[] {
    checkString('text', text);
    checkOptions(options, QUERY_KEYS);
    checkCallback('score', options.score);
    const limit = countOption('limit', options.limit, Infinity);
    const corrects = flagOption('correct', options.correct);
    const folded = this.#fold(text);
    const tiers = this.#tiers.current();
    const { score } = options;
    const collect = (find: typeof exactPositions): SubstringResult<Value>[] => {
      const results: SubstringResult<Value>[] = [];
      for (const tier of tiers) addResults(results, tier, find(tier.text, tier.text.symbolsOf(folded)), score, limit);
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
  { text, results, values }: Tier<Value>,
  positions: Iterable<number>,
  score: SubstringQueryOptions<Value>['score'],
  limit: number,
): void {
  let previous = -1;
  for (const position of positions) {
    // The position before is in the same key or is its separator, even where the key is empty.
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
