import { plainForm, readableForm } from '../../text/plain-form.js';
import { partsOf, withApostrophesOf } from '../../text/separators.js';
import { MODEL } from '../error-model/fitted.js';
import { LanguageModel, SHARE } from './context/language-model.js';
import { neighboursIn } from './context/neighbours.js';
import { getPairTable } from './context/pair-table.js';
import { findCandidates } from './suggest/suggest.js';
import { type Candidate, MIN_KEPT } from './suggest/top-candidates.js';
import type { Vocabulary } from './vocabulary.js';

export const DEFAULT_LIMIT = 5;
/** So many candidates are weighed in their context, whatever the limit. */
const CONTEXT_POOL = 16;

export function findSuggestions(
  word: string,
  vocabulary: Vocabulary,
  { limit, maxDistance, before, after }: { limit: number; maxDistance: number; before: string; after: string },
): string[] {
  const pairs = before + after === '' ? undefined : getPairTable(vocabulary.dictionaryList.context, vocabulary.casing);
  const [plain, readable] = [plainForm(word), readableForm(word)];
  const sought = plain === readable || vocabulary.accepts(word) ? plain : readable;
  const likely = findCandidates(sought, { count: pairs ? CONTEXT_POOL : MIN_KEPT, maxDistance }, vocabulary);
  const ranked = pairs ? inContext(likely, before, after, new LanguageModel(vocabulary, pairs)) : likely;
  const words = ranked.map((own) => own.word);
  // The wider search comes after, so that asking for more never changes the first few.
  if (limit > Math.max(MIN_KEPT, words.length))
    for (const own of findCandidates(sought, { count: limit, maxDistance, isThorough: true }, vocabulary))
      if (!words.includes(own.word)) words.push(own.word);
  return words.slice(0, limit).map((own) => withApostrophesOf(word, own));
}

/** Adds to each candidate's cost how badly it goes with the text on either side. A word that is right stays first. */
function inContext(candidates: readonly Candidate[], before: string, after: string, model: LanguageModel): Candidate[] {
  const [left, right] = neighboursIn(before, after).map((word) => word && model.unigramOf(word));
  const weighed = candidates.map(({ word, cost }) => {
    if (cost < 0) return { word, cost: -Infinity };
    const unigrams = partsOf(word).map((part) => model.unigramOf(part));
    let pmi = (left ? model.pmi(left, unigrams[0]) : 0) + (right ? model.pmi(unigrams[unigrams.length - 1], right) : 0);
    for (let index = 1; index < unigrams.length; index++)
      pmi += Math.min(0, model.pmi(unigrams[index - 1], unigrams[index]));
    // Where the cost has no full count in it, the model also tells how common the word is.
    const isWeighed = unigrams.length > 1 || (unigrams[0].isCounted && model.countsMostWords);
    const commonness = isWeighed ? 0 : Math.max(0, Math.log(unigrams[0].share / SHARE.unweighted));
    return { word, cost: cost - MODEL.suggestNeighbours * pmi - MODEL.suggestShare * commonness };
  });
  return weighed.sort((a, b) => a.cost - b.cost || 0);
}
