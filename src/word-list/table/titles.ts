// Recognises the preamble of a list, its title and header row, where the columns have no known headings.
import { isLetter, kindOf } from '../../text/characters.js';
import { codePointsOf } from '../../text/code-points.js';
import { badLine } from '../errors.js';
import { type Line, most } from '../lines.js';
import { endsInCount, isNumeric, splitAtEach } from './fields.js';
import { isCountHeading, isWordHeading } from './headings.js';

/** A title and a header take no more lines than this. */
export const MAX_PREAMBLE_LENGTH = 5;
const LIKELY_TITLE = /\b(word ?list|list of)\b|:$/i;
const POSSIBLE_TITLE = /\b(dictionary|vocabulary|glossary|frequenc(y|ies)|export(ed)?|report)\b/i;

const hasTitleWords = (text: string): boolean => LIKELY_TITLE.test(text) || POSSIBLE_TITLE.test(text);
const mayBeTitle = (text: string): boolean => text.includes(' ') && hasTitleWords(text);

/** Tells the heading of a column from an invalid count, such as `NaN` or `n/a`. */
export const isLabel = (field: string): boolean =>
  field !== '' &&
  codePointsOf(field.replace(/[_ .()%]/g, ''))
    .map(kindOf)
    .every(isLetter) &&
  !/^(nan?|inf(inity)?|null|none)$/i.test(field);

/** How many lines above the first entry with a count are a title or a header. */
export function measurePreamble(lines: readonly Line[], separator: string): number {
  const firstEntry = lines.findIndex(({ text }) => endsInCount(text, separator));
  if (firstEntry > MAX_PREAMBLE_LENGTH) return 0;
  const isPreamble = ({ text }: Line): boolean => {
    if (separator === ' ') return mayBeTitle(text) || (isWordHeading(text.split(' ')[0]) && isCountHeading(text));
    const fields = splitAtEach(text, separator);
    return fields.length > 1 ? isLabel(fields[1]) : mayBeTitle(fields[0] ?? '');
  };
  return lines.slice(0, Math.max(0, firstEntry)).map(isPreamble).lastIndexOf(true) + 1;
}

/** Throws if the only row without a count is the first, which may then be a title as well as a word. */
export function refuseAmbiguousTitle([first, ...rest]: readonly Line[], separator: string): void {
  const [word = '', count] = splitAtEach(first.text, separator);
  const isTitleLike = count === undefined && (word.includes(' ') || hasTitleWords(word));
  if (isTitleLike && rest.every(({ text }) => endsInCount(text, separator)))
    throw badLine(first, 'may be a title. Pass --skip-lines if it is one, or --format counts if it is a word.');
}

/** Whether the first line of a plain list is a title. `firstWord` is that line unquoted. Throws if it is unclear. */
export function hasTitle(lines: readonly Line[], firstWord: string): boolean {
  const [first, second, third] = lines;
  if (second === undefined) return false;
  const rest = lines.slice(1);
  if (mayBeTitle(firstWord)) {
    const isSetApart = second.number > first.number + 1 && !(third?.number > second.number + 1);
    const isOnlyPhrase = !rest.some(({ text }) => text.includes(' '));
    if (isSetApart || (isOnlyPhrase && LIKELY_TITLE.test(firstWord))) return true;
    throw badLine(first, 'may be a title. Pass --skip-lines if it is one, or --format words if it is a word.');
  }
  // If "word" sorts before the next line, it is taken for the first entry of a sorted list.
  if (/^(words?|terms?)$/i.test(firstWord) && firstWord.toLowerCase() > second.text.toLowerCase())
    throw badLine(first, 'may be a header. Pass --format csv if it is one, or --format words if it is a word.');
  if (isCountHeading(firstWord) && most(rest, ({ text }) => isNumeric(text)))
    throw badLine(
      first,
      'heads a column of counts with no words. Add the words, or pass --format words if it is a word.',
    );
  return false;
}
