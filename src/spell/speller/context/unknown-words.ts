import { getOrCreate } from '../../../base/maps.js';
import { withoutPossessive } from '../../../text/separators.js';
import { MODEL, type Model } from '../../error-model/fitted.js';
import type { Vocabulary } from '../vocabulary.js';
import type { Alternative } from './alternatives.js';
import type { LanguageModel } from './language-model.js';
import { getLetterModel } from './letter-model.js';
import { keyOf } from './neighbours.js';
import { findRegularStem } from './regular-forms.js';
import { type Token, TokenStatus } from './runs.js';

/** People repeat their typos, so only this many doublings of its uses count in favour of an unknown word. */
const MAX_DOUBLINGS = 3;
/** Shorter parts are found in almost any word. */
const MIN_PART = 3;
/** Longer strings are not analysed, which keeps the time for a text linear. */
const MAX_ANALYSED = 40;
/** The cost of a word such as `they`. */
const COMMON_WORD_COST = 6;
/** The cost of a word that is used about once in a million. */
const RARE_WORD_COST = 14;
/** Caps the evidence from unlikely letters, since some terms are abbreviations that nobody can pronounce. */
const MAX_LETTER_EVIDENCE = 10;
/** The weighted edit distance of an everyday typo. */
const USUAL_TYPO_COST = 6;

/** A longer consonant skeleton is no stronger evidence. */
const MAX_CONSONANTS = 5;
/** Few terms that are made of two words are longer than `filesystem`. */
const USUAL_TERM_LENGTH = 10;
/** The prior for a text's mean word cost: the mean in everyday prose, and how many words of evidence it counts as. */
const USUAL_TEXT = { wordCost: 7, words: 5 };
/** Counts of typos and terms are smoothed by adding one for this many words of text, which is a long paragraph. */
const WORDS_PER_PSEUDO_COUNT = 120;
/** Caps the ratio of typos to terms among a text's other unknown words, and the ratio of terms to typos. */
const MAX_TEXT_ODDS = 4;

/** How an unknown word may have been coined from known ones. */
interface Coinage {
  /** The word that it is a regular form of. */
  readonly stem: string | undefined;
  readonly isPrefixed: boolean;
  readonly isCompound: boolean;
  /**
   * The cost of the commonest word that it may be short for, as `struct` is for `structure`. Infinity if there is none.
   */
  readonly unclippedCost: number;
}

const NOT_COINED: Coinage = { stem: undefined, isPrefixed: false, isCompound: false, unclippedCost: Infinity };

/** The terms of a linear model: the name of a fitted weight, and the value that it multiplies. */
export type FeatureValues = readonly (readonly [name: keyof Model, value: number])[];

/** The cost that the linear model gives to some features. */
export const weighFeatures = (features: FeatureValues): number =>
  features.reduce((sum, [name, value]) => sum + MODEL[name] * value, 0);

export const distinctLetters = (word: string): string => [...new Set(word.replaceAll("'", ''))].sort().join('');

/**
 * A word's consonant skeleton, which stays the same when someone spells by ear and mistakes vowels or double letters.
 */
