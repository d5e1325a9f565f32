import { Dawg, storeOf } from '../../dawg/dawg.js';
import { LayeredForms } from '../../dictionary/derive/layered-forms.js';
import { anchored } from '../../dictionary/edit-costs.js';
import type { Inflected } from '../../dictionary/inflected.js';
import { findFuzzy } from '../../graph/lookup.js';
import { TooManyMatches } from '../../graph/query.js';
import type { LookupOptions } from '../../graph/word-set.js';
import { type Fold, foldFor } from '../../text/fold.js';
import { plainForm } from '../../text/plain-form.js';
import { formIn, type Shape } from '../casing.js';
import type { Language } from '../language.js';
import type { Vocabulary } from '../vocabulary.js';
import { CompoundGuesser } from './compounds.js';
import { rarityHint } from './prior.js';
import { COST, RankedSet } from './ranking.js';
import type { Shortlist } from './shortlist.js';
import { SlipScorer } from './slip-scorer.js';
import { cheapestSplit, type Part } from './split.js';

/** The commonest few words that share all but the last letters of the best candidate count as its other forms. */
const RELATIVES = { minStem: 5, ending: 3, count: 4 };
/** Among forms, which are many more than a list's words and have no reverse graph, no search is wider. */
const MAX_FORM_DISTANCE = 4;
const MAX_HINT_GAIN = 3;

/** Finds candidates in one language, and costs each by the slips that would turn it into the typed word and by its rarity. */
export class Search {
  #best: { readonly stored: string; readonly slip: number; readonly cost: number } | undefined;
  /** As the language's dictionaries would store it. */
  readonly #word: string;
  readonly #lower: string;
  readonly #shape: Shape;
  readonly #language: Language;
  readonly #vocabulary: Vocabulary;
  readonly #shortlist: Shortlist;
  readonly #scorer: SlipScorer;
  readonly #dictionaries: readonly RankedSet[];
  readonly #options: LookupOptions;
  #searchedDistance = -1;
  #guesser: CompoundGuesser | undefined;

  constructor(typed: string, language: Language, vocabulary: Vocabulary, shortlist: Shortlist) {
    const { inflected, casing, locale } = language;
    this.#word = inflected?.checker.stored(typed) ?? typed;
    this.#lower = casing.lower(this.#word);
    this.#shape = casing.shapeOf(typed);
    this.#language = language;
    this.#vocabulary = vocabulary;
    this.#shortlist = shortlist;
    this.#scorer = new SlipScorer(language.model, anchored(this.#lower));
    this.#dictionaries = (inflected ? [inflected] : language.sets).map((set) => new RankedSet(set));
    this.#options = { transpositions: true, ignoreCase: true, ignoreDiacritics: true, locale };
  }

