import type { LazyRows } from '../../base/rows.js';
import { stringOfUnits } from '../../text/code-points.js';

/** A long list that stays in the bytes of a ready file. Row n is the JSON in `text[starts[n]..starts[n + 1])`. */
export interface PackedRows {
  readonly text: Uint8Array;
  readonly starts: Int32Array;
}

/** Returns a list that parses a row each time that it is asked for one. */
export const unpackRows = <Row>({ text, starts }: PackedRows): LazyRows<Row> => ({
  length: starts.length - 1,
  at: (place) => JSON.parse(stringOfUnits(text.subarray(starts[place], starts[place + 1]))),
});
