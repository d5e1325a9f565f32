import { withoutInvisibles } from '../../text/plain-form.js';

/** Where a word stands, which tells a word of prose or of a comment from a name in code. */
export const enum Position {
  AmongSymbols,
  InSentence,
  /** First in a sentence, with a lower-case word after it. */
  SentenceStart,
}

const REACH = 8;

export function positionOf(text: string, start: number, end: number): Position {
  const before = withoutInvisibles(text.slice(Math.max(0, start - REACH), start));
  const after = `${withoutInvisibles(text.slice(end, end + REACH))}  `;
  if (!/(^|[\s"'“‘(])$/.test(before) || !/^[.,;:!?"'”’)]?\s/.test(after)) return Position.AmongSymbols;
  const isFirst = /(^|[\n.!?#*>-]|\/\/)\s*$/.test(before) && /^ [a-z]/.test(after);
  return isFirst ? Position.SentenceStart : Position.InSentence;
}
