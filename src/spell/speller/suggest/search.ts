import { withRoom } from '../../../base/buffers.js';
import { Kind, kindOf } from '../../../text/characters.js';
import { codePointsOf, readCodePoints, stringOf } from '../../../text/code-points.js';
import { APOSTROPHE } from '../../../text/separators.js';
import type { DistanceRange } from '../../affixes/visit-fuzzy.js';
import type { Dictionary } from '../../dictionary/dictionary.js';
import { anchored, WORD_END, WORD_START } from '../../error-model/edit-costs.js';
import type { ErrorModel } from '../../error-model/error-model.js';
import { MODEL } from '../../error-model/fitted.js';
import { caseCost, type WordCosts } from '../../error-model/word-costs.js';
import { buildDottedAutomaton } from './abbreviations.js';
import type { TopCandidates } from './top-candidates.js';

/**
 * Limits for finding a candidate's inflections: the `count` commonest words that share all but its last `ending`
 * letters, and at least its first `minStem`.
 */
const RELATIVES = { minStem: 5, minWord: 4, ending: 3, count: 4 };
/**
 * Multiplies the cost of a candidate that differs only in case, an apostrophe or dots, so that it beats any real typo.
 */
const CASE_SHARE = 0.01;

// Scratch buffers for the current candidate, as it is spelled and as folded between anchors. No user code runs while
// they are in use.
let spelling = /* @__PURE__ */ new Int32Array(64);
let meant = /* @__PURE__ */ new Int32Array(64);

/** Hashes a letter. Anagrams have the same sum of hashes, and other words seldom do. */
const hashOf = (symbol: number): number => Math.imul(symbol, symbol * symbol);
/** Maps a letter to one bit of a set. The letters of one alphabet seldom share a bit. */
const bitOf = (symbol: number): number => 1 << (symbol % 32);

/**
 * Finds candidates in one dictionary, and ranks them by a noisy channel model: the cost of the typos plus the cost of
 * the word.
 */
export class Search {
  /** The latest candidate from this dictionary that took first place among all dictionaries. */
  best = { entry: '', typoCost: Infinity };
  private readonly wordCosts: WordCosts;
  private readonly errorModel: ErrorModel;
  /** The typed word in lower case, as folded code points, and as folded text between anchors. */
  private readonly lower: string;
  private readonly symbols: readonly number[];
  private readonly anchored: string;
  private readonly hashSum: number;
  private readonly letterBits: number;
  private readonly hasAccent: boolean;

  /** `entry` is the typed word as the dictionary would store it. */
  constructor(
    private readonly entry: string,
    private readonly dictionary: Dictionary,
    private readonly top: TopCandidates,
  ) {
    const { casing } = dictionary;
    this.wordCosts = dictionary.wordCosts;
    this.errorModel = dictionary.errorModel;
    this.lower = casing.lower(entry);
    this.symbols = codePointsOf(entry).map(casing.fold);
    this.anchored = anchored(String.fromCodePoint(...this.symbols));
    this.hashSum = this.symbols.reduce((sum, symbol) => (sum + hashOf(symbol)) | 0, 0);
    this.letterBits = this.symbols.reduce((bits, symbol) => bits | bitOf(symbol), 0);
    this.hasAccent = this.symbols.some((symbol) => casing.looseFold(symbol) !== symbol);
  }

  /** Adds the entries within a range of edit distances. */
  addWithin(range: DistanceRange): void {
    this.dictionary.visitNear(this.lower, range, (labels, start, end, distance, weight) => {
      const wordCost = this.wordCosts.of(weight);
      if (this.isPromising(distance, wordCost))
        this.weigh(labels, start, end, wordCost, this.dictionary.maxOverestimate, distance);
    });
  }

  /** Adds the compounds and listed corrections that a fuzzy lookup cannot find. */
  addGuesses(maxDistance: number): void {
    for (const { word, wordCost, distance, typoCost = 0 } of this.dictionary.guessesFor(this.entry, maxDistance)) {
      if (distance === undefined) {
        const isInLowerCase = word === this.dictionary.casing.lower(word);
        const forCase = caseCost(this.entry === this.lower, isInLowerCase);
        this.offer(word, typoCost + MODEL.wordCost * wordCost + forCase);
      } else if (this.isPromising(distance, wordCost)) {
        this.weighText(word, wordCost, distance);
      }
    }
  }

  /** Adds the entries that are the typed word with dots inside it, such as `e.g.` for `eg`. */
  addDotted(): void {
    const { dictionary } = this;
    for (const entry of dictionary.entriesMatching(buildDottedAutomaton(this.symbols, dictionary.casing.fold)))
      if (entry.slice(0, -1).includes('.'))
        this.offer(entry, CASE_SHARE * MODEL.wordCost * dictionary.wordCostOf(entry));
  }

  /** Adds the entries that sound like the typed word. */
  addSoundAlikes(): void {
    const dictionary = this.dictionary;
    const automaton = this.errorModel.soundAlikes.automatonFor(this.lower, dictionary.casing.fold);
    for (const entry of automaton ? dictionary.entriesMatching(automaton) : [])
      this.weighText(entry, dictionary.wordCostOf(entry));
  }

  /**
   * Adds other forms of the best candidate. People who misspell a long word often get its ending wrong too, which can
   * put it many edits away.
   */
  addRelatives(): void {
    const { entry, typoCost } = this.best;
    const letters = [...entry];
    const stem = letters.slice(0, Math.max(RELATIVES.minStem, letters.length - RELATIVES.ending)).join('');
    if (letters.length <= RELATIVES.minStem) return;
    this.addUnder(stem, typoCost + MODEL.otherEnding);
    const { dictionary } = this;
    // What is left of a compound without its last part is another word, and not another form.
    const isStem = (end: number): boolean =>
      end >= Math.max(RELATIVES.minWord, entry.length - RELATIVES.ending) &&
      end < entry.length &&
      dictionary.weightOf(entry) !== undefined;
    for (const end of dictionary.endsFrom(entry, 0).filter(isStem))
      this.offerGuess(entry.slice(0, end), typoCost + MODEL.noEnding);
  }

