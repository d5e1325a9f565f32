import { type Dawg, dawgOf, storeOf } from '../../../dawg/dawg.js';
import { SortingBuilder } from '../../../dawg/sorting-builder.js';
import { ensureLabels } from '../../../dawg/tables.js';
import type { Casing } from '../../../text/casing.js';
import { Kind, kindOf } from '../../../text/characters.js';
import { keyOf } from './neighbours.js';

/**
 * Respells word pairs as they are looked up: in lower case and NFC, with straight apostrophes. The counts of pairs that
 * become equal are added. A set whose alphabet shows that nothing would change is returned as it is.
 */
export function withKeysNormalised(pairs: Dawg, casing: Casing): Dawg {
  const mayChange = (label: number): boolean =>
    kindOf(label) === Kind.Mark || keyOf(String.fromCodePoint(label), casing) !== String.fromCodePoint(label);
  if (!ensureLabels(storeOf('context', pairs)).some(mayChange)) return pairs;
  const builder = new SortingBuilder();
  for (const pair of pairs) builder.add(keyOf(pair, casing), pairs.weightOf(pair) ?? 0);
  return dawgOf(builder.finish(), false);
}
