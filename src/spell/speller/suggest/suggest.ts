import { codePointsOf } from '../../../text/code-points.js';
import { findLookAlikes, mixesScripts } from '../../../text/look-alikes.js';
import { hasParts } from '../../../text/separators.js';
import { MODEL } from '../../error-model/fitted.js';
import type { Vocabulary } from '../vocabulary.js';
import { findAcronymPlurals } from './abbreviations.js';
import { fixParts } from './fix-parts.js';
import { Search } from './search.js';
import { addSplits, findHyphenations } from './split.js';
import { type Candidate, type CandidateOptions, TopCandidates } from './top-candidates.js';

/** Nothing longer gets suggestions, which bounds the time that junk can take. */
const MAX_LENGTH = 100;
/** The cost of a word that is right as it was typed. */
const RIGHT_COST = -1;
/** From this length on, a word has few neighbours by chance, so a near candidate is probably the right one. */
const LONG_WORD = 8;
const MAX_EDITS = 5;
/** No longer word is taken for an abbreviation that has lost its dots. */
const MAX_ABBREVIATION = 4;
/** The punctuation that can stand around a word in a sentence. Hyphens and apostrophes are often part of the word. */
const AROUND = '[\\s.,;:!?¡¿…"“”„«»‹›()[\\]{}*_–—،؛؟।。，、：；！？（）「」]+';
const PUNCTUATION = /* @__PURE__ */ new RegExp(`^${AROUND}|${AROUND}$`, 'g');

const withoutPunctuation = (word: string): string => word.replace(PUNCTUATION, '').replace(/^['‘](.+)'$/, '$1');

/** Finds the candidates for a word in plain form, best first. A right word comes first, at a cost below 0. */
export function findCandidates(word: string, options: CandidateOptions, vocabulary: Vocabulary): Candidate[] {
  if (word === '' || word.length > MAX_LENGTH) return [];
  const bare = withoutPunctuation(word);
  if (bare === word || bare === '') return searchAround(word, options, vocabulary);
  // The punctuation is kept only where it belongs to the word, as in `Yahoo!` or `usw.`
  const nearby = searchAround(word, { ...options, maxDistance: Math.min(1, options.maxDistance ?? 1) }, vocabulary);
  const marked = nearby.filter((found) => found.word === word || !vocabulary.accepts(withoutPunctuation(found.word)));
  const top = new TopCandidates(bare, { ...options, maxDistance: Infinity }, vocabulary);
  for (const found of marked) top.offer(found.word, found.cost);
  for (const found of searchAround(bare, options, vocabulary)) top.offer(found.word, Math.max(0, found.cost));
  return top.candidates();
}

/** Offers what a word becomes when its letters are replaced by those of another script that look the same. */
function addLookAlikes(word: string, options: CandidateOptions, top: TopCandidates, vocabulary: Vocabulary): void {
  // Each part of a word such as `IT-специалист` may have its own script, so `fixParts` takes them one by one.
  for (const other of hasParts(word) ? [] : findLookAlikes(word)) {
    top.offer(other, 0);
    // A word that is all in one script is more likely meant to be, so it may have no typo besides.
    if (mixesScripts(word) && vocabulary.covers(other))
      for (const found of searchAround(other, options, vocabulary)) top.offer(found.word, Math.max(0, found.cost));
  }
}

/** Runs the cheap searches first, and each wider one only if the best candidate so far is still costly. */
function searchAround(word: string, options: CandidateOptions, vocabulary: Vocabulary): Candidate[] {
  const { maxDistance = Infinity, isThorough } = options;
  const top = new TopCandidates(word, options, vocabulary);
  top.offer(word, RIGHT_COST);
  addLookAlikes(word, options, top, vocabulary);
  // Any short word is a few edits from a number, or from a word in another script.
  if (!vocabulary.covers(word) && !vocabulary.isNearAdded(word)) return top.candidates();
  for (const fixed of fixParts(word, vocabulary, (part) => findCandidates(part, options, vocabulary)))
    top.offer(fixed.word, fixed.cost);
  // If the parts could be fixed one by one, the whole word gets only the cheap searches.
  const arePartsFixed = top.leastCost >= 0 && top.leastCost < Infinity;
  const searches: Search[] = [];
  for (const dictionary of vocabulary.dictionaries)
    for (const entry of dictionary.lookupSpellingsOf(word)) searches.push(new Search(entry, dictionary, top));
  const hasTypoCostUpTo = (typoCost: number): boolean => searches.some(({ best }) => best.typoCost <= typoCost);
  const shouldWiden = (distance: number, threshold: number): boolean =>
    distance <= maxDistance &&
    ((isThorough && !top.isFull) ||
      (!arePartsFixed && top.leastCost > threshold && !hasTypoCostUpTo(MODEL.ordinaryTypo)));
  const addWithin = (from: number, to: number, prefixLength = 0): void => {
    const range = { minDistance: from, maxDistance: Math.min(to, maxDistance), prefixLength };
    if (from <= maxDistance) for (const search of searches) search.addWithin(range);
  };

  const { length } = codePointsOf(word);
  const mayBeEasy = length >= LONG_WORD && !isThorough;
  addWithin(0, mayBeEasy ? 1 : 2);
  for (const search of searches) search.addGuesses(1);
  if (length <= MAX_ABBREVIATION) for (const search of searches) search.addDotted();
  for (const other of findHyphenations(word, vocabulary)) top.offerInCase(other.word, other.cost, vocabulary.casing);
  for (const other of findAcronymPlurals(word, vocabulary)) top.offerInCase(other.word, other.cost, vocabulary.casing);
  if (!(mayBeEasy && hasTypoCostUpTo(MODEL.easyTypo))) {
    if (mayBeEasy) addWithin(2, 2);
    addSplits(word, options, top, vocabulary);
  }
  if (shouldWiden(3, length < LONG_WORD ? 0 : MODEL.beforeLongSounds))
    for (const search of searches) search.addSoundAlikes();
  if (shouldWiden(2, MODEL.beforeFourEdits)) for (const search of searches) search.addGuesses(2);
  // Three edits are tried on words of at least 3 letters, four on 5, and five on 7.
  for (let distance = 3; distance <= MAX_EDITS && 2 * distance - 3 <= length; distance++) {
    if (!shouldWiden(distance, distance === 3 ? MODEL.beforeThreeEdits : MODEL.beforeFourEdits)) break;
    // Thousands of words can be this near, so the first letter must match, unless too few candidates have been found.
    const hasTooFew = isThorough ? !top.isFull : top.leastCost === Infinity;
    addWithin(distance, distance, hasTooFew && distance < MAX_EDITS ? 0 : 1);
  }
  for (const search of searches) search.addRelatives();
  if (shouldWiden(3, MODEL.coined)) for (const search of searches) search.addSharingLongestPrefix();
  return top.candidates();
}
