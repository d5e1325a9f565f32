// The parameters that rank suggestions and corrections. `npm run fit` writes the values, so do not change one by hand:
// give scripts/fit examples of the kind of error instead. A cost is the negative natural logarithm of a likelihood,
// and a number is a cost unless its comment says otherwise. PMI is the pointwise mutual information of two words.
//
// The order matters. scripts/fit.ts finds the groups that it can fit separately by the first name in each.
const FITTED = {
  // The cost of a suggestion, besides its weighted edit distance.
  /** Multiplies the word cost. */
  wordCost: 0.9,
  /** The candidate is a name, and the word was typed in lower case. */
  name: 4.3,
  /** The candidate is in lower case, and the word was typed with a capital. */
  notName: 1,
  /** The first letters of the candidate and the typed word differ. */
  firstLetter: 1.3,
  /** Their last letters differ. */
  lastLetter: 0.55,
  /** Subtracted if the candidate has the same set of letters as the typed word. */
  sameLetters: 1,
  /** Subtracted as well if the candidate is an anagram of the typed word. */
  anagram: 0.8,
  /** Each wrong accent in a word that also has a typo. Someone who types accents at all seldom gets them wrong. */
  accentAndTypo: 6.6,
  /** A contraction up to this word cost may have been typed without its apostrophe on purpose. */
  maxContractionCost: 8.3,
  /** The fixed cost of a word that is spelled by ear, whose errors all have one cause. */
  byEar: 2.7,
  /** The share of such a word's edit distance that is added to that cost. */
  byEarShare: 0.5,
  /** Added to the best candidate's edit distance, to give that of another inflection of it. */
  otherEnding: 9.9,
  /** Added to the best candidate's edit distance, to give that of its bare stem. */
  noEnding: 12,
  /** The base cost of a candidate that only shares a prefix with the typed word. */
  coined: 15,
  /** Added for each typed letter after that prefix. */
  coinedLetter: 1,
  /** A misspelling that the dictionary lists, or a regular form of an irregular word. */
  knownMisspelling: 2,
  /** The plural of an acronym, typed without its capitals. Few acronyms have counts, so this is its whole cost. */
  acronymPlural: 12,

  // Words that were run together.
  /** Each space that is left out. */
  space: 2.8,
  /** A hyphen that is left out after a prefix. */
  hyphen: 10,
  /** Subtracted from a split in two where a hyphen takes the place of the space, as in `est-ce`. */
  hyphenatedPair: 2,
  /** Multiplies the word cost of each part, since it is mostly common words that get run together. */
  partWordCost: 1.2,
  /** Almost any few letters are some abbreviation, so the word cost of a part may be at most this much a letter. */
  maxPartCostPerLetter: 2.7,
  /** Each letter of a part from a list with no counts. */
  uncountedPartLetter: 3,
  /** A part from a Hunspell dictionary. */
  formPart: 9.3,
  /** Each letter of the first word. After a long word, a short one is more likely a misspelled ending. */
  firstPartLetter: 0.6,
  /** A lone letter after the first word, which is far more often a typo than a word. */
  strayLetter: 4,

  // How far the search goes.
  /** For pruning: a candidate is scored if it would come first at this cost for each edit. */
  cheapEdit: 1.9,
  /** A candidate is also scored if it would be listed at this cost for each edit. */
  likelyEdit: 4.2,
  /**
   * A long word is not searched at two edits, or split, if its best candidate has at most this weighted edit distance.
   */
  easyTypo: 4,
  /** The search stops at two edits if the best candidate has at most this weighted edit distance. */
  ordinaryTypo: 7.2,
  /** Words that sound like a long word are sought only if the best candidate costs more than this. */
  beforeLongSounds: 18,
  /** Words at three edits are sought only if the best candidate costs more than this. */
  beforeThreeEdits: 15,
  /** Words at four or five edits, and compounds with two typos, are sought only above this cost. */
  beforeFourEdits: 26,

  // The word cost of a form in a Hunspell dictionary. Counts leave out most forms, so having a count takes only a
  // little off.
  /** Subtracted if the form has a typical count. */
  typicalCount: 0.8,
  /** Subtracted for each factor of e by which its count exceeds the typical one. */
  countShare: 0.3,
  /** The form has a suffix. Common words tend to be listed as stems. */
  suffixed: 1.8,
  /** The form has a capital. */
  capitalised: 2,
  /** An elided word before a consonant, as in `l'barbe`. Some dictionaries allow it, though nobody writes it. */
  elidedBeforeConsonant: 5,
  /**
   * Common words have many others built on them. `fewDerived` multiplies the amount by which the logarithm of the
   * number of letters that can follow the form is below `usualBranching`.
   */
  fewDerived: 0.67,
  usualBranching: 1.5,
  /** Each boundary in a compound that has no count. */
  compoundBoundary: 5.9,
  /** Each letter by which a part of such a compound is shorter than five. */
  shortPart: 1.7,
  /** A form usually shares this many first letters with some counted word. Each letter fewer adds 1. */
  usualSharedStart: 3.1,
  /** Together these hints subtract at most this much, which gives the search a bound. */
  maxHint: 3.3,

  // The edit costs of a Hunspell dictionary: the basic edits, its MAP and REP lines, and commonly confused letters.
  extra: 7.5,
  missing: 5.6,
  wrong: 8.8,
  doubled: 4.5,
  relatedLetter: 2.5,
  listedRule: 4,
  vowel: 7,
  consonant: 5.4,

  // Context.
  /** In `suggest`, multiplies the PMI with the neighbouring words. */
  suggestNeighbours: 0.8,
  /**
   * In `suggest`, multiplies the log frequency that the pairs give a word for which the dictionary has no reliable
   * count.
   */
  suggestShare: 0.5,
  /** The smoothing constant for pairs, as a share of the lowest count that is listed. */
  unlistedPair: 0.2,
  /**
   * Caps a word's expected frequency in pairs at this multiple of its observed one, since the pairs may lack `I` or a
   * name.
   */
  unseenInPairs: 6,
  /** `correct` doubts a right word only if the sum of its PMI with its two neighbours is this far below 0. */
  suspicion: 1,

  // Correcting. A name that ends in NoCounts applies to a speller that has neither word pairs nor counts of most words.
  /** The base cost of keeping an unknown word as it was typed. */
  unknown: 20.06,
  /** Added for each of its letters. */
  unknownLetter: 0.14,
  unknownNoCounts: 18,
  unknownLetterNoCounts: 0.97,
  /** Without counts, letters beyond this many add nothing. */
  maxLettersNoCounts: 12,
  /** The cost of each extra word in a split. */
  splitNoCounts: 4,
  /** A correction that is a compound which the rules allow, but which nobody listed. */
  compoundNoCounts: 2,
  /** The odds that the best correction is a word that nobody uses. */
  unusedWordNoCounts: 0.04,
  /**
   * Added to `compoundNoCounts` if the typed word is two right words, and so may be a compound that the dictionary
   * lacks.
   */
  rivalCompoundNoCounts: 4.4,
  /** Multiplies all costs, like an inverse temperature, so that confidences are calibrated. */
  sharpness: 2.42,
  sharpnessNoCounts: 0.86,
  /** Subtracted from the cost of keeping a capitalised unknown word, which may be a name. */
  maybeName: 2.83,
  /** Subtracted in its place in a language that capitalises all nouns. */
  maybeNoun: 2.6,
  /** Subtracted from an unknown word for each doubling of its uses in the text. */
  repeated: 0.84,
  /** Subtracted from the cost of keeping an unknown word that touches a hyphen or a symbol. */
  attachedWord: 2.14,
  /** Subtracted for a possible name that is followed by a capitalised word. */
  fullName: 2.3,
  /** Subtracted from the cost of keeping an unknown word, for each unit of cost by which the text's words are rare. */
  technicalText: 0.72,
  /** Multiplies the log odds that the text's other unknown words are typos, if most of them are. */
  amongTypos: 1.88,
  /** Multiplies those log odds if most of the other unknown words are terms. */
  amongTerms: 1.36,
  /** Multiplies the PMI of neighbouring words where it is above 0. */
  commonPair: 0.78,
  /** Multiplies that PMI where it is below 0. */
  rarePair: 0.58,
  /** Subtracted from the cost of keeping a listed word with a regular English ending, such as `upgrader`. */
  regularForm: 3.21,
  /** Subtracted in its place for a listed word with a prefix. */
  prefixedForm: 3.64,
  /** The cost of reading a lone letter as a label or a variable. */
  loneLetter: 10.76,
  /** That cost where another lone letter is two words away, as in `f or g`. */
  letterNearLetter: 4.44,
  /** Added to the edit distance where the typo gives another right word. */
  realWord: 4.42,
  /** Two right words that were meant as one. */
  realJoin: 0.04,
  /** Divided by the length of an unknown word that is joined to right ones. */
  shortWordJoin: 6.24,
  /** The stray space of a join that also has a typo. */
  spaceWithTypo: 8.17,
  /** Multiplies the weighted edit distance of that typo. */
  typoInJoin: 1.47,
  /** A space inside a word. */
  straySpace: 9.17,
  /** A space that is in the wrong place. */
  movedSpace: 8.22,
  /** A space that is left out. */
  missingSpace: 2.85,
  /** Subtracted where three or more words were run together. */
  runOn: 3.16,
  /** Subtracted where two wrong spaces are next to each other. */
  respacedAgain: 9.71,

  // The features that tell a typo from a technical term, for a speller with counts. Each adds to the cost of a
  // correction.
  /** Multiplies the weighted edit distance. */
  typoScale: 0.76,
  /** Multiplies the part of that distance which exceeds an everyday typo. */
  unusualTypo: 0.26,
  /** Divided by the length of the typed word, since most short strings are near some word. */
  shortWord: 34.53,
  /** Subtracted if the typed word is one letter shorter than the correction. */
  typoOfOmission: 0.89,
  /** Subtracted for each consonant, if the typed word and the correction differ only in vowels and doubled letters. */
  typoOfSameConsonants: 0.21,
  /** The first letter differs. */
  typoAtStart: 2.57,
  /** The last letter differs. */
  typoAtEnd: 3.16,
  /** Multiplies the amount by which the correction's word cost exceeds a common word's, divided by the typed length. */
  rareCorrection: 1.43,
  /** Subtracted for each unit by which the letter model finds the typed word less likely than the correction. */
  unlikelyLetters: 0.22,
  /** The typed word is the correction with letters before it, as a term such as `mtime` is. */
  typoBeforeWord: 0.7,
  /** The typed word is the correction with letters after it, as a term such as `systemd` is. */
  typoAfterWord: 1.4,
  /** The correction is a name. Unknown names are often near known ones. */
  typoOfName: 3.23,
  /** The typed word is a regular form, and the correction is another form of the same stem. */
  typoOfOtherForm: 1.69,
  /** The typed word is the start of a much longer one, and the correction does not just add or drop a last letter. */
  typoOfClipping: 0.84,
  /** Added for each unit of cost by which that longer word is commoner than a rare one. */
  clippingOfCommonWord: 0.88,
  /** The typed word is two known words. */
  typoInCompound: 2.91,
  /** A split in which no word is common, as in `file system`: for each unit of extra cost of its commonest word. */
  splitOfRareWords: 3.62,
  /** Divided by the length of a word that is split. */
  splitOfShortWord: 25.77,
  /** Subtracted from the cost of a split in two, for each letter by which the typed word is longer than most terms. */
  splitOfLongWord: 1.71,
  /** The correction only adds a hyphen, as in `sub-process`. */
  missingHyphen: 8.92,

  // The hidden Markov model that finds text in another language.
  /** The cost of entering foreign text. */
  foreignStart: 5.59,
  /** Added to a change of language where there is no punctuation. */
  foreignInClause: 9.76,
  /** The log odds that an unknown word with no correction is foreign. */
  foreignUnknown: 4.13,
  /** Those log odds if the word may be a name. */
  foreignName: 5.06,
  /** Those log odds if its correction is certain. The three are mixed by the correction's confidence. */
  foreignTypo: 0.17,
  /** The cost of a known word turning up in another language by chance. */
  foreignWord: 0.41,
  /** Added for each letter of that word. */
  foreignLetter: 1.69,
  /** The least evidence for native text that one known word gives. */
  leastNative: 0.07,
  /** The most evidence for native text that one known word gives. */
  mostNative: 3.26,

  // Segmenting.
  /** Starting a run of characters that is no word. */
  unknownRun: 10,
  /** Each character of such a run. */
  unknownRunLetter: 2.6,
  /** A short word that starts no pair. */
  abbreviation: 4,
  /** A word with a capital inside it, as `ThisIs` would be. */
  innerCapital: 8,
  /** Multiplies the PMI of neighbouring words. */
  segmentNeighbours: 0.9,

  // Completing.
  /** Multiplies the frequency of a word, which is then added to its chance of following the word before. */
  backoff: 0.29,
  /** Added to the uses of the word before, as a multiple of the lowest count that its set of pairs lists. */
  unseenFollowers: 5,

  // Correcting a search query. "The site" is the user's own dictionaries, as opposed to those of the language.
  /** An unknown word that is meant as it stands. */
  queryUnknown: 11.69,
  /** Subtracted from an unknown word that is a known one with a regular ending or a prefix. */
  queryCoined: 3.34,
  /** Multiplies the logarithm of the site's size, for an unknown word. */
  queryUnknownOnSite: 1.03,
  /** Multiplies that logarithm for a word that only the language has. */
  queryOffSite: 0.46,
  /** Added to an unknown word if there is a language's dictionary, which leaves few right words unknown. */
  queryUnknownInLanguage: 1.47,
  /** Added to an unknown word if there are no pairs, since no correction can then gain from being in one. */
  queryUnknownNoPairs: 0.72,
  /** Added to an unknown word if no dictionary has counts, since every correction then looks rare. */
  queryUnknownNoCounts: 2.99,
  /** Multiplies the negative logarithm of a word's frequency. */
  queryWordCost: 0.49,
  /** Multiplies a typo's number of edits. */
  queryEdit: 2,
  /** Multiplies the cost that `correct` gives the typo in prose. */
  queryTypoInProse: 0.37,
  /**
   * Multiplies its weighted edit distance if one of the dictionaries is a language's, whose edit costs are more
   * reliable.
   */
  queryTypoInLanguage: 0.09,
  /** Multiplies the number of edits for each typed letter. */
  queryEditShare: 1.19,
  /** Subtracted if the correction has the same set of letters as the typed word. */
  querySameLetters: 0.45,
  /** A space that is left out. */
  queryMissingSpace: 0,
  /** A space inside a word. */
  queryStraySpace: 6.58,
  /** A space that is in the wrong place. */
  queryMovedSpace: 1.43,
  /** A letter typed for a space, or a space for a letter. */
  queryLetterAndSpace: 2.1,
  /** Divided by the length of each word that a split or a moved space gives. */
  queryShortPart: 9.08,
  /** Multiplies the PMI of neighbouring words where it is above 0. */
  queryCommonPair: 0.92,
  /** Multiplies that PMI where it is below 0. */
  queryRarePair: 0.32,
  /** Subtracted for neighbouring words that are a listed pair. */
  queryListedPair: 1.09,
};

export type Model = typeof FITTED;
export const MODEL: Readonly<Model> = FITTED;
