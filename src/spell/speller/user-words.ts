import { TombstoneMap } from '../../base/tombstone-map.js';
import { compareCodePoints } from '../../text/code-points.js';
import { readableForm } from '../../text/plain-form.js';
import { Trie } from '../../trie/trie.js';
import type { Dictionary, RemovedWords } from '../dictionary/dictionary.js';
import { isNumber } from '../dictionary/grammar.js';
import { ListDictionary } from '../dictionary/list-dictionary.js';
import type { LanguageRules } from '../dictionary/settings.js';

/** The words that a user has added to a speller or removed from it, as plain JSON. */
export interface UserWords {
  /** Accepted and suggested. */
  added: string[];
  /** Neither accepted nor suggested, even if a dictionary has them. */
  removed: string[];
  /** Accepted, and never suggested. */
  unsuggested: string[];
}

/** The words that a user has added and removed, in plain form. */
export class UserLayer {
  readonly added = new Trie();
  /** The added words as a dictionary, which also accepts their possessives. */
  readonly dictionary: Dictionary;
  private readonly removals = new TombstoneMap<string, boolean>();
  readonly unsuggested = new TombstoneMap<string, boolean>();

  constructor(language: LanguageRules) {
    const derives = (word: string): boolean =>
      isNumber(word) || (word.endsWith("'s") && this.added.has(word.slice(0, -2)));
    this.dictionary = new ListDictionary(this.added, { ...language, grammar: { derives } });
  }

  /** The removed words, or undefined while there are none, which lets the dictionaries take their fast paths. */
  get removed(): RemovedWords | undefined {
    return this.removals.size > 0 ? this.removals : undefined;
  }

  add(word: string, suggest: boolean): void {
    // Blank lines of a file, and entries of an old export that have only invisible characters, are not words.
    if (readableForm(word) === '') return;
    this.removals.delete(word);
    this.added.add(word);
    if (suggest) this.unsuggested.delete(word);
    else this.unsuggested.set(word, true);
  }

  remove(word: string): void {
    this.forget(word);
    this.removals.set(word, true);
  }

  forget(word: string): void {
    this.added.delete(word);
    this.unsuggested.delete(word);
    this.removals.delete(word);
  }

  export(): UserWords {
    return {
      added: [...this.added].filter((word) => !this.unsuggested.has(word)),
      removed: this.removals.keys().sort(compareCodePoints),
      unsuggested: this.unsuggested.keys().sort(compareCodePoints),
    };
  }
}
