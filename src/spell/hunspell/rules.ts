import { LetterCase, WordCase } from '../../text/casing.js';
import { plainForm } from '../../text/plain-form.js';
import { hasTurkicCase } from '../../text/turkic.js';
import { buildRemover, ReplacementTable } from '../affixes/replacement-table.js';
import { type CompoundOptions, type Replacement, reverseText, type WordRules } from '../affixes/word-rules.js';
import type { PropertyTable } from './compile/properties.js';
import { breakAt } from './read/aff.js';
import { type Affix, type AffixFile, numberOption, textOption } from './read/affix-file.js';
import type { DicLine, WordFile } from './read/dic.js';

const DEFAULT_BREAKS = ['-', '^-', '-$'];
const DEFAULT_MIN_PART_LENGTH = 3;

export const isHungarian = (file: AffixFile): boolean => /^hu(_|-|$)/.test(textOption(file, 'LANG'));

/** The language that an affix file names, as a tag. */
export function localeOf(file: AffixFile): string | undefined {
  return /^[a-z]{2,3}(-[a-z\d]{2,8})?(?![a-z\d])/i.exec(textOption(file, 'LANG').replace('_', '-'))?.[0];
}

/**
 * Drops the ignored characters from the affixes. Under COMPLEXPREFIXES, which allows two prefixes, it also reverses
 * every affix, so that the compiler only has to handle two suffixes.
 */
export function normaliseAffixes(file: AffixFile): void {
  const ignored = buildRemover(textOption(file, 'IGNORE'));
  const cleaned = (affix: Affix): Affix => ({ ...affix, add: ignored.convert(affix.add) });
  if (file.options.has('IGNORE'))
    [file.prefixes, file.suffixes] = [file.prefixes.map(cleaned), file.suffixes.map(cleaned)];
  if (!file.options.has('COMPLEXPREFIXES')) return;
  const conditions = new Map<Affix['condition'], Affix['condition']>();
  const reversed = (affix: Affix): Affix => {
    const condition = conditions.get(affix.condition) ?? [...affix.condition].reverse();
    conditions.set(affix.condition, condition);
    return { ...affix, strip: reverseText(affix.strip), add: reverseText(affix.add), condition };
  };
  [file.prefixes, file.suffixes] = [file.suffixes.map(reversed), file.prefixes.map(reversed)];
}

/** Collects the options that cannot be compiled into the graph, and so apply each time that a word is checked. */
export function buildWordRules(
  file: AffixFile,
  words: WordFile,
  table: PropertyTable,
  isUnicode: boolean,
  locale = '',
): WordRules {
  // Hunspell also gives Turkic case to Crimean Tatar, and to any language in the Turkish code page.
  const isTurkic =
    [locale, localeOf(file) ?? ''].some((tag) => hasTurkicCase(tag) || /^crh\b/i.test(tag)) ||
    /^iso-?8859-?9$/i.test(textOption(file, 'SET'));
  return {
    isUnicode,
    isTurkic,
    isHungarian: isHungarian(file),
    isReversed: file.options.has('COMPLEXPREFIXES'),
    hasSharpS: file.options.has('CHECKSHARPS'),
    hasOtherForms: hasOtherForms(file, words.entries),
    suggestsSplits: !file.options.has('NOSPLITSUGS'),
    ignored: textOption(file, 'IGNORE'),
    wordCharacters: textOption(file, 'WORDCHARS'),
    tryLetters: textOption(file, 'TRY'),
    input: file.input,
    output: file.output,
    breaks: file.breaks ?? DEFAULT_BREAKS.map(breakAt),
    misspellings: [
      ...file.misspellings,
      ...words.misspellings.flatMap(([word, note]) => misspellingsFrom(word, note, file, isTurkic)),
    ],
    compounds: buildCompoundOptions(file, words.entries, table),
  };
}

