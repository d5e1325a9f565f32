import { checkCount, outOfRange } from '../base/guards.js';
import { checkOptions, type OptionKeys } from '../base/options.js';

export const FORMATS = [
  'auto',
  'words',
  'counts',
  'count-first',
  'csv',
  'json',
  'vim',
  'cspell',
  'hunspell-personal',
] as const;
/** How to read a word list. `auto` chooses the format from the first lines. */
export type WordListFormat = (typeof FORMATS)[number];

/** The options of `parseWordList`. Most lists need none. */
export interface WordListOptions {
  /** The encoding of bytes that have no byte-order mark: a name that `TextDecoder` knows. The default is UTF-8. */
  encoding?: string;
  /** The format of the list. The default, `auto`, detects it, and refuses a list that fits two formats. */
  format?: WordListFormat;
  /** The character that starts a fraction in a count. It decides whether `1,200` is 1.2 or 1200. */
  decimalMark?: '.' | ',';
  /** Ignores this many lines at the top. */
  skipLines?: number;
}

const KEYS: OptionKeys<WordListOptions> = { encoding: true, format: true, decimalMark: true, skipLines: true };

/** Checks every option except the encoding, which the decoder checks. */
export function checkListOptions(options: WordListOptions): void {
  checkOptions(options, KEYS);
  const { format = 'auto', decimalMark = '.', skipLines = 0 } = options;
  if (!FORMATS.includes(format)) throw outOfRange('format', `one of ${FORMATS.join(', ')}`, format);
  if (decimalMark !== '.' && decimalMark !== ',') throw outOfRange('decimalMark', 'a point or a comma', decimalMark);
  checkCount('skipLines', skipLines);
}
