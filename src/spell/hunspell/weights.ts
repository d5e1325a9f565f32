import { checkString, checkWeight, wrongType } from '../../base/guards.js';
import { Dawg } from '../../dawg/dawg.js';
import { LetterCase } from '../../text/casing.js';
import { isFound } from '../affixes/check/case-variants.js';
import { Inflected } from '../affixes/inflected.js';

/** Frequency lists are often all in lower case, so a count goes to the word with a capital if only that is right. */
export function withWeights(words: Inflected, entries: Iterable<readonly [string, number]>): Inflected {
  const { checker, forms, rules } = words;
  const letterCase = new LetterCase(rules.isTurkic);
  const kept: [string, number][] = [];
  for (const entry of entries) {
    if (!Array.isArray(entry)) throw wrongType('each of weights', 'a [word, weight] pair', entry);
    const [word, weight] = entry;
    checkString('each word of weights', word);
    checkWeight(weight);
    const stored = checker.stored(word.normalize('NFC'));
    const spellings = [stored, letterCase.capitalise(stored), letterCase.lower(stored)];
    const right =
      spellings.find((form) => words.has(form)) ?? spellings.find((form) => isFound(checker.traitsOfStored(form)));
    if (right !== undefined && weight > 0) kept.push([right, weight]);
  }
  return new Inflected(forms, rules, kept.length > 0 ? Dawg.fromEntries(kept, { reverseIndex: false }) : undefined);
}
