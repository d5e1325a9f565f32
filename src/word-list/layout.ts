import { describe } from '../base/guards.js';
import { isLetter, kindOf } from '../text/characters.js';
import { codePointsOf } from '../text/code-points.js';
import { markedBy } from './dialects.js';
import { WordListError } from './errors.js';
import { isNumeric, type Line, splitFields, unquoted } from './fields.js';

export const FORMATS = ['auto', 'words', 'counts', 'count-first', 'csv', 'json', 'vim', 'cspell'] as const;
export type WordListFormat = (typeof FORMATS)[number];

/** How the lines of a list are to be read. */
export interface Layout {
  /** Absent where each line is one word. */
  readonly separator?: string;
  readonly wordColumn: number;
  /** -1 where there is none. */
  readonly countColumn: number;
  readonly columnCount: number;
  /** Each line starts with a number that is neither word nor count. */
  readonly hasIds?: boolean;
  /** How many lines at the top are a title or a header. */
  readonly headLength: number;
}

const SEPARATORS = ['\t', ';', ',', '|', ':', '=', ' '];
/** A title and a header take no more lines than this. */
const MAX_HEAD = 5;
const WORD_HEADING = /^(words?|terms?|tokens?|lemmas?|phrases?|entry|entries|names?|keywords?|text|wort|mot|palabra)$/i;
const COUNT_HEADING =
  /^(.*[ _])?(counts?|freq(uency|uencies|count)?|weights?|occurrences?|score|n|anzahl|häufigkeit)$/i;
