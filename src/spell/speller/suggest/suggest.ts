import { codePointsOf } from '../../../text/code-points.js';
import { MODEL } from '../../error-model/fitted.js';
import type { Vocabulary } from '../vocabulary.js';
import { mendParts } from './mend.js';
import { Search } from './search.js';
import { type Candidate, Shortlist, type Wish } from './shortlist.js';
import { cheapestSplit, hyphenated } from './split.js';

/** Nothing longer gets suggestions, which bounds the time that junk can take. */
const MAX_LENGTH = 100;
/** That of a word that is right itself. */
const RIGHT_COST = -1;
/** A longer word has fewer neighbours by chance. */
const LONG_WORD = 8;
const MOST_EDITS = 5;

/** For a word in plain form, best first. A right word is first, at a cost below 0. */
export function candidatesFor(word: string, wish: Wish, vocabulary: Vocabulary): Candidate[] {
  if (word === '' || word.length > MAX_LENGTH) return [];
  const { maxDistance = Infinity, isThorough } = wish;
  const shortlist = new Shortlist(word, wish, vocabulary);
  shortlist.offer(word, RIGHT_COST);
  // Any short word is a few edits from a number, or from a word in another script.
  if (!vocabulary.covers(word) && !vocabulary.isNearAdded(word)) return shortlist.candidates();
  for (const mended of mendParts(word, vocabulary, (part) => candidatesFor(part, wish, vocabulary)))
    shortlist.offer(mended.word, mended.cost);
  // Where its parts could be mended, a word as a whole is searched for only close by.
  const isMended = shortlist.leastCost >= 0 && shortlist.leastCost < Infinity;
  const searches: Search[] = [];
  for (const dictionary of vocabulary.dictionaries)
    for (const entry of dictionary.entriesFor(word)) searches.push(new Search(entry, dictionary, shortlist));
  const isWithin = (slips: number): boolean => searches.some(({ best }) => best.slips <= slips);
  const isOpen = (distance: number, threshold: number): boolean =>
    distance <= maxDistance &&
    ((isThorough && !shortlist.isFull) ||
      (!isMended && shortlist.leastCost > threshold && !isWithin(MODEL.ordinarySlip)));
  const addWithin = (from: number, to: number, prefixLength = 0): void => {
    const range = { minDistance: from, maxDistance: Math.min(to, maxDistance), prefixLength };
    if (from <= maxDistance) for (const search of searches) search.addWithin(range);
  };

  const { length } = codePointsOf(word);
  const mayBeEasy = length >= LONG_WORD && !isThorough;
  addWithin(0, mayBeEasy ? 1 : 2);
  for (const search of searches) search.addGuesses(1);
  for (const other of hyphenated(word, vocabulary)) shortlist.offerInCase(other.word, other.cost, vocabulary.casing);
  if (!(mayBeEasy && isWithin(MODEL.easySlips))) {
    if (mayBeEasy) addWithin(2, 2);
    const split = cheapestSplit(word, vocabulary, shortlist.costToBeat);
    if (split !== undefined) shortlist.offerInCase(split.word, split.cost, vocabulary.casing);
  }
  if (isOpen(3, length < LONG_WORD ? 0 : MODEL.beforeLongSounds))
    for (const search of searches) search.addSoundAlikes();
  if (isOpen(2, MODEL.beforeFourEdits)) for (const search of searches) search.addGuesses(2);
  for (let distance = 3; distance <= MOST_EDITS && 2 * distance - 3 <= length; distance++) {
    if (!isOpen(distance, distance === 3 ? MODEL.beforeThreeEdits : MODEL.beforeFourEdits)) break;
    // Thousands of words can be this near, so the first letter is taken on trust, unless too few have been found.
    const isWanting = isThorough ? !shortlist.isFull : shortlist.leastCost === Infinity;
    addWithin(distance, distance, isWanting && distance < MOST_EDITS ? 0 : 1);
  }
  for (const search of searches) search.addRelatives();
  if (isOpen(3, MODEL.coined)) for (const search of searches) search.addCoinedFrom();
  return shortlist.candidates();
}
