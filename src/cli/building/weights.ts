// The --weights flag of `build`.
import { Dawg } from '../../dawg/dawg.js';
import { DawgBuilder } from '../../dawg/dawg-builder.js';
import type { InflectedWords } from '../../spell/affixes/inflected-words.js';
import { casingFor } from '../../text/casing.js';
import { plainForm } from '../../text/plain-form.js';
import type { ParsedArguments } from '../command.js';
import { UsageError } from '../errors.js';
import { nameOf } from '../input.js';
import { readWords } from '../sources.js';

const hasWeights = (dawg: Dawg | undefined): boolean => Boolean(dawg?.complete('', { limit: 1 })[0]?.weight);

function* entriesOf(dawg: Dawg): Generator<[string, number]> {
  for (const word of dawg) yield [word, dawg.weightOf(word) ?? 0];
}

/** A copy of the words with other weights, and with no reverse index. */
export function reweighted(words: Dawg, weightOf: (word: string) => number | undefined): Dawg {
  const builder = new DawgBuilder();
  for (const word of words) builder.add(word, weightOf(word) ?? 0);
  return builder.finish({ reverseIndex: false });
}

/** Returns a function that gives the total count of all the words with the same key as its argument. */
function totalsBy(keyOf: (word: string) => string, counts: Dawg): (word: string) => number {
  // Most words are their own key, and need no second entry.
  const others: [string, number][] = [];
  for (const word of counts) if (keyOf(word) !== word) others.push([keyOf(word), counts.weightOf(word) ?? 0]);
  const totals = Dawg.fromEntries(others, { reverseIndex: false });
  return (word) => (counts.weightOf(keyOf(word)) ?? 0) + (totals.weightOf(keyOf(word)) ?? 0);
}

/**
 * Gives each word the count of the same spelling, or else of its lower case, or else of any case. Straight and curly
 * apostrophes count as the same.
 */
function weighList(words: Dawg, counts: Dawg, locale: string | undefined): Dawg {
  const casing = casingFor(locale);
  const inSameCase = totalsBy(plainForm, counts);
  const inAnyCase = totalsBy((word) => casing.lower(plainForm(word)), counts);
  return reweighted(words, (word) => inSameCase(word) || inSameCase(casing.lower(word)) || inAnyCase(word));
}

/** Gives the words the weights of the list that --weights names, if there is one. */
export async function applyWeights(
  words: Dawg | InflectedWords,
  locale: string | undefined,
  args: ParsedArguments,
): Promise<Dawg | InflectedWords> {
  const path = args.text('weights');
  if (path === undefined) return words;
  const counts = await readWords(path, args, { isReadOnce: true });
  if (!hasWeights(counts)) throw new UsageError(`${nameOf(path)}: no counts found.`);
  const weighted =
    words instanceof Dawg
      ? weighList(words, counts, locale)
      : (await import('../../spell/hunspell/weights.js')).withWeights(words, entriesOf(counts));
  if (!hasWeights(weighted instanceof Dawg ? weighted : weighted.weights))
    throw new UsageError(`${nameOf(path)}: none of its words is in the dictionary, so no word would get a weight.`);
  return weighted;
}
