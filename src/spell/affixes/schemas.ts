import { corrupt } from '../../io/format/errors.js';

// What a file holds as JSON is defined once, as a schema, which gives both its check and its type.

/** Checks a value that came out of JSON, and gives it its type. */
export type Schema<Value> = (value: unknown) => Value;

const matching =
  <Value>(test: (value: unknown) => boolean): Schema<Value> =>
  (value) => {
    if (!test(value)) throw corrupt('rules');
    return value as Value;
  };

export const flag = matching<boolean>((value) => typeof value === 'boolean');
export const text = matching<string>((value) => typeof value === 'string');
const anyObject = matching<Record<string, unknown>>((value) => typeof value === 'object' && value !== null);

export const textUpTo = (maxLength: number): Schema<string> => matching((value) => text(value).length <= maxLength);

export const whole = (min: number, max: number): Schema<number> =>
  matching((value) => Number.isInteger(value) && (value as number) >= min && (value as number) <= max);

export function listOf<Item>(item: Schema<Item>, maxLength = Infinity): Schema<readonly Item[]> {
  const list = matching<unknown[]>((value) => Array.isArray(value) && value.length <= maxLength);
  return (value) => list(value).map((each) => item(each));
}

/** An object with these fields, or an array with these items. Any others are left out. */
export const fields =
  <Value extends object>(schemas: { readonly [Key in keyof Value]: Schema<Value[Key]> }): Schema<Readonly<Value>> =>
  (value) => {
    const checked = (Array.isArray(schemas) ? [] : {}) as Value;
    for (const key of Object.keys(schemas) as (keyof Value & string)[])
      checked[key] = schemas[key](anyObject(value)[key]);
    return checked;
  };