  /**
   * Adds the words that share the longest start with the typed one, which may be a real stem with an invented ending.
   */
  addSharingLongestPrefix(): void {
    const lower = this.lower;
    for (let end = lower.length - 1; end >= RELATIVES.minStem; end--)
      if (this.addUnder(lower.slice(0, end), MODEL.coined + MODEL.coinedLetter * (lower.length - end))) return;
  }

  /** Adds the commonest entries that start with `stem`. Returns false if a shorter stem is worth trying. */
  private addUnder(stem: string, typoCost: number): boolean {
    if (typoCost > this.top.costToBeat) return true;
    const matches = this.dictionary.commonestUnder(stem, { limit: RELATIVES.count });
    for (const { word } of matches) this.offerGuess(word, typoCost);
    return matches.length > 0;
  }

  /** Offers an entry whose typo cost is only an estimate. It takes first place only if there is no other candidate. */
  private offerGuess(entry: string, typoCost: number): void {
    // A word that leaves out more than an ending is a fragment of what was typed, as `info` is of `informaton`.
    if (entry.length < this.entry.length - RELATIVES.ending) return;
    const { leastCost } = this.top;
    const cost = typoCost + MODEL.wordCost * this.dictionary.wordCostOf(entry);
    this.offer(entry, leastCost === Infinity ? cost : Math.max(cost, leastCost + 1));
  }

  private isPromising(distance: number, wordCost: number): boolean {
    const { leastCost, costToBeat } = this.top;
    const cost = MODEL.wordCost * wordCost;
    return cost + MODEL.cheapEdit * distance < leastCost || cost + MODEL.likelyEdit * distance < costToBeat;
  }

  private weighText(entry: string, wordCost: number, distance?: number): void {
    spelling = withRoom(spelling, entry.length);
    this.weigh(spelling, 0, readCodePoints(entry, spelling), wordCost, 0, distance);
  }

  /**
   * Scores a candidate and offers it. The walk only estimates the word cost of a form, by up to `maxOverestimate` too
   * much, so the exact cost is looked up for the candidates that score well. A sound-alike has no `distance`.
   */
  private weigh(
    labels: Int32Array,
    start: number,
    end: number,
    wordCost: number,
    maxOverestimate: number,
    distance?: number,
  ): void {
    const dictionary = this.dictionary;
    const { fold, looseFold } = dictionary.casing;
    const symbols = this.symbols;
    const length = end - start;
    meant = withRoom(meant, length + 2);
    meant[0] = WORD_START.charCodeAt(0);
    meant[length + 1] = WORD_END.charCodeAt(0);
    let isInLowerCase = true;
    // The number of typed symbols that the candidate has matched, skipping apostrophes that were not typed, or -1 after
    // a mismatch.
    let spelled = 0;
    let hashSum = 0;
    let letterBits = 0;
    for (let index = 0; index < length; index++) {
      const symbol = fold(labels[start + index]);
      meant[index + 1] = symbol;
      hashSum = (hashSum + hashOf(symbol)) | 0;
      letterBits |= bitOf(symbol);
      if (symbol !== labels[start + index] && kindOf(labels[start + index]) === Kind.Capital) isInLowerCase = false;
      if (spelled >= 0 && spelled < symbols.length && symbol === symbols[spelled]) spelled++;
      else if (symbol !== APOSTROPHE) spelled = -1;
    }

    const isSame = spelled === symbols.length && length === spelled;
    // People leave the apostrophe out of common contractions on purpose.
    const isContraction = spelled === symbols.length && !isSame && wordCost < MODEL.maxContractionCost;
    const isByEar = distance === undefined;
    const share = isByEar ? MODEL.byEarShare : 1;
    const forLetters =
      (looseFold(meant[1]) === looseFold(symbols[0]) ? 0 : MODEL.firstLetter) +
      (looseFold(meant[length]) === looseFold(symbols[symbols.length - 1]) ? 0 : MODEL.lastLetter) -
      (letterBits === this.letterBits ? MODEL.sameLetters : 0) -
      (hashSum === this.hashSum ? MODEL.anagram : 0);
    const fixed = caseCost(this.entry === this.lower, isInLowerCase) + (isByEar ? MODEL.byEar : forLetters);
    const left = (this.top.costToBeat - fixed - MODEL.wordCost * (wordCost - maxOverestimate)) / share;
    const maxCost = isSame || isContraction ? Infinity : left;
    if (maxCost <= 0) return;
    const accentCharge = this.hasAccent && distance ? MODEL.accentAndTypo : 0;
    const typoCost = this.errorModel.scorer.costOf(this.anchored, meant, length + 2, maxCost, accentCharge);
    if (typoCost === Infinity) return;

    const entry = stringOf(labels, start, end);
    const forFrequency = MODEL.wordCost * (maxOverestimate > 0 ? dictionary.wordCostOf(entry) : wordCost);
    if (isSame || isContraction) this.offer(entry, forFrequency * CASE_SHARE);
    if (isSame) return;
    const cost = forFrequency + fixed + share * typoCost;
    this.offer(entry, cost);
    if (cost < Infinity && cost === this.top.leastCost) this.best = { entry, typoCost };
  }

  private offer(entry: string, cost: number): void {
    if (cost <= this.top.costToBeat) this.top.offerInCase(this.dictionary.wordOf(entry), cost, this.dictionary.casing);
  }
}
