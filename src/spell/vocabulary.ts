import { SteadyMap } from '../base/steady-map.js';
import { Dawg } from '../dawg/dawg.js';
import { isFound, NOT_FOUND } from '../dictionary/check/case-variants.js';
import type { Inflected } from '../dictionary/inflected.js';
import { Trait } from '../dictionary/readings.js';
import { isLetter, kindOf } from '../text/characters.js';
import { codePointsOf, compareCodePoints, MAX_WORD_LENGTH } from '../text/code-points.js';
import { otherForms, plainForm, readableForm } from '../text/plain-form.js';
import { type Script, scriptOf } from '../text/scripts.js';
import { Trie } from '../trie/trie.js';
import { type Casing, formIn } from './casing.js';
import type { Grammar } from './grammar.js';
import type { Language } from './language.js';
import type { Words } from './suggest/ranking.js';
import { scriptsOf } from './text/coverage.js';

/** What a user has changed, as plain JSON. */
export interface UserWords {
  added: string[];
  removed: string[];
  /** Accepted, and never suggested. */
  unsuggested: string[];
}

/** What separates the parts of a word that passes if each part does. */
const JOINERS = /[- \u2010\u2011]/;

const PART_ENDS = /[- \u2010\u2011]|'[sS]$/;
const NUMBER = /^\d+([.,]\d+)*$/;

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
  readonly grammar: Grammar | undefined;
  /** Nothing until it is needed, and null if no script can be told. */
  #scripts: ReadonlySet<Script> | null | undefined;

  constructor(languages: readonly Language[], neverSuggested: readonly string[], grammar: Grammar | undefined) {
    this.grammar = grammar;
    this.languages = languages;
    this.casing = languages[0].casing;
    this.inflected = languages.flatMap(({ inflected }) => inflected ?? []);
    this.#neverSuggested = new Set(neverSuggested);
  }

  /** As `accepts`, for a word as it was typed. */
  acceptsTyped(word: string): boolean {
    return this.acceptsWord(word) || (JOINERS.test(word) && this.#acceptsParts(readableForm(plainForm(word))));
  }

  /** As `acceptsWhole`, for a word as it was typed. A dictionary may hold it so, and in no normal form. */
  acceptsWord(word: string): boolean {
    const { inflected } = this;
    for (let index = 0; index < inflected.length; index++) {
      if (isFound(inflected[index].checker.traitsOf(word)))
        return this.#removed.size === 0 || this.#isKept(plainForm(word));
    }
    const plain = plainForm(word);
    if (this.#acceptsWhole(plain, word)) return true;
    const readable = readableForm(plain);
    return readable !== plain && readable !== '' && this.acceptsWhole(readable);
  }

  /** Whether the word is right, whole or as parts joined by hyphens or spaces. */
  accepts(word: string): boolean {
    return this.acceptsWhole(word) || this.#acceptsParts(word);
  }

  acceptsWhole(word: string): boolean {
    return this.#acceptsWhole(word, undefined);
  }

  isAdded(word: string): boolean {
    return this.#added.size > 0 && this.#added.has(plainForm(word));
  }

  /** Whether the user has removed the word, as it stands or in lower case. */
  isRemoved(word: string): boolean {
    return this.#removed.size > 0 && (this.#removed.has(word) || this.#removed.has(this.casing.lower(word)));
  }

  /** Whether a dictionary with rules says that the word is wrong, as opposed to not knowing it. */
  isForbidden(word: string): boolean {
    return this.inflected.some(({ checker }) => checker.traitsOf(word) === Trait.Forbidden);
  }

  /** Whether a dictionary has the word with the apostrophe that it ends in. */
  isElided(word: string): boolean {
    return this.acceptsWord(word) && !this.#isDerived(plainForm(word));
  }

  isBoundForm(part: string, isFirst: boolean, isLast: boolean): boolean {
    return this.grammar?.isBoundForm(part, isFirst, isLast) === true;
  }

  /** Whether any letter of the word is in a script that the dictionaries can judge. The user's few words do not count. */
  covers(word: string): boolean {
    const dictionaries = (): Words[] =>
      this.languages.flatMap(({ sets, inflected }): Words[] =>
        inflected ? [inflected] : sets.filter((set) => set !== this.#added),
      );
    const isCovered = (): boolean =>
      codePointsOf(word).some(
        (codePoint) =>
          isLetter(kindOf(codePoint)) && (this.#scripts === null || this.#scripts?.has(scriptOf(codePoint))),
      );
    if (isCovered()) return true;
    // A Trie can have gained a script since it was last asked.
    const mayChange = this.languages[0].sets.some((set) => set !== this.#added && !(set instanceof Dawg));
    if (this.#scripts !== undefined && !mayChange) return false;
    this.#scripts = scriptsOf(dictionaries()) ?? null;
    return isCovered();
  }

  /** Whether the word has letters, and may be meant for one that the user has added, whatever its script. */
  isNearAdded(word: string): boolean {
    return (
      codePointsOf(word).map(kindOf).some(isLetter) &&
      this.#added.fuzzy(word, Math.min(2, word.length >> 1), { ignoreCase: true, limit: 1 }).length > 0
    );
  }

  maySuggest(entry: string): boolean {
    if (this.#removed.has(entry)) return false;
    const isHidden = (word: string): boolean =>
      this.#unsuggested.has(word) || (this.#neverSuggested.has(word) && !this.#added.has(word));
    const parts = PART_ENDS.test(entry) ? [entry, ...entry.split(PART_ENDS)] : [entry];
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
    if (this.#isListed(word) || this.#isDerived(word)) return true;
    for (const inflected of this.inflected) {
      if (word !== refused && isFound(inflected.checker.traitsOf(word))) return this.#isKept(word);
      const spellings = inflected.rules.hasOtherForms ? otherForms(word) : [];
      if (spellings.some((form) => form !== refused && isFound(inflected.checker.traitsOf(form))))
        return this.#isKept(word);
    }
    return false;
  }

  /** Numbers, the possessives of the user's words, and what the grammar makes. */
  #isDerived(word: string): boolean {
    const hasLists = this.languages[0].sets.length > 0 || this.inflected.length === 0;
    if (!hasLists || !/['.\d]|[A-Z]s$/.test(word) || this.isRemoved(word)) return false;
    if (NUMBER.test(word) || (word.endsWith("'s") && this.#added.has(word.slice(0, -2)))) return true;
    return this.grammar?.derives(word, (base) => this.#isListed(base)) === true;
  }

  /** A dictionary with rules has its own say on hyphens, so there they join only words from different dictionaries. */
  #acceptsParts(word: string): boolean {
    if (!JOINERS.test(word) || this.isRemoved(word)) return false;
    if (word.includes(' ')) {
      return word.split(' ').every((piece) => piece !== '' && this.accepts(piece));
    }
    const parts = word.split(JOINERS);
    const isRight = (part: string, place: number): boolean =>
      part !== '' && (this.acceptsWhole(part) || this.isBoundForm(part, place === 0, place === parts.length - 1));
    if (!parts.every(isRight)) return false;
    if (this.inflected.length === 0 || parts.some((part) => this.#isListed(part))) return true;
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
    if (this.#removed.size === 0 && sets[0].has(word)) return true;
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
