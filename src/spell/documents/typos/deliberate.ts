// Recognises the places where an odd spelling is deliberate, however much it looks like a typo.
import type { Misspelling } from '../../speller/text/check-text.js';
import { lineAfter, lineBefore } from '../code-context.js';
import { withoutFillers } from '../mask.js';
import { usageKey } from './word-usage.js';

const NAME_BEFORE = /(?:^|[^\p{L}\p{M}\d_])(\p{Lu}[\p{Ll}\p{M}]+|\p{Lu}\.) $/u;
const NAME_AFTER = /^ (\p{Lu}[\p{Ll}\p{M}]+|\p{Lu}\.)(?![\p{L}\d_])/u;
const SURNAME_PREFIX = /(?:^|\s)(?:Ma?c|D[aeiu]|L[ae]|Van)$/;
/** Up to two more names, and then an e-mail address in brackets. */
const ADDRESS_AFTER = /^(?: [\p{L}\p{M}.'-]+){0,2} +[<(][^\s@]+@/u;
/** The words that introduce a person in credits and licences. */
const CREDIT_BEFORE = /(?:\b(?:by|thanks(?: to)?|authors?|copyright|mrs?|ms|dr|prof)|©|\(c\)|\b\d{4})[:.,]? +$/i;

/**
 * Whether a word is part of a person's name: it comes before an e-mail address, or it is capitalised and is credited or
 * stands beside another name. `isOrdinary` tells a word of a title, such as `Getting`, from a name.
 */
export function isPersonalName(
  { word, start, end }: Misspelling,
  text: string,
  isOrdinary: (lower: string) => boolean,
): boolean {
  const [before, after] = [lineBefore(text, start), lineAfter(text, end)].map(withoutFillers);
  if (ADDRESS_AFTER.test(after) && !/\p{Ll} \p{Ll}+ \p{Ll}+ $/u.test(before)) return true;
  if (!/^\p{Lu}\P{Lu}/u.test(word)) return false;
  if (/[\p{L}\d_]$/u.test(before)) return SURNAME_PREFIX.test(before);
  const neighbours = [NAME_BEFORE.exec(before)?.[1], NAME_AFTER.exec(after)?.[1]];
  return CREDIT_BEFORE.test(before) || neighbours.some((name) => name !== undefined && !isOrdinary(name.toLowerCase()));
}

const ARROW = String.raw`["'\x60]? *(?:-+>|=+>|→|⇒) *["'\x60]?`;
const ARROW_TO_WORD = new RegExp(`^${ARROW}([\\p{L}\\p{M}'’]+)`, 'u');
const SUBSTITUTION_END = /^\/([\p{L}\p{M}'’]+)\//u;

/** Whether a word is shown with its correction, as in `recieve -> receive` or `s/recieve/receive/`. */
export function isShownCorrected({ end }: Misspelling, text: string, corrections: readonly string[]): boolean {
  const after = withoutFillers(lineAfter(text, end));
  const shown = (ARROW_TO_WORD.exec(after) ?? SUBSTITUTION_END.exec(after))?.[1];
  return shown !== undefined && corrections.some((correction) => usageKey(correction) === usageKey(shown));
}

/** Whether a word is a contraction inside an identifier, as in `doesntExist`, where no apostrophe can stand. */
export const lacksOnlyApostrophe = (
  { word, start, end }: Misspelling,
  text: string,
  corrections: readonly string[],
): boolean =>
  /[\p{L}\d_]/u.test((text[start - 1] ?? '') + (text[end] ?? '')) &&
  corrections.some((correction) => usageKey(correction).replaceAll("'", '') === usageKey(word));

const ESCAPE_AFTER = /^(?:\\(?:u\{?|x)[\da-f]{2}|\\[0-3][0-7]{2}|%[c-f][\da-f]%|&#?\w+;|\\["'^`~]\{?\p{L})/iu;
const ESCAPE_BEFORE = /(?:&#?\w+;|\\u\{[\da-f]+\})$/i;

/** Whether a word is only a piece of one, which an escape that no reader decoded has cut off, as in `Stra\u00dfe`. */
export const touchesEscape = ({ start, end }: Misspelling, text: string): boolean =>
  ESCAPE_AFTER.test(text.slice(end, end + 12)) || ESCAPE_BEFORE.test(text.slice(Math.max(0, start - 12), start));
