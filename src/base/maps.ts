/** Appends `item` to the list under `key`. */
export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list === undefined) lists.set(key, [item]);
  else list.push(item);
}

/**
 * The value under `key`. If there is none, `create` is called and its result is stored, even if that is `undefined`.
 */
export function getOrCreate<Key, Value>(
  map: { get(key: Key): Value | undefined; has(key: Key): boolean; set(key: Key, value: Value): unknown },
  key: Key,
  create: (key: Key) => Value,
): Value {
  let value = map.get(key);
  if (value === undefined && !map.has(key)) {
    value = create(key);
    map.set(key, value);
  }
  return value as Value;
}
