import { SteadyMap } from '../base/steady-map.js';
import { isFound, NOT_FOUND } from '../dictionary/check/case-variants.js';
import type { Inflected } from '../dictionary/inflected.js';
import { Trait } from '../dictionary/readings.js';
import { compareCodePoints, MAX_WORD_LENGTH } from '../text/code-points.js';
import { otherForms, plainForm } from '../text/plain-form.js';
import { Trie } from '../trie/trie.js';
import { type Casing, formIn } from './casing.js';
import type { Language } from './language.js';

/** What a user has changed, as plain JSON. */
export interface UserWords {
  added: string[];
  removed: string[];
  /** Accepted, and never suggested. */
  unsuggested: string[];
}

/** What separates the parts of a word that passes if each part does. */
const JOINERS = /[- \u2010\u2011]/;

/** Decides which words are right, given the dictionaries and the user's own layer. Words are in plain form. */
export class Vocabulary {
  /** The first holds the plain word sets, and the added words once there are any. */
  readonly languages: readonly Language[];
  readonly casing: Casing;
  readonly inflected: readonly Inflected[];
  readonly #added = new Trie();
  readonly #removed = new SteadyMap<string, boolean>();
  readonly #unsuggested = new SteadyMap<string, boolean>();
  readonly #neverSuggested: ReadonlySet<string>;

  constructor(languages: readonly Language[], neverSuggested: readonly string[]) {
    this.languages = languages;
    this.casing = languages[0].casing;
    this.inflected = languages.flatMap(({ inflected }) => inflected ?? []);
    this.#neverSuggested = new Set(neverSuggested);
  }

  /** As `accepts`, for a word as it was typed. A dictionary with rules may hold it so, and in no normal form. */
  acceptsTyped(word: string): boolean {
    if (this.inflected.length === 0) return this.accepts(plainForm(word));
    for (const { checker } of this.inflected) {
      if (isFound(checker.traitsOf(word))) return this.#removed.size === 0 || this.#isKept(plainForm(word));
    }
    const plain = plainForm(word);
    return this.#acceptsWhole(plain, word) || this.#acceptsParts(plain);
  }

  /** Whether the word is right, whole or as parts joined by hyphens or spaces. */
  accepts(word: string): boolean {
    return this.acceptsWhole(word) || this.#acceptsParts(word);
  }

  acceptsWhole(word: string): boolean {
    return this.#acceptsWhole(word, undefined);
  }

  /** Whether the user has removed the word, as it stands or in lower case. */
  isRemoved(word: string): boolean {
    return this.#removed.size > 0 && (this.#removed.has(word) || this.#removed.has(this.casing.lower(word)));
  }

  maySuggest(entry: string): boolean {
    if (this.#removed.has(entry)) return false;
    const isHidden = (word: string): boolean =>
      this.#unsuggested.has(word) || (this.#neverSuggested.has(word) && !this.#added.has(word));
    const parts = JOINERS.test(entry) ? [entry, ...entry.split(JOINERS)] : [entry];
    return !parts.some((part) => isHidden(part) || isHidden(this.casing.lower(part)));
  }

  /** Whether a dictionary with rules marks the word as one not to suggest, and the user has not added it. */
  isMarkedUnsuggested(word: string): boolean {
    const isMarked = ({ checker }: Inflected): boolean => {
      const traits = checker.traitsOf(word);
      return isFound(traits) && (traits & Trait.Unsuggested) !== 0;
    };
    return this.inflected.some(isMarked) && !this.#added.has(word);
  }

  add(word: string, suggest: boolean): void {
    const { sets } = this.languages[0];
    this.#added.add(word);
    if (!sets.includes(this.#added)) sets.push(this.#added);
    this.#removed.delete(word);
    if (suggest) this.#unsuggested.delete(word);
    else this.#unsuggested.set(word, true);
  }

  remove(word: string): void {
    this.#added.delete(word);
    this.#unsuggested.delete(word);
    this.#removed.set(word, true);
  }

  userWords(): UserWords {
    return {
      added: [...this.#added].filter((word) => !this.#unsuggested.has(word)),
      removed: this.#removed.keys().sort(compareCodePoints),
      unsuggested: this.#unsuggested.keys().sort(compareCodePoints),
    };
  }

  /** `refused` is a spelling that the dictionaries with rules have already turned down. */
  #acceptsWhole(word: string, refused: string | undefined): boolean {
    if (word.length > 2 * MAX_WORD_LENGTH) return false;
    if (this.#isListed(word)) return true;
    for (const inflected of this.inflected) {
      if (word !== refused && isFound(inflected.checker.traitsOf(word))) return this.#isKept(word);
      const spellings = inflected.rules.hasOtherForms ? otherForms(word) : [];
      if (spellings.some((form) => form !== refused && isFound(inflected.checker.traitsOf(form))))
        return this.#isKept(word);
    }
    return false;
  }

  /** A dictionary with rules has its own say on hyphens, so there they join only words from different dictionaries. */
  #acceptsParts(word: string): boolean {
    if (!JOINERS.test(word) || this.isRemoved(word)) return false;
    if (this.inflected.length > 0 && word.includes(' ')) {
      return word.split(' ').every((piece) => piece !== '' && this.accepts(piece));
    }
    const parts = word.split(JOINERS);
    if (!parts.every((part) => part !== '' && this.acceptsWhole(part))) return false;
    if (parts.some((part) => this.#isListed(part))) return true;
    const joined = parts.join('-');
    const owners = this.inflected.filter(({ checker }) => parts.every((part) => checker.traitsOf(part) !== NOT_FOUND));
    return owners.length === 0 || (joined !== word && this.acceptsWhole(joined));
  }

  #isKept(word: string): boolean {
    if (this.#removed.size === 0) return true;
    const { casing } = this;
    const isRemoved = (part: string): boolean =>
      this.isRemoved(part) ||
      (casing.shapeOf(part) === 'capitals' && this.#removed.has(casing.capitalise(casing.lower(part))));
    return this.#isListed(word) || ![word, ...word.split(JOINERS)].some(isRemoved);
  }

  #isListed(word: string): boolean {
    for (const language of this.languages)
      if (language.sets.length > 0 && this.#isListedIn(language, word)) return true;
    return false;
  }

  #isListedIn({ sets, casing }: Language, word: string): boolean {
    const holds = (entry: string): boolean =>
      (this.#removed.size === 0 || !this.#removed.has(entry)) && sets.some((set) => formIn(set, entry) !== undefined);
    if (holds(word)) return true;
    const lower = casing.lower(word);
    if (lower === word || this.#removed.has(word)) return false;
    if (casing.capitalise(lower) === word && holds(lower)) return true;
    if (casing.shapeOf(word) !== 'capitals') return false;
    if (holds(lower)) return true;
    const automaton = casing.writtenAs(word);
    return sets.some((set) => [...set.search(automaton)].some((entry) => !this.#removed.has(plainForm(entry))));
  }
}
