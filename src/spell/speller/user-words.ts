import { TombstoneMap } from '../../base/tombstone-map.js';
import { compareCodePoints } from '../../text/code-points.js';
import { readableForm } from '../../text/plain-form.js';
import { Trie } from '../../trie/trie.js';
import type { Dictionary, RemovedWords } from '../dictionary/dictionary.js';
import type { DictionaryList } from '../dictionary/dictionary-list.js';
import { isNumber } from '../dictionary/grammar.js';
import { ListDictionary } from '../dictionary/list-dictionary.js';
import { ModelledWords } from './modelled-words.js';

/** The words that a user has added to a speller or removed from it, as plain JSON. */
export interface UserWords {
  /** Accepted and suggested. */
  added: string[];
  /** Neither accepted nor suggested, even if a dictionary has them. */
  removed: string[];
  /** Accepted, and never suggested. */
  unsuggested: string[];
  /** The model of each word that was added with `like`. It is left out if there is no such word. */
  like?: Record<string, string>;
}

/** The words that a user has added and removed, in plain form. */
export class UserLayer {
  /** The added words, and the forms of those that have a model. */
  readonly added = new Trie();
  /** The added words as a dictionary, which also accepts their possessives. */
  readonly dictionary: Dictionary;
  private readonly removals = new TombstoneMap<string, boolean>();
  private readonly unsuggested = new TombstoneMap<string, boolean>();
  /** It is made when the first word gets a model. */
  private modelled: ModelledWords | undefined;
  private readonly shared: readonly Dictionary[];
  /** The speller's dictionaries, extended by the words that have a model, and then `dictionary`. */
  dictionaries: readonly Dictionary[];

  constructor({ dictionaries, language }: DictionaryList) {
    const derives = (word: string): boolean =>
      isNumber(word) || (word.endsWith("'s") && this.added.has(word.slice(0, -2)));
    this.dictionary = new ListDictionary(this.added, { ...language, grammar: { derives } });
    this.shared = dictionaries;
    this.dictionaries = [...dictionaries, this.dictionary];
  }

  /** The removed words, or undefined while there are none, which lets the dictionaries take their fast paths. */
  get removed(): RemovedWords | undefined {
    return this.removals.size > 0 ? this.removals : undefined;
  }

  isUnsuggested(word: string): boolean {
    return this.unsuggested.has(word) || this.modelled?.isUnsuggested(word) === true;
  }

  /** The dictionary word that a model stands for: itself, or its own model if the user added it with one. */
  resolveModel(model: string): string | undefined {
    const isKnown = (word: string): boolean =>
      this.shared.some((dictionary) => dictionary.findModel(word) !== undefined);
    return [model, this.modelled?.modelOf(model)].find((word) => word !== undefined && isKnown(word));
  }

  /** A word that is added again with no model keeps the one that it has. */
  add(word: string, suggest: boolean, model = this.modelled?.modelOf(word)): void {
    // Blank lines of a file, and entries of an old export that have only invisible characters, are not words.
    if (readableForm(word) === '') return;
    this.removals.delete(word);
    this.added.add(word);
    if (suggest) this.unsuggested.delete(word);
    else this.unsuggested.set(word, true);
    if (model !== undefined && this.modelled === undefined) {
      this.modelled = new ModelledWords(this.shared, this.added);
      this.dictionaries = [...this.modelled.dictionaries, this.dictionary];
    }
    this.modelled?.add(word, model, suggest);
  }

  remove(word: string): void {
    this.forget(word);
    this.removals.set(word, true);
  }

  forget(word: string): void {
    this.added.delete(word);
    this.modelled?.forget(word);
    this.unsuggested.delete(word);
    this.removals.delete(word);
  }

  export(): UserWords {
    return {
      added: [...this.added].filter((word) => !this.unsuggested.has(word) && !this.modelled?.isDerived(word)),
      removed: this.removals.keys().sort(compareCodePoints),
      unsuggested: this.unsuggested.keys().sort(compareCodePoints),
      ...(this.modelled?.size ? { like: this.modelled.export() } : {}),
    };
  }
}
