import { type Analysis, type CompoundPart, type FormClass, NO_CLASS, Role, stemOf, Trait } from '../analysis.js';
import type { BoundaryPattern, CompoundOptions, WordRules } from '../word-rules.js';
import { type BoundaryChecker, hasMarks } from './boundary-checker.js';
import type { MisspellingFilter } from './misspelling-filter.js';
import type { PartFinder } from './part-finder.js';

/** The parts of a compound, in order. */
export type Split = readonly CompoundPart[];

/** What both kinds of splitter share. */
export interface SplitHelpers {
  readonly finder: PartFinder;
  readonly boundaries: BoundaryChecker;
  readonly misspellingFilter: MisspellingFilter;
}

/** What the parts so far count towards COMPOUNDWORDMAX and COMPOUNDSYLLABLE. */
interface Totals {
  readonly words: number;
  readonly syllables: number;
}

/** One choice of first part, the head, for a text that is either the whole word or a tail of it. */
interface Attempt {
  readonly text: string;
  /** The class of all of `text`. */
  readonly wholeClass: FormClass;
  readonly head: CompoundPart;
  /** The totals of the parts before the head. */
  readonly totals: Totals;
  /** Set if the boundary after the head is written as this pattern's `fused` text. */
  readonly fusion: BoundaryPattern | undefined;
}

const NO_TOTALS: Totals = { words: 0, syllables: 0 };
const MAX_PARTS = 100;
/** A Hungarian compound that a dash follows may have this many more words. */
const DASH_ALLOWANCE = 5;
/** A result that ends the search for any split of the current text. `undefined` rejects only the split being tried. */
const REFUSED: Split = [];

/**
 * Splits a word into parts whose flags allow them to be first, in the middle and last: COMPOUNDFLAG, COMPOUNDBEGIN,
 * COMPOUNDMIDDLE and COMPOUNDEND.
 *
 * The search is recursive. It chooses a head, shortest first, and then takes the rest either as the last part or as a
 * compound in turn, the tail. Tails are memoised, so the time is polynomial in the length of the word.
 */
export class FlagCompounds {
  /**
   * The first boundary at which the last search was `REFUSED`. Hunspell tries both kinds of compound in one loop over
   * the boundaries, so a COMPOUNDRULE split must have a shorter first part than this.
   */
  refusedAt = Infinity;
  private readonly options: CompoundOptions;
  private readonly isHungarian: boolean;
  private readonly fusions: readonly BoundaryPattern[];
  private hasCapital = false;
  private maxParts = MAX_PARTS;
  private tails: Map<string, Split | undefined> | undefined;

  constructor(
    rules: WordRules,
    private readonly helpers: SplitHelpers,
  ) {
    this.options = rules.compounds;
    this.isHungarian = rules.isHungarian;
    // A pattern that needs a bare stem has no `end` letters to restore, so it cannot be fused.
    this.fusions = rules.compounds.patterns.filter(({ fused, needsBareStem }) => fused !== '' && !needsBareStem);
  }

  /**
   * Splits `text` into the parts of a compound, or returns undefined. `classes[n]` is the class of `text.slice(0, n)`.
   */
  split(text: string, classes: readonly FormClass[], hasCapital: boolean, maxParts = MAX_PARTS): Split | undefined {
    this.hasCapital = hasCapital;
    this.maxParts = maxParts;
    this.tails = undefined;
    this.refusedAt = Infinity;
    const { finder } = this.helpers;
    const split = this.splitFrom(text, classes, Role.First, NO_TOTALS, 0);
    if (split !== undefined || !this.isHungarian || !text.endsWith('-')) return split;
    const bare = text.slice(0, -1);
    return this.splitFrom(
      bare,
      finder.classesAlong(bare),
      Role.BeforeDash,
      { words: -DASH_ALLOWANCE, syllables: 0 },
      0,
    );
  }

  /** Tries each head that can fill `role`. `depth` is the number of parts before `text`. */
  private splitFrom(
    text: string,
    classes: readonly FormClass[],
    role: Role,
    totals: Totals,
    depth: number,
  ): Split | undefined {
    const { finder } = this.helpers;
    const fusions = this.fusions;
    const wholeClass = classes[text.length] ?? NO_CLASS;
    const lastBoundary = Math.min(finder.lastBoundary(text), fusions.length > 0 ? text.length : classes.length - 1);
    for (let boundary = finder.firstBoundary(text); boundary <= lastBoundary; boundary++) {
      const analysis = boundary < classes.length ? classes[boundary][role] : undefined;
      const head = analysis && { text: text.slice(0, boundary), analysis };
      let split =
        head && this.tryHead({ text, wholeClass, head, totals, fusion: undefined }, text.slice(boundary), depth);
      for (const fusion of fusions) {
        if (split !== undefined || !text.startsWith(fusion.fused, boundary)) continue;
        // Restore the letters that the fused text replaced, at the end of the head and the start of the rest.
        const whole = text.slice(0, boundary) + fusion.end;
        const headAnalysis = finder.classesAlong(whole)[whole.length]?.[role];
        const attempt = headAnalysis && {
          text,
          wholeClass,
          head: { text: whole, analysis: headAnalysis },
          totals,
          fusion,
        };
        split = attempt && this.tryHead(attempt, fusion.start + text.slice(boundary + fusion.fused.length), depth);
      }
      if (split === REFUSED && depth === 0) this.refusedAt = boundary;
      if (split !== undefined) return split === REFUSED ? undefined : split;
    }
    return undefined;
  }

