import { codePointsOf } from '../../text/code-points.js';
import type { Vocabulary } from '../vocabulary.js';
import { mendParts } from './mend.js';
import { Search } from './search.js';
import { type Candidate, Shortlist } from './shortlist.js';
import { cheapestSplit } from './split.js';

/** Nothing longer gets suggestions, which bounds the time that junk can take. */
const MAX_LENGTH = 100;
/** At least this many candidates are kept, so that a lower limit does not change the first few. */
const MIN_KEPT = 5;
/** That of a word that is right itself. */
const RIGHT_COST = -1;

// Fitted on the English misspellings that are not held out, for the most right answers in the least time.
/** A long word that is one common slip from a common word has no further neighbours worth finding but that word's forms. */
const EASY_CASE = { minLength: 6, slips: 5, cost: 11 };
/** A longer word has fewer neighbours by chance, so each letter past `length` allows so much more. */
const EASIER = { length: 8, slips: 0.5, cost: 2 };
/** Nothing is sought past two edits if the best candidate's slips cost no more than this: one ordinary slip. */
const ORDINARY_SLIP = 6.5;
/** Otherwise each wider search is made if the best candidate, rarity included, costs more than its threshold. */
const SOUNDS = { threshold: 13, longFrom: 8, thresholdIfLong: 18 };
const WIDE_GUESSES = { threshold: 22 };
const WIDER = [
  { distance: 3, minLength: 3, threshold: 15, mayDoubtFirstLetter: true },
  { distance: 4, minLength: 5, threshold: 26, mayDoubtFirstLetter: true },
  { distance: 5, minLength: 7, threshold: 30, mayDoubtFirstLetter: false },
];

/** For a word in plain form, best first. `count` are kept if there are so many. A right word is first, at a cost below 0. */
export function candidatesFor(word: string, count: number, vocabulary: Vocabulary, isNearOnly = false): Candidate[] {
  if (word === '' || word.length > MAX_LENGTH) return [];
  const shortlist = new Shortlist(word, Math.max(count, MIN_KEPT), vocabulary);
  shortlist.offer(word, RIGHT_COST);
  // Any short word is a few edits from a number, or from a word in another script.
  if (!vocabulary.covers(word) && !vocabulary.isNearAdded(word)) return shortlist.candidates();
  for (const mended of mendParts(word, vocabulary, (part) => candidatesFor(part, count, vocabulary, isNearOnly)))
    shortlist.offer(mended.word, mended.cost);
  // Where its parts could be mended, a word as a whole is searched for only close by.
  const isMended = shortlist.leastCost >= 0 && shortlist.leastCost < Infinity;
  const searches: Search[] = [];
  for (const dictionary of vocabulary.dictionaries)
    for (const entry of dictionary.entriesFor(word)) searches.push(new Search(entry, dictionary, shortlist));
  const isWithin = (slips: number, cost: number): boolean =>
    shortlist.leastCost <= cost && searches.some(({ best }) => best.slips <= slips);
  const isOpen = (threshold: number): boolean =>
    !isNearOnly && !isMended && shortlist.leastCost > threshold && !isWithin(ORDINARY_SLIP, Infinity);
  const addWithin = (minDistance: number, maxDistance: number, trusted = 0): void => {
    for (const search of searches) search.addWithin({ minDistance, maxDistance, trusted });
  };

  const { length } = codePointsOf(word);
  const mayBeEasy = length >= EASY_CASE.minLength;
  addWithin(0, mayBeEasy ? 1 : 2);
  for (const search of searches) search.addGuesses(1);
  const spare = Math.max(0, length - EASIER.length);
  if (!(mayBeEasy && isWithin(EASY_CASE.slips + spare * EASIER.slips, EASY_CASE.cost + spare * EASIER.cost))) {
    if (mayBeEasy) addWithin(2, 2);
    const split = cheapestSplit(word, vocabulary, shortlist.costToBeat);
    if (split !== undefined) shortlist.offerInCase(split.word, split.cost, vocabulary.casing);
  }
  if (isOpen(length < SOUNDS.longFrom ? SOUNDS.threshold : SOUNDS.thresholdIfLong))
    for (const search of searches) search.addSoundAlikes();
  if (isOpen(WIDE_GUESSES.threshold)) for (const search of searches) search.addGuesses(2);
  for (const { distance, minLength, threshold, mayDoubtFirstLetter } of WIDER) {
    if (length < minLength || !isOpen(threshold)) break;
    // Thousands of words can be this near, so the first letter is taken on trust, unless nothing has been found.
    addWithin(distance, distance, mayDoubtFirstLetter && shortlist.leastCost === Infinity ? 0 : 1);
  }
  for (const search of searches) search.addRelatives();
  return shortlist.candidates();
}
