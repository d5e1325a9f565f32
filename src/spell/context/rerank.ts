import { partsOf } from '../../text/joints.js';
import type { Candidate } from '../suggest/shortlist.js';
import { firstWordOf, lastWordOf } from './neighbours.js';
import { SHARE, type WordModel } from './word-model.js';

/** So many candidates are weighed in their context, whatever the limit. */
export const CONTEXT_POOL = 16;
/** Two neighbours are not independent witnesses, so each counts for less than in full. Fitted on English that is not held out. */
const NEIGHBOURS = { weight: 0.8, rarity: 0.5 };

/** Adds to each candidate's cost how badly it goes with the text on either side. A word that is right stays first. */
export function inContext(
  candidates: readonly Candidate[],
  before: string,
  after: string,
  model: WordModel,
): Candidate[] {
  const [left, right] = [lastWordOf(before), firstWordOf(after)].map((word) => word && model.termOf(word));
  const weighed = candidates.map(({ word, cost }) => {
    if (cost < 0) return { word, cost: -Infinity };
    const terms = partsOf(word).map((part) => model.termOf(part));
    let affinity =
      (left ? model.affinity(left, terms[0]) : 0) + (right ? model.affinity(terms[terms.length - 1], right) : 0);
    for (let index = 1; index < terms.length; index++)
      affinity += Math.min(0, model.affinity(terms[index - 1], terms[index]));
    // Where the cost has no full count in it, the model also tells how common the word is.
    const commonness =
      terms.length > 1 || (terms[0].isCounted && model.countsMostWords)
        ? 0
        : Math.max(0, Math.log(terms[0].share / SHARE.unweighted));
    return { word, cost: cost - NEIGHBOURS.weight * affinity - NEIGHBOURS.rarity * commonness };
  });
  return weighed.sort((a, b) => a.cost - b.cost || 0);
}
