// This folder decides whether a word is right, and gives the same verdicts as Hunspell. The steps are:
//
//     1. Apply ICONV and IGNORE, and look the word up. Most words are accepted here.
//     2. Try the other spellings that its case and a final full stop allow (case-variants.ts).
//     3. Try each of those spellings that is not a form as a compound (compounds.ts).
//     4. Break the word at a BREAK separator, such as a hyphen, and check the pieces from step 1.
//
// Where several answers are possible, Hunspell takes the first that it finds, so the order of the attempts matters.
// Rules that look arbitrary reproduce its behaviour. `npm run test:agreement -- random` compares the two.

import { LetterCase, WordCase } from '../../../text/casing.js';
import { encodeUtf8 } from '../../../text/utf8.js';
import { NO_CLASS, Role, standsAlone, Trait } from '../analysis.js';
import type { Forms } from '../forms.js';
import { buildRemover, ReplacementTable } from '../replacement-table.js';
import type { WordRules } from '../word-rules.js';
import { CaseVariants, isFound, NOT_FOUND } from './case-variants.js';
import { Compounds } from './compounds.js';

/** Hunspell rejects a word of this many bytes in UTF-8, or this many characters in an 8-bit dictionary. */
const TOO_LONG = { bytes: 300, characters: 100 };
/** Hunspell does not break a word that has this many separators. */
const TOO_MANY_BREAKS = 10;
/**
 * ICONV is applied again to each piece and can lengthen it, so breaking a word needs its own limit to be sure to end.
 */
const MAX_PIECES = 1000;
/** Western, Arabic and Persian digits, with single separators between them. */
const NUMBER = /^[\d٠-٩۰-۹]+([.,-][\d٠-٩۰-۹]+)*$/;
const FULL_STOP = 0x2e;
const SPACE = 0x20;

/** Decides whether a word is right, by the forms and the rules of one dictionary. */
export class WordChecker {
  readonly compounds: Compounds | undefined;
  private readonly letterCase: LetterCase;
  private readonly variants: CaseVariants;
  private readonly input: ReplacementTable;
  private readonly ignored: ReplacementTable;
  private readonly breakPatterns: ReplacementTable;
  private output: ReplacementTable | undefined;
  /** The word being checked and its class. They save `lookUp` from repeating the first walk. */
  private lastForm = '';
  private lastClass = NO_CLASS;

  constructor(
    readonly forms: Forms,
    private readonly rules: WordRules,
  ) {
    const { usesFlags, sequences } = rules.compounds;
    this.letterCase = new LetterCase(rules.isTurkic);
    this.compounds = usesFlags || sequences.length > 0 ? new Compounds(forms, rules, this.letterCase) : undefined;
    this.variants = new CaseVariants(this.lookUp.bind(this), this.letterCase, rules);
    this.input = new ReplacementTable(rules.input);
    this.ignored = buildRemover(rules.ignored);
    this.breakPatterns = new ReplacementTable(rules.breaks);
  }

  /** Applies ICONV and IGNORE, which gives the spelling that the graph uses. */
  toStoredForm(word: string): string {
    return this.ignored.convert(this.input.convert(word));
  }

  /** Applies OCONV. */
  toDisplayForm(form: string): string {
    this.output ??= new ReplacementTable(this.rules.output);
    return this.output.convert(form);
  }

  /**
   * Returns the `Trait` bits of a right word, bits that include `Trait.Forbidden` for a word that the dictionary
   * forbids, and otherwise `NOT_FOUND`. Use `isFound` to test for a right word.
   */
  traitsOf(word: string): number {
    return word === '' || this.isTooLong(word) ? NOT_FOUND : this.traitsOfStored(this.toStoredForm(word));
  }

  /** Like `traitsOf`, for a word that has been through `toStoredForm`. */
  traitsOfStored(stored: string): number {
    if (stored.length > TOO_LONG.bytes) return NOT_FOUND;
    // Most words are right exactly as they are written, so their case need not be examined.
    const formClass = this.forms.classOf(stored);
    const analysis = formClass[Role.Alone];
    const isPlain = standsAlone(formClass) && analysis === formClass[Role.AllCaps];
    if (analysis && isPlain && stored.charCodeAt(stored.length - 1) !== FULL_STOP) return analysis.traits;
    this.lastForm = stored;
    this.lastClass = formClass;
    this.compounds?.finder.startWord();
    return this.find(stored, undefined);
  }

