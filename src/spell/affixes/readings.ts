import { fields, type Schema, text, whole } from './schemas.js';

/** The places in which a form can be used. A form's class has a reading for each that it can fill. */
export const enum Role {
  /** As a whole word. */
  Alone,
  /** The same, counting the stand-ins that let `OPENOFFICE` match `OpenOffice`. */
  Shouted,
  /** Listed or inflected in any way, right or not. Compounds that look like such a form are refused. */
  Known,
  First,
  Middle,
  LastStem,
  LastAffixed,
  /** In a compound made by a rule over marks: anywhere as a bare stem, and at the end with affixes. */
  RuleStem,
  RuleEnd,
  /** Hungarian: first in a compound that a dash follows. */
  BeforeDash,
  Count,
}

export const enum Trait {
  /** Wrong, whatever else might spell it. In a compound, this ends the search for a split. */
  Forbidden = 1,
  /** Wrong, though it may still be tried in another case. */
  Doubtful = 2,
  KeepsCase = 4,
  Unsuggested = 8,
  /** A compound that ends with it must have a capital. */
  NeedsCapital = 16,
  Prefixed = 32,
  Suffixed = 64,
  /** Has two suffixes, which hide where its stem ends. */
  Layered = 128,
  /** As a stem in a rule, it may only be last. */
  OnlyLast = 256,
  All = 511,
}

/** One way to take a form. Whatever a dictionary's rules do not ask about is left at zero, to keep classes few. */
export interface Reading {
  readonly traits: number;
  /** One character for each flag of it that a rule names. For `RuleStem`, those of each homonym, with spaces between. */
  readonly marks: string;
  /** Its stem is the form less its last `cut` units, and then `restored`. */
  readonly cut: number;
  readonly restored: string;
  /** Tells apart entries with one spelling. */
  readonly homonym: number;
  /** How many words it counts as in a compound, besides one. */
  readonly words: number;
  /** Added to the count of its vowels. */
  readonly syllables: number;
}

const count = whole(0, 0xffff);
const row = fields([whole(0, Trait.All), text, count, text, count, count, whole(-0xffff, 0xffff)] as const);

/** A reading as a file has it. */
export function rowOf({ traits, marks, cut, restored, homonym, words, syllables }: Reading): ReturnType<typeof row> {
  return [traits, marks, cut, restored, homonym, words, syllables];
}

export const readingFrom: Schema<Reading> = (value) => {
  const [traits, marks, cut, restored, homonym, words, syllables] = row(value);
  return { traits, marks, cut, restored, homonym, words, syllables };
};

export const PLAIN_READING = readingFrom([0, '', 0, '', 0, 0, 0]);

/** Indexed by `Role`. */
export type FormClass = readonly (Reading | undefined)[];

/** Class 0 is that of every string that is no form. */
export const NO_CLASS: FormClass = /* @__PURE__ */ new Array<undefined>(Role.Count).fill(undefined);

export function standsAlone(formClass: FormClass): boolean {
  const reading = formClass[Role.Alone];
  return reading !== undefined && (reading.traits & (Trait.Forbidden | Trait.Doubtful)) === 0;
}

/** A stretch of a compound, as one of its readings. */
export interface Part {
  readonly text: string;
  readonly reading: Reading;
}

export function stemOf({ text, reading }: Part): string {
  return text.slice(0, text.length - reading.cut) + reading.restored;
}
