// A character trigram model of what the words of a language look like. Terms are coined to be pronounced, but a finger
// that hits the wrong key often leaves letters that no word has in a row, as in `resukt`.

import { getOrCreate } from '../../../base/maps.js';
import type { Dictionary } from '../../dictionary/dictionary.js';
import type { WordCosts } from '../../error-model/word-costs.js';

/** The model learns from the commonest `most` words. With fewer than `least`, it would find most right words unlikely. */
const TRAINING_WORDS = { least: 2000, most: 15_000 };
/** Each order is smoothed with this many counts that are spread as the order below predicts. */
const SMOOTHING = 3;
const UNIFORM_CHANCE = 1 / 30;
/** A letter is hashed to 6 bits, which keeps the letters of one alphabet apart. 0 is the edge of the word. */
const LETTER_BITS = 6;
const LETTER_MASK = (1 << LETTER_BITS) - 1;
const PAIR_MASK = (1 << (2 * LETTER_BITS)) - 1;

/** Visits each letter of a word, and then its end, packed together with the two letters before it. */
function forEachTrigram(word: string, visit: (trigram: number) => void): void {
  for (let index = 0, trigram = 0; index <= word.length; index++) {
    const letter = index < word.length ? 1 + (word.charCodeAt(index) % LETTER_MASK) : 0;
    trigram = ((trigram & PAIR_MASK) << LETTER_BITS) | letter;
    visit(trigram);
  }
}

export class LetterModel {
  private readonly trigrams = new Uint16Array(1 << (3 * LETTER_BITS));
  private readonly bigrams = new Uint32Array(1 << (2 * LETTER_BITS));
  /** How often each pair of letters, and each letter, is followed by anything. */
  private readonly afterPair = new Uint32Array(1 << (2 * LETTER_BITS));
  private readonly afterLetter = new Uint32Array(1 << LETTER_BITS);

  constructor(words: Iterable<string>) {
    const count = (trigram: number): void => {
      this.trigrams[trigram]++;
      this.bigrams[trigram & PAIR_MASK]++;
      this.afterPair[trigram >> LETTER_BITS]++;
      this.afterLetter[(trigram >> LETTER_BITS) & LETTER_MASK]++;
    };
    for (const word of words) forEachTrigram(word, count);
  }

  /** The negative logarithm of the chance that a new word is spelled like this one, which is in lower case. */
  costOf(word: string): number {
    let cost = 0;
    forEachTrigram(word, (trigram) => {
      const pair = trigram >> LETTER_BITS;
      const asBigram =
        (this.bigrams[trigram & PAIR_MASK] + SMOOTHING * UNIFORM_CHANCE) /
        (this.afterLetter[pair & LETTER_MASK] + SMOOTHING);
      cost -= Math.log((this.trigrams[trigram] + SMOOTHING * asBigram) / (this.afterPair[pair] + SMOOTHING));
    });
    return cost;
  }
}

/** The word costs of a set are the key, since all its spellers share them and they are replaced when the set changes. */
const models = /* @__PURE__ */ new WeakMap<WordCosts, { readonly model: LetterModel | undefined }>();

/** The model of a dictionary, which is built on first use, or undefined if the dictionary has too few words. */
export const getLetterModel = (dictionary: Dictionary): LetterModel | undefined =>
  getOrCreate(models, dictionary.wordCosts, () => {
    const words = dictionary
      .commonestUnder('', { limit: TRAINING_WORDS.most })
      .map(({ word }) => dictionary.casing.lower(word));
    return { model: words.length < TRAINING_WORDS.least ? undefined : new LetterModel(words) };
  }).model;
