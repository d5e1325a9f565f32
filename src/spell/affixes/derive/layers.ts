// The tables of a layered dictionary, and the layout of its stem graph. See layered-forms.ts for how they are used.
//
// A path through the stem graph has five sections:
//
//     root ─ LINK ─ stem kind ─ suffix class ─ ending
//     "tr"          (a number)   (a number)    "ies"
//
// The root is what is left of a stem after a suffix has stripped its letters, here the `y` of `try`. The stem kind is
// an index into `Layers.stems`. The suffix class only orders and separates the endings, and is 0 for a bare stem. The
// class number at the end of the path is an index into `Layers.endings`. Prefixes are not in the graph.

import { type LazyRows, rowsOf } from '../../../base/rows.js';
import type { AppliedPrefix, AppliedSuffix, CharacterTest, FlagProperties } from './derivation.js';

/** The label that ends a root. No word contains it. */
export const LINK = 0;

/** Stems that differ only in their letters and in the suffixes that they take. */
export interface StemKind {
  readonly properties: FlagProperties;
  readonly homonym: number;
  /** The flags of the prefixes that the stem allows. */
  readonly allowedFlags: readonly number[];
  /** The stem lacks the flags of the suffixes filed under this kind, so they need a prefix that allows them. */
  readonly needsPrefix: boolean;
}

/** Suffix rules that have the same effect on the class of a form. */
export interface SuffixKind {
  readonly applied: AppliedSuffix;
  /** Whether the suffix may be combined with a prefix. */
  readonly crossProduct: boolean;
  /** The flags of the prefixes that the suffix allows. */
  readonly allowedFlags: readonly number[];
  /** The suffix's own flag if some prefix allows it, and otherwise 0. */
  readonly flag: number;
}

export interface PrefixRule {
  readonly add: string;
  readonly strip: string;
  readonly condition: readonly CharacterTest[];
}

/** Prefix rules that differ only in their letters and conditions. */
export interface PrefixKind {
  readonly flag: number;
  /** Whether the prefix may be combined with a suffix. */
  readonly crossProduct: boolean;
  readonly applied: AppliedPrefix;
  /** The flags of the suffixes that the prefix allows. */
  readonly allowedFlags: readonly number[];
  readonly rules: readonly PrefixRule[];
}

/** Up to two suffixes, the inner one first, as indices into `Layers.suffixes`. */
export type SuffixChain = readonly number[];

export interface Layers {
  /** FULLSTRIP: an affix may strip the whole stem. */
  readonly allowsFullStrip: boolean;
  /** COMPOUNDMORESUFFIXES: a part of a compound other than the last may have two suffixes. */
  readonly allowsTwoSuffixesInside: boolean;
  readonly stems: readonly StemKind[];
  readonly suffixes: readonly SuffixKind[];
  readonly prefixes: readonly PrefixKind[];
  /** For each class number in the stem graph, the chains of suffixes that spell the ending. */
  readonly endings: readonly (readonly SuffixChain[])[];
}

/** `Layers` with its long lists read on demand, so that threads which share a ready file need no copies of them. */
export interface LayerRows extends Omit<Layers, 'stems' | 'suffixes' | 'endings'> {
  readonly stems: LazyRows<StemKind>;
  readonly suffixes: LazyRows<SuffixKind>;
  readonly endings: LazyRows<readonly SuffixChain[]>;
}

export const toLayerRows = (layers: Layers): LayerRows => ({
  ...layers,
  stems: rowsOf(layers.stems),
  suffixes: rowsOf(layers.suffixes),
  endings: rowsOf(layers.endings),
});
