export { FuzzyIndex } from './fuzzy-index.js';
export type {
  FuzzyIndexOptions,
  PairOptions,
  RecordBounds,
  RecordCompleteOptions,
  RecordEntry,
  RecordMatch,
  RecordOptions,
  RecordPair,
} from './types.js';
