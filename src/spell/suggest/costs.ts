/**
 * What goes into a candidate's cost besides its slips, in the same unit. Fitted on the learners', typists' and
 * LibreOffice's misspellings that are not held out.
 */
export const COST = {
  /** For each unit of rarity. */
  rarity: 0.9,
  /** A name, where the word was typed in lower case. */
  name: 2.5,
  /** A common word, where it was typed with a capital. */
  notName: 1,
  firstLetter: 1,
  /** Whoever types one accent seldom gets another wrong on top of a slip. This is added to each, in such a candidate. */
  accentAndSlip: 3,
  /** What is left of the cost of a word whose case alone is wrong, which beats any slip. */
  caseShare: 0.01,
  /** No dearer word is taken to have lost its apostrophe on purpose. One that has counts for `contractionShare`. */
  commonWord: 7.5,
  contractionShare: 0.5,
  /** Another form of the best candidate, on top of that candidate's slips. */
  otherEnding: 7,
  /** Spelling by ear. It makes all the slips of a word at once, so each then counts only for `byEarShare`. */
  byEar: 3,
  byEarShare: 0.5,
  /** A misspelling that the dictionary lists. */
  listedSlip: 4,
  /** A candidate is scored only if it would come first at `cheapEdit` for each edit, or be listed at `likelyEdit`. */
  cheapEdit: 2.5,
  likelyEdit: 5.5,
} as const;

/** What a word costs for its case. */
export function caseCost(isTypedInLowerCase: boolean, isInLowerCase: boolean): number {
  if (isTypedInLowerCase) return isInLowerCase ? 0 : COST.name;
  return isInLowerCase ? COST.notName : 0;
}
