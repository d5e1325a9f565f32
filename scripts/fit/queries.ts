// Two-word search queries, made from the text of a site. Fitting and bench:speller use them, each on its own sites.
import { addTo } from '../../src/base/maps.js';
import type { Pair } from '../data/misspellings.js';
import { seeded, withEdits } from '../data/seeded.js';

/** One text in so many is not indexed, so that some right queries have a word that the site lacks. */
const UNSEEN_EVERY = 10;
const MIN_MISTYPED_LENGTH = 4;
const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
const TWO_WORDS = /(?<=^| )([a-z]{3,}) (?=([a-z]{3,})(?:[ ,;]|\.?$|\. ))/g;

/** The texts that a site has indexed, and the neighbouring words of those and of the other texts. */
export interface Site {
  readonly indexed: readonly string[];
  readonly queries: readonly string[];
  readonly unseenQueries: readonly string[];
}

function shuffled<Item>(items: Item[]): Item[] {
  const random = seeded(items.length);
  for (let end = items.length - 1; end > 0; end--) {
    const other = random(end + 1);
    [items[end], items[other]] = [items[other], items[end]];
  }
  return items;
}

const listQueries = (texts: readonly string[]): string[] =>
  shuffled(texts.flatMap((text) => Array.from(text.toLowerCase().matchAll(TWO_WORDS), ([, a, b]) => `${a} ${b}`)));

export function buildSite(texts: readonly string[]): Site {
  const [unseen, indexed] = [true, false].map((isUnseen) =>
    texts.filter((_, place) => (place % UNSEEN_EVERY === 0) === isUnseen),
  );
  return { indexed, queries: listQueries(indexed), unseenQueries: listQueries(unseen) };
}

/** Gives a query of two words one typo, or returns undefined if it cannot. */
export type Mistyper = (words: readonly string[], random: (bound: number) => number) => string | undefined;

const mistypeWord =
  (misspell: (word: string, random: (bound: number) => number) => string | undefined): Mistyper =>
  (words, random) => {
    const place = random(words.length);
    const wrong = words[place].length >= MIN_MISTYPED_LENGTH ? misspell(words[place], random) : undefined;
    return wrong && words.map((word, index) => (index === place ? wrong : word)).join(' ');
  };

export const randomEdit: Mistyper = mistypeWord((word, random) => withEdits(random, word, 1, LETTERS));

/** Uses each real misspelling at most once, so that no word sways the score. */
export function realMisspelling(pairs: readonly Pair[]): Mistyper {
  const unused = new Map<string, string[]>();
  for (const [wrong, right] of shuffled([...pairs])) if (/^[a-z]+$/.test(wrong)) addTo(unused, right, wrong);
  return mistypeWord((word) => unused.get(word)?.pop());
}

/** Mostly a space that is missing or stray, and sometimes one that is misplaced or confused with a letter. */
export const wrongSpace: Mistyper = ([first, second], random) => {
  const cut = 1 + random(first.length - 2);
  const ways = [
    ...Array<string>(6).fill(first + second),
    ...Array<string>(4).fill(`${first.slice(0, cut + 1)} ${first.slice(cut + 1)} ${second}`),
    `${first.slice(0, -1)} ${first.slice(-1)}${second}`,
    `${first}${second[0]} ${second.slice(1)}`,
    `${first}${'cvbnm'[random(5)]}${second}`,
    `${first.slice(0, cut)} ${first.slice(cut + 1)} ${second}`,
  ];
  return ways[random(ways.length)];
};

/**
 * Mistypes up to `count` queries. One whose words all pass `isKnown` is skipped, since no corrector should touch it.
 */
export function mistype(
  queries: readonly string[],
  count: number,
  mistyper: Mistyper,
  isKnown: (word: string) => boolean,
): Pair[] {
  const random = seeded(count);
  const pairs: Pair[] = [];
  for (const right of queries) {
    const wrong = mistyper(right.split(' '), random);
    if (wrong !== undefined && !wrong.split(' ').every(isKnown) && pairs.push([wrong, right]) === count) break;
  }
  return pairs;
}
