import { plainForm, readableForm } from '../../text/plain-form.js';
import { partsOf, withApostrophesOf } from '../../text/separators.js';
import { MODEL } from '../error-model/fitted.js';
import { neighboursIn } from './context/neighbours.js';
import { pairTableOf } from './context/pair-table.js';
import { SHARE, WordModel } from './context/word-model.js';
import { type Candidate, MIN_KEPT } from './suggest/shortlist.js';
import { candidatesFor } from './suggest/suggest.js';
import type { Vocabulary } from './vocabulary.js';

export const DEFAULT_LIMIT = 5;
/** So many candidates are weighed in their context, whatever the limit. */
const CONTEXT_POOL = 16;

export function suggestionsFor(
  word: string,
  vocabulary: Vocabulary,
  { limit, maxDistance, before, after }: { limit: number; maxDistance: number; before: string; after: string },
): string[] {
  const pairs = before + after === '' ? undefined : pairTableOf(vocabulary.collection.context, vocabulary.casing);
  const [plain, readable] = [plainForm(word), readableForm(word)];
  const sought = plain === readable || vocabulary.accepts(word) ? plain : readable;
  const likely = candidatesFor(sought, { count: pairs ? CONTEXT_POOL : MIN_KEPT, maxDistance }, vocabulary);
  const ranked = pairs ? inContext(likely, before, after, new WordModel(vocabulary, pairs)) : likely;
  const words = ranked.map((own) => own.word);
  // The wider search comes after, so that asking for more never changes the first few.
  if (limit > Math.max(MIN_KEPT, words.length))
    for (const own of candidatesFor(sought, { count: limit, maxDistance, isThorough: true }, vocabulary))
      if (!words.includes(own.word)) words.push(own.word);
  return words.slice(0, limit).map((own) => withApostrophesOf(word, own));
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
    return { word, cost: cost - MODEL.suggestNeighbours * affinity - MODEL.suggestShare * commonness };
  });
  return weighed.sort((a, b) => a.cost - b.cost || 0);
}
