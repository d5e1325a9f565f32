import type { Dawg } from '../dawg/dawg.js';
import { decodeDawg } from '../io/decode.js';
import { fromBase64 } from '../text/base64.js';

/** Gives the same `Dawg` each time, and decodes it the first. */
export function onceDecoded(base64: string): () => Dawg {
  let dawg: Dawg | undefined;
  return () => {
    dawg ??= decodeDawg(fromBase64(base64));
    return dawg;
  };
}
