// Misspellings of words that are more than one plain run of letters: compounds, elisions, hyphenated words and acronyms.
import { textsOf } from '../data/libreoffice.js';
import type { Pair } from '../data/misspellings.js';
import { seeded, withEdits } from '../data/seeded.js';
import { thinned } from './prose.js';

/** In these languages, nearly every word of `MIN_COMPOUND` letters or more is a compound. */
const COMPOUNDING = ['da', 'de', 'nl', 'sv'];
const MIN_COMPOUND = 15;
const ELIDING = ['fr', 'it'];
/** The only language of the samples whose dictionary leaves common hyphenated words, such as `est-il`, unlisted. */
const HYPHENATING = ['fr'];

/** The plurals of acronyms in some English sentences, typed in lower case. */
export const acronymPlurals = (sentences: readonly string[]): Pair[] =>
  sentences.flatMap((text) => text.match(/\b[A-Z]{2,5}s\b/g) ?? []).map((right) => [right.toLowerCase(), right]);

/** The samples for a language other than English. `fits` tells whether a pair belongs in them. */
export function wordShapeSamples(
  language: string,
  scale: number,
  fits: (pair: Pair) => boolean,
): { name: string; weight: number; pairs: Pair[] }[] {
  if (![...COMPOUNDING, ...ELIDING, ...HYPHENATING].includes(language)) return [];
  const random = seeded(5);
  const words = [
    ...new Set(textsOf(language).flatMap((text) => text.replaceAll('’', "'").match(/[\p{L}'-]+/gu) ?? [])),
  ];
  const mistype = (text: string): string => withEdits(random, text, 1, [...text.toLowerCase()]);
  const sample = (
    languages: string[],
    name: string,
    weight: number,
    shape: RegExp,
    spoil: (word: string) => string,
  ) => {
    const rights = languages.includes(language) ? words.filter((word) => shape.test(word)) : [];
    const pairs = thinned(rights, 1500 * scale).map((right): Pair => [spoil(right), right]);
    return rights.length > 0 ? [{ name, weight, pairs: thinned(pairs.filter(fits), 1500 * weight * scale) }] : [];
  };
  const compound = new RegExp(`^\\p{L}{${MIN_COMPOUND},}$`, 'u');
  const mistypeBothHalves = (word: string): string =>
    mistype(word.slice(0, word.length >> 1)) + mistype(word.slice(word.length >> 1));
  return [
    ...sample(COMPOUNDING, 'compounds', 0.1, compound, mistype),
    ...sample(COMPOUNDING, 'compounds with two typos', 0.02, compound, mistypeBothHalves),
    ...sample(ELIDING, 'elisions', 0.2, /^\p{L}+'\p{L}{3,}$/u, (word) => word.replace(/[^']+$/, mistype)),
    ...sample(HYPHENATING, 'hyphens left out', 0.1, /^\p{L}+-\p{Ll}+$/u, (word) => word.replace('-', '')),
  ];
}
