import { plainForm } from '../../text/plain-form.js';
import type { Vocabulary } from '../vocabulary.js';

export interface Misspelling {
  /** As it stands in the text. */
  word: string;
  /** In UTF-16 units, so that `text.slice(start, end)` is the word. */
  start: number;
  end: number;
}

// Every repetition is bounded and each address must start at a boundary, which keeps the scan linear in the text.
const LETTER = String.raw`[\p{L}\p{M}\p{N}]`;
const LABEL = String.raw`[\p{L}\p{N}-]{1,63}`;
const REST_OF_URL = String.raw`[^\s<>"]{0,8192}`;
const ADDRESS = [
  String.raw`(?:[a-zA-Z][a-zA-Z\d+]{0,15}://|www\.|mailto:)${REST_OF_URL}`,
  String.raw`(?<![._%+-])[\p{L}\p{N}][\p{L}\p{N}._%+'-]{0,63}@${LABEL}(?:\.${LABEL}){0,8}`,
  String.raw`(?:${LABEL}\.){1,4}(?:com|org|net|edu|gov|io|dev|info|co\.[a-z]{2})(?!${LETTER})(?:/${REST_OF_URL})?`,
].join('|');
const WORD = String.raw`${LETTER}(?:${LETTER}|['’\u00ad\u200c\u200d\u2010\u2011-](?=${LETTER})){0,8192}`;
const PART = /[^\u2010\u2011-]+/g;

export function findMisspellings(text: string, vocabulary: Vocabulary): Misspelling[] {
  const isRight = (start: number, end: number): boolean => vocabulary.acceptsWhole(plainForm(text.slice(start, end)));
  /** An abbreviation's full stop, or the apostrophe of 'tis and goin', can be part of the entry. */
  const isRightInContext = (start: number, end: number): boolean =>
    isRight(start, end) ||
    (/[.'’]/.test(text.charAt(end)) && isRight(start, end + 1)) ||
    (/['’]/.test(text.charAt(start - 1)) && isRight(start - 1, end));
  /** French and Italian dictionaries may list l' and the noun apart. */
  const isElision = (start: number, word: string): boolean => {
    const cut = start + word.search(/['’]/) + 1;
    return cut > start && isRight(start, cut) && isRight(cut, start + word.length);
  };

  const misspellings: Misspelling[] = [];
  for (const { 0: token, 1: address, index } of text.matchAll(new RegExp(`(${ADDRESS})|${WORD}`, 'gu'))) {
    if (address !== undefined || isRightInContext(index, index + token.length)) continue;
    const parts = vocabulary.isRemoved(plainForm(token)) ? [{ 0: token, index: 0 }] : token.matchAll(PART);
    for (const { 0: word, index: offset } of parts) {
      const start = index + offset;
      const end = start + word.length;
      const isExempt = /\p{N}/u.test(word) || !/\p{L}/u.test(word);
      if (!isExempt && !isRightInContext(start, end) && !isElision(start, word))
        misspellings.push({ word, start, end });
    }
  }
  return misspellings;
}
