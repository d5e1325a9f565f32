// Compares `add(word, { like })` with libhunspell's `add_with_affix`, on invented words and random models.

import { Speller, type SpellingDictionary } from '../../dist/spell/index.js';
import { filesAt, stemOf } from '../../scripts/data/hunspell.js';
import { randomWord, seeded, withEdits } from '../../scripts/data/seeded.js';
import { addTo } from '../../src/base/maps.js';
import { passesTest } from '../../src/spell/affixes/derive/derivation.js';
import { readAffixFile } from '../../src/spell/hunspell/read/aff.js';
import type { Affix, AffixFile } from '../../src/spell/hunspell/read/affix-file.js';
import { type DicLine, readWordFile } from '../../src/spell/hunspell/read/dic.js';
import { decodeTexts } from '../../src/spell/hunspell/read/encoding.js';
import { FlagReader } from '../../src/spell/hunspell/read/flags.js';
import { once } from '../support/measure.js';
import { askLibrary } from './oracle.js';

export const LIKE_LANGUAGES = ['ru', 'pl', 'de'];
const MODELS = 200;
/** The most strings of each kind that are tried for one word. */
const MAX_PER_KIND = 60;
const NEAR_MISSES_PER_KIND = 6;
const MAX_NEIGHBOURS = 300;

type Random = ReturnType<typeof seeded>;

export interface LikeScore {
  /** How many strings libhunspell accepts, and those of them that the speller does not. */
  right: number;
  missed: string[];
  /** How many strings libhunspell rejects, and those of them that the speller accepts. */
  wrong: number;
  passed: string[];
  /** The time of each `add`, in nanoseconds. The first includes learning the dictionary's paradigms. */
  addTimes: number[];
}

function readSource(language: string): { file: AffixFile; entries: DicLine[] } {
  const { aff, dic } = filesAt(stemOf(language));
  const warn = (): void => {};
  const texts = decodeTexts(aff, dic, warn);
  const flags = new FlagReader(texts);
  const file = readAffixFile(texts.aff, flags, warn);
  return { file, entries: readWordFile(texts.dic, flags, file.noteAliases, warn).entries };
}

function pick<Item>(random: Random, items: Iterable<Item>, count: number): Item[] {
  const left = [...new Set(items)];
  return Array.from({ length: Math.min(count, left.length) }, () => left.splice(random(left.length), 1)[0]);
}

/** Applies each suffix that can strip its letters, whatever its condition. */
const withSuffixes = (word: string, suffixes: readonly Affix[]): string[] =>
  suffixes.flatMap(({ strip, add }) => (word.endsWith(strip) ? word.slice(0, word.length - strip.length) + add : []));

const fits = (word: string, { condition }: Affix): boolean =>
  condition.every((test, place) => passesTest(test, word.at(place - condition.length) ?? '\n'));

function findNeighbours(model: string, dictionary: SpellingDictionary): { word: string }[] {
  try {
    return dictionary.complete(model.slice(0, -2), { limit: MAX_NEIGHBOURS });
  } catch (error) {
    // A layered dictionary refuses a few such searches as too wide.
    if (error instanceof RangeError) return [];
    throw error;
  }
}

