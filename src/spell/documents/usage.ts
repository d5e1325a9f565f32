import { Trie } from '../../trie/trie.js';
import { detached } from './memo.js';

/** The humps of names count as words. Anything longer is data. */
const WORD = /\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}\p{M}]+(?:['’]\p{Ll}+)?/gu;
const MAX_LENGTH = 40;
/** A word that is used this often can be what another was meant as. */
const MIN_ESTABLISHED = 3;

export interface Uses {
  all: number;
  /** With white space before, and white space or punctuation after, as in a sentence. */
  spaced: number;
  /** With a capital that neither a sentence nor a hump explains. */
  named: number;
}

export const keyOf = (word: string): string => word.normalize('NFC').toLowerCase().replaceAll('’', "'");

function isCapitalOfName(text: string, start: number, end: number): boolean {
  const before = text.slice(Math.max(0, start - 4), start);
  return !/\w$/.test(before) && !(/(^\s*|[\n.!?#*>/"]\s*)$/.test(before) && /^ \p{Ll}/u.test(text.slice(end, end + 2)));
}

/** How some texts use words. Its size follows the distinct words, and the order of the texts plays no part. */
export class Usage {
  total = 0;
  readonly established = new Trie();
  readonly #uses = new Map<string, Uses>();

  of(key: string): Uses | undefined {
    return this.#uses.get(key);
  }

  learn(text: string): this {
    for (const { 0: word, index } of text.matchAll(WORD)) {
      if (word.length > MAX_LENGTH) continue;
      const lower = word.toLowerCase();
      const uses = this.#uses.get(lower) ?? this.#enter(keyOf(word));
      const [before, after] = [text[index - 1] ?? ' ', text[index + word.length] ?? ' '];
      const endsClause = '.,;:!?'.includes(after) && (text[index + word.length + 1] ?? ' ') <= ' ';
      uses.spaced += Number(before <= ' ' && (after <= ' ' || endsClause));
      uses.named += Number(lower !== word && isCapitalOfName(text, index, index + word.length));
      if (++uses.all === MIN_ESTABLISHED) this.established.add(keyOf(word));
      this.total++;
    }
    return this;
  }

  #enter(key: string): Uses {
    const uses = this.#uses.get(key) ?? { all: 0, spaced: 0, named: 0 };
    this.#uses.set(detached(key), uses);
    return uses;
  }
}
