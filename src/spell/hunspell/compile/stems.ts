import { LetterCase, WordCase } from '../../../text/casing.js';
import { compareCodePoints } from '../../../text/code-points.js';
import { type FlagProperties, Special } from '../../affixes/derive/derivation.js';
import { buildRemover } from '../../affixes/replacement-table.js';
import { reverseText, type WordRules } from '../../affixes/word-rules.js';
import type { DicLine } from '../read/dic.js';
import type { Flag } from '../read/flags.js';
import type { PropertyTable } from './properties.js';

/** A group of stems with the same flags, which therefore inflect alike. */
export interface Paradigm {
  readonly flags: readonly Flag[];
  readonly properties: FlagProperties;
  /** The number of earlier entries with the same spelling. */
  readonly homonym: number;
  /** The indexes of its stems in the sorted list. */
  readonly members: number[];
}

export interface Stems {
  /** The stems in code point order, with homonyms in the order of their lines. */
  readonly words: readonly string[];
  readonly lines: Int32Array;
  /** For each word, its index in `paradigms`. */
  readonly paradigmOf: Int32Array;
  readonly paradigms: readonly Paradigm[];
}

interface Stem extends DicLine {
  readonly isAllCapsCopy?: boolean;
}

/** All homonyms from this one on get the same number. */
const MAX_HOMONYM = 7;

export function listStems(entries: readonly DicLine[], rules: WordRules, table: PropertyTable): Stems {
  const stems = sorted(withAllCapsCopies(entries, rules, table));
  const words: string[] = [];
  const lines = new Int32Array(stems.length);
  const paradigmOf = new Int32Array(stems.length);
  const paradigms: Paradigm[] = [];
  const numbers = Array.from({ length: MAX_HOMONYM + 2 }, () => new Map<readonly Flag[], number>());
  let homonym = 0;
  for (const { word, flags, line, isAllCapsCopy } of stems) {
    const isRepeat = word === words[words.length - 1];
    if (isRepeat && isAllCapsCopy) continue;
    homonym = isRepeat ? Math.min(homonym + 1, MAX_HOMONYM) : 0;
    const known = numbers[isAllCapsCopy ? MAX_HOMONYM + 1 : homonym];
    let number = known.get(flags);
    if (number === undefined) {
      number =
        paradigms.push({
          flags,
          properties: table.of(flags, isAllCapsCopy ? Special.AllCapsOnly : 0),
          homonym,
          members: [],
        }) - 1;
      known.set(flags, number);
    }
    paradigms[number].members.push(words.length);
    paradigmOf[words.length] = number;
    lines[words.length] = line;
    words.push(word);
  }
  return { words, lines, paradigmOf, paradigms };
}

/** Hunspell looks up `OPENOFFICE` as `Openoffice`, so a stem such as `OpenOffice` gets a hidden copy in that case. */
function withAllCapsCopies(entries: readonly DicLine[], rules: WordRules, table: PropertyTable): Stem[] {
  const letterCase = new LetterCase(rules.isTurkic);
  const ignored = buildRemover(rules.ignored);
  const stems: Stem[] = [];
  const allCapsCopies: Stem[] = [];
  const oriented = (word: string): string => (rules.isReversed ? reverseText(word) : word);
  for (const entry of entries) {
    const word = ignored.convert(entry.word);
    stems.push(word === entry.word && !rules.isReversed ? entry : { ...entry, word: oriented(word) });
    // Hunspell decides an entry's case before it removes the IGNORE characters.
    const wordCase = letterCase.caseOf(entry.word);
    const needsCopy = wordCase === WordCase.Mixed || (wordCase === WordCase.Capitals && entry.flags.length > 0);
    if (!needsCopy || table.of(entry.flags).bits & Special.Forbidden) continue;
    allCapsCopies.push({
      ...entry,
      word: oriented(ignored.convert(letterCase.capitalise(letterCase.lower(entry.word)))),
      isAllCapsCopy: true,
    });
  }
  return stems.concat(allCapsCopies);
}

function sorted(stems: Stem[]): Stem[] {
  // The built-in order is much faster, and is the same unless some word has a surrogate.
  if (stems.some(({ word }) => /[\ud800-\udfff]/.test(word)))
    return stems.sort((a, b) => compareCodePoints(a.word, b.word));
  return stems.sort((a, b) => (a.word < b.word ? -1 : a.word === b.word ? 0 : 1));
}
