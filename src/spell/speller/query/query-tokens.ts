// Splits a search query into the tokens that are corrected one by one.

import { isLetter, Kind, kindAt } from '../../../text/characters.js';
import type { Extent } from '../../../text/extent.js';
import { isUnspaced, scriptOf } from '../../../text/scripts.js';
import { isHyphen } from '../../../text/separators.js';
import { areNeighbours } from '../context/neighbours.js';
import { PhraseFinder } from '../context/phrases.js';
import { type Token, TokenStatus } from '../context/runs.js';
import { addressTest } from '../text/addresses.js';
import { hasKind, tokensIn, wordsOf } from '../text/words.js';
import type { Vocabulary } from '../vocabulary.js';
import type { QueryVocabulary } from './query-vocabulary.js';

/** Fewer letters than this beside a digit are part of a model number, such as `rtx4090`, or a unit. */
const MIN_LETTERS_BY_DIGIT = 4;

const isDigit = (kind: Kind): boolean => kind === Kind.Digit;

/** Splits a span where digits meet letters. */
function splitAtDigits(text: string, { start, end }: Extent): Extent[] {
  const spans: Extent[] = [];
  for (let index = start + 1, from = start; index <= end; index++) {
    if (index < end && isDigit(kindAt(text, index)) === isDigit(kindAt(text, from))) continue;
    spans.push({ start: from, end: index });
    from = index;
  }
  return spans;
}

/**
 * Returns runs of tokens that only white space separates. An unknown word with hyphens or digits is one token if
 * `hasWholeFix` says so, and otherwise each of its parts is.
 */
export function splitQuery(query: string, words: QueryVocabulary, hasWholeFix: (word: string) => boolean): Token[][] {
  const { vocabulary } = words;
  const textOf = ({ start, end }: Extent): string => query.slice(start, end);
  const buildToken = (span: Extent, status: TokenStatus): Token => ({
    ...span,
    word: textOf(span),
    status,
    isAttached: false,
    isBeforeCapital: false,
  });
  const isRight = (span: Extent): boolean => !hasKind(query, span, isLetter) || words.isKnown(textOf(span));
  const isInAddress = addressTest(query, (word) => words.isKnown(word));
  /** The end of the last entry that spans more than a word, such as `Node.js` or `pico de gallo`. */
  let listedUpTo = 0;

  const isFixed = (span: Extent): boolean => {
    for (const end of vocabulary.endsFrom(query, span.start)) {
      const isLonger = end > Math.max(span.end, listedUpTo) && kindAt(query, end) > Kind.Digit;
      if (isLonger && words.isKnown(query.slice(span.start, end).replace(/\s+/g, ' '))) listedUpTo = end;
    }
    if (span.end <= listedUpTo || isInAddress(span)) return true;
    if (!hasKind(query, span, isLetter)) return false;
    const word = textOf(span);
    return (
      isUnspaced(scriptOf(word.codePointAt(0) as number)) || !(vocabulary.covers(word) || vocabulary.isNearAdded(word))
    );
  };

  const splitPart = (part: Extent): Token[] => {
    if (isRight(part)) return [buildToken(part, TokenStatus.Locked)];
    const [isFirst, isLast] = [part.start - 1, part.end].map((index) => !isHyphen(query.charCodeAt(index)));
    if (vocabulary.isBoundForm(textOf(part), isFirst, isLast)) return [buildToken(part, TokenStatus.Locked)];
    if (!hasKind(query, part, isDigit)) return [buildToken(part, TokenStatus.Wrong)];
    return splitAtDigits(query, part).map((span) =>
      buildToken(
        span,
        isRight(span) || span.end - span.start < MIN_LETTERS_BY_DIGIT ? TokenStatus.Locked : TokenStatus.Wrong,
      ),
    );
  };

  const splitWord = (span: Extent): Token[] => {
    if (isFixed(span)) return [buildToken(span, TokenStatus.Locked)];
    if (isRight(span)) return [buildToken(span, TokenStatus.Right)];
    const parts = tokensIn(query, span);
    if (parts.length > 1 && parts.every(isRight)) return [buildToken(span, TokenStatus.Locked)];
    const isPlain = parts.length === 1 && !hasKind(query, span, isDigit);
    return isPlain || hasWholeFix(textOf(span)) ? [buildToken(span, TokenStatus.Wrong)] : parts.flatMap(splitPart);
  };

  const runs: Token[][] = [];
  let lastEnd = 0;
  for (const span of wordsOf(query)) {
    if (runs.length === 0 || !areNeighbours(query, lastEnd, span.start)) runs.push([]);
    for (const token of splitWord(span)) runs[runs.length - 1].push(token);
    lastEnd = span.end;
  }
  return runs.map((tokens) => markPhrases(query, tokens, vocabulary));
}

/** Marks the typos in a listed phrase, such as `pico de galo`. Its other words stay, even if they are unknown alone. */
function markPhrases(query: string, tokens: readonly Token[], vocabulary: Vocabulary): Token[] {
  const wrong = new Set<Extent>(tokens.filter(({ status }) => status === TokenStatus.Wrong));
  const phrases = new PhraseFinder(query, tokens, (token) => wrong.has(token), vocabulary).findAll();
  return tokens.map((token, place) => {
    const inPhrase = phrases.get(place);
    if (inPhrase === undefined) return token;
    return inPhrase.meant === undefined ? { ...token, status: TokenStatus.Locked } : { ...token, inPhrase };
  });
}
