import { dawgOf } from '../../../dawg/dawg.js';
import { SortingBuilder } from '../../../dawg/sorting-builder.js';
import type { WordSet } from '../../../graph/word-set.js';
import type { Casing } from '../../../text/casing.js';
import { Kind, kindOf } from '../../../text/characters.js';
import { searchableGraphOf } from '../../dictionary/word-sets.js';
import { keyOf } from './neighbours.js';

/**
 * Respells word pairs as they are looked up: in lower case and NFC, with straight apostrophes. The counts of pairs that
 * become equal are added. A set whose alphabet shows that nothing would change is returned as it is.
 */
export function withKeysNormalised(pairs: WordSet, casing: Casing): WordSet {
  const mayChange = (label: number): boolean =>
    kindOf(label) === Kind.Mark || keyOf(String.fromCodePoint(label), casing) !== String.fromCodePoint(label);
  if (![...searchableGraphOf(pairs).alphabet().labels].some(mayChange)) return pairs;
  const builder = new SortingBuilder();
  for (const [pair, count] of pairs.entries()) builder.add(keyOf(pair, casing), count);
  return dawgOf(builder.finish(), false);
}
