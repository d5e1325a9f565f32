import { anchored } from '../../dictionary/edit-costs.js';
import { type Fold, foldFor } from '../../text/fold.js';
import { type Casing, formIn, plainForm, type Shape } from '../casing.js';
import type { Vocabulary } from '../vocabulary.js';
import { COST, RankedSet } from './ranking.js';
import { Shortlist } from './shortlist.js';
import type { SlipModel } from './slip-model.js';
import { SlipScorer } from './slip-scorer.js';
import type { SoundAlikes } from './sound-alike.js';
import { cheapestSplit, type Part } from './split.js';

/** Nothing longer gets suggestions, which bounds the time that junk can take. */
const MAX_LENGTH = 100;
/** At least this many candidates are kept, so that a lower limit does not change the first few. */
const MIN_KEPT = 5;

/** The search ends as soon as the best candidate's slips cost no more than this: one ordinary slip. */
const ORDINARY_SLIP = 6.5;
/** Otherwise each wider search is made if the best candidate, rarity included, costs more than its threshold. */
const SOUND_THRESHOLD = 11.5;
const REACHES = [
  { distance: 3, minLength: 3, threshold: (length: number): number => 24 - length },
  { distance: 4, minLength: 5, threshold: (): number => 22 },
  { distance: 5, minLength: 7, threshold: (): number => 30 },
];

/** The commonest few words that share all but the last letters of the best candidate count as its other forms. */
const RELATIVES = { minStem: 5, ending: 3, count: 4 };

export interface Language {
  readonly vocabulary: Vocabulary;
  readonly casing: Casing;
  readonly model: SlipModel;
  readonly soundAlikes: SoundAlikes;
  readonly locale: string | undefined;
}

/** The suggestions for a word in plain form, best first. */
export function suggestFor(word: string, limit: number, language: Language): string[] {
  if (word === '' || word.length > MAX_LENGTH) return [];
  const shortlist = new Shortlist(Math.max(limit, MIN_KEPT));
  const search = new Search(word, language, shortlist);
  const length = [...word].length;
  const isOpen = (threshold: number): boolean => search.slipOfBest > ORDINARY_SLIP && shortlist.leastCost > threshold;
  search.addItself();
  search.addWithin(2, 0);
  search.addSplit();
  if (isOpen(SOUND_THRESHOLD)) search.addSoundAlikes();
  for (const { distance, minLength, threshold } of REACHES) {
    if (length < minLength || !isOpen(Math.max(threshold(length), 0))) break;
    // Thousands of words can be this near, so the first letter is taken on trust, unless nothing has been found.
    search.addWithin(distance, shortlist.leastCost < Infinity || distance > 4 ? 1 : 0);
  }
  search.addRelatives();
  return shortlist.words().slice(0, limit);
}

/** Finds candidates, and costs each by the slips that would turn it into the typed word and by its rarity. */
class Search {
  #best: { readonly stored: string; readonly slip: number } | undefined;
  readonly #word: string;
  readonly #lower: string;
  readonly #shape: Shape;
  readonly #language: Language;
  readonly #shortlist: Shortlist;
  readonly #scorer: SlipScorer;
  readonly #dictionaries: readonly RankedSet[];
  #searchedDistance = -1;

  constructor(word: string, language: Language, shortlist: Shortlist) {
    this.#word = word;
    this.#lower = language.casing.lower(word);
    this.#shape = language.casing.shapeOf(word);
    this.#language = language;
    this.#shortlist = shortlist;
    this.#scorer = new SlipScorer(language.model, anchored(this.#lower));
    this.#dictionaries = language.vocabulary.sets.map((set) => new RankedSet(set));
  }

  get slipOfBest(): number {
    return this.#best?.slip ?? Infinity;
  }

