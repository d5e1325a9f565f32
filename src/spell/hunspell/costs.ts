import { DEFAULT_COSTS, type EditCosts, MAX_FRAGMENT, WORD_END, WORD_START } from '../error-model/edit-costs.js';
import { MODEL } from '../error-model/fitted.js';
import { type AffixFile, textOption } from './read/affix-file.js';

/** Letters that the writers of most languages mistake for each other, in the Latin, Cyrillic and Greek alphabets. */
const VOWELS = ['aeiouy', 'аеёиоуыэюяіє', 'αεηιουω'];
const CONSONANTS = [
  'bp',
  'dt',
  'gk',
  'gj',
  'fv',
  'vw',
  'bv',
  'mn',
  'sz',
  'yz',
  'бп',
  'дт',
  'гк',
  'вф',
  'зс',
  'жш',
  'шщ',
];
/** A shorter run of keys in KEY is a column or a few neighbours, and not a row of the keyboard. */
const MIN_ROW_LENGTH = 6;
/** Each pair of a MAP group is a rule, so a huge group is left out. */
const MAX_GROUP_SIZE = 64;

/** Derives a language's edit costs from the MAP, KEY and REP lines of its affix file. */
export function buildEditCosts(file: AffixFile): EditCosts {
  const rules = new Map(
    Object.entries(DEFAULT_COSTS.rules).map(([meant, costsByTyped]) => [meant, new Map(Object.entries(costsByTyped))]),
  );
  const add = (meant: string, typed: string, cost: number): void => {
    const [right, wrong] = [meant.toLowerCase(), typed.toLowerCase()];
    if (right === wrong || [right, wrong].some((text) => [...text].length > MAX_FRAGMENT)) return;
    const costsByTyped = rules.get(right) ?? new Map<string, number>();
    rules.set(right, costsByTyped.set(wrong, Math.min(cost, costsByTyped.get(wrong) ?? cost)));
  };
  const letters = textOption(file, 'TRY');
  const isUsed = (group: string): boolean => letters === '' || letters.includes(group[0]);
  for (const [groups, cost] of [
    [VOWELS, MODEL.vowel],
    [CONSONANTS, MODEL.consonant],
  ] as const) {
    for (const group of groups.filter(isUsed))
      for (const meant of group) for (const typed of group) add(meant, typed, cost);
  }
  for (const group of file.related.filter(({ length }) => length <= MAX_GROUP_SIZE)) {
    for (const meant of group) for (const typed of group) add(meant, typed, MODEL.relatedLetter);
  }
  for (const { from, to, atStart, atEnd } of file.misspellings) {
    const anchored = (text: string): string => (atStart ? WORD_START : '') + text + (atEnd ? WORD_END : '');
    add(anchored(to), anchored(from), MODEL.listedRule);
  }
  const runs = textOption(file, 'KEY').split('|');
  for (const keys of runs.map((run) => [...run])) {
    for (let index = 1; index < keys.length; index++) {
      add(keys[index - 1], keys[index], DEFAULT_COSTS.neighbour);
      add(keys[index], keys[index - 1], DEFAULT_COSTS.neighbour);
    }
  }
  const keyboard = runs.filter(({ length }) => length >= MIN_ROW_LENGTH).slice(0, 3);
  const table = Object.fromEntries(
    Array.from(rules, ([meant, costsByTyped]) => [meant, Object.fromEntries(costsByTyped)]),
  );
  const { extra, missing, wrong, doubled } = MODEL;
  return { extra, missing, wrong, doubled, ...(keyboard.length === 3 && { keyboard }), rules: table };
}