const RANK_HEADING = /^(#|no\.?|id|index|rank|row)$/i;
const TITLE = /\b(word ?list|list of|dictionary|vocabulary|glossary|frequenc(y|ies)|export(ed)?|report)\b|:$/i;
const UNDERLINE = /^[-=]{3,}$/;

const layoutOf = (separator: string | undefined, headLength: number): Layout => ({
  separator,
  wordColumn: 0,
  countColumn: 1,
  columnCount: 2,
  headLength,
});

const isTitle = ({ text }: Line): boolean => text.includes(' ') && TITLE.test(text);
/** Tells the name of a column from a count that went wrong. */
const isLabel = (field: string): boolean =>
  field !== '' &&
  codePointsOf(field.replace(/[_ .()%]/g, ''))
    .map(kindOf)
    .every(isLetter) &&
  !/^(nan?|inf(inity)?|null|none)$/i.test(field);
const most = (lines: readonly Line[], test: (line: Line) => boolean): boolean =>
  2 * lines.filter(test).length > lines.length;

/** Whether a line is a word, the separator and a count. In `1,000` and `10:30` the mark belongs to the word. */
export function endsInCount(text: string, separator: string): boolean {
  if (separator !== ' ' && !text.includes(separator)) return false;
  const fields = splitFields(text, separator);
  if (fields.length !== 2 || !isNumeric(fields[1])) return false;
  return separator === '\t' || separator === ' ' || !isNumeric(fields[0]);
}

/** Works out the layout from the first lines of a list, and throws where they allow more than one reading. */
export function detectLayout(sample: readonly Line[], format: WordListFormat): Layout {
  if (format === 'words' || format === 'vim' || format === 'cspell' || sample.length === 0)
    return layoutOf(undefined, 0);
  const underlined = format === 'auto' && UNDERLINE.test(sample[1]?.text ?? '') ? 2 : 0;
  const lines = sample.slice(underlined);
  const layout = fromHeader(lines, format) ?? fromRows(lines, format);
  return { ...layout, headLength: layout.headLength + underlined };
}

/** A row that names its columns settles everything, and whatever stands above it is a title. */
function fromHeader(lines: readonly Line[], format: WordListFormat): Layout | undefined {
  for (const [index, { text, number }] of lines.slice(0, MAX_HEAD).entries()) {
    for (const separator of ['\t', ';', ',', '|']) {
      const names = splitFields(text, separator);
      if (names.length < 2) continue;
      const wordColumn = names.findIndex((name) => WORD_HEADING.test(name));
      if (names.some(isNumeric)) return undefined;
      const below = lines.slice(index + 1);
      let countColumn = names.findIndex((name) => COUNT_HEADING.test(name));
      if (wordColumn < 0 || (countColumn < 0 && !most(below, (line) => line.text.includes(separator)))) continue;
      if (countColumn < 0) {
        const rows = below.map((line) => splitFields(line.text, separator));
        const numeric = names.filter(
          (name, column) =>
            column !== wordColumn && !RANK_HEADING.test(name) && rows.some((row) => isNumeric(row[column] ?? '')),
        );
        if (numeric.length > 1 && format === 'auto') {
          throw new WordListError(
            number,
            'several columns hold numbers. Name one "count", or pass --format csv for the first.',
          );
        }
        countColumn = names.indexOf(numeric[0]);
      }
      return { separator, wordColumn, countColumn, columnCount: names.length, headLength: index + 1 };
    }
  }
  return undefined;
}

function fromRows(lines: readonly Line[], format: WordListFormat): Layout {
  if (format === 'count-first') {
    const separator = SEPARATORS.find((mark) => most(lines, ({ text }) => text.includes(mark))) ?? ' ';
    return { ...layoutOf(separator, 0), wordColumn: 1, countColumn: 0 };
  }
  const counted = SEPARATORS.map((mark) => lines.filter(({ text }) => endsInCount(text, mark)).length);
  const mostCounted = Math.max(...counted);
  const separator = SEPARATORS[counted.indexOf(mostCounted)];
  if (format === 'csv') {
    const mark = ['\t', ';'].find((candidate) => most(lines, ({ text }) => text.includes(candidate))) ?? ',';
    const hasCounts = most(lines, ({ text }) => isNumeric(splitFields(text, mark)[1] ?? ''));
    const [word = '', count = ''] = splitFields(lines[0].text, mark);
    const hasHeader = hasCounts ? isLabel(count) : WORD_HEADING.test(word);
    return { ...layoutOf(mark, hasHeader ? 1 : 0), countColumn: hasCounts ? 1 : -1, columnCount: Infinity };
  }
  if (format === 'counts') return layoutOf(mostCounted === 0 ? ' ' : separator, 0);
  const numbered = withIds(lines);
  if (numbered !== undefined) return numbered;
  if (counted[0] > 0) return withCounts(lines, '\t');
  const top = lines.findIndex(({ text }) => endsInCount(text, separator));
  const hasHead = top > 0 && headLengthOf(lines, separator) === top;
  if (2 * mostCounted > lines.length - (hasHead ? top : 0)) return withCounts(lines, separator);
  return withoutCounts(lines);
}

/** An id or a rank, a word and a count. The ids are told from the starts of phrases by their rising. */
function withIds(lines: readonly Line[]): Layout | undefined {
  for (const separator of ['\t', ';', ',', '|', ' ']) {
    const top =
      separator === ' '
        ? 0
        : Math.max(
            0,
            lines.slice(0, MAX_HEAD).findIndex(({ text }) => splitAtId(text, separator)[0] >= 0),
          );
    if (lines.slice(0, top).some(({ text }) => splitFields(text, separator).some(isNumeric))) continue;
    const rows = lines.slice(top).map(({ text }) => splitAtId(text, separator));
    const isEntry = ([id, rest]: [number, string]): boolean =>
      id >= 0 &&
      rest.includes(separator) &&
      isNumeric(splitFields(rest, separator)[1] ?? '') &&
      splitFields(rest, separator).length === 2;
    const rises = rows.length > 1 && rows.every(([id], index) => index === 0 || id > rows[index - 1][0]);
    const hasWords = rows.some(([, rest]) => !isNumeric(splitFields(rest, separator)[0] ?? ''));
    if (rows.every(isEntry) && hasWords && (separator === ' ' ? rises && rows.length > 2 : true))
      return { ...layoutOf(separator, top), hasIds: true };
  }
  return undefined;
}

/** The id is -1 if the line has none. */
export function splitAtId(text: string, separator: string): [id: number, rest: string] {
  const end = text.indexOf(separator);
  const id = unquoted(text.slice(0, Math.max(0, end)).trim());
  return /^\d+(\.\d*)?(e\+?\d+)?$/i.test(id) ? [Number(id), text.slice(end + 1).trim()] : [-1, text];
}

/** How many lines at the top are plainly not entries of a list with counts. */
function headLengthOf(lines: readonly Line[], separator: string): number {
  const top = lines.findIndex(({ text }) => endsInCount(text, separator));
  if (top > MAX_HEAD) return 0;
  const isRestCounted = lines.slice(top).every(({ text }) => endsInCount(text, separator) || /^[\d\W]+$/.test(text));
  const isHeading = (line: Line): boolean => {
    if (separator === ' ')
      return isTitle(line) || (WORD_HEADING.test(line.text.split(' ')[0]) && COUNT_HEADING.test(line.text));
    const fields = splitFields(line.text, separator);
    return fields.length > 1 ? isLabel(fields[1]) : isRestCounted && (line.text.includes(' ') || TITLE.test(line.text));
  };
  const last = lines.slice(0, top).map(isHeading).lastIndexOf(true);
  return last + 1;
}

function withCounts(lines: readonly Line[], separator: string): Layout {
  return layoutOf(separator, headLengthOf(lines, separator));
}

/** A plain list, unless something in it says that its lines are not just words. */
function withoutCounts(lines: readonly Line[]): Layout {
  const [first, second] = lines;
  if (first === undefined) return layoutOf(undefined, 0);
  const refuse = (line: Line, what: string, advice: string): never => {
    throw new WordListError(
      line.number,
      `${describe(line.text)} ${what}. ${advice}, or --format words if it is a word.`,
    );
  };
  if (/^\d+$/.test(first.text) && lines.some(({ text }) => /\S\/\S/.test(text) && markedBy(text) === undefined)) {
    refuse(first, 'looks like the start of a Hunspell dictionary', 'Build from the .dic file with its .aff beside it');
  }
  const startsWithCount = ({ text }: Line): boolean => /^\d+(\s*[,;]\s*|\s+)[^\s\d]/.test(text);
  if (lines.length > 1 && most(lines, startsWithCount)) {
    refuse(
      lines.find(startsWithCount) as Line,
      'starts with a number',
      'Pass --format count-first if that is its count',
    );
  }
  const separator = [';', ','].find((mark) => most(lines, ({ text }) => text.endsWith(mark)));
  const fieldsOf = (line: Line): string[] => (separator ? splitFields(line.text, separator) : [unquoted(line.text)]);
  const hasColumns = ({ text }: Line): boolean =>
    [';', ','].some((mark) => splitFields(text, mark).length > 1 && !isNumeric(text));
  if (most(lines, hasColumns)) {
    refuse(lines.find(hasColumns) as Line, 'has several columns', 'Pass --format csv to take the first');
  }

  const [word = ''] = fieldsOf(first);
  if (second !== undefined && isTitle({ ...first, text: word })) {
    const isOnlyPhrase = !lines.slice(1).some(({ text }) => text.includes(' '));
    if (second.number > first.number + 1 || (isOnlyPhrase && /\bword ?list\b|\blist of\b|:$/i.test(word))) {
      const rest = withoutCounts(lines.slice(1));
      return { ...rest, headLength: rest.headLength + 1 };
    }
    refuse(first, 'may be a title', 'Pass --skip-lines if it is one');
  }
  if (second !== undefined && /^(words?|terms?)$/i.test(word) && word.toLowerCase() > second.text.toLowerCase()) {
    refuse(first, 'may be a header', 'Pass --format csv if it is one');
  }
  return separator ? { ...layoutOf(separator, 0), columnCount: 1 } : layoutOf(undefined, 0);
}
