import { describe } from '../../base/guards.js';

/** The deepest nesting that is saved. It also stops a record that contains itself. */
const MAX_DEPTH = 100;

/** A value that would not come back from JSON as it is. */
export interface JsonFault {
  /** The fields that lead from the record to the value. */
  readonly path: string[];
  /** What the value is, such as `NaN` or `an instance of Date`. */
  readonly what: string;
}

/** The first part of `value` that JSON would change or drop, if there is one. */
export function findJsonFault(value: unknown, depth = 0): JsonFault | undefined {
  if (typeof value === 'string' || typeof value === 'boolean' || value === null) return undefined;
  if (Object.is(value, -0)) return { path: [], what: '-0' };
  if (typeof value !== 'object') return Number.isFinite(value) ? undefined : { path: [], what: describe(value) };
  if (depth === MAX_DEPTH) return { path: [], what: `circular, or nested over ${MAX_DEPTH} deep` };
  const prototype = Object.getPrototypeOf(value);
  // A plain object from another frame has that frame's `Object.prototype`.
  if (!Array.isArray(value) && prototype !== null && Object.getPrototypeOf(prototype) !== null)
    return { path: [], what: `an instance of ${prototype.constructor?.name || 'a class'}` };
  // The keys of an array include its holes.
  for (const field of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    const fault = findJsonFault((value as Record<string, unknown>)[field], depth + 1);
    if (fault === undefined) continue;
    fault.path.unshift(String(field));
    return fault;
  }
  return undefined;
}
