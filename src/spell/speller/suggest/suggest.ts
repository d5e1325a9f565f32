import { codePointsOf } from '../../../text/code-points.js';
import { MODEL } from '../../error-model/fitted.js';
import type { Vocabulary } from '../vocabulary.js';
import { fixParts } from './fix-parts.js';
import { Search } from './search.js';
import { findBestSplit, findHyphenations } from './split.js';
import { type Candidate, type CandidateOptions, TopCandidates } from './top-candidates.js';

/** Nothing longer gets suggestions, which bounds the time that junk can take. */
const MAX_LENGTH = 100;
/** The cost of a word that is right as it was typed. */
const RIGHT_COST = -1;
/** From this length on, a word has few neighbours by chance, so a near candidate is probably the right one. */
const LONG_WORD = 8;
const MAX_EDITS = 5;

/**
 * Finds the candidates for a word in plain form, best first. Cheap searches run first, and each wider one runs only if
 * the best candidate so far is still costly. A right word comes first, at a cost below 0.
 */
export function findCandidates(word: string, options: CandidateOptions, vocabulary: Vocabulary): Candidate[] {
  if (word === '' || word.length > MAX_LENGTH) return [];
  const { maxDistance = Infinity, isThorough } = options;
  const top = new TopCandidates(word, options, vocabulary);
  top.offer(word, RIGHT_COST);
  // Any short word is a few edits from a number, or from a word in another script.
  if (!vocabulary.covers(word) && !vocabulary.isNearAdded(word)) return top.candidates();
  for (const fixed of fixParts(word, vocabulary, (part) => findCandidates(part, options, vocabulary)))
    top.offer(fixed.word, fixed.cost);
  // If the parts could be fixed one by one, the whole word gets only the cheap searches.
  const arePartsFixed = top.leastCost >= 0 && top.leastCost < Infinity;
  const searches: Search[] = [];
  for (const dictionary of vocabulary.dictionaries)
    for (const entry of dictionary.entriesFor(word)) searches.push(new Search(entry, dictionary, top));
  const isWithin = (typoCost: number): boolean => searches.some(({ best }) => best.typoCost <= typoCost);
  const isOpen = (distance: number, threshold: number): boolean =>
    distance <= maxDistance &&
    ((isThorough && !top.isFull) || (!arePartsFixed && top.leastCost > threshold && !isWithin(MODEL.ordinaryTypo)));
  const addWithin = (from: number, to: number, prefixLength = 0): void => {
    const range = { minDistance: from, maxDistance: Math.min(to, maxDistance), prefixLength };
    if (from <= maxDistance) for (const search of searches) search.addWithin(range);
  };

  const { length } = codePointsOf(word);
  const mayBeEasy = length >= LONG_WORD && !isThorough;
  addWithin(0, mayBeEasy ? 1 : 2);
  for (const search of searches) search.addGuesses(1);
  for (const other of findHyphenations(word, vocabulary)) top.offerInCase(other.word, other.cost, vocabulary.casing);
  if (!(mayBeEasy && isWithin(MODEL.easyTypo))) {
    if (mayBeEasy) addWithin(2, 2);
    const split = findBestSplit(word, vocabulary, top.costToBeat);
    if (split !== undefined) top.offerInCase(split.word, split.cost, vocabulary.casing);
  }
  if (isOpen(3, length < LONG_WORD ? 0 : MODEL.beforeLongSounds))
    for (const search of searches) search.addSoundAlikes();
  if (isOpen(2, MODEL.beforeFourEdits)) for (const search of searches) search.addGuesses(2);
  for (let distance = 3; distance <= MAX_EDITS && 2 * distance - 3 <= length; distance++) {
    if (!isOpen(distance, distance === 3 ? MODEL.beforeThreeEdits : MODEL.beforeFourEdits)) break;
    // Thousands of words can be this near, so the first letter must match, unless too few candidates have been found.
    const isWanting = isThorough ? !top.isFull : top.leastCost === Infinity;
    addWithin(distance, distance, isWanting && distance < MAX_EDITS ? 0 : 1);
  }
  for (const search of searches) search.addRelatives();
  if (isOpen(3, MODEL.coined)) for (const search of searches) search.addCoinedFrom();
  return top.candidates();
}
