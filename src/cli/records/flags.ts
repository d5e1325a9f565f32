import type { Flags } from '../command.js';

/** The flags with which `build` writes an index of records. */
export const RECORD_FLAGS: Flags = {
  keys: {
    value: 'FIELD,...',
    help: 'read records as JSON, JSON Lines or CSV, and write an index that searches these fields',
  },
  id: { value: 'FIELD', help: 'with --keys, the field that identifies a record' },
  weight: { value: 'FIELD', help: 'with --keys, the numeric field that breaks ties' },
  split: {
    value: 'FIELD=SEPARATOR',
    repeats: true,
    help: 'with --keys, read a column of CSV as a list, as in --split "aliases=|"',
  },
};
