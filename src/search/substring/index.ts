export { foldText } from '../../text/fold.js';
export { compareIgnoringCase, prefixFirst } from './comparators.js';
export { type SubstringEntry, type SubstringHit, SubstringIndex, type SubstringResult } from './substring-index.js';
export { SubstringSet } from './substring-set.js';
export { SuffixArray } from './suffix-array.js';
