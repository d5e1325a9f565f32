import { LetterCase, WordCase } from '../../../text/casing.js';
import { compareCodePoints } from '../../../text/code-points.js';
import { Is, type Properties } from '../../affixes/derive/derivation.js';
import { dropping } from '../../affixes/replacements.js';
import { mirrored, type WordRules } from '../../affixes/word-rules.js';
import type { DicLine } from '../read/dic.js';
import type { Flag } from '../read/flags.js';
import type { PropertyTable } from './properties.js';

/** All that stems with the same flags have in common. */
export interface Paradigm {
  readonly flags: readonly Flag[];
  readonly properties: Properties;
  /** The number of entries before it that are spelled alike. */
  readonly homonym: number;
  /** The places of its stems in the sorted list. */
  readonly members: number[];
}

export interface Stems {
  /** In code point order, and homonyms in the order of their lines. */
  readonly words: readonly string[];
  readonly lines: Int32Array;
  /** For each word, its place in `paradigms`. */
  readonly paradigmOf: Int32Array;
  readonly paradigms: readonly Paradigm[];
}

interface Stem extends DicLine {
  readonly isStandIn?: boolean;
}

/** Later homonyms than this count as one. */
const MAX_HOMONYM = 7;

export function listStems(entries: readonly DicLine[], rules: WordRules, table: PropertyTable): Stems {
  const stems = sorted(withStandIns(entries, rules, table));
  const words: string[] = [];
  const lines = new Int32Array(stems.length);
  const paradigmOf = new Int32Array(stems.length);
  const paradigms: Paradigm[] = [];
  const numbers = Array.from({ length: MAX_HOMONYM + 2 }, () => new Map<readonly Flag[], number>());
  let homonym = 0;
  for (const { word, flags, line, isStandIn } of stems) {
    const isRepeat = word === words[words.length - 1];
    if (isRepeat && isStandIn) continue;
    homonym = isRepeat ? Math.min(homonym + 1, MAX_HOMONYM) : 0;
    const known = numbers[isStandIn ? MAX_HOMONYM + 1 : homonym];
    let number = known.get(flags);
    if (number === undefined) {
      number =
        paradigms.push({ flags, properties: table.of(flags, isStandIn ? Is.StandIn : 0), homonym, members: [] }) - 1;
      known.set(flags, number);
    }
    paradigms[number].members.push(words.length);
    paradigmOf[words.length] = number;
    lines[words.length] = line;
    words.push(word);
  }
  return { words, lines, paradigmOf, paradigms };
}

/** A word in capitals is looked up with one capital, so `OpenOffice` and `UNICEF's` need a stem in that case too. */
function withStandIns(entries: readonly DicLine[], rules: WordRules, table: PropertyTable): Stem[] {
  const letterCase = new LetterCase(rules.isTurkic);
  const ignored = dropping(rules.ignored);
  const stems: Stem[] = [];
  const standIns: Stem[] = [];
  const oriented = (word: string): string => (rules.isMirrored ? mirrored(word) : word);
  for (const entry of entries) {
    const word = ignored.convert(entry.word);
    stems.push(word === entry.word && !rules.isMirrored ? entry : { ...entry, word: oriented(word) });
    // Ignored letters count in an entry's case.
    const wordCase = letterCase.caseOf(entry.word);
    const needsStandIn = wordCase === WordCase.Mixed || (wordCase === WordCase.Capitals && entry.flags.length > 0);
    if (!needsStandIn || table.of(entry.flags).bits & Is.Forbidden) continue;
    standIns.push({
      ...entry,
      word: oriented(ignored.convert(letterCase.capitalise(letterCase.lower(entry.word)))),
      isStandIn: true,
    });
  }
  return stems.concat(standIns);
}

function sorted(stems: Stem[]): Stem[] {
  // The built-in order is much faster, and is the same unless some word has a surrogate.
  if (stems.some(({ word }) => /[\ud800-\udfff]/.test(word)))
    return stems.sort((a, b) => compareCodePoints(a.word, b.word));
  return stems.sort((a, b) => (a.word < b.word ? -1 : a.word === b.word ? 0 : 1));
}
