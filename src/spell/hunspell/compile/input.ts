import type { WordRules } from '../../affixes/word-rules.js';
import type { AffixFile } from '../read/affix-file.js';
import type { DicLine } from '../read/dic.js';
import { groupPrefixes, type PrefixGroup } from './prefix-classes.js';
import type { PropertyTable } from './properties.js';
import { listStems, type Stems } from './stems.js';
import { SuffixClasses } from './suffix-classes.js';

/** A parsed dictionary, sorted and grouped for the two compilers. */
export interface CompilerInput {
  readonly rules: WordRules;
  readonly table: PropertyTable;
  readonly stems: Stems;
  readonly suffixes: SuffixClasses;
  readonly prefixes: readonly PrefixGroup[];
  readonly allowsFullStrip: boolean;
  readonly allowsTwoSuffixesInside: boolean;
}

/** Is called with the index of each stem that is compiled, and the share of the work that is done. */
export type OnStem = (stem: number, share: number) => void;

export function prepareInput(
  file: AffixFile,
  entries: readonly DicLine[],
  rules: WordRules,
  table: PropertyTable,
): CompilerInput {
  const suffixes = new SuffixClasses(file, rules, table);
  return {
    rules,
    table,
    stems: listStems(entries, rules, table),
    suffixes,
    prefixes: groupPrefixes(file.prefixes, rules, table, suffixes),
    allowsFullStrip: file.options.has('FULLSTRIP'),
    allowsTwoSuffixesInside: file.options.has('COMPOUNDMORESUFFIXES'),
  };
}
