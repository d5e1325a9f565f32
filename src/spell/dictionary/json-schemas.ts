// Schemas for the JSON inside a .spell file. One schema both validates a value as it is read and writes it back, so the
// two directions cannot drift apart.

import { corrupt } from '../../io/format/errors.js';

export interface Schema<Value> {
  /** Converts parsed JSON to its form in memory. Throws a `DawgFormatError` if the JSON has another shape. */
  read(json: unknown): Value;
  /** The inverse of `read`: gives a value for `JSON.stringify`. */
  write(value: Value): unknown;
  /** The key of this field in the file, where that differs from its name in memory. */
  readonly savedKey?: string;
}

/** The type that a schema reads. */
export type ValueOf<Own> = Own extends Schema<infer Value> ? Value : never;

/** A value that is the same in the file and in memory, and must pass `isValid`. */
const matching = <Value>(isValid: (json: unknown) => boolean): Schema<Value> => ({
  read(json) {
    if (!isValid(json)) throw corrupt('rules');
    return json as Value;
  },
  write: (value) => value,
});

export const bool = matching<boolean>((json) => typeof json === 'boolean');
export const text = matching<string>((json) => typeof json === 'string');
const anyObject = matching<Record<string, unknown>>((json) => typeof json === 'object' && json !== null);

export const textUpTo = (maxLength: number): Schema<string> => matching((json) => text.read(json).length <= maxLength);

export const integer = (min: number, max: number): Schema<number> =>
  matching((json) => Number.isInteger(json) && (json as number) >= min && (json as number) <= max);

export function listOf<Item>(item: Schema<Item>, maxLength = Infinity): Schema<readonly Item[]> {
  const list = matching<unknown[]>((json) => Array.isArray(json) && json.length <= maxLength);
  return {
    read: (json) => list.read(json).map((each) => item.read(each)),
    write: (items) => items.map((each) => item.write(each)),
  };
}

/** Marks a field whose key in the file is not its name in memory. Released files fix the keys for good. */
export const savedAs = <Value>(savedKey: string, schema: Schema<Value>): Schema<Value> => ({ ...schema, savedKey });

/** An object with these fields, or a tuple with these items. They are written in this order. Others are ignored. */
export function fields<Value extends object>(
  schemas: { readonly [Key in keyof Value]: Schema<Value[Key]> },
): Schema<Readonly<Value>> {
  const names = Object.keys(schemas) as (keyof Value & string)[];
  const createEmpty = (): object => (Array.isArray(schemas) ? [] : {});
  return {
    read(json) {
      const saved = anyObject.read(json);
      const value = createEmpty() as Value;
      for (const name of names) value[name] = schemas[name].read(saved[schemas[name].savedKey ?? name]);
      return value;
    },
    write(value) {
      const saved = createEmpty() as Record<string, unknown>;
      for (const name of names) saved[schemas[name].savedKey ?? name] = schemas[name].write(value[name]);
      return saved;
    },
  };
}