/** The forms of a new word by the model's flags, and five kinds of near miss. Only libhunspell says which are right. */
function buildQuestions(
  word: string,
  model: DicLine,
  file: AffixFile,
  entries: readonly DicLine[],
  dictionary: SpellingDictionary,
  random: Random,
): string[] {
  const isOwn = ({ flag }: Affix): boolean => model.flags.includes(flag);
  const own = file.suffixes.filter(isOwn);
  const suffixed = [
    word,
    ...pick(
      random,
      withSuffixes(
        word,
        own.filter((affix) => fits(word, affix)),
      ),
      MAX_PER_KIND,
    ),
  ];
  const withPrefixes = (prefixes: readonly Affix[]): string[] =>
    prefixes.flatMap(({ strip, add }) =>
      suffixed.flatMap((form) => (form.startsWith(strip) ? add + form.slice(strip.length) : [])),
    );
  const neighbours = findNeighbours(model.word, dictionary);
  const nearMisses = [
    // The endings that the model's flags give to other stems, and the affixes of other flags.
    withSuffixes(
      word,
      own.filter((affix) => !fits(word, affix)),
    ),
    [
      ...withSuffixes(
        word,
        file.suffixes.filter((affix) => !isOwn(affix) && fits(word, affix)),
      ),
      ...pick(random, withPrefixes(file.prefixes.filter((affix) => !isOwn(affix))), NEAR_MISSES_PER_KIND),
    ],
    // The endings of the words that start like the model, which an analogy could take for its forms.
    neighbours.map((match) => word.slice(0, -2) + match.word.slice(model.word.length - 2)),
    // The starts of the stems that end with the model, which an analogy could take for its prefixes.
    entries
      .filter((entry) => entry.word.endsWith(model.word))
      .map((entry) => entry.word.slice(0, -model.word.length) + word),
    suffixed.map((form) => form.slice(0, -3) + withEdits(random, form.slice(-3), 1, [...word])),
  ];
  return [
    ...new Set([
      ...suffixed,
      ...pick(random, withPrefixes(file.prefixes.filter(isOwn)), MAX_PER_KIND),
      ...nearMisses.flatMap((kind) => pick(random, kind, NEAR_MISSES_PER_KIND)),
    ]),
  ].filter((text) => /^[\p{L}'’]+$/u.test(text));
}

/**
 * A new word is a real stem with random letters after its first. With `endsAlike` that stem is the model, and otherwise
 * it is one with the same flags whose last two letters differ.
 */
export function scoreLike(
  language: string,
  dictionary: SpellingDictionary,
  endsAlike: boolean,
  seed = MODELS,
): LikeScore {
  const random = seeded(seed);
  const { file, entries } = readSource(language);
  const plain = new Speller(dictionary);
  const byWord = new Map<string, DicLine[]>();
  for (const entry of entries) addTo(byWord, entry.word, entry);
  // Hunspell copies the flags of a word's first entry only, so a word with several is no fair model.
  const stems = entries.filter(
    ({ word, flags }) => flags.length > 0 && byWord.get(word)?.length === 1 && /^\p{L}{4,}$/u.test(word),
  );
  const byFlags = new Map<string, DicLine[]>();
  for (const stem of stems) addTo(byFlags, String(stem.flags), stem);

  const questions: { added: [word: string, model: string]; words: string[] }[] = [];
  while (questions.length < MODELS) {
    const model = stems[random(stems.length)];
    const others = byFlags.get(String(model.flags))?.filter(({ word }) => !word.endsWith(model.word.slice(-2))) ?? [];
    const source = endsAlike ? model.word : others[random(others.length)]?.word;
    if (source === undefined || dictionary.fuzzy(model.word, 0).length === 0) continue;
    const word = source[0] + randomWord(random, [...source.slice(1).toLowerCase()], 5) + source.slice(1);
    if (!plain.check(word))
      questions.push({
        added: [word, model.word],
        words: buildQuestions(word, model, file, entries, dictionary, random),
      });
  }

  const [, ...verdicts] = askLibrary([{ stem: stemOf(language), words: [] }, ...questions]);
  const score: LikeScore = { right: 0, missed: [], wrong: 0, passed: [], addTimes: [] };
  for (const [
    index,
    {
      added: [word, like],
      words,
    },
  ] of questions.entries()) {
    const [speller, time] = once(() => new Speller(dictionary).add(word, { like }));
    score.addTimes.push(time);
    for (const [place, text] of words.entries()) {
      const isRight = verdicts[index][place];
      if (isRight === undefined) continue;
      score[isRight ? 'right' : 'wrong']++;
      if (speller.check(text) !== isRight) score[isRight ? 'missed' : 'passed'].push(`${word}/${like} ${text}`);
    }
  }
  return score;
}
