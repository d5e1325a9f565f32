// Computes the features from which the classifier tells a typo. fitted.ts describes each one.
import { editDistance } from '../../../automaton/edit-distance.js';
import type { Speller } from '../../speller/speller.js';
import type { Misspelling } from '../../speller/text/check-text.js';
import type { TypoFeatures } from '../fitted.js';
import { withoutFillers } from '../mask.js';
import { Position, positionOf } from '../position.js';
import type { TypoCandidate } from './candidates.js';
import { isPrefixed } from './word-formation.js';
import { usageKey, type WordUsage } from './word-usage.js';

export type PlaceFeatures = Pick<
  TypoFeatures,
  'amongWords' | 'amongParts' | 'snakeCase' | 'allCapitals' | 'capitalised'
>;
export type WordFeatures = Omit<TypoFeatures, keyof PlaceFeatures>;

/**
 * Nearly any string of this length is a known word, so such a part of a compound counts only if the project uses it.
 */
const SHORT_PART_LENGTH = 3;
const TAG = { length: 2, minWordLength: 4, minUses: 3 };
/** A lower cost only says that the correction is a very common word, which short names are near by chance. */
const MIN_COST = 5;

/** An abbreviation seldom has just the letters of a common word, so `teh` counts as being this long. */
const MIN_ANAGRAM_LENGTH = 4;

const PLACE_REACH = 24;
const WORD_BEFORE = /([\p{L}']+),? $/u;
const WORD_AFTER = /^,? ([\p{L}']+)/u;
const PART_BEFORE = /(\p{Lu}?\p{Ll}{3,}|\p{Lu}{3,})_?$/u;
const PART_AFTER = /^_?(\p{Lu}?\p{Ll}{3,}|\p{Lu}{3,})/u;

const sortedLetters = (word: string): string => [...word].sort().join('');
const undoubled = (word: string): string => word.replace(/(.)\1+/gu, '$1');

function isCompound(key: string, isPart: (word: string) => boolean): boolean {
  for (let cut = SHORT_PART_LENGTH; cut <= key.length - SHORT_PART_LENGTH; cut++)
    if (isPart(key.slice(0, cut)) && isPart(key.slice(cut))) return true;
  return false;
}

/** `key` is the word's usage key. `isKnown` says whether a lower-case word is in the dictionary or is a term. */
export function wordFeatures(
  key: string,
  best: TypoCandidate,
  usage: WordUsage,
  isKnown: (word: string) => boolean,
): WordFeatures {
  const { all, spaced } = usage.countsOf(key);
  const correction = usageKey(best.word);
  const isSplit = !/^[\p{L}\p{M}']+$/u.test(correction);
  const isDoubling = undoubled(key) === undoubled(correction);
  const isAnagram = sortedLetters(key) === sortedLetters(correction);
  const isLikelyPart = (part: string): boolean =>
    part.length > SHORT_PART_LENGTH ? isKnown(part) : usage.usesOf(part) > 1;
  const isTagged = (word: string, tag: string): boolean =>
    word.length >= TAG.minWordLength && Math.min(usage.usesOf(word), usage.usesOf(tag)) >= TAG.minUses && isKnown(word);
  return {
    bias: 1,
    shortness: 10 / Math.max(key.length, isAnagram ? MIN_ANAGRAM_LENGTH : 0),
    uses: Math.log(all),
    spaced: spaced / all,
    nonAscii: Number(/[^ -~]/.test(key) && !/[^ -~]/.test(correction)),
    prefixed: Number(isPrefixed(key, isKnown)),
    compound: Number(isCompound(key, isSplit ? isKnown : isLikelyPart)),
    tagged: Number(
      isTagged(key.slice(TAG.length), key.slice(0, TAG.length)) ||
        isTagged(key.slice(0, -TAG.length), key.slice(-TAG.length)),
    ),
    lettered: Number(
      key.length > SHORT_PART_LENGTH &&
        key[0] !== key[1] &&
        usage.usesOf(key.slice(1)) >= TAG.minUses &&
        isKnown(key.slice(1)),
    ),
    cost: Math.max(MIN_COST, best.cost),
    twoEdits: Number(editDistance(key, correction, { transpositions: true }) > 1),
    correctionUses: Math.log1p(best.uses),
    unusedCorrection: best.uses > 0 || isSplit ? 0 : Math.log1p(usage.total / 1000),
    term: Number(!best.isInDictionary),
    termUses: best.isInDictionary ? 0 : Math.log1p(best.uses),
    usesBesideTerm: best.isInDictionary ? 0 : Math.log(all),
    properName: Number(best.isInDictionary && !isSplit && !isKnown(correction)),
    split: Number(isSplit),
    anagram: Number(isAnagram),
    doubling: Number(isDoubling),
    addedBefore: Number(key.endsWith(correction)),
    addedAfter: Number(key.startsWith(correction) && !isDoubling),
    truncated: Number(correction.startsWith(key)),
  };
}

/** The features of a lower-case word in the middle of a sentence. */
export const MID_SENTENCE: PlaceFeatures = {
  amongWords: 1,
  amongParts: 0,
  snakeCase: 0,
  allCapitals: 0,
  capitalised: 0,
};

export function placeFeatures({ word, start, end }: Misspelling, text: string, speller: Speller): PlaceFeatures {
  const before = withoutFillers(text.slice(Math.max(0, start - PLACE_REACH), start));
  const after = withoutFillers(text.slice(end, end + PLACE_REACH));
  const shareOfRight = (...neighbours: (RegExpExecArray | null)[]): number =>
    neighbours.filter((match) => match !== null && speller.check(match[1].toLowerCase())).length / neighbours.length;
  const isInIdentifier = /[\p{L}\d_]$/u.test(before) || /^[\p{L}\d_]/u.test(after);
  const hasCapital = word !== word.toLowerCase();
  const isAllCapitals = hasCapital && word === word.toUpperCase();
  return {
    amongWords: isInIdentifier ? 0 : shareOfRight(WORD_BEFORE.exec(before), WORD_AFTER.exec(after)),
    amongParts: isInIdentifier ? shareOfRight(PART_BEFORE.exec(before), PART_AFTER.exec(after)) : 0,
    snakeCase: Number(before.endsWith('_') || after.startsWith('_')),
    allCapitals: Number(isAllCapitals),
    capitalised: Number(
      hasCapital && !isAllCapitals && !isInIdentifier && positionOf(text, start, end) !== Position.SentenceStart,
    ),
  };
}
