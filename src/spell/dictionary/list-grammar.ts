import type { Dawg } from '../../dawg/dawg.js';
import { type Grammar, isNumber } from './grammar.js';
import { fields, listOf, text, type ValueOf } from './json-schemas.js';

/**
 * The rules for hyphens, digits and apostrophes in a language, as data that can be saved. All text is in lower case.
 */
export type GrammarRules = ValueOf<typeof SAVED_GRAMMAR>;
export const SAVED_GRAMMAR = fields({
  /** Prefixes are right only before a hyphen, and suffixes only after one. */
  prefixes: listOf(text),
  suffixes: listOf(text),
  /** Pairs of the last digits of a number and the ending of its ordinal. The first pair that matches applies. */
  ordinals: listOf(fields([text, text] as const)),
  /** The letter that forms plurals and, after an apostrophe, possessives. */
  pluralLetter: text,
  /** Words that have no possessive. */
  noPossessive: listOf(text),
  /** The other endings that may follow a name and an apostrophe, such as `ll`. */
  afterNames: listOf(text),
  /**
   * Each has an ending, the word that the ending stands for, and the words that it may follow. An empty list allows any
   * word.
   */
  contractions: listOf(fields([text, text, listOf(text)] as const)),
  /** A contraction, and its two words. */
  irregularContractions: listOf(fields([text, text, text] as const)),
  /**
   * Each has some regular endings, and the words that do not take them. A word is its stem and then its forms,
   * separated by spaces.
   */
  irregulars: listOf(fields([listOf(text), listOf(text)] as const)),
});

/** Matches initials such as `U.S.A.` and `a.m.` */
const INITIALS = /^([a-z]\.){2,}$/i;
/** A quick test that rejects most words before the rules are tried. */
const MAY_BE_DERIVED = /['.\d]|[A-Z][A-Za-z]$/;
/** Matches an acronym and one more letter. */
const AFTER_ACRONYM = /^[A-Z][A-Z\d]+.$/;

/** A `Grammar` that follows `GrammarRules`, as the bundled English does. It assumes that capitals mark names. */
export class ListGrammar implements Grammar {
  readonly capitalMarks = 'names';

  /**
   * `variants` gives the words that only some varieties of the language have, and is called when they are first needed.
   */
  constructor(
    readonly rules: GrammarRules,
    readonly variants: () => Dawg,
  ) {}

  derives(word: string, isListed: (base: string) => boolean, isEntry: (base: string) => boolean): boolean {
    if (!MAY_BE_DERIVED.test(word)) return false;
    if (isNumber(word) || this.isOrdinal(word) || INITIALS.test(word)) return true;
    const { pluralLetter, afterNames, noPossessive } = this.rules;
    const cut = word.lastIndexOf("'");
    if (cut <= 0) {
      if (!AFTER_ACRONYM.test(word)) return false;
      const [acronym, last] = [word.slice(0, -1), word.slice(-1)];
      // Any word is listed in capitals, so only an exact entry tells `GPUS` from `CHILDS`.
      return last === pluralLetter ? isListed(acronym) : last === pluralLetter.toUpperCase() && isEntry(acronym);
    }
    const [base, ending] = [word.slice(0, cut), word.slice(cut + 1)];
    if (base.includes("'") || !isListed(base)) return false;
    const lower = base.toLowerCase();
    const isName = base[0] !== base[0].toLowerCase() && !isListed(lower);
    const endsAsPlural = lower.endsWith(pluralLetter);
    if (ending === '') return endsAsPlural;
    if (afterNames.includes(ending)) return isName;
    const isPlural =
      !isName &&
      endsAsPlural &&
      base.length > 1 &&
      lower[lower.length - 2] !== pluralLetter &&
      isListed(base.slice(0, -1));
    const isPossessive =
      ending === pluralLetter || (ending === pluralLetter.toUpperCase() && base === base.toUpperCase());
    return isPossessive && !isPlural && !noPossessive.includes(lower);
  }

  asAcronymPlural(word: string): { word: string; acronym: string } | undefined {
    const { pluralLetter } = this.rules;
    if (!word.endsWith(pluralLetter)) return undefined;
    const acronym = word.slice(0, -1).toUpperCase();
    return AFTER_ACRONYM.test(acronym + pluralLetter) ? { word: acronym + pluralLetter, acronym } : undefined;
  }

  isBoundForm(part: string, isFirst: boolean, isLast: boolean): boolean {
    const lower = part.toLowerCase();
    return (!isLast && this.rules.prefixes.includes(lower)) || (!isFirst && this.rules.suffixes.includes(lower));
  }

  isVariant(word: string): boolean {
    return this.variants().has(word);
  }

  /**
   * The regular ending may be on any form, as in `broked`, and may double the last letter of the stem, as in `runned`.
   */
  irregularsFor(word: string): string[] {
    for (const [endings, families] of this.rules.irregulars) {
      const starts = endings
        .filter((suffix) => word.endsWith(suffix))
        .map(({ length }) => word.slice(0, word.length - length));
      if (starts.length === 0) continue;
      // Few families contain this text, so testing for it first saves splitting the rest.
      const hint = starts.reduce((a, b) => (a.length < b.length ? a : b)).slice(0, -1);
      for (const [stem, ...forms] of families
        .filter((family) => family.includes(hint))
        .map((family) => family.split(' '))) {
        if (starts.includes(stem) || starts.includes(stem + stem.slice(-1))) return forms.length > 0 ? forms : [stem];
        const inflected = forms.filter((form) => starts.includes(form));
        if (inflected.length > 0) return inflected;
      }
    }
    return [];
  }

  halvesOf(word: string): readonly [first: string, second: string] | undefined {
    for (const [whole, first, second] of this.rules.irregularContractions) if (word === whole) return [first, second];
    if (!word.includes("'")) return undefined;
    for (const [ending, second, hosts] of this.rules.contractions) {
      const first = word.endsWith(ending) ? word.slice(0, -ending.length) : '';
      if (first !== '' && (hosts.length === 0 || hosts.includes(first))) return [first, second];
    }
    return undefined;
  }

  private isOrdinal(word: string): boolean {
    const [, digits, letters] = /^(\d+)(\D+)$/.exec(word) ?? [];
    return (
      digits !== undefined && this.rules.ordinals.find(([last]) => digits.endsWith(last))?.[1] === letters.toLowerCase()
    );
  }
}
