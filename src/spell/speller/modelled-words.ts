import { addTo } from '../../base/maps.js';
import { compareCodePoints, MAX_WORD_LENGTH } from '../../text/code-points.js';
import type { Trie } from '../../trie/trie.js';
import type { Dictionary, DictionaryExtension } from '../dictionary/dictionary.js';

/** A word that the user added with `like`. */
interface ModelledWord {
  readonly model: string;
  readonly isSuggested: boolean;
  /** Its other forms that no dictionary has. */
  readonly forms: readonly string[];
}

/**
 * The user's words that inflect like a model. Their forms are put in the trie of added words, where suggesting and
 * completing find them. Each dictionary is also extended with them, which is how they join compounds.
 */
export class ModelledWords {
  /** The speller's dictionaries with these words. */
  readonly dictionaries: readonly Dictionary[];
  private readonly extensions: readonly DictionaryExtension[];
  private readonly words = new Map<string, ModelledWord>();
  /** The words that each form comes from. A form stays until the last of them has gone. */
  private readonly sourcesByForm = new Map<string, ModelledWord[]>();
  /** The forms that the user has not also added as words. */
  private readonly derivedOnly = new Set<string>();

  constructor(
    private readonly shared: readonly Dictionary[],
    private readonly added: Trie,
  ) {
    this.extensions = shared.map((dictionary) => dictionary.extend());
    this.dictionaries = this.extensions.map(({ dictionary }) => dictionary);
  }

  get size(): number {
    return this.words.size;
  }

  modelOf(word: string): string | undefined {
    return this.words.get(word)?.model;
  }

  /** Whether a word is in the trie only as the form of another. */
  isDerived(word: string): boolean {
    return this.derivedOnly.has(word);
  }

  /** Whether a word is only a form of words that are never suggested. */
  isUnsuggested(word: string): boolean {
    return this.isDerived(word) && this.sourcesByForm.get(word)?.some(({ isSuggested }) => isSuggested) === false;
  }

  /** Records that the user has added a word, and gives it the forms of its model if it has one. */
  add(word: string, model: string | undefined, isSuggested: boolean): void {
    this.derivedOnly.delete(word);
    if (model === undefined) return;
    this.deleteForms(word);
    const isNew = (form: string): boolean =>
      form !== word &&
      form.length <= MAX_WORD_LENGTH &&
      this.shared.every((dictionary) => dictionary.weightOf(form) === undefined);
    const forms = new Set(this.extensions.flatMap((extension) => extension.add(word, model, isSuggested)));
    const entry = { model, isSuggested, forms: [...forms].filter(isNew) };
    this.words.set(word, entry);
    for (const form of entry.forms) {
      if (!this.added.has(form)) this.derivedOnly.add(form);
      this.added.add(form);
      addTo(this.sourcesByForm, form, entry);
    }
  }

  /** Takes away the forms of a word that has left the trie. The word goes back in if it is a form of another. */
  forget(word: string): void {
    this.deleteForms(word);
    if (!this.sourcesByForm.has(word)) return;
    this.derivedOnly.add(word);
    this.added.add(word);
  }

  /** The model of each word. */
  export(): Record<string, string> {
    const words = [...this.words].sort(([a], [b]) => compareCodePoints(a, b));
    return Object.fromEntries(words.map(([word, { model }]) => [word, model]));
  }

  private deleteForms(word: string): void {
    const entry = this.words.get(word);
    if (entry === undefined) return;
    this.words.delete(word);
    for (const extension of this.extensions) extension.delete(word);
    for (const form of entry.forms) {
      const others = this.sourcesByForm.get(form)?.filter((source) => source !== entry) ?? [];
      if (others.length > 0) {
        this.sourcesByForm.set(form, others);
      } else {
        this.sourcesByForm.delete(form);
        if (this.derivedOnly.delete(form)) this.added.delete(form);
      }
    }
  }
}
