import type { WordSet } from '../graph/word-set.js';
import { compareCodePoints, MAX_WORD_LENGTH } from '../text/code-points.js';
import { Trie } from '../trie/trie.js';
import { type Casing, formIn, plainForm } from './casing.js';

/** What a user has changed, as plain JSON. */
export interface UserWords {
  added: string[];
  removed: string[];
  /** Accepted, and never suggested. */
  unsuggested: string[];
}

/** What separates the parts of a word that passes if each part does. */
const JOINERS = /[- \u2010\u2011]/;

/** Decides which words are right, given the dictionaries and the user's own layer. All words are in plain form. */
export class Vocabulary {
  /** The dictionaries, and the added words once there are any. */
  readonly sets: WordSet[];
  readonly #casing: Casing;
  readonly #added = new Trie();
  readonly #removed = new Set<string>();
  readonly #unsuggested = new Set<string>();
  readonly #neverSuggested: ReadonlySet<string>;

  constructor(dictionaries: readonly WordSet[], casing: Casing, neverSuggested: readonly string[]) {
    this.sets = [...dictionaries];
    this.#casing = casing;
    this.#neverSuggested = new Set(neverSuggested);
  }

  /** Whether the word is right, whole or as parts joined by hyphens or spaces. */
  accepts(word: string): boolean {
    if (this.acceptsWhole(word)) return true;
    if (!JOINERS.test(word) || this.isRemoved(word)) return false;
    return word.split(JOINERS).every((part) => part !== '' && this.acceptsWhole(part));
  }

  acceptsWhole(word: string): boolean {
    if (word.length > 2 * MAX_WORD_LENGTH) return false;
    if (this.#holds(word)) return true;
    const casing = this.#casing;
    const lower = casing.lower(word);
    if (lower === word || this.#removed.has(word)) return false;
    if (casing.capitalise(lower) === word && this.#holds(lower)) return true;
    if (casing.shapeOf(word) !== 'capitals') return false;
    if (this.#holds(lower)) return true;
    const automaton = casing.writtenAs(word);
    return this.sets.some((set) => [...set.search(automaton)].some((entry) => !this.#removed.has(plainForm(entry))));
  }

  /** Whether the user has removed the word, as it stands or in lower case. */
  isRemoved(word: string): boolean {
    return this.#removed.size > 0 && (this.#removed.has(word) || this.#removed.has(this.#casing.lower(word)));
  }

  maySuggest(entry: string): boolean {
    if (this.#removed.has(entry)) return false;
    const isHidden = (word: string): boolean =>
      this.#unsuggested.has(word) || (this.#neverSuggested.has(word) && !this.#added.has(word));
    const parts = JOINERS.test(entry) ? [entry, ...entry.split(JOINERS)] : [entry];
    return !parts.some((part) => isHidden(part) || isHidden(this.#casing.lower(part)));
  }

  add(word: string, suggest: boolean): void {
    this.#added.add(word);
    if (!this.sets.includes(this.#added)) this.sets.push(this.#added);
    this.#removed.delete(word);
    if (suggest) this.#unsuggested.delete(word);
    else this.#unsuggested.add(word);
  }

  remove(word: string): void {
    this.#added.delete(word);
    this.#unsuggested.delete(word);
    this.#removed.add(word);
  }

  userWords(): UserWords {
    return {
      added: [...this.#added].filter((word) => !this.#unsuggested.has(word)),
      removed: [...this.#removed].sort(compareCodePoints),
      unsuggested: [...this.#unsuggested].sort(compareCodePoints),
    };
  }

  #holds(word: string): boolean {
    if (this.#removed.size > 0 && this.#removed.has(word)) return false;
    return this.sets.some((set) => formIn(set, word) !== undefined);
  }
}
