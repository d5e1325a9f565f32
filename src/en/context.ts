import type { Dawg } from '../dawg/dawg.js';
import { decodeDawg } from '../io/decode.js';
import { fromBase64 } from '../text/base64.js';
import { PAIRS } from './pairs.generated.js';

let dawg: Dawg | undefined;

/** The common pairs of English words, for a speller's `context`. A weight is an estimate of uses in a billion pairs. */
export function englishPairs(): Dawg {
  dawg ??= decodeDawg(fromBase64(PAIRS));
  return dawg;
}
