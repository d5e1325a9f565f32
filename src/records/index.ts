export { FuzzyIndex, type PairOptions } from './fuzzy-index.js';
export type {
  FuzzyIndexOptions,
  RecordBounds,
  RecordCompleteOptions,
  RecordEntry,
  RecordMatch,
  RecordOptions,
  RecordPair,
} from './types.js';
