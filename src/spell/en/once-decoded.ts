import { type Dawg, storeOf } from '../../dawg/dawg.js';
import { decodeDawg } from '../../io/decode.js';
import { fromBase64 } from '../../text/base64.js';

/**
 * Returns a function that decodes a bundled `Dawg` on its first call, and then reuses it. `tables` is the JSON of some
 * precomputed `DawgTables`.
 */
export function onceDecoded(base64: string, tables = '{}'): () => Dawg {
  let dawg: Dawg | undefined;
  return () => {
    if (dawg !== undefined) return dawg;
    dawg = decodeDawg(fromBase64(base64));
    Object.assign(storeOf('words', dawg).tables, JSON.parse(tables));
    return dawg;
  };
}
