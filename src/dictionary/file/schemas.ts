import { corrupt } from '../../io/format/errors.js';

/** Checks a value that came out of JSON, and gives it its type. */
export type Schema<Value> = (value: unknown) => Value;

function expect(isRight: boolean): void {
  if (!isRight) throw corrupt('rules');
}

export const flag: Schema<boolean> = (value) => {
  expect(typeof value === 'boolean');
  return value as boolean;
};

export const text: Schema<string> = (value) => {
  expect(typeof value === 'string');
  return value as string;
};

export const whole =
  (min: number, max: number): Schema<number> =>
  (value) => {
    expect(Number.isInteger(value) && (value as number) >= min && (value as number) <= max);
    return value as number;
  };

export const listOf =
  <Item>(item: Schema<Item>, maxLength = Infinity): Schema<Item[]> =>
  (value) => {
    expect(Array.isArray(value) && value.length <= maxLength);
    return (value as unknown[]).map((each) => item(each));
  };

/** An object with these fields, or an array with these items. Any others are left out. */
export const fields =
  <Value extends object>(shapes: { readonly [Key in keyof Value]: Schema<Value[Key]> }): Schema<Value> =>
  (value) => {
    expect(typeof value === 'object' && value !== null);
    const checked = (Array.isArray(shapes) ? [] : {}) as Value;
    for (const key of Object.keys(shapes) as (keyof Value)[]) checked[key] = shapes[key]((value as Value)[key]);
    return checked;
  };
