import { visit } from 'jsonc-parser';
import type { Region } from '../mask.js';

/** Where the top-level key `lexomaton` of a package.json stands, with its value. The JSON need not be valid. */
export function findSettingsRegion(json: string): Region | undefined {
  let depth = 0;
  let start: number | undefined;
  let end: number | undefined;
  // Only the outermost object is of interest, so returning false skips the contents of any other.
  const enter = (): boolean => ++depth === 1;
  const leave = (): void => void depth--;
  visit(json, {
    onObjectBegin: enter,
    onArrayBegin: enter,
    onObjectEnd: leave,
    onArrayEnd: leave,
    onObjectProperty(key, offset) {
      if (start !== undefined) end ??= offset;
      else if (key === 'lexomaton') start = offset;
    },
  });
  return start === undefined ? undefined : [start, end ?? json.length];
}