  addItself(): void {
    const { vocabulary } = this.#language;
    if (vocabulary.accepts(this.#word) && vocabulary.maySuggest(this.#word)) this.#shortlist.offer(this.#word, -1);
  }

  addWithin(maxDistance: number, prefixLength: number): void {
    const { locale } = this.#language;
    const shortlist = this.#shortlist;
    const options = { transpositions: true, ignoreCase: true, ignoreDiacritics: true, locale, prefixLength };
    for (const dictionary of this.#dictionaries) {
      for (const { word, distance, weight } of dictionary.set.fuzzy(this.#lower, maxDistance, options)) {
        if (distance <= this.#searchedDistance) continue;
        const rarity = dictionary.costOf(weight);
        const mayWin = rarity + COST.cheapEdit * distance < shortlist.leastCost;
        if (mayWin || rarity + COST.likelyEdit * distance < shortlist.costToBeat) this.#weigh(word, rarity, 1);
      }
    }
    if (prefixLength === 0) this.#searchedDistance = maxDistance;
  }

  addSoundAlikes(): void {
    const { soundAlikes, locale } = this.#language;
    const automaton = soundAlikes.automatonFor(this.#lower, foldFor({ ignoreCase: true, locale }) as Fold);
    if (automaton === undefined) return;
    for (const dictionary of this.#dictionaries) {
      for (const word of dictionary.set.search(automaton)) {
        this.#weigh(word, COST.byEar + dictionary.costOf(dictionary.set.weightOf(word) ?? 0), COST.byEarShare);
      }
    }
  }

  addSplit(): void {
    const parts = cheapestSplit(this.#lower, (piece) => this.#partFor(piece));
    if (parts === undefined) return;
    const cost = parts.reduce((sum, part) => sum + part.cost, -COST.space);
    const [first, ...rest] = parts.map(({ word }) => word);
    // A name further on must not keep the first word from taking the capital that was typed.
    this.#offer(
      [this.#language.casing.inShape(first, this.#shape), ...rest].join(' '),
      cost + COST.strayLetter * rest.filter((word) => word.length === 1).length,
    );
  }

  /** People who misspell a long word often get its ending wrong too, which can put it many edits away. */
  addRelatives(): void {
    const best = this.#best;
    if (best === undefined) return;
    const letters = [...best.stored];
    if (letters.length <= RELATIVES.minStem) return;
    const stem = letters.slice(0, Math.max(RELATIVES.minStem, letters.length - RELATIVES.ending)).join('');
    for (const dictionary of this.#dictionaries) {
      for (const { word, weight } of dictionary.set.complete(stem, { limit: RELATIVES.count })) {
        const cost = best.slip + COST.otherEnding + dictionary.costOf(weight);
        this.#offer(plainForm(word), Math.max(cost, this.#shortlist.leastCost + 1));
      }
    }
  }

  #weigh(stored: string, baseCost: number, slipShare: number): void {
    const entry = plainForm(stored);
    const lower = this.#language.casing.lower(entry);
    if (lower === this.#lower) {
      // Only the case is wrong, which beats any slip.
      this.#offer(entry, baseCost / 100);
      return;
    }
    const changesFirst = slipShare === 1 && lower[0] !== this.#lower[0];
    const fixed = baseCost + this.#caseCost(entry, lower) + (changesFirst ? COST.firstLetter : 0);
    const enough = (this.#shortlist.costToBeat - fixed) / slipShare;
    if (enough <= 0) return;
    const slip = this.#scorer.costOf(anchored(lower), Math.min(enough, Number.MAX_VALUE));
    const cost = fixed + slipShare * slip;
    this.#offer(entry, cost);
    if (cost < Infinity && cost === this.#shortlist.leastCost) this.#best = { stored, slip };
  }

  #offer(entry: string, cost: number): void {
    const { vocabulary, casing } = this.#language;
    if (cost > this.#shortlist.costToBeat || !vocabulary.maySuggest(entry)) return;
    const suggestion = casing.inShape(entry, this.#shape);
    if (vocabulary.accepts(suggestion)) this.#shortlist.offer(suggestion, cost);
  }

  #caseCost(entry: string, lower: string): number {
    if (this.#word === this.#lower) return entry === lower ? 0 : COST.name;
    return entry === lower ? COST.notName : 0;
  }

  #partFor(piece: string): Part | undefined {
    const { vocabulary, casing } = this.#language;
    let best: Part | undefined;
    for (const word of [piece, casing.capitalise(piece)]) {
      for (const dictionary of this.#dictionaries) {
        const stored = formIn(dictionary.set, word);
        if (stored === undefined || !vocabulary.maySuggest(word)) continue;
        const weight = dictionary.set.weightOf(stored) ?? 0;
        const cost = COST.space + dictionary.costOfPart(word, weight) + this.#caseCost(word, piece);
        if (cost < (best?.cost ?? Infinity)) best = { word, cost };
      }
    }
    return best;
  }
}
