import type { Properties, Test, UsedPrefix, UsedSuffix } from './derivation.js';

/*
 * A language whose flat graph would be too large is kept in layers: prefixes in a table, and stems and endings in a
 * graph that only points from the one to the other.
 *
 *     root of a stem ─ LINK ─ kind of stem ─ class of suffix ─ ending
 *
 * The labels after LINK are numbers and no characters. The class of an ending is its place in `Layers.endings`.
 */
export const LINK = 0;

export interface StemKind {
  readonly properties: Properties;
  readonly homonym: number;
  /** The flags of the prefixes that it allows. */
  readonly allows: readonly number[];
  /** The stem does not allow the suffixes under this kind, so a prefix has to. */
  readonly isBorrowing: boolean;
}

export interface SuffixKind {
  readonly used: UsedSuffix;
  readonly crosses: boolean;
  readonly allows: readonly number[];
  /** Its own flag, if some prefix allows it, and otherwise 0. */
  readonly flag: number;
}

export interface PrefixKind {
  readonly flag: number;
  readonly crosses: boolean;
  readonly used: UsedPrefix;
  /** The flags of the suffixes that it allows. */
  readonly allows: readonly number[];
  readonly rules: readonly { readonly add: string; readonly strip: string; readonly condition: readonly Test[] }[];
}

/** The tables of a layered language, as plain JSON. */
export interface Layers {
  readonly allowsFullStrip: boolean;
  readonly allowsLayeredHeads: boolean;
  readonly stems: readonly StemKind[];
  readonly suffixes: readonly SuffixKind[];
  readonly prefixes: readonly PrefixKind[];
  /** For each class of ending, the ways to make it, each as the places of its suffixes in `suffixes`. */
  readonly endings: readonly (readonly (readonly number[])[])[];
}
