// Decides which typos may be fixed without anyone looking. A wrong change costs far more than a missed one, so the word
// must be a likely typo, one correction must be well ahead, and the word must stand in a sentence of prose.
import { withoutInvisibles } from '../../../text/plain-form.js';
import { withApostrophesOf } from '../../../text/separators.js';
import type { Change } from '../../speller/correction.js';
import type { Misspelling } from '../../speller/text/check-text.js';
import { lineAfter } from '../code-context.js';
import type { DocumentContext } from '../document-context.js';
import { mergeRegions, type Prose } from '../mask.js';
import { Position, positionOf } from '../position.js';
import type { ContextSuggester } from '../suggestions.js';
import type { TypoCandidate } from './candidates.js';
import type { TypoClassifier } from './classifier.js';
import { hasNearerRival, hasRivalEnding, shareOfBest } from './rivals.js';
import { isAboutSpelling, isInSentence } from './sentence.js';
import { endsInParticle, hasOwnStem } from './word-formation.js';
import { usageKey } from './word-usage.js';

/** A replacement of this form cannot be taken for markup. */
const PLAIN_WORDS = /^[\p{L}\p{M}]+(?:['’ -][\p{L}\p{M}]+)*$/u;
const SENTENCE_REACH = 100;
/** Multiplies the classifier's odds that an unknown word is a typo, when the word is in a sentence. */
const SENTENCE_ODDS = 2;
/** A shorter word with a letter more or less at its end may be another word altogether. */
const MIN_ENDING_LENGTH = 5;
/** Most unknown words up to this length are abbreviations and commands. */
const MAX_ABBREVIATION_LENGTH = 4;
/** What it takes to change a word that may be a name. A shorter word is changed only at the start of a sentence. */
const NAME_EVIDENCE = { minLength: 8, minCorrectionUses: 3, maxCostIfShort: 10 };
/** A first word that one of these follows is probably a person who did something. */
const PAST_TENSE_AFTER = /^ (\p{Ll}+ed|wrote|said|made|found|sent|gave|took|built|did|had|and \p{Lu}\p{Ll}+)\b/u;
/** The project's size is in words. */
const FAR_FETCHED = { minProjectSize: 5000, maxLength: 7, minCost: 10 };

export class TypoFixer {
  readonly #classifier: TypoClassifier;
  readonly #suggester: ContextSuggester;
  readonly #minConfidence: number;

  constructor(classifier: TypoClassifier, suggester: ContextSuggester, minConfidence: number) {
    this.#classifier = classifier;
    this.#suggester = suggester;
    this.#minConfidence = minConfidence;
  }

  /** `misspellings` are in order, and so are the changes. */
  changesFor(misspellings: readonly Misspelling[], source: string, prose: Prose, context: DocumentContext): Change[] {
    const { text } = prose;
    const sure = misspellings.flatMap((misspelling) => this.#changeFor(misspelling, text, context) ?? []);
    const locked = sure.length > 0 ? mergeRegions(prose.locked()) : [];
    let next = 0;
    return sure.filter((change) => {
      const { start, end, word } = change;
      while (locked[next]?.[1] <= start) next++;
      const from = Math.max(locked[next - 1]?.[1] ?? 0, start - SENTENCE_REACH);
      const to = Math.min(locked[next]?.[0] ?? Infinity, end + SENTENCE_REACH);
      // The word is locked, or has markup inside that a replacement would lose.
      if (to < end || !source.startsWith(word, start)) return false;
      const [before, after] = [text.slice(from, start), text.slice(end, to)].map((side) => withoutInvisibles(side));
      const isRight = (other: string): boolean => this.#classifier.speller.check(other);
      return isInSentence(before, after, context.syntax === 'code', isRight) && !isAboutSpelling(change, source);
    });
  }

  #changeFor(misspelling: Misspelling, text: string, context: DocumentContext): Change | undefined {
    const { word, start, end } = misspelling;
    const classifier = this.#classifier;
    if (!classifier.isTypo(misspelling, text)) return undefined;
    // Only grammar could choose between `ran` and `run` for `runned`.
    if (classifier.jargon.irregularFormsFor(usageKey(word)).length > 0) return undefined;
    const candidates = classifier.candidatesFor(word);
    const [best] = candidates;
    if (best === undefined || !PLAIN_WORDS.test(best.word)) return undefined;
    if (this.#mayBeCoined(word, best) || this.#mayBeName(misspelling, text, best) || hasNearerRival(word, candidates))
      return undefined;
    if (hasRivalEnding(word, candidates) || this.#isFarFetched(word, best)) return undefined;
    const probability = classifier.probabilityAt(misspelling, text);
    const typoProbability = (SENTENCE_ODDS * probability) / (SENTENCE_ODDS * probability + 1 - probability);
    const confidence = typoProbability * shareOfBest(word, candidates);
    if (confidence < this.#minConfidence) return undefined;
    const replacement = withApostrophesOf(word, best.word);
    const favourite = best.isInDictionary
      ? this.#suggester.favouredByNeighbours(misspelling, text, context)
      : undefined;
    return (favourite ?? replacement) === replacement ? { start, end, word, replacement, confidence } : undefined;
  }

  /**
   * Whether a correction is implausible: the typed word is short, the correction is costly, and a large project never
   * uses the correction.
   */
  #isFarFetched(word: string, best: TypoCandidate): boolean {
    const { minProjectSize, maxLength, minCost } = FAR_FETCHED;
    return (
      best.uses === 0 &&
      this.#classifier.usage.total >= minProjectSize &&
      word.length <= maxLength &&
      best.cost >= minCost
    );
  }

  /**
   * Whether the word may have been made up on purpose: an identifier, an abbreviation, or a known word with an affix.
   */
  #mayBeCoined(word: string, best: TypoCandidate): boolean {
    const [key, correction] = [usageKey(word), usageKey(best.word)];
    const features = this.#classifier.analyse(word)?.features;
    if (features === undefined || this.#classifier.usage.countsOf(key).asIdentifier > 0) return true;
    if (!features.anagram && this.#classifier.jargon.isListed(key)) return true;
    if (key.length <= MAX_ABBREVIATION_LENGTH && !features.anagram && !correction.includes("'")) return true;
    const { isKnown } = this.#classifier;
    const isRunTogether = features.lettered > 0 || endsInParticle(key, isKnown);
    // Terms are often named after each other with a letter dropped, as `ubygems` is.
    if (!best.isInDictionary && correction.endsWith(key)) return true;
    if (key.startsWith(correction))
      return correction.length < MIN_ENDING_LENGTH || key !== correction + correction.at(-1);
    if (correction.startsWith(key)) {
      // One lost letter is safe to restore, unless dropping another would make a word too, as with `propert`.
      const lacksOneLetter = key.length >= MIN_ENDING_LENGTH && correction.length === key.length + 1;
      return !lacksOneLetter || isKnown(key.slice(0, -1)) || isRunTogether;
    }
    if (hasOwnStem(key, correction, isKnown) || (isRunTogether && correction.length < key.length)) return true;
    return features.prefixed > 0 || (features.compound > 0 && (features.split > 0 || features.twoEdits > 0));
  }

  /**
   * Spelling alone cannot tell a name from a typo, so a capital that the sentence does not explain needs evidence from
   * the project.
   */
  #mayBeName({ word, start, end }: Misspelling, text: string, best: TypoCandidate): boolean {
    if (word === word.toLowerCase()) return false;
    const { speller, usage } = this.#classifier;
    // A name is often one edit from another name, and an acronym from another acronym.
    if (word.slice(1) !== word.slice(1).toLowerCase() || !speller.check(best.word.toLowerCase())) return true;
    const nameUses = usage.countsOf(usageKey(word)).asName;
    const isFirst = positionOf(text, start, end) === Position.SentenceStart;
    if (isFirst && nameUses === 0 && !PAST_TENSE_AFTER.test(lineAfter(text, end)))
      return word.length < NAME_EVIDENCE.minLength && best.cost > NAME_EVIDENCE.maxCostIfShort;
    return nameUses > 1 || word.length < NAME_EVIDENCE.minLength || best.uses < NAME_EVIDENCE.minCorrectionUses;
  }
}
