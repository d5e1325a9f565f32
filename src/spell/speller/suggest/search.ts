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
import type { TopCandidates } from './top-candidates.js';

/** The commonest few words that share all but the last letters of the best candidate count as its other forms. */
const RELATIVES = { minStem: 5, minWord: 4, ending: 3, count: 4 };
/** What is left of the cost of a word whose case or apostrophe alone is wrong, which beats any slip. */
const CASE_SHARE = 0.01;

// The candidate at hand, and the same folded and between its anchors. No caller's code runs while they are in use.
let spelling = /* @__PURE__ */ new Int32Array(64);
let meant = /* @__PURE__ */ new Int32Array(64);

/** Their sum is the same for any order of some letters, and seldom for other letters. */
const hashOf = (symbol: number): number => Math.imul(symbol, symbol * symbol);
/** The letters of one alphabet seldom share a bit. */
const bitOf = (symbol: number): number => 1 << (symbol % 32);

/** Finds candidates in one dictionary, and costs each by the slips that would turn it into the typed word and by its rarity. */
export class Search {
  /** The last candidate of this search that was the best of all. */
  best = { entry: '', typoCost: Infinity };
  private readonly wordCosts: WordCosts;
  private readonly errorModel: ErrorModel;
  /** What was typed: in lower case, and folded, as code points and between its anchors. */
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

  addWithin(range: DistanceRange): void {
    this.dictionary.visitNear(this.lower, range, (labels, start, end, distance, weight) => {
      const wordCost = this.wordCosts.of(weight);
      if (this.isPromising(distance, wordCost))
        this.weigh(labels, start, end, wordCost, this.dictionary.maxOverestimate, distance);
    });
  }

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

  addSoundAlikes(): void {
    const dictionary = this.dictionary;
    const automaton = this.errorModel.soundAlikes.automatonFor(this.lower, dictionary.casing.fold);
    for (const entry of automaton ? dictionary.entriesMatching(automaton) : [])
      this.weighText(entry, dictionary.wordCostOf(entry));
  }

  /** People who misspell a long word often get its ending wrong too, which can put it many edits away. */
  addRelatives(): void {
    const { entry, typoCost } = this.best;
    const letters = [...entry];
    const stem = letters.slice(0, Math.max(RELATIVES.minStem, letters.length - RELATIVES.ending)).join('');
    if (letters.length <= RELATIVES.minStem) return;
    this.addUnder(stem, typoCost + MODEL.otherEnding);
    for (const end of this.dictionary.endsFrom(entry, 0))
      if (end >= RELATIVES.minWord && end < entry.length)
        this.offerGuess(entry.slice(0, end), typoCost + MODEL.noEnding);
  }

  /** A coined word has a real start, and an ending that the language does not put on it. */
  addCoinedFrom(): void {
    const lower = this.lower;
    for (let end = lower.length - 1; end >= RELATIVES.minStem; end--)
      if (this.addUnder(lower.slice(0, end), MODEL.coined + MODEL.coinedLetter * (lower.length - end))) return;
  }

  /** Gives whether any entry starts so. */
  private addUnder(stem: string, typoCost: number): boolean {
    if (typoCost > this.top.costToBeat) return true;
    const matches = this.dictionary.commonestUnder(stem, { limit: RELATIVES.count });
    for (const { word } of matches) this.offerGuess(word, typoCost);
    return matches.length > 0;
  }

  /** Its slips are only guessed at, so it does not come first unless it is alone. */
  private offerGuess(entry: string, typoCost: number): void {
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

  /** A rarity that is in doubt is asked for again, of the few that score well. What was found by ear has no distance. */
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
    // How many of the typed symbols it spells, passing over apostrophes that were not typed. -1 once it differs.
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
