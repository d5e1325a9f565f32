import { plainForm, readableForm } from '../../text/plain-form.js';
import { partsOf, withApostrophesOf } from '../../text/separators.js';
import { MODEL } from '../error-model/fitted.js';
import { LanguageModel, SHARE } from './context/language-model.js';
import { neighboursIn } from './context/neighbours.js';
import { getPairTables } from './context/pair-table.js';
import { findCandidates } from './suggest/suggest.js';
import { type Candidate, MIN_KEPT } from './suggest/top-candidates.js';
import type { Vocabulary } from './vocabulary.js';

export const DEFAULT_LIMIT = 5;
/** The number of candidates that are reranked by their context, whatever the limit. */
const CONTEXT_POOL = 16;

/**
 * Implements `Speller.suggest`: finds candidates, reranks them by their neighbours, and restores the typed apostrophes.
 */
export function findSuggestions(
  word: string,
  vocabulary: Vocabulary,
  { limit, maxDistance, before, after }: { limit: number; maxDistance: number; before: string; after: string },
): string[] {
  const pairs = before + after === '' ? undefined : getPairTables(vocabulary.dictionaryList.context, vocabulary.casing);
  const [plain, readable] = [plainForm(word), readableForm(word)];
  const sought = plain === readable || vocabulary.accepts(word) ? plain : readable;
  const likely = findCandidates(sought, { count: pairs ? CONTEXT_POOL : MIN_KEPT, maxDistance }, vocabulary);
  const ranked = pairs ? inContext(likely, before, after, new LanguageModel(vocabulary, pairs)) : likely;
  const words = ranked.map((candidate) => candidate.word);
  // The results of the wider search go last, so that a higher limit never changes the first few suggestions.
  if (limit > Math.max(MIN_KEPT, words.length))
    for (const candidate of findCandidates(sought, { count: limit, maxDistance, isThorough: true }, vocabulary))
      if (!words.includes(candidate.word)) words.push(candidate.word);
  return words.slice(0, limit).map((candidate) => withApostrophesOf(word, candidate));
}

/** Reranks candidates by their PMI with the words on either side. A word that is right stays first. */
function inContext(candidates: readonly Candidate[], before: string, after: string, model: LanguageModel): Candidate[] {
  const [previous, next] = neighboursIn(before, after);
  const left = previous === undefined ? undefined : model.unigramBefore(previous);
  const weighed = candidates.map(({ word, cost }) => {
    if (cost < 0) return { word, cost: -Infinity };
    const unigrams = partsOf(word).map((part) => model.unigramOf(part));
    let pmi = left ? model.pmi(left, unigrams[0]) : 0;
    if (next !== undefined) pmi += model.pmiWithNext(unigrams[unigrams.length - 1], next);
    for (let index = 1; index < unigrams.length; index++)
      pmi += Math.min(0, model.pmi(unigrams[index - 1], unigrams[index]));
    // If the dictionary has no reliable count for the word, the pairs also tell how common it is.
    const isWeighed = unigrams.length > 1 || (unigrams[0].isCounted && model.countsMostWords);
    const commonness = isWeighed ? 0 : Math.max(0, Math.log(unigrams[0].share / SHARE.unweighted));
    return { word, cost: cost - MODEL.suggestNeighbours * pmi - MODEL.suggestShare * commonness };
  });
  return weighed.sort((a, b) => a.cost - b.cost || 0);
}
