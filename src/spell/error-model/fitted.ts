// Every number that ranks suggestions and corrections. `npm run fit` writes the values, so do not move one by hand: give
// scripts/fit examples of the kind of error instead. A cost is the negative natural logarithm of a likelihood.
const FITTED = {
  // The cost of a candidate, besides its slips.
  /** For each unit of its rarity. */
  wordCost: 0.9,
  /** A name, where the word was typed in lower case; and a common word, where it was typed with a capital. */
  name: 4.3,
  notName: 1,
  firstLetter: 1.3,
  lastLetter: 0.55,
  /** Taken off where it has just the letters that were typed, and again where it has as many of each. */
  sameLetters: 1,
  anagram: 0.8,
  /** Whoever types one accent seldom gets another wrong on top of a slip. */
  accentAndTypo: 6.6,
  /** A word no rarer than this may have lost its apostrophe on purpose. */
  maxContractionCost: 8.3,
  /** Spelling by ear makes all the slips of a word at once, so each counts only for a share. */
  byEar: 2.7,
  byEarShare: 0.5,
  /** Another form of the best candidate, and that one with no ending, on top of its slips. */
  otherEnding: 9.9,
  noEnding: 12,
  /** A word that starts as the typed one does, and each typed letter after that start. */
  coined: 15,
  coinedLetter: 1,
  /** A misspelling that the dictionary lists, or a regular form of an irregular word. */
  knownMisspelling: 2,

  // Words that were run together.
  /** Each space that is left out, and a hyphen after a prefix. */
  space: 2.8,
  hyphen: 10,
  /** For each unit of a part's rarity: it is mostly the commonest words that get run together. */
  partWordCost: 1.2,
  /** Almost any few letters are some abbreviation, so a part may be only this rare for each letter. */
  maxPartCostPerLetter: 2.7,
  /** Each letter of a part from a list with no counts. */
  uncountedPartLetter: 3,
  /** A part that is a form of a compiled language. */
  formPart: 9.3,
  /** Each letter of the first word: after a long one, a short word is more likely its ending. */
  firstPartLetter: 0.6,
  /** A lone letter after the first word, which is far more often a slip. */
  strayLetter: 4,

  // How far the search goes.
  /** A candidate is scored only if it would come first at the one cost for each edit, or be listed at the other. */
  cheapEdit: 1.9,
  likelyEdit: 4.2,
  /** A long word needs no second edit and no split if the slips of its best candidate are this cheap. */
  easyTypo: 4,
  /** Nothing is sought past two edits if the slips of the best cost no more. */
  ordinaryTypo: 7.2,
  /** Otherwise each wider search is made if the best candidate costs more than this. */
  beforeLongSounds: 18,
  beforeThreeEdits: 15,
  beforeFourEdits: 26,

  // The rarity of a form of a compiled language. Counts leave out most forms, so one takes only a little off.
  typicalCount: 0.8,
  countShare: 0.3,
  /** The dictionary hints too: common words are listed as stems, and have many others built on them. */
  suffixed: 1.8,
  capitalised: 2,
  /** For each factor of e by which fewer letters than usual can follow the form. */
  fewDerived: 0.67,
  usualBranching: 1.5,
  /** Each joint of a compound that has no count, and each letter by which a part of it is shorter than five. */
  compoundBoundary: 5.7,
  shortPart: 1.7,
  /** Each letter fewer than this that a form shares with the start of a counted word adds 1. */
  usualSharedStart: 3.1,
  /** All those hints take off no more than this, which bounds the search. */
  maxHint: 3.3,

  // The edit costs of a compiled language: the plain ones, MAP, REP, and the letters that most writers confuse.
  extra: 7.5,
  missing: 5.6,
  wrong: 8.8,
  doubled: 4.5,
  relatedLetter: 2.5,
  listedRule: 4,
  vowel: 7,
  consonant: 5.4,

  // Context.
  /** How much the neighbours of a word count in `suggest`, and its share of text where the cost has no full count in it. */
  suggestNeighbours: 0.8,
  suggestShare: 0.5,
  /** A pair that is not listed has at most this share of the least count. */
  unlistedPair: 0.2,
  /** A word is expected in pairs at most this many times as often as it is seen there: they may lack `I` or a name. */
  unseenInPairs: 6,
  /** `correct` doubts a right word only if its affinity with its neighbours is this far below 0. */
  suspicion: 1,

  // Correcting. With counts of most words or pairs, and then without:
  /** That an unknown word is meant as it stands, and each of its letters. Without, letters past the most add nothing. */
  unknown: 15,
  unknownLetter: 0.7,
  unknownNoCounts: 18,
  unknownLetterNoCounts: 0.97,
  maxLettersNoCounts: 12,
  /** Without, each word of a reading but the first. */
  splitNoCounts: 4,
  /** Without, a compound that is merely possible; and the odds that the cheapest reading is a word that nobody uses. */
  compoundNoCounts: 2,
  unusedWordNoCounts: 0.04,
  /** Such a compound again, where the typed word is two right ones, and so may be one that the dictionary lacks. */
  rivalCompoundNoCounts: 4.4,
  /** All costs are multiplied by this, since the models are surer than they should be. */
  sharpness: 0.75,
  sharpnessNoCounts: 0.86,
  /** Taken off an unknown word that may be a name, or a name among nouns, and again for each doubling of its uses. */
  maybeName: 3.4,
  maybeNoun: 2.6,
  repeated: 0.5,
  /** Taken off an unknown word that touches a hyphen or a symbol, and off a possible name before another capital. */
  attachedWord: 1.5,
  fullName: 2,
  /** Multiply the affinity of neighbouring words, where it is above 0 and where it is below. */
  commonPair: 1,
  rarePair: 1,
  /** Taken off an unknown word that is a known one with a regular ending, or else with a prefix. */
  regularForm: 4,
  prefixedForm: 2,
  /** A lone letter that is a label or a variable. */
  loneLetter: 8,
  /** That a word is mistyped as another, on top of the slip. */
  realWord: 6,
  /** That two right words were meant as one. */
  realJoin: 2,
  /** Added where one of them is a lone letter. */
  letterJoin: 3,
  /** Divided by the length of an unknown word that is joined to right ones. */
  shortWordJoin: 3,
  /** A join that also needs a typo. */
  typoInJoin: 1,
  /** A space that is stray, misplaced or missing. */
  straySpace: 3.5,
  movedSpace: 1.8,
  missingSpace: 4,
  /** Taken off three or more words that were run together, and where two slips of the space bar stand together. */
  runOn: 3.5,
  respacedAgain: 5.5,

  // Telling a typo from a term, with counts.
  /** Multiplies the weighted edit distance. */
  typoScale: 1,
  /** Multiplies the part of that distance which exceeds an everyday typo. */
  unusualTypo: 0.2,
  /** Divided by the length of the typed word, since most short strings are near some word. With counts, and without. */
  shortWord: 8,
  shortWordNoCounts: 2,
  /** The same again where a letter is wrong or extra, which turns the most short terms into words. */
  shortWordStrayLetter: 6,
  /** Taken off where the typed word has just the letters of the correction, and where it is shorter. */
  typoOfSameLetters: 2,
  typoOfOmission: 1,
  /** The first letter differs. */
  typoAtStart: 1.5,
  /** The last letter differs. */
  typoAtEnd: 0.5,
  /** Each unit of cost by which the correction is a rare word. */
  typoOfRareWord: 0.1,
  /** The typed word is the correction with letters before or after it, as terms often are: `mtime`, `systemd`. */
  typoBeforeWord: 1.5,
  typoAfterWord: 1.5,
  /** The correction is a name. Unknown names are often near known ones. */
  typoOfName: 2,
  /** The typed word is a regular form, and the correction is another form of the same stem. */
  typoOfOtherForm: 3,
  /** The typed word is the start of a longer one, and the correction does not complete it. */
  typoOfClipping: 3,
  /** The typed word is two known words. */
  typoInCompound: 1,
  /** A split in which no word is common, as in `file system`: for each unit of extra cost of its commonest word. */
  splitOfRareWords: 1.5,
  /** Divided by the length of a word that is split. */
  splitOfShortWord: 2,
  /** The correction only adds a hyphen, as in `sub-process`. */
  missingHyphen: 7,

  // Telling text in another language.
  /** Starting a foreign stretch, and what is added where one starts or ends with no punctuation. */
  foreignStart: 5,
  foreignInClause: 3,
  /** The evidence from an unknown word: one with no correction, one that may be a name, and one with a sure correction. */
  foreignUnknown: 3,
  foreignName: 1.5,
  foreignTypo: 0.7,
  /** The cost of a known word turning up in another language by chance, and of each of its letters. */
  foreignWord: 5,
  foreignLetter: 1.8,
  /** The bounds of the evidence from a known word. */
  leastNative: 0.5,
  mostNative: 4,

  // Segmenting.
  /** Starting a stretch that is no word, and each of its characters. */
  stretch: 10,
  stretchLetter: 2.6,
  /** A short word that no pair vouches for, and one that runs on past a capital, as `ThisIs` would. */
  abbreviation: 4,
  innerCapital: 8,
  segmentNeighbours: 0.9,
};

export type Model = typeof FITTED;
export const MODEL: Readonly<Model> = FITTED;