  /** Infinity unless the best candidate of all is one of this search. */
  get slipOfBest(): number {
    const best = this.#best;
    return best !== undefined && (best.cost <= this.#shortlist.leastCost || this.#vocabulary.inflected.length === 0)
      ? best.slip
      : Infinity;
  }

  addWithin(maxDistance: number, trusted: number): void {
    const { inflected, sets } = this.#language;
    // An outline has many times more strings than the language has forms.
    if (inflected && maxDistance > MAX_FORM_DISTANCE - Number(inflected.forms instanceof LayeredForms)) return;
    const prefixLength = inflected ? Math.max(trusted, 2 * maxDistance - 5) : trusted;
    const options = { ...this.#options, prefixLength };
    for (const [index, dictionary] of this.#dictionaries.entries()) {
      // Whether a form stands alone is asked only of the few that score well.
      const set = sets[index];
      const lexicon = inflected?.hastyLexicon ?? (set instanceof Dawg ? storeOf('set', set) : undefined);
      const matches = lexicon
        ? orNone(() => findFuzzy(lexicon, this.#lower, maxDistance, options))
        : set.fuzzy(this.#lower, maxDistance, options);
      for (const { word, distance, weight } of matches) {
        const rarity = dictionary.costOf(weight);
        if (distance > this.#searchedDistance && this.#isPromising(distance, rarity))
          this.#weigh(word, rarity, 1, inflected);
      }
    }
    if (prefixLength === 0) this.#searchedDistance = maxDistance;
  }

  /** The misspellings that a dictionary lists, which may be longer than any rule of the costs. */
  addKnownSlips(): void {
    const { inflected, casing } = this.#language;
    if (inflected === undefined) return;
    for (const spelling of new Set([this.#word, this.#lower])) {
      for (const variant of inflected.slips.variantsOf(spelling)) {
        const word = [variant, casing.capitalise(variant)].find((form) => inflected.has(form) || form.includes(' '));
        const rarity = this.#dictionaries[0].costOf(inflected.weightOf(word ?? variant) ?? 0);

        this.#offer(
          word ?? variant,
          COST.knownSlip +
            rarity +
            (word === undefined ? COST.joint : 0) +
            this.#caseCost(word ?? variant, casing.lower(variant)),
        );
      }
    }
  }

  addCompounds(maxDistance: number): void {
    const { inflected, casing } = this.#language;
    if (inflected?.checker.compounds === undefined) return;
    this.#guesser ??= new CompoundGuesser(inflected, [this.#lower, casing.capitalise(this.#lower)]);
    const guesser = this.#guesser;
    const [dictionary] = this.#dictionaries;
    const seen = new Map<string, number>();
    for (const { word, distance, parts } of orNone(() => [...guesser.guesses(maxDistance, this.#options)])) {
      const cost = dictionary.costOfCompound(word, parts);
      if (cost >= (seen.get(word) ?? Infinity)) continue;
      seen.set(word, cost);
      if (this.#isPromising(distance, cost)) this.#weigh(word, cost, 1, undefined);
    }
  }

  addSoundAlikes(): void {
    const { soundAlikes, locale } = this.#language;
    const automaton = soundAlikes.automatonFor(this.#lower, foldFor({ ignoreCase: true, locale }) as Fold);
    if (automaton === undefined) return;
    for (const dictionary of this.#dictionaries) {
      for (const word of dictionary.set.search(automaton)) {
        this.#weigh(
          word,
          COST.byEar + dictionary.costOf(dictionary.set.weightOf(word) ?? 0),
          COST.byEarShare,
          this.#language.inflected,
        );
      }
    }
  }

  addSplit(): void {
    const { inflected, casing } = this.#language;
    if (inflected?.rules.suggestsSplits === false) return;
    const parts = cheapestSplit(this.#lower, (piece) => this.#partFor(piece));
    if (parts === undefined) return;
    const cost = parts.reduce((sum, part) => sum + part.cost, -COST.space);
    const [first, ...rest] = parts.map(({ word }) => word);
    // A name further on must not keep the first word from taking the capital that was typed.
    this.#offer(
      [casing.inShape(first, this.#shape), ...rest].join(' '),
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
    // With no weights, the first few of a stem's many forms are no likelier than any others.
    for (const dictionary of this.#dictionaries.filter(({ isWeighted }) => isWeighted || !this.#language.inflected)) {
      for (const { word, weight } of dictionary.set.complete(stem, { limit: RELATIVES.count })) {
        const cost = best.slip + COST.otherEnding + dictionary.costOf(weight);
        this.#offer(word, Math.max(cost, this.#shortlist.leastCost + 1));
      }
    }
  }

  #isPromising(distance: number, baseCost: number): boolean {
    const shortlist = this.#shortlist;
    return (
      baseCost + COST.cheapEdit * distance < shortlist.leastCost ||
      baseCost + COST.likelyEdit * distance < shortlist.costToBeat
    );
  }

  /** `forms` is given for a candidate that has to be one of them. */
  #weigh(stored: string, baseCost: number, slipShare: number, forms: Inflected | undefined): void {
    const entry = this.#language.inflected ? stored : plainForm(stored);
    const lower = this.#language.casing.lower(entry);
    if (lower === this.#lower) {
      // Only the case is wrong, which beats any slip.
      if (forms === undefined || forms.has(stored)) this.#offer(entry, baseCost / 100);
      return;
    }
    if (
      baseCost < COST.commonWord &&
      lower.includes("'") &&
      lower.replaceAll("'", '') === this.#lower &&
      forms === undefined
    ) {
      // People leave the apostrophe out of common contractions on purpose.
      this.#offer(entry, baseCost / 2);
    }
    const changesFirst = slipShare === 1 && lower[0] !== this.#lower[0];
    const fixed = baseCost + this.#caseCost(entry, lower) + (changesFirst ? COST.firstLetter : 0);
    const enough = (this.#shortlist.costToBeat - fixed + (forms ? MAX_HINT_GAIN : 0)) / slipShare;
    if (enough <= 0) return;
    const slip = this.#scorer.costOf(anchored(lower), Math.min(enough, Number.MAX_VALUE));
    if (slip === Infinity) return;
    const cost = fixed + slipShare * slip + (forms ? this.#hintFor(stored, forms) : 0);
    this.#offer(entry, cost);
    if (cost < Infinity && cost === this.#shortlist.leastCost) this.#best = { stored, slip, cost };
  }

  #hintFor(form: string, forms: Inflected): number {
    const hint = rarityHint(forms, form);
    if (hint === undefined) return Infinity;
    return forms.weights?.has(form) ? 0 : Math.max(hint, -MAX_HINT_GAIN);
  }

  #offer(stored: string, cost: number): void {
    if (cost > this.#shortlist.costToBeat) return;
    const { inflected, casing } = this.#language;
    const vocabulary = this.#vocabulary;
    const entry = inflected ? inflected.checker.shown(stored) : plainForm(stored);
    if (!vocabulary.maySuggest(entry)) return;
    // A word that keeps its case is right only as it is listed.
    const shaped = casing.inShape(entry, this.#shape);
    const suggestion = (inflected && shaped !== entry ? [shaped, entry] : [shaped]).find((word) =>
      vocabulary.acceptsTyped(word),
    );
    if (
      suggestion === undefined ||
      (inflected && suggestion.split(' ').some((word) => vocabulary.isMarkedUnsuggested(word)))
    )
      return;
    this.#shortlist.offer(suggestion, cost);
  }

  #caseCost(entry: string, lower: string): number {
    if (this.#word === this.#lower) return entry === lower ? 0 : COST.name;
    return entry === lower ? COST.notName : 0;
  }

  #partFor(piece: string): Part | undefined {
    let best: Part | undefined;
    for (const word of [piece, this.#language.casing.capitalise(piece)]) {
      for (const dictionary of this.#dictionaries) {
        const stored = formIn(dictionary.set, word);
        if (stored === undefined || !this.#vocabulary.maySuggest(word)) continue;
        const weight = dictionary.set.weightOf(stored) ?? 0;
        const isGuess = this.#language.inflected !== undefined && !dictionary.isWeighted;
        const rarity = isGuess
          ? dictionary.costOf(0) + COST.formPart + COST.shortFormPart * Math.max(0, 3 - word.length)
          : dictionary.costOfPart(word, weight);
        const cost = COST.space + rarity + this.#caseCost(word, piece);
        if (cost < (best?.cost ?? Infinity)) best = { word, cost };
      }
    }
    return best;
  }
}

/** A search that is too wide for a language gives nothing, and the narrower ones stand. */
function orNone<Item>(find: () => Item[]): Item[] {
  try {
    return find();
  } catch (error) {
    if (error instanceof TooManyMatches) return [];
    throw error;
  }
}
