import { graphemeBounds, graphemeEnd } from './boundaries.js';
import type { Equality } from './equality.js';

/** The most graphemes that a single grapheme can equal. The longest ligature, U+FDFA, stands for 18. */
const MAX_STRIDE = 18;

/**
 * Collation depends on context, so each step compares the text that has already matched again. To keep the time linear,
 * that context is dropped once it is this long.
 */
export const CONTEXT_LENGTH = 32;

/**
 * Whether the text that has `matched` so far can be left out of later comparisons. It is kept while its last grapheme
 * may start a contraction, but only up to a limit, so that a long run of such graphemes stays linear too.
 */
export function mayDropContext(matched: string, lastGrapheme: string, equality: Equality): boolean {
  return (
    matched.length >= 8 * CONTEXT_LENGTH ||
    (matched.length >= CONTEXT_LENGTH && !equality.startsContraction(lastGrapheme))
  );
}

/**
 * The length of the longest prefix of `text` that equals a prefix of `pattern`. Both prefixes end at grapheme
 * boundaries.
 */
export function commonPrefixLength(text: string, pattern: string, equality: Equality): number {
  const patternBounds = graphemeBounds(pattern);
  let matched = '';
  let textEnd = 0;
  let patternStart = 0;
  let patternIndex = 0;
  let wasIgnorable = false;

  /**
   * Advances by the fewest graphemes of the text and the pattern after which they are equal again, if there are any.
   */
  const advance = (): boolean => {
    const ends = [textEnd];
    for (let total = 1; total <= MAX_STRIDE + 1; total++) {
      if (ends[ends.length - 1] < text.length) ends.push(graphemeEnd(text, ends[ends.length - 1]));
      for (let stride = 1; stride <= total && stride < ends.length; stride++) {
        const nextIndex = patternIndex + total - stride;
        const piece = text.slice(textEnd, ends[stride]);
        if (
          nextIndex >= patternBounds.length ||
          !equality.equals(matched + piece, pattern.slice(patternStart, patternBounds[nextIndex]))
        )
          continue;
        // A run of ignorable graphemes collates like a single one, so only the first is kept as context.
        if (nextIndex > patternIndex || !wasIgnorable) matched += piece;
        wasIgnorable = nextIndex === patternIndex;
        textEnd = ends[stride];
        patternIndex = nextIndex;
        if (mayDropContext(matched, text.slice(ends[stride - 1], textEnd), equality))
          [matched, patternStart] = ['', patternBounds[nextIndex]];
        return true;
      }
    }
    return false;
  };
  while (advance());
  return textEnd;
}
