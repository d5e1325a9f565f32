// What a compiled dictionary knows about a form: the roles that it can fill, and its analysis in each of them.

/** The ways in which a form can be used. */
export const enum Role {
  /** As a whole word. */
  Alone,
  /** As `Alone`, but including the extra forms through which `OPENOFFICE` matches `OpenOffice`. */
  AllCaps,
  /** As any listed or affixed form, even a forbidden one. A compound that resembles such a form is rejected. */
  Known,
  /** As a part of a compound that is joined by flags. The last part is tried first as a bare stem, then with affixes. */
  First,
  Middle,
  LastStem,
  LastAffixed,
  /** As a part of a COMPOUNDRULE. A bare stem may be anywhere, but only the last part may have affixes. */
  RuleStem,
  RuleLastAffixed,
  /** In Hungarian, as the first part of a compound that a dash follows. */
  BeforeDash,
  Count,
}

/** The bits of `Analysis.traits`. Files store them, so their values are fixed. */
export const enum Trait {
  /** FORBIDDENWORD: wrong, even if the spelling can also be made in another way. It ends the search for a split. */
  Forbidden = 1,
  /** WARN, with FORBIDWARN set: wrong. */
  Warned = 2,
  /** KEEPCASE: may not be capitalised or written in capitals. */
  KeepsCase = 4,
  /** NOSUGGEST or SUBSTANDARD: right, but never suggested. */
  Unsuggested = 8,
  /** FORCEUCASE: a compound that ends with this form must have a capital. */
  NeedsCapital = 16,
  Prefixed = 32,
  Suffixed = 64,
  /** The analysis of a form with two suffixes does not record where its stem ends. */
  TwoSuffixes = 128,
  /** COMPOUNDFORBIDFLAG on a stem: in a COMPOUNDRULE it may only be the last part. */
  OnlyLast = 256,
  All = 511,
}

/**
 * The facts about a form in one role. A field that none of the dictionary's rules reads is left at zero or empty, so
 * that more forms share a class and the graph is smaller.
 */
export interface Analysis {
  readonly traits: number;
  /**
   * The form's flags that a COMPOUNDRULE or a CHECKCOMPOUNDPATTERN names, each as one character, its mark. For
   * `Role.RuleStem` this has the marks of each homonym, separated by spaces.
   */
  readonly marks: string;
  /** To get the stem, remove `suffixLength` UTF-16 units from the end of the form, and append `stripped`. */
  readonly suffixLength: number;
  readonly stripped: string;
  /** Distinguishes entries of the .dic file that have the same spelling. */
  readonly homonym: number;
  /** Towards COMPOUNDWORDMAX, the form counts as one word plus this many. */
  readonly extraWords: number;
  /** Towards COMPOUNDSYLLABLE, the form counts as its number of vowels plus this, which may be negative. */
  readonly extraSyllables: number;
}

/** The fields of an analysis, in the order in which files store them. */
export function rowOf(analysis: Analysis): (number | string)[] {
  const { traits, marks, suffixLength, stripped, homonym, extraWords, extraSyllables } = analysis;
  return [traits, marks, suffixLength, stripped, homonym, extraWords, extraSyllables];
}

export const PLAIN_ANALYSIS: Analysis = {
  traits: 0,
  marks: '',
  suffixLength: 0,
  stripped: '',
  homonym: 0,
  extraWords: 0,
  extraSyllables: 0,
};

/** For each `Role`, the analysis of a form, or `undefined` if the form cannot fill that role. */
export type FormClass = readonly (Analysis | undefined)[];

/** The class of every string that is not a form. Its number is 0. */
export const NO_CLASS: FormClass = /* @__PURE__ */ new Array<undefined>(Role.Count).fill(undefined);

/** Whether the forms of this class are right as whole words. */
export function standsAlone(formClass: FormClass): boolean {
  const analysis = formClass[Role.Alone];
  return analysis !== undefined && (analysis.traits & (Trait.Forbidden | Trait.Warned)) === 0;
}

/** One part of a compound, with its analysis in the role that it fills there. */
export interface CompoundPart {
  readonly text: string;
  readonly analysis: Analysis;
}

/** Undoes the suffix that the analysis records, if any. A prefix stays on. */
export function stemOf({ text, analysis }: CompoundPart): string {
  return text.slice(0, text.length - analysis.suffixLength) + analysis.stripped;
}
