import { checkObject, outOfRange, wrongType } from '../../base/guards.js';
import { checkOptions, type OptionKeys } from '../../base/options.js';

/** The most characters, anchors included, on either side of a rule. */
export const MAX_FRAGMENT = 5;
/** The anchors that stand for the two ends of a word in a rule, as in a regular expression. */
export const WORD_START = '^';
export const WORD_END = '$';
export const anchored = (word: string): string => WORD_START + word + WORD_END;

/**
 * What each kind of typo costs, as plain JSON. A cost is the negative natural logarithm of a likelihood, so a typo that
 * costs 1 more is about a third as likely. Where several entries describe a typo, the cheapest applies. An entry that
 * is left out has its default.
 */
export interface EditCosts {
  /** A letter too many. */
  extra?: number;
  /** A letter left out. */
  missing?: number;
  /** One letter for another. */
  wrong?: number;
  /** Two letters in the wrong order. */
  swap?: number;
  /** A single letter typed twice. */
  doubled?: number;
  /** A double letter typed once. */
  undoubled?: number;
  /** A letter with the wrong accent, or without its own. */
  accent?: number;
  /** A key that is hit instead of the one next to it, or as well as that one. */
  neighbour?: number;
  /** One spelling of a sound for another in the same group of `sounds`. */
  sound?: number;
  /** The rows of the keyboard, from the top. */
  keyboard?: string[];
  /** Groups of spellings that can sound alike. Each group is separated by spaces, and `_` stands for silence. */
  sounds?: string[];
  /**
   * The cost of typing some letters for others, as `rules[meant][typed]`, in lower case. Here and in `sounds`, ^ and $
   * stand for the ends of the word.
   */
  rules?: Record<string, Record<string, number>>;
}

export const DEFAULT_COSTS: Required<EditCosts> = {
  extra: 9,
  missing: 6.5,
  wrong: 9.5,
  swap: 4.5,
  doubled: 5.5,
  undoubled: 3.5,
  accent: 1.2,
  neighbour: 7.5,
  sound: 6,
  keyboard: ['qwertyuiop', 'asdfghjkl', 'zxcvbnm'],
  sounds: ['f ph', 'c k ck q', 'c s z', 'i y', 'x ks', 't th', 'ß ss', 'æ ae', 'œ oe', 'ä ae', 'ö oe', 'ü ue'],
  rules: { "'": { '': 2.5 }, '-': { '': 3.5 }, '.': { '': 3.5 }, ' ': { '': 3.5 } },
};

/** Splits one group of `sounds` into its spellings. */
export const spellingsIn = (group: string): string[] => group.split(' ').map((text) => (text === '_' ? '' : text));

function checkCost(name: string, value: unknown): void {
  if (typeof value !== 'number') throw wrongType(name, 'a number', value);
  if (!(value > 0 && value < Infinity)) throw outOfRange(name, 'finite and above 0', value);
}

function checkFragment(name: string, fragment: string): void {
  if ([...fragment].length > MAX_FRAGMENT) throw outOfRange(name, `at most ${MAX_FRAGMENT} characters`, fragment);
}

const COST_KEYS: OptionKeys<EditCosts> = {
  extra: true,
  missing: true,
  wrong: true,
  swap: true,
  doubled: true,
  undoubled: true,
  accent: true,
  keyboard: true,
  neighbour: true,
  sounds: true,
  sound: true,
  rules: true,
};

/** Checks costs from a caller, and fills in what they leave out. */
export function completeCosts(given: EditCosts): Required<EditCosts> {
  checkOptions(given, COST_KEYS, 'costs');
  for (const [key, value] of Object.entries(given)) {
    if (key === 'keyboard' || key === 'sounds') {
      const isTexts = Array.isArray(value) && value.every((item) => typeof item === 'string');
      if (!isTexts) throw wrongType(`costs.${key}`, 'an array of strings', value);
    } else if (key === 'rules') checkObject('costs.rules', value);
    else checkCost(`costs.${key}`, value);
  }
  const costs = { ...DEFAULT_COSTS, ...given };
  for (const spelling of costs.sounds.flatMap(spellingsIn)) checkFragment('each spelling of costs.sounds', spelling);
  for (const [meant, costsByTyped] of Object.entries(costs.rules)) {
    checkObject(`costs.rules["${meant}"]`, costsByTyped);
    for (const [typed, cost] of Object.entries(costsByTyped)) {
      for (const fragment of [meant, typed]) checkFragment('each key of costs.rules', fragment);
      checkCost(`costs.rules["${meant}"]["${typed}"]`, cost);
    }
  }
  return costs;
}
