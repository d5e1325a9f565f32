// Finds typos inside an entry of several words, such as `pico de gallo` or `Guinea-Bissau`. The words of such an entry
// need not be right on their own, so looking at one word at a time cannot correct them.

import { stringOf } from '../../../text/code-points.js';
import type { Extent } from '../../../text/extent.js';
import { readableForm } from '../../../text/plain-form.js';
import { tokensOf } from '../text/words.js';
import type { Vocabulary } from '../vocabulary.js';

/** The place of a token in a listed phrase that the text nearly has. */
export interface PhraseWord {
  readonly phrase: string;
  /** How the phrase spells the token, or undefined if the token is spelled so already. */
  readonly meant: string | undefined;
  /** The tokens of the phrase that were typed correctly. They are the evidence that the phrase was meant. */
  readonly rightWords: readonly string[];
}

/** A phrase is looked for within this many words on either side of a misspelling. */
const REACH = 4;
/** The most characters between two words of a phrase, after white space is collapsed, as in ` & `. */
const MAX_GAP = 3;
/** A shorter phrase may have one edit, and any other two. */
const MIN_LENGTH_FOR_TWO_EDITS = 10;

const collapse = (text: string): string => readableForm(text).replace(/\s+/g, ' ');

/** Matches the tokens of one text against the dictionaries' phrases. */
export class PhraseFinder {
  constructor(
    private readonly text: string,
    private readonly tokens: readonly Extent[],
    private readonly isWrong: (token: Extent) => boolean,
    private readonly vocabulary: Vocabulary,
  ) {}

  /** The words of the phrases that have a typo, by the index of their token. The longest phrase wins. */
  findAll(): Map<number, PhraseWord> {
    const found = new Map<number, PhraseWord>();
    const allowsSpaces = this.vocabulary.dictionaries.some(({ hasPhrases }) => hasPhrases);
    for (const [index, token] of this.tokens.entries()) {
      if (!this.isWrong(token) || found.has(index)) continue;
      let [first, last] = [index, index];
      while (index - first < REACH && !found.has(first - 1) && this.areJoined(first - 1, allowsSpaces)) first--;
      while (last - index < REACH && this.areJoined(last, allowsSpaces)) last++;
      let best = { from: 0, words: [] as readonly PhraseWord[] };
      for (let from = first; from <= index; from++) {
        for (let to = last + 1; to > index && to - from > Math.max(1, best.words.length); to--) {
          const words = this.match(from, to, index);
          if (words !== undefined) best = { from, words };
        }
      }
      for (const [place, word] of best.words.entries()) found.set(best.from + place, word);
    }
    return found;
  }

  /** Whether the token at `index` and the next one could be in one entry. */
  private areJoined(index: number, allowsSpaces: boolean): boolean {
    if (index < 0 || index + 1 >= this.tokens.length) return false;
    const gap = collapse(this.text.slice(this.tokens[index].end, this.tokens[index + 1].start));
    return gap.length <= MAX_GAP && (allowsSpaces || !gap.includes(' '));
  }

  /** The nearest entry to the tokens `[from, to)` whose first difference is in the token at `typoAt` or later. */
  private match(from: number, to: number, typoAt: number): PhraseWord[] | undefined {
    const { text, tokens, vocabulary } = this;
    const typed = collapse(text.slice(tokens[from].start, tokens[to - 1].end));
    const range = {
      minDistance: 0,
      maxDistance: typed.length < MIN_LENGTH_FOR_TWO_EDITS ? 1 : 2,
      prefixLength: [...collapse(text.slice(tokens[from].start, tokens[typoAt].start))].length,
    };
    const phrases: string[] = [];
    for (const dictionary of vocabulary.dictionaries) {
      if (typed.length > dictionary.longest + range.maxDistance) continue;
      if (typed.includes(' ') && !dictionary.hasPhrases) continue;
      dictionary.visitNear(dictionary.lookupSpellingsOf(typed)[0], range, (labels, start, end) => {
        phrases.push(dictionary.wordOf(stringOf(labels, start, end)));
      });
    }
    for (const phrase of phrases) {
      const words = this.align(tokens.slice(from, to), phrase);
      if (words && vocabulary.isListed(phrase) && vocabulary.maySuggest(phrase)) return words;
    }
    return undefined;
  }

  /** Pairs the tokens with the words of a phrase. Returns undefined unless only misspelled tokens would change. */
  private align(tokens: readonly Extent[], phrase: string): PhraseWord[] | undefined {
    const key = (word: string): string => this.vocabulary.casing.lower(readableForm(word));
    const typed = tokens.map(({ start, end }) => this.text.slice(start, end));
    const parts = [...tokensOf(phrase)];
    // A token that stands for several words of the phrase has lost the spaces between them.
    const lost = parts.length - typed.length;
    if (lost < 0) return undefined;
    const joinedAt = typed.findIndex(
      (word, place) => key(word) !== key(phrase.slice(parts[place].start, parts[place].end)),
    );
    if (joinedAt < 0) return undefined;
    const meant = typed.map((word, place) => {
      const listed = phrase.slice(
        parts[place + (place > joinedAt ? lost : 0)].start,
        parts[place + (place >= joinedAt ? lost : 0)].end,
      );
      return key(listed) === key(word) ? undefined : listed;
    });
    const mayChange = (listed: string | undefined, place: number): boolean =>
      listed === undefined || (this.isWrong(tokens[place]) && !addsEnding(key(typed[place]), key(listed)));
    const rightWords = typed.filter((_, place) => meant[place] === undefined);
    return meant.every(mayChange) ? meant.map((listed) => ({ phrase, meant: listed, rightWords })) : undefined;
  }
}

/** Whether a word is the listed one with an ending, as in `Sri Lankan`, as opposed to with its last letter doubled. */
const addsEnding = (typed: string, listed: string): boolean =>
  typed.startsWith(listed) && typed !== listed + listed.slice(-1);
