// Decides, once for each list, which reader gets its lines.
import { describe } from '../base/guards.js';
import { WordListError } from './errors.js';
import { isComment, type Line, most } from './lines.js';
import type { WordListFormat } from './options.js';
import { androidReader, isAndroid } from './readers/android.js';
import { aspellReader, isAspell } from './readers/aspell.js';
import { cspellReader, isCspell, withoutTrailingComment } from './readers/cspell.js';
import { gboardReader, isGboard } from './readers/gboard.js';
import { hunspellPersonalReader } from './readers/hunspell-personal.js';
import { startsLikeJson } from './readers/json.js';
import { isLibreOffice, libreOfficeReader } from './readers/libreoffice.js';
import { isMicrosoft, microsoftReader } from './readers/microsoft.js';
import { isChromeChecksum, plainReader, wholeLineReader } from './readers/plain.js';
import { tableReader } from './readers/table.js';
import { isVim, vimReader } from './readers/vim.js';
import type { LineReader, WordSink } from './sink.js';
import type { DecimalMark } from './table/counts.js';
import { endsInCount, hasDelimitedCount } from './table/fields.js';
import { detectLayout } from './table/layout.js';

export interface ReaderOptions {
  readonly format: WordListFormat;
  readonly decimalMark: DecimalMark | undefined;
  /** The list holds a user's own words for a spell checker, so cspell's marks apply in it. */
  readonly isPersonal: boolean;
}

/** Whether to read a list as JSON. `head` is the start of its text. */
export function isJsonList(head: string, format: WordListFormat): boolean {
  if (format === 'hunspell-personal' && startsLikeJson(head)) throw notPersonal('JSON');
  return format === 'json' || (format === 'auto' && startsLikeJson(head));
}

/** Chooses the reader for a whole list from its first lines, and throws if they fit more than one format. */
export function chooseReader(sample: readonly Line[], options: ReaderOptions, sink: WordSink): LineReader {
  const { format, isPersonal } = options;
  if (format === 'words' || sample.length === 0) return wholeLineReader(sink);
  if (format === 'vim') return vimReader(sink);
  if (format === 'cspell') return cspellReader(sink);
  if (format === 'hunspell-personal') return editorsListReader(sample, sink);
  if (format === 'auto') {
    if (isAspell(sample)) return aspellReader(sink);
    if (isMicrosoft(sample)) return microsoftReader(sink);
    if (isLibreOffice(sample)) return libreOfficeReader(sink);
    if (isGboard(sample)) return gboardReader(sink);
    if (isAndroid(sample)) return androidReader(sample, sink);
    if (isVim(sample)) return vimReader(sink);
    if (isCspell(sample, isPersonal)) return cspellReader(sink);
  }
  return plainOrTableReader(sample, options, sink);
}

/** Editors append words to the file that they are given, so a format that this would corrupt is refused. */
function editorsListReader(sample: readonly Line[], sink: WordSink): LineReader {
  if (isAspell(sample)) return aspellReader(sink);
  if (isMicrosoft(sample)) return microsoftReader(sink);
  if (isAndroid(sample) || isGboard(sample)) throw notPersonal("a keyboard's dictionary");
  if (isLibreOffice(sample)) throw notPersonal('a LibreOffice dictionary');
  if (isVim(sample)) throw notPersonal("one of Vim's word lists");
  // A lone line such as `route 66` is a phrase.
  const hasCount = ({ text }: Line): boolean =>
    hasDelimitedCount(text) || (sample.length > 1 && endsInCount(text, ' '));
  if (most(sample, hasCount)) throw notPersonal('a list with counts');
  return hunspellPersonalReader(sink);
}

const notPersonal = (kind: string): WordListError =>
  new WordListError(1, `this is ${kind}, not a Hunspell personal dictionary. Give it to check with --words.`);

function plainOrTableReader(sample: readonly Line[], options: ReaderOptions, sink: WordSink): LineReader {
  const isAuto = options.format === 'auto';
  // Excel reads a first line such as `sep=;` as the name of the separator.
  const hintLine = /^sep=.$/.test(sample[0].text) ? sample[0].number : 0;
  const lines = sample.filter(
    ({ text, number }) => number > hintLine && !isComment(text) && !(isAuto && isChromeChecksum(text)),
  );
  const { preambleLength, columns } = detectLayout(isAuto ? lines.map(lineWithoutComment) : lines, options.format);
  for (const { text, number } of lines.slice(0, preambleLength))
    sink.note(number, `took ${describe(text)} for a title or header`);
  const preambleEnd = lines[preambleLength - 1]?.number ?? hintLine;
  const reader = columns
    ? tableReader(columns, lines.slice(preambleLength), { isAuto, decimalMark: options.decimalMark }, sink)
    : plainReader(sample, options.isPersonal, sink);
  return { read: (line) => (line.number > preambleEnd ? reader.read(line) : undefined), end: reader.end };
}

/** Keeps the commas of a trailing comment from being taken for separators. A `#` before a count is part of the word. */
const lineWithoutComment = (line: Line): Line =>
  line.text.includes('#') && !hasDelimitedCount(line.text)
    ? { ...line, text: withoutTrailingComment(line.text) }
    : line;
