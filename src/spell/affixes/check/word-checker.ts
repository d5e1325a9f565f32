import { LetterCase, WordCase } from '../../../text/casing.js';
import { encodeUtf8 } from '../../../text/utf8.js';
import { NO_CLASS, Role, standsAlone, Trait } from '../analysis.js';
import type { Forms } from '../forms.js';
import { buildRemover, ReplacementTable } from '../replacement-table.js';
import type { WordRules } from '../word-rules.js';
import { CaseVariants, isFound, NOT_FOUND } from './case-variants.js';
import { Compounds } from './compounds.js';

/** A word of this many bytes in UTF-8, or characters in an 8-bit dictionary, is wrong. */
const TOO_LONG = { bytes: 300, characters: 100 };
/** A word with this many places to break it is not broken. */
const TOO_MANY_BREAKS = 10;
/** Converting can make a piece grow, so the pieces of one word need a limit too. */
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
  /** The word at hand, which has been looked up once already. */
  private lastForm = '';
  private lastClass = NO_CLASS;

  constructor(
    private readonly forms: Forms,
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

  /** A word as the graph would hold it. */
  toStoredForm(word: string): string {
    return this.ignored.convert(this.input.convert(word));
  }

  toDisplayForm(form: string): string {
    this.output ??= new ReplacementTable(this.rules.output);
    return this.output.convert(form);
  }

  /** The traits of a word that is right, `Trait.Forbidden` if the dictionary says that it is not, or `NOT_FOUND`. */
  traitsOf(word: string): number {
    return word === '' || this.isTooLong(word) ? NOT_FOUND : this.traitsOfStored(this.toStoredForm(word));
  }

  traitsOfStored(stored: string): number {
    if (stored.length > TOO_LONG.bytes) return NOT_FOUND;
    // Most words are right as they stand, whatever their case.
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

  /** `pieces` holds what is known of the pieces of a word that is being broken. */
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
    // Another case of a letter may be one that is ignored.
    const word = this.ignored.convert(spelling);
    const { compounds } = this;
    const isLastForm = word === this.lastForm;
    // The walk that finds a form also finds the parts that a compound can start with.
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

  private findBroken(word: string, known: Map<string, number> | undefined): number {
    const breaks = this.rules.breaks.filter(({ from }) => from.length < word.length && word.includes(from));
    const inner = breaks.filter(({ atStart, atEnd }) => !atStart && !atEnd).map(({ from }) => from);
    if (inner.reduce((count, separator) => count + word.split(separator).length - 1, 0) >= TOO_MANY_BREAKS)
      return NOT_FOUND;
    const pieces = known ?? new Map<string, number>();
    const find = (piece: string): number => {
      // Hunspell converts each piece once more.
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
      // Cutting at the second mark lets the first piece be a listed word with one in it, such as `e-mail`.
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
