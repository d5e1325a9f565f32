import { withoutInvisibles } from '../../text/plain-form.js';

/** What surrounds a word. It tells a word of a sentence from a name in code. */
export const enum Position {
  AmongSymbols,
  InSentence,
  /** The word starts a sentence, and a lower-case word follows it. */
  SentenceStart,
}

/** How many characters on either side are looked at. */
const REACH = 8;

export function positionOf(text: string, start: number, end: number): Position {
  const before = withoutInvisibles(text.slice(Math.max(0, start - REACH), start));
  const after = `${withoutInvisibles(text.slice(end, end + REACH))}  `;
  if (!/(^|[\s"'“‘(])$/.test(before) || !/^[.,;:!?"'”’)]?\s/.test(after)) return Position.AmongSymbols;
  const isFirst = /(^|[\n.!?#*>-]|\/\/|"{3}|'{3})\s*$/.test(before) && /^ [a-z]/.test(after);
  return isFirst ? Position.SentenceStart : Position.InSentence;
}
