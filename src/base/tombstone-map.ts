/**
 * A map for keys that are often deleted and set again. In V8, a large `Map` gets slower each time that this happens to
 * one key, so a deleted key stays as a tombstone until more than half of the keys are tombstones.
 */
export class TombstoneMap<Key, Value extends object | boolean> {
  readonly #map = new Map<Key, Value | undefined>();
  size = 0;

  get(key: Key): Value | undefined {
    return this.size === 0 ? undefined : this.#map.get(key);
  }

  has(key: Key): boolean {
    return this.get(key) !== undefined;
  }

  set(key: Key, value: Value): void {
    if (!this.has(key)) this.size++;
    this.#map.set(key, value);
  }

  delete(key: Key): void {
    if (!this.has(key)) return;
    this.#map.set(key, undefined);
    if (2 * --this.size >= this.#map.size) return;
    for (const [old, value] of this.#map) if (value === undefined) this.#map.delete(old);
  }

  keys(): Key[] {
    return [...this.#map.keys()].filter((key) => this.has(key));
  }

  values(): Value[] {
    return [...this.#map.values()].filter((value) => value !== undefined);
  }
}
