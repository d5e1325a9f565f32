import { type Casing, casingFor } from '../../text/casing.js';
import { isLetter, kindOf } from '../../text/characters.js';
import { codePointsOf } from '../../text/code-points.js';
import { plainForm } from '../../text/plain-form.js';
import { scriptOf } from '../../text/scripts.js';
import { hasParts, partsOf, splitAtSeparators } from '../../text/separators.js';
import { type Dictionary, isRight, Verdict } from '../dictionary/dictionary.js';
import type { DictionaryList } from '../dictionary/dictionary-list.js';
import { withoutPadding } from '../dictionary/padding.js';
import { TypedWord } from '../dictionary/typed-word.js';
import { UserLayer } from './user-words.js';

/** The most edits by which a word can differ from an added one and still be taken for a typo of it. */
const MAX_EDITS_FROM_ADDED = 2;

/**
 * Decides which words are right, from a speller's dictionaries and the user's own words. It has three tests, and each
 * accepts more than the one before: `isListed`, `acceptsWhole` and `accepts`.
 */
export class Vocabulary {
  readonly casing: Casing;
  readonly user: UserLayer;
  private readonly isListedBase = (word: string): boolean => this.isListed(word);
  /** Whether a dictionary has a word in plain form in exactly this case, and the user has not removed it. */
  readonly isEntry = (word: string): boolean =>
    this.dictionaries.some((dictionary) => dictionary.weightOf(word) !== undefined) && this.isListed(word);

  constructor(readonly dictionaryList: DictionaryList) {
    this.casing = casingFor(dictionaryList.language.locale);
    this.user = new UserLayer(dictionaryList);
  }

  get dictionaries(): readonly Dictionary[] {
    const { dictionaries } = this.dictionaryList;
    return this.user.added.size === 0 && dictionaries.length > 0 ? dictionaries : this.user.dictionaries;
  }

  /** Whether a dictionary has the word, allowing for case and normal forms. */
  isListed(word: string): boolean {
    return this.hasEntry(new TypedWord(word));
  }

  /** Whether the word is listed, or a grammar derives it, as with numbers and possessives. */
  acceptsWhole(word: string): boolean {
    return this.hasOrDerives(new TypedWord(word));
  }

  /** Whether the word is accepted whole, or consists of right parts that are joined by hyphens or spaces. */
  accepts(word: string): boolean {
    const typed = new TypedWord(word);
    return this.hasOrDerives(typed) || (hasParts(word) && this.acceptsParts(typed.readable));
  }

  /**
   * Whether a right word in plain form may be suggested. A word that the user added may be, whatever the dictionaries
   * say.
   */
  maySuggest(word: string): boolean {
    const { user, casing } = this;
    const isHidden = (spelling: string): boolean =>
      user.isUnsuggested(spelling) ||
      (this.dictionaryList.neverSuggested.some((words) => words.has(spelling)) && !user.added.has(spelling));
    const isMarked = (spelling: string): boolean =>
      this.isJudged(spelling, Verdict.Unsuggested) && !user.added.has(spelling);
    const pieces = splitAtSeparators(word);
    return !(
      // A `Trie` may have gained an empty or padded word since the speller was made.
      word === '' ||
      withoutPadding(word) !== word ||
      user.removed?.has(word) ||
      (pieces.length > 1 ? [word, ...pieces] : pieces).some((part) => isHidden(part) || isHidden(casing.lower(part))) ||
      (pieces.length > 1 ? word.split(' ') : pieces).some(isMarked)
    );
  }

  isAdded(word: string): boolean {
    return this.user.added.size > 0 && this.user.added.has(plainForm(word));
  }

  /** Whether the user has removed the word, as it stands or in lower case. */
  isRemoved(word: string): boolean {
    const { removed } = this.user;
    return removed !== undefined && (removed.has(word) || removed.has(this.casing.lower(word)));
  }

  vouchesFor(word: string): boolean {
    const plain = plainForm(word);
    const spellings = [plain, this.casing.lower(plain)];
    return this.dictionaries.some((dictionary) => spellings.some((spelling) => dictionary.vouchesFor(spelling)));
  }

  isForbidden(word: string): boolean {
    return this.isJudged(word, Verdict.Forbidden);
  }

  isBoundForm(part: string, isFirst: boolean, isLast: boolean): boolean {
    return this.dictionaries.some(({ grammar }) => grammar.isBoundForm?.(part, isFirst, isLast));
  }

  /** Whether a part may start a hyphenated word although it is no word itself, as `pre` may. */
  isPrefix(part: string): boolean {
    return this.isBoundForm(part, true, false);
  }

  /**
   * Whether a dictionary covers the script of any letter of the word. The user's words do not count, so adding one
   * Russian name does not make all other Russian wrong.
   */
  covers(word: string): boolean {
    const { dictionaries } = this.dictionaryList;
    const isCovered = (letter: number): boolean =>
      dictionaries.length === 0 || dictionaries.some((dictionary) => dictionary.covers(scriptOf(letter)));
    return codePointsOf(word).some((codePoint) => isLetter(kindOf(codePoint)) && isCovered(codePoint));
  }

  /** Whether the word has letters, and may be a typo for one that the user has added, in any script. */
  isNearAdded(word: string): boolean {
    const maxDistance = Math.min(MAX_EDITS_FROM_ADDED, word.length >> 1);
    return (
      codePointsOf(word).map(kindOf).some(isLetter) &&
      this.user.added.fuzzy(word, maxDistance, { ignoreCase: true, limit: 1 }).length > 0
    );
  }

  /**
   * The offsets at which an entry of any dictionary that starts at `start` may end. They are in no order, and may
   * repeat.
   */
  endsFrom(text: string, start: number): number[] {
    const { dictionaries } = this;
    return dictionaries.length === 1
      ? dictionaries[0].endsFrom(text, start)
      : dictionaries.flatMap((dictionary) => dictionary.endsFrom(text, start));
  }

  private hasEntry(word: TypedWord): boolean {
    for (const dictionary of this.dictionaries) if (isRight(dictionary.verdictOn(word, this.user.removed))) return true;
    return false;
  }

  private hasOrDerives(word: TypedWord): boolean {
    if (this.hasEntry(word)) return true;
    for (const { grammar } of this.dictionaries)
      if (grammar.derives?.(word.readable, this.isListedBase, this.isEntry)) return !this.isRemoved(word.readable);
    return false;
  }

  private isJudged(word: string, verdict: Verdict): boolean {
    const typed = new TypedWord(word);
    return this.dictionaries.some((dictionary) => dictionary.verdictOn(typed) === verdict);
  }

  private acceptsParts(word: string): boolean {
    if (this.isRemoved(word)) return false;
    if (word.includes(' ')) return word.split(' ').every((piece) => piece !== '' && this.accepts(piece));
    const parts = partsOf(word);
    const fits = (part: string, place: number): boolean =>
      part !== '' && (this.acceptsWhole(part) || this.isBoundForm(part, place === 0, place === parts.length - 1));
    if (!parts.every(fits)) return false;
    // A dictionary that knows all the parts has already rejected the whole. Only a part from another dictionary
    // overrules that.
    const others = this.dictionaries.filter(({ grammar }) => !grammar.rulesOnJoining?.(parts));
    return (
      others.length === this.dictionaries.length ||
      others.some((dictionary) => parts.some((part) => isRight(dictionary.verdictOn(new TypedWord(part))))) ||
      this.isListed(parts.join('-'))
    );
  }
}
