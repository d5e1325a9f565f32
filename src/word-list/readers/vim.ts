// Vim's word list, as in `:help spell-wordlist-format`. After a slash, `!` marks a word as wrong, `?` as rare and `=` as
// case-sensitive, and digits name its regions. Lines that start with `#` are comments, and those that start with
// a slash are settings.
import type { Line } from '../lines.js';
import type { LineReader, WordSink } from '../sink.js';

const SETTING = /^\/(encoding|regions)=/;
/** The flags at the end of a line. Digits alone are not flags after another digit, so that `24/7` stays whole. */
const FLAGS = /(?<=.)\/[1-9]*[=?!][=?!1-9]*$|(?<=\D)\/[1-9]+$/;

/** Whether a line can only be Vim's. Regions alone are no evidence, as `OS/2` shows, and nor is an operator such as `//=`. */
export const isVimLine = (text: string): boolean =>
  SETTING.test(text) || (/[=?!]/.test(FLAGS.exec(text)?.[0] ?? '') && /[a-z\xc0-\uffff]/i.test(text));

export const isVim = (sample: readonly Line[]): boolean =>
  sample.some(({ text }) => text.includes('/') && !text.startsWith('# ') && isVimLine(text));

export const vimEncoding = (head: string): string | undefined => /^\/encoding=(\S+)/m.exec(head)?.[1];

export const vimReader = (sink: WordSink): LineReader => ({
  read(line) {
    const { text, number } = line;
    if (text.startsWith('#') || text.startsWith('/')) return;
    const flags = FLAGS.exec(text);
    const word = text.slice(0, flags?.index).trimEnd();
    if (flags) sink.noteMark(line);
    if (flags?.[0].includes('!')) sink.addWrong(word, number);
    else sink.add(word, 0, number);
  },
});
