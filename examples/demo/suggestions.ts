// Decides what the bar under the editor says about the word at the caret, and which words it offers.
import type { Misspelling, Speller, SpellingDictionary } from 'lexomaton/spell';
import type { Span } from './dom.js';

/** A speller, with its dictionaries, which tell how common a word is. */
export interface Language {
  readonly speller: Speller;
  readonly dictionaries: readonly SpellingDictionary[];
}

export interface EditorState {
  readonly text: string;
  readonly misspellings: readonly Misspelling[];
  readonly caret: number;
  /** Whether typing put the caret where it is. If so, the word that ends there may be unfinished. */
  readonly isTyping: boolean;
}

export interface Advice {
  readonly prompt: string;
  /** The words on offer, best first, and the span of the text that the chosen one replaces. */
  readonly offer?: { readonly words: readonly string[]; readonly span: Span };
}

const MAX_OFFERS = 5;
/** Typos are rare, so a correction outranks a completion only if it is this many times as common. */
const TYPO_ODDS = 100;
/** Letters and digits, which may be joined by an apostrophe, a hyphen, an invisible character or Markdown's asterisks. */
const WORD = /[\p{L}\p{M}\p{N}]+(?:(?:['’‐‑\p{Cf}-]|\*+)[\p{L}\p{M}\p{N}]+)*/gu;
/** What someone may type after a misspelling, and still be offered corrections for it. */
const AFTER_WORD = /^[ \p{P}]{0,4}$/u;

export function adviseAtCaret(language: Language, state: EditorState): Advice {
  const { text, misspellings, caret } = state;
  const span = findWord(text, caret);
  const mayBeUnfinished = state.isTyping && span?.[1] === caret;
  const previous = misspellings.findLast(({ start }) => start <= caret);
  if (previous && (caret <= previous.end || (!span && AFTER_WORD.test(text.slice(previous.end, caret)))))
    return adviseOnMisspelling(language, text, previous, mayBeUnfinished);
  if (span === undefined || misspellings.some(({ start, end }) => start < span[1] && span[0] < end))
    return { prompt: 'Type, or click an underlined word.' };

  const word = text.slice(...span);
  // A word that is neither underlined nor right is one that the checker skipped.
  if (!language.speller.check(word.replaceAll('*', '')))
    return { prompt: 'This is not checked. Code, addresses and other scripts are skipped.' };
  const words = mayBeUnfinished ? completions(language, word) : [];
  return words.length > 0 ? { prompt: 'Go on with', offer: { words, span } } : { prompt: 'That is a word.' };
}

function adviseOnMisspelling(
  language: Language,
  text: string,
  { word, start, end }: Misspelling,
  mayBeUnfinished: boolean,
): Advice {
  const corrections = language.speller.suggest(word, { before: text.slice(0, start), after: text.slice(end) });
  const longer = mayBeUnfinished ? completions(language, word) : [];
  const [correction, completion] = [corrections.at(0), longer.at(0)];
  const completionLeads =
    completion !== undefined &&
    (correction === undefined || TYPO_ODDS * frequency(language, completion) > frequency(language, correction));
  const [first, second] = completionLeads ? [longer, corrections] : [corrections, longer];
  const words = [...new Set([...first.slice(0, 3), ...second, ...first])].slice(0, MAX_OFFERS);

  if (words.length === 0) return { prompt: 'Nothing comes close.' };
  // Replacing a word such as `**bel**eive` would delete half of its markup.
  if (text.slice(start, end) !== word)
    return { prompt: `Did you mean “${words[0]}”? It has markup, so edit it by hand.` };
  return { prompt: completionLeads ? 'Go on with' : 'Did you mean', offer: { words, span: [start, end] } };
}

/** Finds the whole word that the caret is in, or touches. */
function findWord(text: string, caret: number): Span | undefined {
  const lineStart = text.slice(0, caret).lastIndexOf('\n') + 1;
  for (const { 0: word, index } of text.slice(lineStart).matchAll(WORD)) {
    const start = lineStart + index;
    if (start > caret) break;
    if (caret <= start + word.length) return [start, start + word.length];
  }
  return undefined;
}

function completions({ speller }: Language, prefix: string): string[] {
  const words = speller.complete(prefix, { limit: MAX_OFFERS + 1 });
  return words.filter(({ length }) => length > prefix.length).slice(0, MAX_OFFERS);
}

/** The weight of a suggestion, or of its rarest word if it has several. It is 0 in a dictionary without counts. */
function frequency({ dictionaries }: Language, suggestion: string): number {
  const weightOf = (word: string): number => {
    const matches = dictionaries.flatMap((dictionary) => dictionary.fuzzy(word, 0, { ignoreCase: true }));
    return Math.max(0, ...matches.map(({ weight }) => weight));
  };
  return Math.min(...suggestion.split(' ').map(weightOf));
}
