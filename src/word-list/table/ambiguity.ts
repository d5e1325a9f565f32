// Refuses lists that can be read in two ways. Each error names the option that settles the matter.
import { badLine } from '../errors.js';
import { type Line, most } from '../lines.js';
import { endsInCount, isNumeric, splitAtEach, splitAtSpaces } from './fields.js';

/** Whether a line is in columns of the form `word 120 noun`, with the given separator. */
export function hasCountInSecondColumn(text: string, separator: string): boolean {
  if (!text.includes(separator)) return false;
  const fields = separator === ' ' ? splitAtSpaces(text) : splitAtEach(text, separator);
  return fields.length > 2 && isNumeric(fields[1]) && (separator === ' ' || !isNumeric(fields[0]));
}

/** Whether a number or a lone sign, as in `the 50 0.5` or `the - 50`, stands between the first and the last word. */
const hasInnerNonWord = ({ text }: Line): boolean =>
  /\s/.test(text) &&
  splitAtSpaces(text)
    .slice(1, -1)
    .some((field) => isNumeric(field) || /^[-–—=>→]+$/.test(field));

const hasSeveralFields = (text: string, separator: string): boolean =>
  text.includes(separator) && !isNumeric(text) && splitAtEach(text, separator).length > 1;

const SEVERAL_COLUMNS = 'has several columns. Pass --format csv to take the first, or --format words if it is a word.';

/** Patterns that make a plain list ambiguous if most of its lines have them, each with its error message. */
const AMBIGUITIES: readonly (readonly [test: (text: string) => boolean, complaint: string])[] = [
  [
    (text) => /^([-*•]|\d+[.)])\s+\S/.test(text),
    'starts with a bullet or an item number. Remove those, or pass --format words if it is a word.',
  ],
  [
    (text) => /\s(\d[\d.,]* ?%|[([]\d[\d.,]*[)\]])$/.test(text),
    'ends in a percentage or a number in brackets. Write each count as a bare number, or pass --format words if it is a word.',
  ],
  [(text) => [';', ',', '|'].some((mark) => hasSeveralFields(text, mark)), SEVERAL_COLUMNS],
  [(text) => hasCountInSecondColumn(text, ':'), SEVERAL_COLUMNS],
];

/** Throws for columns that are separated by spaces, which cannot be told from phrases with numbers in them. */
export function refuseColumnsOfSpaces(lines: readonly Line[], endsInCounts: boolean): void {
  const first = lines.find(hasInnerNonWord);
  // The third column may be optional, as it is in the dictionaries of the Chinese segmenter jieba.
  const isInColumns = (line: Line): boolean => hasInnerNonWord(line) || (!endsInCounts && endsInCount(line.text, ' '));
  if (first === undefined || !most(lines, isInColumns)) return;
  const asPhrases = endsInCounts ? '--format counts if the last is its count' : '--format words if it is a phrase';
  throw badLine(
    first,
    `may have several columns. Pass --format csv if the second is the count of the first, or ${asPhrases}.`,
  );
}

/** Throws if a list that seems to be plain may really have columns, bullets or affix flags. */
export function refuseAmbiguousWords(lines: readonly Line[]): void {
  const [first] = lines;
  if (/^\d+$/.test(first.text) && lines.some(({ text }) => /\S\/\S/.test(text)))
    throw badLine(
      first,
      'looks like the start of a Hunspell dictionary. Build from the .dic file with its .aff beside it, or pass --format words if it is a word.',
    );
  if (lines.every(({ raw, text }) => raw.startsWith('\t') && isNumeric(text)))
    throw badLine(
      first,
      'has no word before its tab. Add the words, or pass --format words if the numbers are the words.',
    );
  const startsWithCount = ({ text }: Line): boolean => /^\d+(\s*[,;|:]\s*|\s+)[^\s\d]/.test(text);
  if (lines.length > 1 && most(lines, startsWithCount))
    throw badLine(
      lines.find(startsWithCount) as Line,
      'starts with a number. Pass --format count-first if that is its count, or --format words if it is a word.',
    );
  for (const [test, complaint] of AMBIGUITIES) {
    const ambiguous = lines.filter(({ text }) => test(text));
    if (2 * ambiguous.length > lines.length) throw badLine(ambiguous[0], complaint);
  }
  refuseColumnsOfSpaces(lines, false);
}

/** Whether every comma before a number could be inside a count, as in `dog 1,200`, instead of separating it. */
export const mayHaveCommasInCounts = (lines: readonly Line[]): boolean =>
  lines.every(({ text }) => !endsInCount(text, ',') || /\D[\s:=|;]\d[\d.]*,\d/.test(text));

/** Throws if every line could be split at a space or at a comma, as `route 66,200` can. */
export function refuseAmbiguousCommas(lines: readonly Line[]): void {
  if (!lines.every(({ text }) => endsInCount(text, ','))) return;
  throw badLine(
    lines[0],
    'can be split in two ways. Pass --format csv if the comma separates, or --format counts if the space does.',
  );
}
