import type { WordCase } from '../../../text/casing.js';
import { codePointsOf } from '../../../text/code-points.js';
import { hasHyphenAtAnEnd } from '../../../text/separators.js';
import { caseCost } from '../../error-model/word-costs.js';
import type { Vocabulary } from '../vocabulary.js';

/** `I` and `I'm` have a capital, but are no names. */
const PRONOUN = /^I(?:'|$)/;

export interface Completion {
  /** The word in lower case. */
  readonly key: string;
  readonly word: string;
  readonly chance: number;
}

/**
 * A top-k collector of the completions of a prefix. It keeps one spelling of each word, and only words that may be
 * suggested. Of words with equal chances, the one that was offered first stays first.
 */
export class TopCompletions {
  private readonly kept: Completion[] = [];
  private readonly byKey = new Map<string, Completion>();
  private readonly typedCase: WordCase;
  private readonly typedSymbols: readonly number[];

  /** `typed` and all words are in plain form. */
  constructor(
    readonly typed: string,
    private readonly limit: number,
    readonly vocabulary: Vocabulary,
  ) {
    this.typedCase = vocabulary.casing.caseOf(typed);
    this.typedSymbols = codePointsOf(typed).map(vocabulary.casing.fold);
  }

  get isFull(): boolean {
    return this.kept.length >= this.limit;
  }

  get chanceToBeat(): number {
    return this.isFull ? this.kept[this.kept.length - 1].chance : -1;
  }

  get completions(): readonly Completion[] {
    return this.kept;
  }

  /** Whether a word starts with the very letters that were typed, in any case. */
  isExact(word: string): boolean {
    const symbols = codePointsOf(word);
    return this.typedSymbols.every((symbol, index) => this.vocabulary.casing.fold(symbols[index] ?? 0) === symbol);
  }

  /** The cost of a word having another case than was typed. An empty prefix says nothing about case. */
  costOfCase(word: string): number {
    const { casing } = this.vocabulary;
    if (this.typed === '' || PRONOUN.test(word)) return 0;
    return caseCost(this.typed === casing.lower(this.typed), word === casing.lower(word));
  }

  offer(entry: string, chance: number): void {
    if (chance <= this.chanceToBeat) return;
    const { kept, vocabulary } = this;
    const key = vocabulary.casing.lower(entry);
    const twin = this.byKey.get(key);
    if ((twin && twin.chance >= chance) || hasHyphenAtAnEnd(entry) || !this.fits(entry)) return;
    if (twin) kept.splice(kept.lastIndexOf(twin), 1);
    const completion = { key, word: this.inTypedCase(entry), chance };
    let place = kept.length;
    for (; place > 0 && kept[place - 1].chance < chance; place--) kept[place] = kept[place - 1];
    kept[place] = completion;
    this.byKey.set(key, completion);
    if (kept.length > this.limit) this.byKey.delete((kept.pop() as Completion).key);
  }

  /** The word in the typed case, as far as it is right so. French lists both `l'Arbois` and `L'Arbois`, for example. */
  private inTypedCase(entry: string): string {
    const { typed } = this;
    const { casing } = this.vocabulary;
    const cased = casing.inCase(entry, this.typedCase);
    const usual = cased === entry || this.fits(cased) ? cased : entry;
    if (usual.startsWith(typed)) return usual;
    const asTyped = [typed, typed[0]].map((start) => start + usual.slice(start.length));
    return asTyped.find((word) => casing.lower(word) === casing.lower(usual) && this.fits(word)) ?? usual;
  }

  private fits(word: string): boolean {
    return this.vocabulary.accepts(word) && this.vocabulary.maySuggest(word);
  }
}
