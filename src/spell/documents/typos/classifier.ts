// Tells typos from the other unknown words of a project, which are mostly names and terms. A few rules come first, and
// a logistic regression decides the rest.

import { BoundedCache } from '../../../base/bounded-cache.js';
import { normalize } from '../../../text/normalize.js';
import { readableForm } from '../../../text/plain-form.js';
import type { Speller } from '../../speller/speller.js';
import type { Misspelling } from '../../speller/text/check-text.js';
import { lineBefore } from '../code-context.js';
import { type TypoFeatures, WEIGHTS } from '../fitted.js';
import type { Jargon } from '../jargon.js';
import { CACHED_WORDS } from '../limits.js';
import { Position } from '../position.js';
import { findTypoCandidates, type TypoCandidate } from './candidates.js';
import { isPersonalName, isShownCorrected, lacksOnlyApostrophe, touchesEscape } from './deliberate.js';
import { MID_SENTENCE, placeFeatures, type WordFeatures, wordFeatures } from './features.js';
import { ForeignTextDetector } from './foreign-text.js';
import { hasOwnStem, isIzeForm } from './word-formation.js';
import { usageKey, type WordUsage } from './word-usage.js';

/** A word is reported from this probability on. */
export const MIN_PROBABILITY = 0.7;
const MIN_LENGTH = 3;
const MAX_LENGTH = 40;
/** A shorter word with two errors cannot be recognised, so the search for its correction stops at one edit. */
const MIN_LENGTH_FOR_TWO_EDITS = 6;
/** A term or a capitalised spelling is taken to be deliberate once the project has used it this many times. */
const MIN_USES = 3;
/** Names up to this length are often one edit from a word by chance. */
const MAX_SHORT_NAME_LENGTH = 6;
/** An English ending after an apostrophe makes a verb of a name in code, as in `ref'd` and `free'ing`. */
const VERB_FROM_NAME = /^.{2,}'(e?d|ing)$/;

/** What is known about a word wherever it stands. */
export interface WordAnalysis {
  readonly features: WordFeatures;
  readonly logOdds: number;
}

/** The weighted sum of some or all of the features. */
export function logOddsOf(features: Partial<TypoFeatures>, weights: Readonly<TypoFeatures> = WEIGHTS): number {
  let sum = 0;
  for (const name in features)
    sum += weights[name as keyof TypoFeatures] * (features[name as keyof TypoFeatures] as number);
  return sum;
}

export const probabilityFrom = (logOdds: number): number => 1 / (1 + Math.exp(-logOdds));

const withoutAccents = (word: string): string => normalize(word, 'NFD').replace(/\p{M}/gu, '');

