import type { Dawg } from '../../dawg/dawg.js';
import { onceDecoded } from './once-decoded.js';
import { PAIRS } from './pairs.generated.js';

const pairs = /* @__PURE__ */ onceDecoded(PAIRS);

/** The common pairs of English words, for a speller's `context`. A weight is an estimate of uses in a billion pairs. */
export function englishPairs(): Dawg {
  return pairs();
}
