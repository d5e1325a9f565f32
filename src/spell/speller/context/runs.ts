import { WordCase } from '../../../text/casing.js';
import { isLetter, Kind, kindAt } from '../../../text/characters.js';
import type { Extent } from '../../../text/extent.js';
import { isHyphen } from '../../../text/separators.js';
import { TextChecker } from '../text/check-text.js';
import { hasKind, nextWord, rejoined, tokensIn } from '../text/words.js';
import type { Vocabulary } from '../vocabulary.js';
import { areNeighbours } from './neighbours.js';
import { PhraseFinder, type PhraseWord } from './phrases.js';

/**
 * What is known of a token, which decides how it may be changed. The order matters: from `Wrong` on, all are unknown
 * words.
 */
export const enum TokenStatus {
  /** A name, a part of an address, or one of the user's own words. */
  Locked,
  /** Right, and capitalised because it starts a sentence. It may only be joined to a wrong word. */
  Opening,
  Right,
  Wrong,
  /** Wrong, with a capital, in a language where any noun has one. */
  MaybeNoun,
  /** Wrong, with a capital that may mark a name or only the start of a sentence. */
  MaybeName,
}

export interface Token extends Extent {
  readonly word: string;
  readonly status: TokenStatus;
  /** Whether it is wrong and touches a hyphen or a symbol, as terms do in `ini-file` and `--foo=bar`. */
  readonly isAttached: boolean;
  /** Whether the next word has a capital, as a surname would. */
  readonly isBeforeCapital: boolean;
  /** Set if the token is in a listed phrase that has a typo. */
  readonly inPhrase?: PhraseWord;
  /** The word with hyphens that it is a part of, if any. */
  readonly whole?: string;
}

/** The punctuation around a word is looked for only within this many UTF-16 units. */
const REACH = 16;
/** A word with more hyphens is not looked up whole for each of its parts, which keeps the time linear. */
const MAX_PARTS = 8;
const OPENING = /^$|[\s"'([{“‘«—–*_]$/;
const CLOSING = /^(?:[\s—–]|--|$|[.,;:!?"')\]}”’»…*_]+(?:\s|[—–]|--|$))/;
/** Matches the text before a sentence. A full stop after a short capitalised word, such as `Mr.`, does not count. */
const SENTENCE_END = /(^|[!?…:]|\S{4}\.|\b[a-z]+\.|\n\s*\n|["“‘«(—])[\s"'“”‘’«»()*_-]*$/;

/** Splits a text into runs of tokens that only white space separates, and gives each token its status. */
export function splitIntoRuns(text: string, vocabulary: Vocabulary): Token[][] {
  const { casing } = vocabulary;
  const { capitalMarks } = vocabulary.dictionaries[0].grammar;
  const wrong = new TextChecker(text, vocabulary, false).misspellings();
  const wrongEnds = new Map(wrong.map(({ start, end }) => [start, end]));
  const spans: (Extent & { whole?: string })[] = [];
  for (let word = nextWord(text, 0); word !== undefined; word = nextWord(text, word.end)) {
    const parts = tokensIn(text, word);
    const whole = parts.length > 1 && parts.length <= MAX_PARTS ? text.slice(word.start, word.end) : undefined;
    for (const { start, end } of parts) spans.push({ start, end, whole });
  }
  const startsSentence = ({ start }: Extent): boolean =>
    SENTENCE_END.test(text.slice(Math.max(0, start - REACH), start));
  const isCapital = (span: Extent | undefined, offset: number): boolean =>
    span !== undefined && kindAt(text, span.start + offset) === Kind.Capital;
  const asNames = spans.filter((span) => wrongEnds.has(span.start) && isCapital(span, 0) && !startsSentence(span));
  const names = new Set(asNames.map(({ start, end }) => casing.lower(text.slice(start, end))));
  const isVariant = (word: string): boolean => vocabulary.dictionaries.some(({ grammar }) => grammar.isVariant?.(word));
  const isMisspelled = ({ start, end }: Extent): boolean => wrongEnds.get(start) === end;
  const phrases = new PhraseFinder(text, spans, isMisspelled, vocabulary).findAll();

  const statusOf = (span: Extent, index: number, word: string): TokenStatus => {
    const lower = casing.lower(word);
    const isWrong = isMisspelled(span);
    if (rejoined(text, span) !== undefined) return TokenStatus.Locked;
    if (isWrong ? isVariant(lower) : !isPlainWord(text, span) || vocabulary.isAdded(word)) return TokenStatus.Locked;
    // A word that is spelled as in a listed phrase is left alone. A word that differs from the phrase may be corrected,
    // even if it is capitalised.
    const inPhrase = phrases.get(index);
    if (inPhrase && inPhrase.meant === undefined) return TokenStatus.Locked;
    if (inPhrase) return lower === word ? TokenStatus.Wrong : TokenStatus.MaybeName;
    if (isWrong && capitalMarks !== 'nouns' && names.has(word)) return TokenStatus.Locked;
    if (lower === word)
      return isWrong ? TokenStatus.Wrong : vocabulary.acceptsWhole(word) ? TokenStatus.Right : TokenStatus.Locked;
    const isCapitals = casing.caseOf(word) === WordCase.Capitals;
    if (!isWrong && (isCapitals || !startsSentence(span))) return TokenStatus.Locked;
    if (!isWrong) return vocabulary.acceptsWhole(lower) ? TokenStatus.Opening : TokenStatus.Locked;
    // Among other words in capitals, capitals are no sign of a name.
    if (isCapitals)
      return isCapital(spans[index - 1], 1) || isCapital(spans[index + 1], 1)
        ? TokenStatus.MaybeName
        : TokenStatus.Locked;
    if (word !== casing.capitalise(lower)) return TokenStatus.Locked;
    if (capitalMarks === 'nouns') return TokenStatus.MaybeNoun;
    return names.has(lower) ? TokenStatus.Locked : TokenStatus.MaybeName;
  };
  const runs: Token[][] = [];
  for (const [index, span] of spans.entries()) {
    const word = text.slice(span.start, span.end);
    if (index === 0 || !areNeighbours(text, spans[index - 1].end, span.start)) runs.push([]);
    const status = statusOf(span, index, word);
    const isAttached = status >= TokenStatus.Wrong && !isPlainWord(text, span);
    const isBeforeCapital = spans[index + 1]?.start === span.end + 1 && isCapital(spans[index + 1], 0);
    runs[runs.length - 1].push({
      start: span.start,
      end: span.end,
      word,
      status,
      isAttached,
      isBeforeCapital,
      inPhrase: phrases.get(index),
      whole: span.whole,
    });
  }
  return runs;
}

/** Whether a word stands on its own, as opposed to in an address, a number or a word with hyphens. */
function isPlainWord(text: string, { start, end }: Extent): boolean {
  if (hasKind(text, { start, end }, (kind) => kind === Kind.Digit)) return false;
  if (text[start - 1] === ' ' && text[end] === ' ') return true;
  if (isHyphen(text.charCodeAt(end)) && isLetter(kindAt(text, end + 1))) return false;
  return OPENING.test(text.slice(Math.max(0, start - 1), start)) && CLOSING.test(text.slice(end, end + REACH));
}
