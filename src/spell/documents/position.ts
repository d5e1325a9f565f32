import { withoutInvisibles } from '../../text/plain-form.js';

/** Tells a word of prose, or of a comment, from a name among punctuation. */
export const enum Position {
  AmongMarks,
  InSentence,
  /** With a word in lower case after it. */
  SentenceStart,
}

const REACH = 8;

export function positionOf(text: string, start: number, end: number): Position {
  const before = withoutInvisibles(text.slice(Math.max(0, start - REACH), start));
  const after = `${withoutInvisibles(text.slice(end, end + REACH))}  `;
  if (!/(^|[\s"'“‘(])$/.test(before) || !/^[.,;:!?"'”’)]?\s/.test(after)) return Position.AmongMarks;
  const isFirst = /(^|[\n.!?#*>-]|\/\/)\s*$/.test(before) && /^ [a-z]/.test(after);
  return isFirst ? Position.SentenceStart : Position.InSentence;
}