function buildCompoundOptions(file: AffixFile, entries: readonly DicLine[], table: PropertyTable): CompoundOptions {
  const { options, flags } = file;
  return {
    usesFlags: flags.has('COMPOUNDFLAG') || flags.has('COMPOUNDBEGIN'),
    minPartLength: numberOption(file, 'COMPOUNDMIN', DEFAULT_MIN_PART_LENGTH),
    maxParts: options.has('COMPOUNDWORDMAX') ? Math.max(1, numberOption(file, 'COMPOUNDWORDMAX', 1)) : 0,
    maxSyllables: numberOption(file, 'COMPOUNDSYLLABLE', 0),
    vowels: options.get('COMPOUNDSYLLABLE')?.[1] ?? 'AEIOUaeiou',
    forbidsRepeats: options.has('CHECKCOMPOUNDDUP'),
    forbidsCapitals: options.has('CHECKCOMPOUNDCASE'),
    forbidsTriples: options.has('CHECKCOMPOUNDTRIPLE'),
    shortensTriples: options.has('SIMPLIFIEDTRIPLE'),
    forbidsMisspellings: options.has('CHECKCOMPOUNDREP'),
    hasPhrases: entries.some(({ word }) => word.includes(' ')),
    ruleInitials: ruleInitialsOf(file, entries),
    patterns: file.compoundPatterns.map(({ end, endFlag, start, startFlag, fused }) => ({
      end: end.startsWith('0') ? '' : end,
      endMark: table.markOf(endFlag),
      needsBareStem: end.startsWith('0'),
      start,
      startMark: table.markOf(startFlag),
      fused,
    })),
    sequences: file.compoundRules.map((tokens) =>
      tokens.map(({ flag, quantifier }) => ({
        mark: table.markOf(flag),
        isOptional: quantifier !== '',
        repeats: quantifier === '*',
      })),
    ),
  };
}

/**
 * Tells whether some stem or affix is stored in NFD or with a curly apostrophe, and ICONV does not convert input to
 * match.
 */
function hasOtherForms(file: AffixFile, entries: readonly DicLine[]): boolean {
  const input = new ReplacementTable(file.input);
  // Only combining marks, Hangul letters and curly apostrophes are worth normalising for.
  const isOther = (text: string): boolean => {
    const plain = /[\u0300-\u036f\u0590-\u11ff’\u3099\u309a]/.test(text) ? plainForm(text) : text;
    return plain !== text && input.convert(plain) !== text;
  };
  return (
    entries.some(({ word }) => isOther(word)) ||
    [file.prefixes, file.suffixes].some((affixes) => affixes.some(({ add }) => isOther(add)))
  );
}

function ruleInitialsOf(file: AffixFile, entries: readonly DicLine[]): string {
  const named = new Set(file.compoundRules.flat().map(({ flag }) => flag));
  const initials = new Set<string>();
  const ignored = buildRemover(textOption(file, 'IGNORE'));
  const isReversed = file.options.has('COMPLEXPREFIXES');
  const isNamed = new Map<DicLine['flags'], boolean>();
  for (const { word, flags } of named.size > 0 ? entries : []) {
    if (!isNamed.has(flags))
      isNamed.set(
        flags,
        flags.some((flag) => named.has(flag)),
      );
    if (isNamed.get(flags)) initials.add(ignored.convert(isReversed ? reverseText(word) : word).charAt(0));
  }
  return [...initials].sort().join('');
}

/**
 * Reads a `ph:` field. `ph:a` says that `a` is a misspelling of the word, and `ph:a->b` that it is one of `b`. A final
 * `*` drops the last letter of both.
 */
function misspellingsFrom(word: string, note: string, file: AffixFile, isTurkic: boolean): Replacement[] {
  let [from, to] = /^(.+?)->(.+)$/.exec(note)?.slice(1) ?? [note, word];
  if (from.endsWith('*') && [...from].length > 2 && [...to].length > 1) {
    [from, to] = [[...from].slice(0, -2).join(''), [...to].slice(0, -1).join('')];
  }
  const letterCase = new LetterCase(isTurkic);
  const pairs = [[from, to]];
  if (letterCase.caseOf(word) === WordCase.Capitalised && letterCase.caseOf(from) === WordCase.Lower) {
    pairs.push([letterCase.capitalise(from), to]);
    // German and Hungarian write a name in lower case inside a compound or an adjective.
    if (/^(de|hu)/.test(textOption(file, 'LANG'))) pairs.push([from, letterCase.lower(to)]);
  }
  return pairs.map(([wrong, right]) => ({ from: wrong, to: right, atStart: false, atEnd: false }));
}
