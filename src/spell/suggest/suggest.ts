import type { Vocabulary } from '../vocabulary.js';
import { mendParts } from './mend.js';
import { Search } from './search.js';
import { type Candidate, Shortlist } from './shortlist.js';

/** Nothing longer gets suggestions, which bounds the time that junk can take. */
const MAX_LENGTH = 100;
/** At least this many candidates are kept, so that a lower limit does not change the first few. */
const MIN_KEPT = 5;

/** The search ends as soon as the best candidate's slips cost no more than this: one ordinary slip. */
const ORDINARY_SLIP = 6.5;
/** Otherwise each wider search is made if the best candidate, rarity included, costs more than its threshold. */
const SOUND_THRESHOLD = 11.5;
const WIDE_COMPOUND_THRESHOLD = 22;
const REACHES = [
  { distance: 3, minLength: 3, threshold: (length: number): number => 24 - length },
  { distance: 4, minLength: 5, threshold: (): number => 22 },
  { distance: 5, minLength: 7, threshold: (): number => 30 },
];

/** For a word in plain form, best first. `count` are kept if there are so many. A right word is first, at a cost below 0. */
export function candidatesFor(word: string, count: number, vocabulary: Vocabulary, isNearOnly = false): Candidate[] {
  if (word === '' || word.length > MAX_LENGTH) return [];
  const shortlist = new Shortlist(Math.max(count, MIN_KEPT));
  if (vocabulary.accepts(word) && vocabulary.maySuggest(word) && !vocabulary.isMarkedUnsuggested(word))
    shortlist.offer(word, -1);
  // Any short word is a few edits from a number, or from a word in another script.
  if (!vocabulary.covers(word) && !vocabulary.isNearAdded(word)) return shortlist.candidates();
  for (const mended of mendParts(word, vocabulary, (part) => candidatesFor(part, count, vocabulary, isNearOnly))) {
    if (vocabulary.accepts(mended.word) && vocabulary.maySuggest(mended.word))
      shortlist.offer(mended.word, mended.cost);
  }
  // Where its parts could be mended, a word as a whole is searched for only close by.
  const isMended = shortlist.leastCost >= 0 && shortlist.leastCost < Infinity;
  searchInto(shortlist, word, vocabulary, isNearOnly || isMended);
  return shortlist.candidates();
}

function searchInto(shortlist: Shortlist, word: string, vocabulary: Vocabulary, isNearOnly: boolean): void {
  const searches = vocabulary.languages
    .filter(({ sets, inflected }) => sets.length > 0 || inflected !== undefined)
    .map((language) => new Search(word, language, vocabulary, shortlist));
  const length = [...word].length;
  const isOpen = (threshold: number): boolean =>
    !isNearOnly && shortlist.leastCost > threshold && searches.every(({ slipOfBest }) => slipOfBest > ORDINARY_SLIP);
  for (const search of searches) {
    search.addWithin(2, 0);
    search.addKnownSlips();
    search.addCompounds(1);
    search.addSplit();
  }
  if (isOpen(SOUND_THRESHOLD)) for (const search of searches) search.addSoundAlikes();
  if (isOpen(WIDE_COMPOUND_THRESHOLD)) for (const search of searches) search.addCompounds(2);
  for (const { distance, minLength, threshold } of REACHES) {
    if (length < minLength || !isOpen(Math.max(threshold(length), 0))) break;
    // Thousands of words can be this near, so the first letter is taken on trust, unless nothing has been found.
    const trusted = shortlist.leastCost < Infinity || distance > 4 ? 1 : 0;
    for (const search of searches) search.addWithin(distance, trusted);
  }
  for (const search of searches) search.addRelatives();
}
