import { graphemeBounds, graphemeEnd } from './boundaries.js';
import type { Equality } from './equality.js';

/** The most graphemes that one can stand for: the longest ligature spells 18. */
const MAX_STRIDE = 18;

/** What has been agreed on is compared again with each step, so it is dropped once it is this long. */
export const CONTEXT_LENGTH = 32;

/** Whether what follows `agreed` can be compared without it. A run of letters that all may contract is cut anyway. */
export function mayDrop(agreed: string, lastGrapheme: string, equality: Equality): boolean {
  return (
    agreed.length >= 8 * CONTEXT_LENGTH ||
    (agreed.length >= CONTEXT_LENGTH && !equality.startsContraction(lastGrapheme))
  );
}

/** The length of the longest start of `text` that equals a start of `pattern`, both cut between graphemes. */
export function commonPrefixLength(text: string, pattern: string, equality: Equality): number {
  const patternBounds = graphemeBounds(pattern);
  let agreed = '';
  let textEnd = 0;
  let patternStart = 0;
  let patternCut = 0;
  let wasIgnorable = false;

  /** Takes the shortest strides on the two sides after which they agree again. */
  const advance = (): boolean => {
    const ends = [textEnd];
    for (let total = 1; total <= MAX_STRIDE + 1; total++) {
      if (ends[ends.length - 1] < text.length) ends.push(graphemeEnd(text, ends[ends.length - 1]));
      for (let stride = 1; stride <= total && stride < ends.length; stride++) {
        const cut = patternCut + total - stride;
        const piece = text.slice(textEnd, ends[stride]);
        if (
          cut >= patternBounds.length ||
          !equality.equals(agreed + piece, pattern.slice(patternStart, patternBounds[cut]))
        )
          continue;
        // One ignorable grapheme does all that a run of them can.
        if (cut > patternCut || !wasIgnorable) agreed += piece;
        wasIgnorable = cut === patternCut;
        textEnd = ends[stride];
        patternCut = cut;
        if (mayDrop(agreed, text.slice(ends[stride - 1], textEnd), equality))
          [agreed, patternStart] = ['', patternBounds[cut]];
        return true;
      }
    }
    return false;
  };
  while (advance());
  return textEnd;
}
