export { foldText } from '../../text/fold.js';
export { compareIgnoringCase, type PrefixFirstOptions, prefixFirst } from './comparators.js';
export {
  type SubstringEntry,
  type SubstringHit,
  SubstringIndex,
  type SubstringIndexOptions,
  type SubstringQueryOptions,
  type SubstringResult,
} from './substring-index.js';
export { SubstringSet, type SubstringSetOptions } from './substring-set.js';
export { SuffixArray } from './suffix-array.js';