  private tryHead(attempt: Attempt, rest: string, depth: number): Split | undefined {
    const { boundaries } = this.helpers;
    const { text, head } = attempt;
    if (head.analysis.traits & Trait.Forbidden) return REFUSED;
    if (attempt.fusion === undefined && !boundaries.allowsLetters(text, head.text.length)) return undefined;
    const split = this.splitRest(attempt, rest, depth);
    if (split !== undefined || !boundaries.mayShareLetter(text, head.text.length)) return split;
    return this.splitRest(attempt, head.text.slice(-1) + rest, depth);
  }

  /** Takes `rest` as a bare last part, then as an affixed one, and then as further parts. */
  private splitRest(attempt: Attempt, rest: string, depth: number): Split | undefined {
    const classes = this.helpers.finder.classesAlong(rest);
    const restClass = classes[rest.length] ?? NO_CLASS;
    return (
      this.endWith(attempt, rest, restClass[Role.LastStem]) ??
      this.endWith(attempt, rest, restClass[Role.LastAffixed]) ??
      (depth + 2 < this.maxParts ? this.splitRestAsCompound(attempt, rest, classes, depth) : undefined)
    );
  }

  private endWith(attempt: Attempt, rest: string, analysis: Analysis | undefined): Split | undefined {
    if (analysis === undefined || (analysis.traits & Trait.NeedsCapital && !this.hasCapital)) return undefined;
    const last = { text: rest, analysis };
    const isJoined = this.mayJoin(attempt, last, rest);
    const isBare = (analysis.traits & (Trait.Prefixed | Trait.Suffixed)) === 0;
    if (analysis.traits & Trait.Forbidden && (isJoined || isBare)) return REFUSED;
    if (!isJoined || !this.isShortEnough(attempt, last) || this.helpers.boundaries.isRepeat(attempt.head, last))
      return undefined;
    return this.helpers.misspellingFilter.isMisspelling(attempt.text) ? REFUSED : [attempt.head, last];
  }

  private splitRestAsCompound(
    attempt: Attempt,
    rest: string,
    classes: readonly FormClass[],
    depth: number,
  ): Split | undefined {
    const tail = this.splitTail(rest, classes, attempt, depth + 1);
    if (tail === undefined || !this.mayJoin(attempt, tail[0], rest)) return undefined;
    if (this.helpers.misspellingFilter.isMisspelling(attempt.text)) return REFUSED;
    // Hunspell also tests the first two parts on their own, if the second starts with its unchanged stem.
    const stem = stemOf(tail[0]);
    if (rest.startsWith(stem) && (tail[0].analysis.traits & Trait.Prefixed) === 0) {
      if (this.helpers.misspellingFilter.isMisspelling(attempt.head.text + stem)) return undefined;
      if ((attempt.wholeClass[Role.AllCaps]?.traits ?? 0) & Trait.Forbidden) return REFUSED;
    }
    return [attempt.head, ...tail];
  }

  private splitTail(text: string, classes: readonly FormClass[], attempt: Attempt, depth: number): Split | undefined {
    const { maxParts, maxSyllables } = this.options;
    const before = this.totalsAfter(attempt);
    const totals = maxParts === 0 ? before : { words: before.words + 1, syllables: before.syllables };
    // Each tail of the whole word is met only once, and most words go no deeper, so these need no memo.
    if (depth === 1) return this.splitFrom(text, classes, Role.Middle, totals, depth);
    const key =
      maxParts === 0
        ? text
        : `${Math.min(totals.words, maxParts)} ${Math.min(totals.syllables, 2 * maxSyllables)} ${text}`;
    this.tails ??= new Map();
    const tails = this.tails;
    if (!tails.has(key)) tails.set(key, this.splitFrom(text, classes, Role.Middle, totals, depth));
    return tails.get(key);
  }

  private mayJoin({ head, fusion }: Attempt, next: CompoundPart, rest: string): boolean {
    return fusion ? hasMarks(fusion, head, next) : this.helpers.boundaries.allowsParts(head, next, rest);
  }

  private totalsAfter({ totals, head: { text, analysis } }: Attempt): Totals {
    if (this.options.maxParts === 0) return totals;
    const syllables = this.isHungarian ? countVowels(text, this.options.vowels) : 0;
    return { words: totals.words + analysis.extraWords, syllables: totals.syllables + syllables };
  }

  /** Whether the compound that ends with this part meets either COMPOUNDWORDMAX or COMPOUNDSYLLABLE. */
  private isShortEnough(attempt: Attempt, { text, analysis }: CompoundPart): boolean {
    const { maxParts, maxSyllables, vowels } = this.options;
    const { words, syllables } = this.totalsAfter(attempt);
    if (maxParts === 0 || words + analysis.extraWords + 2 <= maxParts) return true;
    const isCounted = this.isHungarian || (analysis.traits & (Trait.Prefixed | Trait.Suffixed)) === 0;
    const partSyllables = (isCounted ? countVowels(text, vowels) : 0) + analysis.extraSyllables;
    return maxSyllables > 0 && syllables + partSyllables <= maxSyllables;
  }
}

export function countVowels(text: string, vowels: string): number {
  let totals = 0;
  for (const letter of text) if (vowels.includes(letter)) totals++;
  return totals;
}
