import { getOrCreate } from './maps.js';

/**
 * Memoises a computation in bounded memory. When the cache is full it is emptied, which costs less than tracking the
 * use of each entry, and the frequent keys are soon back.
 */
export class BoundedCache<Key, Value> {
  private readonly values = new Map<Key, Value>();

  constructor(private readonly capacity: number) {}

  /** The value for `key`, from `compute` unless it is still cached. */
  get(key: Key, compute: (key: Key) => Value): Value {
    if (this.values.size >= this.capacity && !this.values.has(key)) this.values.clear();
    return getOrCreate(this.values, key, compute);
  }
}
