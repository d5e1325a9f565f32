import { WordListError } from './errors.js';

// The personal dictionaries of other programs. All that is known about each stands here.

/** What one line says: a word to accept, with its weight, or one that is marked as wrong. */
export type Listing = { readonly word: string; readonly weight?: number; readonly isWrong?: boolean } | undefined;

/** Gets every line that is not blank, untrimmed, from the first on. */
export type LineReader = (text: string, number: number) => Listing;

/** The kinds of file that name themselves on their first line. */
const HEADED: readonly (readonly [first: RegExp, reader: () => LineReader])[] = [
  [/^personal_ws-1\.\d+ /, afterFirstLine],
  [/^personal_repl-1\.\d+ /, () => refuse("this is Aspell's list of replacements. Its list of words ends in .pws.")],
  [/^#LID \d+\s*$/, afterFirstLine],
  [/^OOoUserDict1\s*$/, libreOffice],
  [/^dictionary=\S*[:,]/, () => android],
  [/^# Gboard Dictionary version:/, () => gboard],
];

export function readerFor(firstLine: string): LineReader | undefined {
  return HEADED.find(([first]) => first.test(firstLine))?.[1]();
}

/** Aspell names the encoding after the count, and means Latin-1 if it does not. Vim has a line for it. */
export function encodingNamedIn(start: string): string | undefined {
  const aspell = /^personal_ws-1\.\d+ \S+ \d+ *(\S*)/.exec(start);
  const looksLikeUtf8 = /[\xc2-\xf4][\x80-\xbf]/.test(start) || !/[\x80-\xff]/.test(start);
  return aspell ? aspell[1] || (looksLikeUtf8 ? undefined : 'latin1') : /^\/encoding=(\S+)/m.exec(start)?.[1];
}

/** Aspell and Word. */
function afterFirstLine(): LineReader {
  let count = 0;
  return (text) => (count++ === 0 ? undefined : { word: text });
}

function refuse(reason: string): LineReader {
  return (_, number) => {
    throw new WordListError(number, reason);
  };
}

/** An equals sign marks where a word may be hyphenated, and brackets how it then changes. */
function libreOffice(): LineReader {
  let isInHeader = true;
  let isNegative = false;
  return (text) => {
    if (!isInHeader)
      return { word: (isNegative ? text.split('==')[0] : text).replace(/\[[^[\]]*\]|=/g, ''), isWrong: isNegative };
    isNegative ||= /^type:\s*negative/.test(text);
    isInHeader = text.trim() !== '---';
    return undefined;
  };
}

/** Lines about pairs and shortcuts hang under the line of a word. */
function android(text: string): Listing {
  const [, word, attributes] = /^\s*word=(.*?)(,\w+=.*)?$/.exec(text) ?? [];
  if (word === undefined || /,not_a_word=true/.test(attributes)) return undefined;
  return { word, weight: Number(/,f=(\d+)/.exec(attributes)?.[1] ?? 0) };
}

/** A shortcut, which may be empty, a word and a language. */
function gboard(text: string): Listing {
  return text.startsWith('#') ? undefined : { word: text.split('\t')[1] ?? '' };
}

const CHROME_CHECKSUM = /^checksum_v1 = [\da-f]+$/;
const VIM_SETTING = /^\/(encoding|regions)=/;
/** Keep the case, rare or wrong, and then regions. */
const VIM_FLAGS = /\/([=?!]+)[1-9]*$/;
const CSPELL_COMMENT = /\s#(\s|$)/;

/** The programs whose lists have no header. They are told by the marks on some of their lines. */
export type Marked = 'vim' | 'cspell';

export function markedBy(text: string): Marked | undefined {
  if (VIM_SETTING.test(text) || VIM_FLAGS.test(text)) return 'vim';
  return CSPELL_COMMENT.test(text) ? 'cspell' : undefined;
}

/** `!Kung` and `~ish` are words too, so these are taken for marks only in a list that shows another sign of cspell. */
export const hasCspellPrefix = (text: string): boolean => /^[!~][^\s!=~]/.test(text);

/** Such as `# cspell-tools: keep-case`. */
export const isCspellDirective = (text: string): boolean => /^#\s*cspell(-tools|-dictionary)?:/i.test(text);

export function withoutRemark(text: string): string {
  const start = text.search(CSPELL_COMMENT);
  return start < 0 ? text : text.slice(0, start).trimEnd();
}

export const isChecksum = (text: string): boolean => CHROME_CHECKSUM.test(text);

export const withoutCspellPrefix = (text: string): Listing => ({ word: text.slice(1), isWrong: text[0] === '!' });

export const READ_MARKED: Readonly<Record<Marked, (text: string) => Listing>> = {
  vim(text) {
    if (text.startsWith('#') || VIM_SETTING.test(text)) return undefined;
    const flags = VIM_FLAGS.exec(text);
    return {
      word: flags ? text.slice(0, flags.index) : text.replace(/(\D)\/[1-9]+$/, '$1'),
      isWrong: flags?.[1].includes('!'),
    };
  },
  /** A star lets a word join others, and a lone plus sign makes it need to. */
  cspell(text) {
    const [entry] = text.split(/(?:^|\s)#/, 1);
    const word = entry.replace(/^[!~]/, '').trim();
    return /^\+[^+]|[^+]\+$/.test(word)
      ? undefined
      : { word: word.replace(/^\*|\*$/g, ''), isWrong: entry.startsWith('!') };
  },
};