  private isTooLong(word: string): boolean {
    if (word.length < TOO_LONG.characters) return false;
    return !this.rules.isUnicode || word.length >= TOO_LONG.bytes || encodeUtf8(word).length >= TOO_LONG.bytes;
  }

  /** Checks a word or a piece of one. While a word is being broken, `pieces` caches the results for its pieces. */
  private find(text: string, pieces: Map<string, number> | undefined): number {
    let start = 0;
    let end = text.length;
    while (text.charCodeAt(start) === SPACE) start++;
    while (end > start && text.charCodeAt(end - 1) === FULL_STOP) end--;
    if (start === end) return 0;
    const word = text.slice(start, end);
    const wordCase = this.letterCase.caseOf(word);
    if (wordCase === WordCase.Lower && isDigit(word.charCodeAt(0)) && NUMBER.test(word)) return 0;
    const traits = this.variants.find(word, wordCase, end < text.length);
    if (traits !== NOT_FOUND) return traits & Trait.Warned ? Trait.Forbidden : traits;
    const whole = wordCase === WordCase.Capitals ? this.variants.titleCased(word) : word;
    return this.breakPatterns.occursIn(whole) ? this.findBroken(whole, pieces) : NOT_FOUND;
  }

  private lookUp(spelling: string, role: Role.Alone | Role.AllCaps, hasCapital: boolean): number {
    // Changing the case may have produced a character that IGNORE removes.
    const word = this.ignored.convert(spelling);
    const { compounds } = this;
    const isLastForm = word === this.lastForm;
    // One walk gives both the class of the word and the parts that a compound could start with.
    const classes =
      compounds === undefined || isLastForm || this.rules.isReversed ? undefined : compounds.finder.classesAlong(word);
    const known = isLastForm ? this.lastClass : classes && (classes[word.length] ?? NO_CLASS);
    const formClass = known ?? this.forms.classOf(word);
    if (formClass[role] !== undefined) return formClass[role].traits;
    const split = compounds?.split(word, hasCapital, classes);
    if (split === undefined) return NOT_FOUND;
    const ofFirst = split[0].analysis.traits & (Trait.KeepsCase | Trait.Warned);
    return split.reduce((traits, { analysis }) => traits | (analysis.traits & Trait.Unsuggested), ofFirst);
  }

  /** Applies BREAK: first strips an anchored pattern from either end, and then splits the word at a separator. */
  private findBroken(word: string, known: Map<string, number> | undefined): number {
    const breaks = this.rules.breaks.filter(({ from }) => from.length < word.length && word.includes(from));
    const inner = breaks.filter(({ atStart, atEnd }) => !atStart && !atEnd).map(({ from }) => from);
    if (inner.reduce((count, separator) => count + word.split(separator).length - 1, 0) >= TOO_MANY_BREAKS)
      return NOT_FOUND;
    const pieces = known ?? new Map<string, number>();
    const find = (piece: string): number => {
      // Hunspell converts each piece again. The provisional NOT_FOUND stops a piece from recursing into itself.
      if (!pieces.has(piece) && pieces.size < MAX_PIECES && !this.isTooLong(piece))
        pieces.set(piece, NOT_FOUND).set(piece, this.find(this.toStoredForm(piece), pieces));
      const traits = pieces.get(piece) ?? NOT_FOUND;
      return isFound(traits) ? traits : NOT_FOUND;
    };

    for (const { from, atStart, atEnd } of breaks) {
      let traits = atStart && word.startsWith(from) ? find(word.slice(from.length)) : NOT_FOUND;
      if (traits === NOT_FOUND && atEnd && word.endsWith(from)) traits = find(word.slice(0, -from.length));
      if (traits !== NOT_FOUND) return traits;
    }
    for (const separator of inner) {
      // The second separator is tried first, so that the first piece can be a listed word such as `e-mail`.
      const first = word.indexOf(separator);
      for (const at of first > 0 ? [word.indexOf(separator, first + 1), first] : []) {
        const after =
          at > 0 && at + separator.length < word.length ? find(word.slice(at + separator.length)) : NOT_FOUND;
        if (after === NOT_FOUND) continue;
        let before = find(word.slice(0, at));
        if (before === NOT_FOUND && this.rules.isHungarian && separator === '-') before = find(word.slice(0, at + 1));
        if (before !== NOT_FOUND) return before | after;
      }
    }
    return NOT_FOUND;
  }
}

const isDigit = (unit: number): boolean => (unit >= 0x30 && unit <= 0x39) || (unit >= 0x660 && unit <= 0x6f9);
