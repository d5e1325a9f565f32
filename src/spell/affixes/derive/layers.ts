import { type LazyRows, rowsOf } from '../../../base/rows.js';
import { fields, flag, listOf } from '../schemas.js';
import { affixText, natural, properties, test, usedPrefix, usedSuffix } from './derivation.js';

/*
 * A language whose flat graph would be too large is kept in layers: prefixes in a table, and stems and endings in a
 * graph that only points from the one to the other.
 *
 *     root of a stem ─ LINK ─ kind of stem ─ class of suffix ─ ending
 *
 * The labels after LINK are numbers and no characters. The class of an ending is its place in `Layers.endings`.
 */
export const LINK = 0;

export type StemKind = ReturnType<typeof stemKind>;
const stemKind = fields({
  properties,
  homonym: natural,
  /** The flags of the prefixes that it allows. */
  allows: listOf(natural),
  /** The stem does not allow the suffixes under this kind, so a prefix has to. */
  isBorrowing: flag,
});

/** It has its own `flag` if some prefix allows it, and otherwise 0. */
export type SuffixKind = ReturnType<typeof suffixKind>;
const suffixKind = fields({ used: usedSuffix, crosses: flag, allows: listOf(natural), flag: natural });

export type PrefixKind = ReturnType<typeof prefixKind>;
const prefixKind = fields({
  flag: natural,
  crosses: flag,
  used: usedPrefix,
  /** The flags of the suffixes that it allows. */
  allows: listOf(natural),
  rules: listOf(fields({ add: affixText, strip: affixText, condition: listOf(test) })),
});

/** The tables of a layered language. */
export type Layers = ReturnType<typeof layersFrom>;
export const layersFrom = fields({
  allowsFullStrip: flag,
  allowsLayeredHeads: flag,
  stems: listOf(stemKind),
  suffixes: listOf(suffixKind),
  prefixes: listOf(prefixKind),
  /** For each class of ending, the ways to make it, each as the places of its suffixes in `suffixes`. */
  endings: listOf(listOf(listOf(natural, 2))),
});

/** The same, with the long lists as rows, so that a ready file need not give each thread a copy of them. */
export interface LayerRows extends Omit<Layers, 'stems' | 'suffixes' | 'endings'> {
  readonly stems: LazyRows<StemKind>;
  readonly suffixes: LazyRows<SuffixKind>;
  readonly endings: LazyRows<Layers['endings'][number]>;
}

export const layerRowsOf = (layers: Layers): LayerRows => ({
  ...layers,
  stems: rowsOf(layers.stems),
  suffixes: rowsOf(layers.suffixes),
  endings: rowsOf(layers.endings),
});
