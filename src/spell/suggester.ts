import { partsOf, withApostrophesOf } from '../text/joints.js';
import { plainForm, readableForm } from '../text/plain-form.js';
import { neighboursIn } from './context/neighbours.js';
import type { PairTable } from './context/pair-table.js';
import { SHARE, WordModel } from './context/word-model.js';
import type { Candidate } from './suggest/shortlist.js';
import { candidatesFor } from './suggest/suggest.js';
import type { Vocabulary } from './vocabulary.js';

export const DEFAULT_LIMIT = 5;
/** So many candidates are weighed in their context, whatever the limit. */
const CONTEXT_POOL = 16;
/** Two neighbours are not independent witnesses, so each counts for less than in full. Fitted on English that is not held out. */
const NEIGHBOURS = { weight: 0.8, rarity: 0.5 };

/** Ranks what was found for a word, given the text on either side of it. */
export type Suggester = (before: string, after: string) => string[];

/** Searches once for a typed word, however many places of a text it stands in. */
export function suggesterFor(
  word: string,
  vocabulary: Vocabulary,
  { limit, pairs, isNearOnly }: { limit: number; pairs: PairTable | undefined; isNearOnly: boolean },
): Suggester {
  const model = pairs && new WordModel(vocabulary, pairs);
  const [plain, readable] = [plainForm(word), readableForm(word)];
  const sought = plain === readable || vocabulary.accepts(word) ? plain : readable;
  const candidates = candidatesFor(sought, model ? Math.max(limit, CONTEXT_POOL) : limit, vocabulary, isNearOnly);
  return (before, after) =>
    (model ? inContext(candidates, before, after, model) : candidates)
      .slice(0, limit)
      .map((candidate) => withApostrophesOf(word, candidate.word));
}

/** Adds to each candidate's cost how badly it goes with the text on either side. A word that is right stays first. */
function inContext(candidates: readonly Candidate[], before: string, after: string, model: WordModel): Candidate[] {
  const [left, right] = neighboursIn(before, after).map((word) => word && model.termOf(word));
  const weighed = candidates.map(({ word, cost }) => {
    if (cost < 0) return { word, cost: -Infinity };
    const terms = partsOf(word).map((part) => model.termOf(part));
    let affinity =
      (left ? model.affinity(left, terms[0]) : 0) + (right ? model.affinity(terms[terms.length - 1], right) : 0);
    for (let index = 1; index < terms.length; index++)
      affinity += Math.min(0, model.affinity(terms[index - 1], terms[index]));
    // Where the cost has no full count in it, the model also tells how common the word is.
    const isWeighed = terms.length > 1 || (terms[0].isCounted && model.countsMostWords);
    const commonness = isWeighed ? 0 : Math.max(0, Math.log(terms[0].share / SHARE.unweighted));
    return { word, cost: cost - NEIGHBOURS.weight * affinity - NEIGHBOURS.rarity * commonness };
  });
  return weighed.sort((a, b) => a.cost - b.cost || 0);
}
