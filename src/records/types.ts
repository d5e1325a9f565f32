/** The options of a `FuzzyIndex`. Fields are given by name, so that a saved file describes itself. */
export interface FuzzyIndexOptions {
  /** The fields to search. Each holds a string or an array of strings. Without this option, the records are strings. */
  keys?: string | readonly string[];
  /** The field that identifies a record, which holds a string or a number. A string record is its own id. */
  id?: string;
  /** The numeric field that breaks ties, such as a population. The record with the higher number comes first. */
  weight?: string;
  /** Whether upper and lower case are equal, and `ß` equals `ss`. Default true. */
  ignoreCase?: boolean;
  /** Whether a letter equals the same letter with accents. Default true. */
  ignoreDiacritics?: boolean;
  /** A language tag. It matters only for Turkish and Azerbaijani, which pair I with ı and İ with i. */
  locale?: string;
}

/** The options of `fuzzy` and `similar`. */
export interface RecordOptions<T> {
  /** The most records to return. Default: all that match. */
  limit?: number;
  /** Counts swapping two neighbouring characters as one edit instead of two. Default false. */
  transpositions?: boolean;
  /** Keeps only the records for which this returns true. It applies before `limit`. */
  filter?: (record: T) => boolean;
}

/** The options of `complete`. */
export interface RecordCompleteOptions<T> extends RecordOptions<T> {
  /** The edits allowed between the prefix and the start of a key. Default 0. */
  maxDistance?: number;
}

/** One key of a record. */
export interface RecordEntry<T> {
  /** The key as the record spells it. */
  key: string;
  /** The record as it was added. */
  record: T;
}

/** A record that a query found, with the key that matched best. */
export interface RecordMatch<T> extends RecordEntry<T> {
  /** The number of edits between the folded query and the folded key or, in `complete`, its nearest prefix. */
  distance: number;
  /** `1 − distance / length`, where the length is that of the folded query or the folded key, whichever is longer. */
  similarity: number;
}

/** The bounds of `range`. They are folded as keys are, and neither needs to be a key. */
export interface RecordBounds {
  /** The inclusive lower bound. By default the range starts at the first key. */
  from?: string;
  /** The exclusive upper bound. By default the range includes the last key. */
  to?: string;
  /** Gives the same entries backwards. Default false. */
  reverse?: boolean;
}

/** Two records that are near duplicates. The figures are those of their closest keys. */
export interface RecordPair<T> {
  /** The record that was added first or, with `other`, the one from this index. */
  a: T;
  /** The record that was added later or, with `other`, the one from that index. */
  b: T;
  /** The number of edits between the folded keys. */
  distance: number;
  /** `1 − distance / length`, where the length is that of the longer folded key. */
  similarity: number;
}
