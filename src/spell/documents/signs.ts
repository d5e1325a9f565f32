import type { Signs } from './fitted.js';
import type { Meaning } from './meanings.js';
import { keyOf, type Usage } from './usage.js';

/** What writers about software put on any word. In another language these seldom fit, and so do no harm. */
const PREFIX = /^(un|re|de|sub|pre|non|mis|over|multi)(?=.{4})/;
const MIN_PART = 3;
/** In words. A smaller project cannot show that what was meant is much used. */
const SMALL_PROJECT = 5000;
const MAX_SMALLNESS = 4;

function isJoined(key: string, isKnown: (word: string) => boolean): boolean {
  for (let cut = MIN_PART; cut <= key.length - MIN_PART; cut++)
    if (isKnown(key.slice(0, cut)) && isKnown(key.slice(cut))) return true;
  return false;
}

/** What speaks for and against an unknown word being a typo of `best`. */
export function signsOf(word: string, best: Meaning, usage: Usage, isKnown: (word: string) => boolean): Signs {
  const [key, meant] = [keyOf(word), keyOf(best.word)];
  // A word of a text that was not learned is taken to stand in a sentence.
  const { all, spaced, named } = usage.of(key) ?? { all: 1, spaced: 1, named: 0 };
  const isUsed = (part: string): boolean => (part.length > MIN_PART ? isKnown(part) : (usage.of(part)?.all ?? 0) > 1);
  const isRespelled = /^[\p{L}\p{M}']+$/u.test(meant);
  return {
    any: 1,
    cost: best.cost,
    shortness: 1 / key.length,
    uses: Math.log(all),
    spaced: spaced / all,
    named: best.isInLanguage ? named / all : 0,
    smallness: Math.min(MAX_SMALLNESS, Math.max(0, Math.log(SMALL_PROJECT / usage.total))),
    meantIsOwn: best.isInLanguage ? 0 : Math.log1p(best.uses),
    meantInParts: Number(!isRespelled),
    sameLetters: Number([...key].sort().join('') === [...meant].sort().join('')),
    letterBefore: Number(key.endsWith(meant)),
    letterAfter: Number(key.startsWith(meant) && key.at(-1) !== key.at(-2)),
    prefixed: Number(PREFIX.test(key) && isKnown(key.replace(PREFIX, ''))),
    joined: Number(isJoined(key, isRespelled ? isUsed : isKnown)),
  };
}