/** Judges unknown words. It caches its verdicts, so it serves only while the speller and the usage stay the same. */
export class TypoClassifier {
  readonly #analyses = new BoundedCache<string, WordAnalysis | null>(CACHED_WORDS);
  readonly #candidates = new BoundedCache<string, readonly TypoCandidate[]>(CACHED_WORDS);
  readonly #isRight = (word: string): boolean => this.speller.check(word);
  readonly #foreignText = new ForeignTextDetector({
    isRight: this.#isRight,
    isJargon: (word) => this.jargon.excuses(word, Position.InSentence, false),
    isLikelyTypo: (word) => this.#isTypoInSentence(word),
  });

  constructor(
    readonly speller: Speller,
    readonly jargon: Jargon,
    readonly usage: WordUsage,
  ) {}

  /** `text` is the masked document. A word that the user has marked as wrong is always a typo. */
  isTypo(misspelling: Misspelling, text: string): boolean {
    if (this.jargon.isForbidden(misspelling.word)) return true;
    return this.probabilityAt(misspelling, text) >= MIN_PROBABILITY && !this.isDeliberate(misspelling, text);
  }

  probabilityAt(misspelling: Misspelling, text: string): number {
    const analysis = this.analyse(misspelling.word);
    return analysis === null
      ? 0
      : probabilityFrom(analysis.logOdds + logOddsOf(placeFeatures(misspelling, text, this.speller)));
  }

  /** Whether the text around a word shows that its spelling is meant: it is a name, an example or another language. */
  isDeliberate(misspelling: Misspelling, text: string): boolean {
    const corrections = this.candidatesFor(misspelling.word).map(({ word }) => word);
    return (
      touchesEscape(misspelling, text) ||
      isPersonalName(misspelling, text, this.#isRight) ||
      this.#isShortName(misspelling, text) ||
      lacksOnlyApostrophe(misspelling, text, corrections) ||
      isShownCorrected(misspelling, text, corrections) ||
      this.#foreignText.surrounds(misspelling, text)
    );
  }

  /** What the word may have been meant to be, likeliest first. */
  candidatesFor(word: string): readonly TypoCandidate[] {
    return this.#candidates.get(readableForm(word), (readable) => findTypoCandidates(readable, 2, this));
  }

  /** Null for a word that cannot be a typo. */
  analyse(word: string): WordAnalysis | null {
    return this.#analyses.get(word, this.#analyse);
  }

  readonly #analyse = (typed: string): WordAnalysis | null => {
    const word = readableForm(typed);
    const key = usageKey(word);
    const { hasEnglish } = this.jargon.language;
    if (key.length < MIN_LENGTH || key.length > MAX_LENGTH || this.jargon.isVariant(key)) return null;
    const owner = key.replace(/'s$/, '');
    if (this.usage.isPersonalName(owner) || (owner !== key && this.usage.usesOf(owner) >= MIN_USES)) return null;
    if (hasEnglish && (VERB_FROM_NAME.test(key) || isIzeForm(key, this.isKnown))) return null;
    // The search at two edits takes most of the time, and is of use only for words of prose.
    const mayHaveTwoErrors = this.usage.countsOf(key).spaced > 0 && key.length >= MIN_LENGTH_FOR_TWO_EDITS;
    const candidates = mayHaveTwoErrors ? this.candidatesFor(word) : findTypoCandidates(word, 1, this);
    // A name that only lacks its capital is no typo.
    if (candidates.length === 0 || candidates.some((candidate) => usageKey(candidate.word) === key)) return null;
    if (this.#isMeantAsTerm(key, usageKey(candidates[0].word))) return null;
    // Nobody types an accent into an English word by mistake, so the word is a name or is foreign.
    if (hasEnglish && withoutAccents(key) !== key && withoutAccents(candidates[0].word) === candidates[0].word)
      return null;
    const features = wordFeatures(key, candidates[0], this.usage, this.isKnown);
    return { features, logOdds: logOddsOf(features) };
  };

  /** Whether a lower-case word is in the dictionary or is a term. */
  readonly isKnown = (lower: string): boolean => this.speller.check(lower) || this.jargon.isTerm(lower);

  /** A short word with a capital inside a sentence is a name, unless its correction is written that way too. */
  #isShortName({ word, start }: Misspelling, text: string): boolean {
    const isCapitalised = /^\p{Lu}\p{Ll}/u.test(word) && /(^|\s)\p{Ll}+ $/u.test(lineBefore(text, start));
    const [best] = isCapitalised && word.length <= MAX_SHORT_NAME_LENGTH ? this.candidatesFor(word) : [];
    if (best === undefined) return false;
    const correction = usageKey(best.word);
    return this.speller.check(correction) && this.usage.countsOf(correction).asName < MIN_USES;
  }

  /**
   * Whether a word is a form of a term that the project uses, such as `mmaped`, and its correction is some other word.
   */
  #isMeantAsTerm(key: string, correction: string): boolean {
    const isUsedTerm = (stem: string): boolean =>
      this.usage.usesOf(stem) >= MIN_USES && this.jargon.isTerm(stem) && !this.speller.check(stem);
    return hasOwnStem(key, correction, isUsedTerm);
  }

  #isTypoInSentence(word: string): boolean {
    const analysis = this.analyse(word);
    return analysis !== null && probabilityFrom(analysis.logOdds + logOddsOf(MID_SENTENCE)) >= MIN_PROBABILITY;
  }
}
