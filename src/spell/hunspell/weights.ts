import { checkString, checkWeight, wrongType } from '../../base/guards.js';
import { Dawg } from '../../dawg/dawg.js';
import { LetterCase } from '../../text/casing.js';
import { normalize } from '../../text/normalize.js';
import { otherForms, plainForm } from '../../text/plain-form.js';
import { isFound } from '../affixes/check/case-variants.js';
import { InflectedWords } from '../affixes/inflected-words.js';

/**
 * Attaches word counts to a compiled dictionary. Frequency lists seldom follow a dictionary's case or apostrophes, so
 * each count goes to the nearest spelling that the dictionary has.
 */
export function withWeights(words: InflectedWords, entries: Iterable<readonly [string, number]>): InflectedWords {
  const letterCase = new LetterCase(words.rules.isTurkic);
  const kept: [string, number][] = [];
  for (const entry of entries) {
    if (!Array.isArray(entry)) throw wrongType('each of weights', 'a [word, weight] pair', entry);
    const [word, weight] = entry;
    checkString('each word of weights', word);
    checkWeight(weight);
    const right = weight > 0 ? findListedSpelling(word, words, letterCase) : undefined;
    if (right !== undefined) kept.push([right, weight]);
  }
  const weights = kept.length > 0 ? Dawg.fromEntries(kept, { reverseIndex: false }) : undefined;
  return new InflectedWords(words.forms, words.rules, weights);
}

function findListedSpelling(word: string, words: InflectedWords, letterCase: LetterCase): string | undefined {
  const { checker } = words;
  const plain = plainForm(word);
  const forms = [...new Set([normalize(word, 'NFC'), plain, ...otherForms(plain)])].map((form) =>
    checker.toStoredForm(form),
  );
  const spellings = forms.flatMap((form) => {
    const lower = letterCase.lower(form);
    return [form, letterCase.capitalise(form), lower, letterCase.capitalise(lower)];
  });
  const right =
    spellings.find((form) => words.has(form)) ?? spellings.find((form) => isFound(checker.traitsOfStored(form)));
  if (right !== undefined) return right;
  // Only a search finds a word with other capitals, such as NASA or iPhone.
  const [match] = words.fuzzy(plain, 0, { ignoreCase: true, limit: 1 });
  return match && checker.toStoredForm(match.word);
}