const consonantsOf = (word: string): string => word.replace(/[aeiouy']/g, '').replace(/(.)\1+/g, '$1');

/**
 * Weighs the two explanations of a word that no dictionary has. Either it is a name, a term or a new coinage, and is
 * meant as it stands, or it is a typo. An instance counts the words of one text, so it serves one call.
 */
export class UnknownWords {
  private readonly uses = new Map<string, number>();
  private readonly coinages = new Map<string, Coinage>();
  private readonly features = new Map<Alternative, FeatureValues>();
  private readonly isEnglish: boolean;
  /** How much rarer the text's known words are than those of everyday prose. Technical text has more terms. */
  private readonly technicality: number;
  /** The chance that each unknown word is a typo, judged without the others, and the sum of those chances. */
  private typoChances: ReadonlyMap<string, number> = new Map();
  private expectedTypos = 0;
  /** The pseudo-count of typos and of terms. It grows with the text, so that a few distant terms say little. */
  private readonly smoothing: number;

  constructor(
    tokens: readonly Token[],
    private readonly vocabulary: Vocabulary,
    private readonly model: LanguageModel,
  ) {
    this.isEnglish = /^en(?![a-z])/i.test(vocabulary.dictionaryList.language.locale ?? '');
    for (const { word, status } of tokens)
      if (status >= TokenStatus.Wrong) this.uses.set(word, (this.uses.get(word) ?? 0) + 1);
    this.smoothing = Math.max(1, tokens.length / WORDS_PER_PSEUDO_COUNT);
    const known = tokens.map(({ word }) => model.unigramOf(word)).filter(({ isListed }) => isListed);
    const excess = known.reduce((sum, { cost }) => sum + cost - USUAL_TEXT.wordCost, 0);
    this.technicality = excess / (known.length + USUAL_TEXT.words);
  }

  /** Whether the text has several unknown words, each of which says something about the others. */
  get areSeveral(): boolean {
    return this.uses.size > 1;
  }

  /** Takes the result of a first pass over the text. Among many typos an unknown word is likely to be one too. */
  setTypoChances(chances: ReadonlyMap<string, number>): void {
    this.typoChances = chances;
    this.expectedTypos = 0;
    for (const chance of chances.values()) this.expectedTypos += chance;
  }

  /** The log odds of a typo against a term among the text's other unknown words. */
  private weighOtherWords(word: string): number {
    if (this.typoChances.size === 0) return 0;
    const typos = this.expectedTypos - (this.typoChances.get(word) ?? 0);
    const terms = this.typoChances.size - Number(this.typoChances.has(word)) - typos;
    const odds = Math.max(
      1 / MAX_TEXT_ODDS,
      Math.min(MAX_TEXT_ODDS, (typos + this.smoothing) / (terms + this.smoothing)),
    );
    return Math.log(odds) * (odds > 1 ? MODEL.amongTypos : MODEL.amongTerms);
  }

  /** The cost of the word being meant as it stands. */
  costAsTyped({ word, status, isAttached, isBeforeCapital }: Token): number {
    const repeats = Math.min(MAX_DOUBLINGS, Math.log2(this.uses.get(word) ?? 1));
    const asName =
      status === TokenStatus.MaybeName ? MODEL.maybeName : status === TokenStatus.MaybeNoun ? MODEL.maybeNoun : 0;
    const { stem, isPrefixed } = this.coinageOf(word);
    const asCoinage = stem !== undefined ? MODEL.regularForm : isPrefixed ? MODEL.prefixedForm : 0;
    const evidence = asCoinage + asName * (1 + repeats) + (repeats > 0 ? MODEL.repeated * repeats : 0);
    if (!this.model.hasCounts)
      return (
        MODEL.unknownNoCounts + MODEL.unknownLetterNoCounts * Math.min(word.length, MODEL.maxLettersNoCounts) - evidence
      );
    const fromPlace =
      (isAttached ? MODEL.attachedWord : 0) +
      (status === TokenStatus.MaybeName && isBeforeCapital ? MODEL.fullName : 0);
    const fromText = MODEL.technicalText * this.technicality - this.weighOtherWords(word);
    return MODEL.unknown + MODEL.unknownLetter * word.length - evidence - fromPlace - fromText;
  }

  /**
   * The cost of the typos that would turn an alternative into the typed word. The error model only ranks corrections
   * against each other, so this adds the features that tell a typo from a term that happens to be near a known word.
   */
  costAsTypo(word: string, alternative: Alternative): number {
    return weighFeatures(getOrCreate(this.features, alternative, () => this.findFeatures(word, alternative)));
  }

  /** Whether the word is a listed one with a regular ending or a prefix. */
  isDerived(word: string): boolean {
    const { stem, isPrefixed } = this.coinageOf(word);
    return stem !== undefined || isPrefixed;
  }

  /** Whether the word is two listed words written together. */
  isCompound(word: string): boolean {
    return this.coinageOf(word).isCompound;
  }

  private findFeatures(word: string, alternative: Alternative): FeatureValues {
    const entries = Object.entries(this.describe(word, alternative)) as [keyof Model, number | boolean][];
    return entries.flatMap(([name, value]) => (value ? [[name, Number(value)] as const] : []));
  }

  /** fitted.ts says what each feature means. Those with a minus sign are evidence of a typo, and the rest of a term. */
  private describe(
    word: string,
    { text, unigrams, typoCost }: Alternative,
  ): Partial<Record<keyof Model, number | boolean>> {
    const [typed, meant] = [word, text].map((spelling) => keyOf(spelling, this.vocabulary.casing));
    const costs = unigrams.map(({ cost }) => cost);
    if (meant.replaceAll(' ', '') === typed) {
      return {
        missingSpace: true,
        splitOfRareWords: Math.max(0, Math.min(...costs) - COMMON_WORD_COST),
        splitOfShortWord: 1 / typed.length,
        splitOfLongWord: unigrams.length === 2 ? -Math.max(0, typed.length - USUAL_TERM_LENGTH) : 0,
      };
    }
    if (meant.replaceAll('-', '') === typed) return { missingHyphen: true };
    const { stem, isCompound, unclippedCost } = this.coinageOf(word);
    const isName = unigrams[0].isListed && !this.vocabulary.accepts(meant);
    const [isBefore, isAfter] = [typed.endsWith(meant), typed.startsWith(meant)];
    const forAnyTypo = {
      // Terms put letters before a word freely, as `lvalue` does, so an unlikely start says little.
      unlikelyLetters: isBefore ? 0 : -this.weighLetters(typed, meant),
      rareCorrection: Math.max(0, Math.min(...costs) - COMMON_WORD_COST) / typed.length,
      typoScale: typoCost,
      unusualTypo: Math.max(0, typoCost - USUAL_TYPO_COST),
      shortWord: 1 / typed.length,
      typoOfOmission: -Number(meant.length === typed.length + 1),
      typoOfSameConsonants:
        consonantsOf(typed) === consonantsOf(meant) ? -Math.min(MAX_CONSONANTS, consonantsOf(typed).length) : 0,
      typoOfName: isName,
      typoOfOtherForm: stem !== undefined && meant.startsWith(stem.slice(0, -1)),
      typoInCompound: isCompound,
    };
    if (distinctLetters(typed) === distinctLetters(meant)) return forAnyTypo;
    // A last letter that is missing or extra often gives the start of some longer word by chance.
    const isClipped =
      unclippedCost < Infinity && !isAfter && !(meant.startsWith(typed) && meant.length === typed.length + 1);
    return {
      ...forAnyTypo,
      typoOfClipping: isClipped,
      clippingOfCommonWord: isClipped && Math.max(0, RARE_WORD_COST - unclippedCost),
      typoAtStart: typed[0] !== meant[0],
      typoAtEnd: typed[typed.length - 1] !== meant[meant.length - 1],
      typoBeforeWord: isBefore,
      typoAfterWord: isAfter,
    };
  }

  /** How much less the typed word looks like a word of the language than its correction does. */
  private weighLetters(typed: string, meant: string): number {
    const letters = getLetterModel(this.vocabulary.dictionaries[0]);
    return letters ? Math.max(0, Math.min(MAX_LETTER_EVIDENCE, letters.costOf(typed) - letters.costOf(meant))) : 0;
  }

  private coinageOf(word: string): Coinage {
    return getOrCreate(this.coinages, word, () => {
      const lower = withoutPossessive(keyOf(word, this.vocabulary.casing));
      if (lower.length > MAX_ANALYSED) return NOT_COINED;
      return {
        stem: this.findStem(lower),
        isPrefixed: this.hasPrefix(lower),
        isCompound: this.hasTwoWords(lower),
        unclippedCost: this.model.hasCounts && lower.length > MIN_PART ? this.costOfLongerWord(lower) : Infinity,
      };
    });
  }

  /** A regular form of an irregular word, such as `sended`, is a mistake and has no stem. */
  private findStem(word: string): string | undefined {
    const [{ grammar }] = this.vocabulary.dictionaries;
    if (!this.isEnglish || grammar.irregularsFor?.(word).length || this.vocabulary.isRemoved(word)) return undefined;
    return findRegularStem(word, (other) => this.model.unigramOf(other).isListed);
  }

  private hasTwoWords(word: string): boolean {
    const isBoundary = (cut: number): boolean =>
      Math.min(cut, word.length - cut) >= MIN_PART && this.model.unigramOf(word.slice(cut)).isListed;
    return this.vocabulary.endsFrom(word, 0).some(isBoundary);
  }

  private costOfLongerWord(word: string): number {
    const [main] = this.vocabulary.dictionaries;
    const costs = [word, main.casing.capitalise(word)]
      .flatMap((start) => main.commonestUnder(start, { limit: 3 }))
      .filter((whole) => whole.word.length >= word.length + MIN_PART)
      .map((whole) => this.model.unigramOf(whole.word).cost);
    return Math.min(...costs);
  }

  private hasPrefix(word: string): boolean {
    for (let cut = 2; cut < word.length - MIN_PART; cut++) {
      if (this.vocabulary.isPrefix(word.slice(0, cut)) && this.vocabulary.isListed(word.slice(cut))) return true;
    }
    return false;
  }
}
