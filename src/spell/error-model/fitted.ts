// The parameters that rank suggestions and corrections. `npm run fit` writes the values, so do not change one by hand:
// give scripts/fit examples of the kind of error instead. A cost is the negative natural logarithm of a likelihood.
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
  /** The first letters differ, or the last ones do. */
  firstLetter: 1.3,
  lastLetter: 0.55,
  /** Subtracted if the candidate has the same set of letters as the typed word, and again if it is an anagram. */
  sameLetters: 1,
  anagram: 0.8,
  /** Each wrong accent in a word that also has a typo. Someone who types accents at all seldom gets them wrong. */
  accentAndTypo: 6.6,
  /** A contraction up to this word cost may have been typed without its apostrophe on purpose. */
  maxContractionCost: 8.3,
  /**
   * A word that is spelled by ear has a fixed cost plus a share of its edit distance, since its errors have one cause.
   */
  byEar: 2.7,
  byEarShare: 0.5,
  /** Added to the edit distance of the best candidate for another form of it, and for its bare stem. */
  otherEnding: 9.9,
  noEnding: 12,
  /** A candidate that only shares its start with the typed word, and each typed letter after that start. */
  coined: 15,
  coinedLetter: 1,
  /** A misspelling that the dictionary lists, or a regular form of an irregular word. */
  knownMisspelling: 2,
  /** The plural of an acronym, typed without its capitals. Few acronyms have counts, so this is its whole cost. */
  acronymPlural: 12,

  // Words that were run together.
  /** Each space that is left out, and a hyphen after a prefix. */
  space: 2.8,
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
  /**
   * Estimates of the cost of an edit, for pruning. A candidate is scored only if it would come first at `cheapEdit` an
   * edit, or be listed at `likelyEdit`.
   */
  cheapEdit: 1.9,
  likelyEdit: 4.2,
  /**
   * A long word is not searched at two edits, or split, if its best candidate has at most this weighted edit distance.
   */
  easyTypo: 4,
  /** The search stops at two edits if the best candidate has at most this weighted edit distance. */
  ordinaryTypo: 7.2,
  /** Otherwise each wider search is made if the best candidate costs more than this. */
  beforeLongSounds: 18,
  beforeThreeEdits: 15,
  beforeFourEdits: 26,

  // The word cost of a form in a Hunspell dictionary. Counts leave out most forms, so having a count takes only a
  // little off.
  /** Subtracted for a typical count, and for each factor of e by which a count exceeds that. */
  typicalCount: 0.8,
  countShare: 0.3,
  /** The form has a suffix, or a capital. Common words tend to be listed as stems, in lower case. */
  suffixed: 1.8,
  capitalised: 2,
  /** An elided word before a consonant, as in `l'barbe`. Some dictionaries allow it, though nobody writes it. */
  elidedBeforeConsonant: 5,
  /**
   * Common words have many others built on them. `fewDerived` multiplies the amount by which the logarithm of the
   * number of letters that can follow the form is below `usualBranching`.
   */
  fewDerived: 0.67,
  usualBranching: 1.5,
  /** Each boundary in a compound that has no count, and each letter by which a part of it is shorter than five. */
  compoundBoundary: 5.9,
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
  /**
   * An unknown word that is meant as it stands, and each of its letters. With no counts, only so many letters are
   * charged.
   */
  unknown: 19.76,
  unknownLetter: 0.2,
  unknownNoCounts: 18,
  unknownLetterNoCounts: 0.97,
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
  sharpness: 1.5,
  sharpnessNoCounts: 0.86,
  /**
   * Subtracted from an unknown word with a capital: one that may be a name, and one in a language that capitalises
   * nouns.
   */
  maybeName: 2.87,
  maybeNoun: 2.6,
  /** Subtracted from an unknown word for each doubling of its uses in the text. */
  repeated: 0.71,
  /**
   * Subtracted from an unknown word that touches a hyphen or a symbol, and from a possible name before another capital.
   */
  attachedWord: 2.13,
  fullName: 2.3,
  /** Subtracted from the cost of keeping an unknown word, for each unit of cost by which the text's words are rare. */
  technicalText: 0.62,
  /** Multiplies the log odds that the text's other unknown words are typos, if most of them are. */
  amongTypos: 2.33,
  /** Multiplies those log odds if most of the other unknown words are terms. */
  amongTerms: 1.29,
  /** These multiply the PMI of neighbouring words, where it is above 0 and where it is below. */
  commonPair: 0.8,
  rarePair: 0.54,
  /** Subtracted from an unknown word that is a known one with a regular ending, or else with a prefix. */
  regularForm: 3.11,
  prefixedForm: 3.86,
  /** A lone letter that is a label or a variable. */
  loneLetter: 10.72,
  /** The same, where another lone letter is two words away. */
  letterNearLetter: 4.44,
  /** Added to the edit distance where the typo gives another right word. */
  realWord: 4.4,
  /** Two right words that were meant as one. */
  realJoin: 0.09,
  /** Divided by the length of an unknown word that is joined to right ones. */
  shortWordJoin: 5.92,
  /** A join that also has a typo: its stray space, and a multiplier for its weighted edit distance. */
  spaceWithTypo: 8.1,
  typoInJoin: 1.42,
  /** A space that is stray, misplaced or missing. */
  straySpace: 9.1,
  movedSpace: 8.13,
  missingSpace: 3.2,
  /** Subtracted where three or more words were run together, and where two wrong spaces are next to each other. */
  runOn: 2.68,
  respacedAgain: 9.75,

  // The features that tell a typo from a technical term, for a speller with counts. Each adds to the cost of a
  // correction.
  /** Multiplies the weighted edit distance. */
  typoScale: 0.8,
  /** Multiplies the part of that distance which exceeds an everyday typo. */
  unusualTypo: 0.24,
  /** Divided by the length of the typed word, since most short strings are near some word. */
  shortWord: 34.2,
  /** Subtracted if the typed word is one letter shorter than the correction. */
  typoOfOmission: 0.96,
  /** Subtracted for each consonant, if the typed word and the correction differ only in vowels and doubled letters. */
  typoOfSameConsonants: 0.21,
  /** The first letter differs. */
  typoAtStart: 2.25,
  /** The last letter differs. */
  typoAtEnd: 3.19,
  /** Each unit of cost by which the correction is no common word, divided by the length of the typed word. */
  rareCorrection: 1.56,
  /** Subtracted for each unit by which the letter model finds the typed word less likely than the correction. */
  unlikelyLetters: 0.22,
  /** The typed word is the correction with letters before or after it, as terms often are: `mtime`, `systemd`. */
  typoBeforeWord: 0.42,
  typoAfterWord: 1.27,
  /** The correction is a name. Unknown names are often near known ones. */
  typoOfName: 3.22,
  /** The typed word is a regular form, and the correction is another form of the same stem. */
  typoOfOtherForm: 1.72,
  /** The typed word is the start of a much longer one, and the correction does not just add a last letter. */
  typoOfClipping: 1.69,
  /** The typed word is two known words. */
  typoInCompound: 3.11,
  /** A split in which no word is common, as in `file system`: for each unit of extra cost of its commonest word. */
  splitOfRareWords: 3.62,
  /** Divided by the length of a word that is split. */
  splitOfShortWord: 26.6,
  /** Subtracted from the cost of a split in two, for each letter by which the typed word is longer than most terms. */
  splitOfLongWord: 1.63,
  /** The correction only adds a hyphen, as in `sub-process`. */
  missingHyphen: 8.92,

  // The hidden Markov model that finds text in another language.
  /** Entering foreign text, and the extra cost of a change of language where there is no punctuation. */
  foreignStart: 5.59,
  foreignInClause: 9.76,
  /**
   * The evidence for foreign text from an unknown word: with no correction, a possible name, and with a sure
   * correction.
   */
  foreignUnknown: 4.13,
  foreignName: 5.06,
  foreignTypo: 0.17,
  /** The cost of a known word turning up in another language by chance, and of each of its letters. */
  foreignWord: 0.41,
  foreignLetter: 1.69,
  /** The bounds of the evidence for native text from one known word. */
  leastNative: 0.07,
  mostNative: 3.26,

  // Segmenting.
  /** Starting a run of characters that is no word, and each character of the run. */
  unknownRun: 10,
  unknownRunLetter: 2.6,
  /** A short word that starts no pair, and a word with a capital inside it, as `ThisIs` would have. */
  abbreviation: 4,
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
  queryUnknown: 11.36,
  /** Subtracted from an unknown word that is a known one with a regular ending or a prefix. */
  queryCoined: 3.25,
  /** These multiply the logarithm of the site's size: for an unknown word, and for one that only the language has. */
  queryUnknownOnSite: 1.04,
  queryOffSite: 0.47,
  /** Added to an unknown word if there is a language's dictionary, which leaves few right words unknown. */
  queryUnknownInLanguage: 1.54,
  /** Added to an unknown word if there are no pairs, since no correction can then gain from being in one. */
  queryUnknownNoPairs: 0.76,
  /** Added to an unknown word if no dictionary has counts, since every correction then looks rare. */
  queryUnknownNoCounts: 2.84,
  /** Multiplies the negative logarithm of a word's frequency. */
  queryWordCost: 0.5,
  /** These multiply a typo's number of edits, and the cost that `correct` gives it in prose. */
  queryEdit: 1.75,
  queryTypoInProse: 0.34,
  /** Multiplies its weighted edit distance if one of the dictionaries is a language's, whose edit costs are more reliable. */
  queryTypoInLanguage: 0.09,
  /** Multiplies the number of edits for each typed letter. */
  queryEditShare: 3.1,
  /** Subtracted if the correction has the same set of letters as the typed word. */
  querySameLetters: 0.47,
  /** A space that is missing, stray or misplaced, and a letter for a space or a space for a letter. */
  queryMissingSpace: 0,
  queryStraySpace: 6.28,
  queryMovedSpace: 1.42,
  queryLetterAndSpace: 2.13,
  /** Divided by the length of each word that a split or a moved space gives. */
  queryShortPart: 8.43,
  /** These multiply the PMI of neighbouring words, where it is above 0 and where it is below. */
  queryCommonPair: 0.91,
  queryRarePair: 0.29,
  /** Subtracted for neighbouring words that are a listed pair. */
  queryListedPair: 1.17,
};

export type Model = typeof FITTED;
export const MODEL: Readonly<Model> = FITTED;
