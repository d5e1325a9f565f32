// Text that has no errors and tempts a corrector all the same: terms, brands, coinages, lone letters and other languages.

import { addTo, getOrCreate } from '../../src/base/maps.js';
import { Dawg } from '../../src/index.js';
import { englishDawg } from '../../src/spell/en/index.js';
import { textsOf } from '../data/libreoffice.js';
import { isHeldOut, type Pair } from '../data/misspellings.js';
import { seeded } from '../data/seeded.js';
import { softwareTerms } from '../english/sources.js';
import { type Planted, plant, spoiled, thinned, wordsIn } from './prose.js';
import type { Source } from './samples.js';
import { FITTED_PROJECTS, HELD_OUT_PROJECTS, knownTypos } from './software-prose.js';

/** A gap between planted words that no sentence is long enough for. */
const ONCE_A_SENTENCE = 100;
const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

const asClean = (text: string): Planted => ({ text, plants: [] });

export const sentencesOf = (paragraphs: readonly string[]): string[] =>
  paragraphs.flatMap((paragraph) => paragraph.split(/(?<=[a-z]{2}[.!?]) (?=[A-Z])/));

const sentencesByLanguage = new Map<string, string[]>();

/** Half of the messages of LibreOffice in a language that are whole sentences. */
export const messagesOf = (language: string, heldOut: boolean): string[] =>
  getOrCreate(sentencesByLanguage, language, () =>
    textsOf(language).filter((text) => /^\p{Lu}.{40,}\.$/u.test(text)),
  ).filter((_, place) => place % 2 === Number(heldOut));

/** Short sentences, in which another language is hardest to tell. Every third is cut to its first few words. */
export function foreignSentences(language: string, heldOut: boolean, most: number): Planted[] {
  const short = messagesOf(language, heldOut).filter(({ length }) => length < 80);
  return thinned(short, most).map((text, place) => asClean(place % 3 > 0 ? text : text.split(' ', 5).join(' ')));
}

/** For each unknown word that is not plainly a name, the sentences that have it. Other sentences are seldom changed. */
function groupByUnknownWord(sentences: readonly string[], isKnown: (word: string) => boolean): string[][] {
  const groups = new Map<string, string[]>();
  for (const sentence of sentences) {
    for (const word of new Set(sentence.match(/(?<=^|[ ("-])[a-z]+(?=[ ,.;:)"-]|$)|^[A-Z][a-z]+\b/g)))
      if (!isKnown(word)) addTo(groups, word, sentence);
  }
  return [...groups.values()];
}

/** `sentences` are for planting typos in, and the rest are samples to be left as they are. */
export function softwareSamples({
  heldOut,
  scale,
  isRight,
}: Source): { sentences: string[] } & Record<
  'clean' | 'terms' | 'shortTerms' | 'clippings' | 'forms' | 'letters',
  Planted[]
> {
  const random = seeded(3);
  const typos = knownTypos();
  const isKnown = (word: string): boolean => isRight(word, 'en');
  const projects = Object.values(heldOut ? HELD_OUT_PROJECTS : FITTED_PROJECTS).map((prose) =>
    sentencesOf(prose()).filter((text) => text.length < 250 && !wordsIn(text).some((word) => typos.has(word))),
  );
  const sentences = projects.flatMap((own) => thinned(own, 3000));
  const groups = projects.flatMap((own) => groupByUnknownWord(own, isKnown));
  // A word that is used more often brings in more sentences, but not in proportion, or a few terms would sway the fit.
  const tempting = new Set(groups.flatMap((group) => thinned(group, Math.ceil(Math.sqrt(group.length)))));
  const repeated = groups
    .filter(({ length }) => length >= 4)
    .map((group, place) => thinned(group, 2 + (place % 3)).join(' '));
  const hosts = sentences.filter(({ length }) => length < 90);
  /** Puts each word in place of one word of a sentence. */
  const hosted = (words: readonly string[]): Planted[] =>
    words
      .flatMap((word) => spoiled([hosts[random(hosts.length)]], random, (first) => [word, first]))
      .map(({ text }) => asClean(text));
  const allTerms = new Set(softwareTerms());
  const terms = [...allTerms].filter(
    (word) => /^[a-z]{3,12}$/.test(word) && isHeldOut([word, word]) === heldOut && !isKnown(word) && !typos.has(word),
  );
  const forms = terms.filter((word) => {
    const stem = /^(.{4,}?)(s|ed|ing|ers?|able)$/.exec(word)?.[1];
    return stem !== undefined && (isKnown(stem) || isKnown(`${stem}e`));
  });
  // The hardest case is a short term where the word that it resembles would fit, as `bool` is in `a bool value`.
  const used = projects.flat().flatMap((text) => text.match(/(?<= )[a-z]{3,6}(?= )/g) ?? []);
  const distinct = Dawg.from(used);
  const lookAlikes = [...distinct]
    .filter((word) => allTerms.has(word) && !isKnown(word) && !isKnown(word.toUpperCase()))
    .flatMap((term) => distinct.fuzzy(term, 1).map(({ word }): Pair => [term, word]))
    .filter(([, word]) => isKnown(word));
  const clipped = lookAlikes.filter(
    ([term]) =>
      term.length > 3 &&
      englishDawg()
        .complete(term, { limit: 3 })
        .some(({ word }) => word.length >= term.length + 3),
  );
  const letter = (): string => LETTERS[random(LETTERS.length)];
  const letters = Array.from({ length: 600 * scale }, (_, index) =>
    index % 2 === 0 ? letter() : `${letter()} ${['or', 'and', 'to', 'by'][random(4)]} ${letter()}`,
  );
  return {
    sentences,
    clean: [
      ...thinned([...tempting], 12_000 * scale),
      ...thinned(sentences, 1500 * scale),
      ...thinned(repeated, 500 * scale),
    ].map(asClean),
    terms: hosted(thinned(terms, 600 * scale)),
    shortTerms: thinned(plant(hosts, lookAlikes, ONCE_A_SENTENCE), 500 * scale).map(({ text }) => asClean(text)),
    clippings: plant(hosts, [...clipped, ...clipped], ONCE_A_SENTENCE).map(({ text }) => asClean(text)),
    forms: hosted(thinned(forms, 400 * scale)),
    letters: hosted(letters),
  };
}
